//! Writes a cure into the grammar's file, as edits that leave all else as it is.
//!
//! The edited file is read again, and must give the very grammar that the trial was made on, or
//! after an `%inline`, one with no more conflicts.

use common::diagnostic::Fix;
use common::source::{Edit, Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::levels::next_declared;
use super::{Cure, actions, inline};
use crate::explain::GrammarFile;
use crate::explain::conflict_pair::conflict_pairs;
use crate::grammar::{Associativity, DraftRule, Grammar, Mention, Origin, Symbol, Terminal};
use crate::lr;
use crate::notation::{Notation, removal, with_semicolons, without_symbols};
use crate::sets::Sets;
use crate::settings::Settings;
use crate::syntax::DeclarationKind;

impl Cure {
    /// `None` if the notation cannot say it, or if the actions would have to be written anew.
    pub(in crate::explain) fn fix(&self, grammar: &Grammar, file: &GrammarFile) -> Option<Fix> {
        if self.revision.breaks_actions {
            return None;
        }
        let writer = Writer { cure: self, grammar, file, source: file.source };
        let mut edits = [writer.levels()?, writer.rules()?, writer.expectations()].concat();
        if let Some(line) = self.method_line() {
            let is_method = |kind: &DeclarationKind| matches!(kind, DeclarationKind::Define(name, _) if name.text == "lr.type");
            edits.push(file.set_declaration(is_method, &line)?);
        }
        let marked = &self.revision.marked_inline;
        edits.extend(marked.iter().flat_map(|name| inline::edits(file.syntax(), name)));
        let tried = outline(&Grammar::new(self.revision.apply(grammar)?.0).ok()?);
        // Expansion orders the rules in its own way, and may leave some optional parts as they are.
        let has_no_more_conflicts = |edited: &Grammar, settings: &Settings| {
            let tables = lr::tables(edited, &Sets::new(edited), &settings.tables);
            tables.is_ok_and(|tables| conflict_pairs(&tables).count() <= self.remaining())
        };
        let is_cured = |edited: &Grammar, settings: &Settings| {
            (outline(edited) == tried
                || !marked.is_empty() && has_no_more_conflicts(edited, settings))
                && self.revision.method.is_none_or(|it| it == settings.tables.algorithm)
        };
        file.checked_fix(&self.advice, edits, is_cured)
    }
}

/// All of a grammar that its conflicts depend on: the rules by name, each with its precedence and
/// with that of its tokens. Mid-rule actions have no name, since a file numbers them by their order.
type Outline = Vec<(String, Option<(usize, Associativity)>)>;

fn outline(grammar: &Grammar) -> Outline {
    let mut levels: Vec<u32> =
        grammar.terminals.iter().filter_map(|it| Some(it.precedence?.level)).collect();
    levels.sort_unstable();
    levels.dedup();
    let rank = |token: Terminal| {
        let precedence = grammar.terminals[token].precedence?;
        Some((levels.binary_search(&precedence.level).ok()?, precedence.associativity))
    };
    let name = |symbol: Symbol| match symbol.nonterminal() {
        Some(inner) if grammar.nonterminals[inner].origin == Origin::Midrule => String::new(),
        _ => grammar.name(symbol).to_owned(),
    };
    let mut outline = Outline::new();
    for rule in &grammar.rules {
        outline.push((name(rule.left.into()) + ":", rule.precedence_terminal.and_then(rank)));
        outline.extend(rule.right.iter().map(|&it| (name(it), it.terminal().and_then(rank))));
    }
    outline
}

/// A rule as it is written, with the versions that take its place if it changes.
type Alternative<'a> = (&'a DraftRule, Option<&'a [DraftRule]>);

fn stays((_, versions): &Alternative) -> bool {
    versions.is_none_or(|it| !it.is_empty())
}

struct Writer<'a> {
    cure: &'a Cure,
    grammar: &'a Grammar,
    file: &'a GrammarFile<'a>,
    source: &'a Source,
}

impl Writer<'_> {
    fn levels(&self) -> Option<Vec<Edit>> {
        let declaration_of = |token: Terminal| {
            let name = self.grammar.terminals[token].precedence?.span;
            let found = self.file.declaration(|it| it.span.range().contains(&name.range().start));
            Some(found?.span)
        };
        let mut edits = Vec::new();
        for (index, level) in self.cure.levels.iter().enumerate().filter(|it| it.1.is_changed) {
            let directive = level.associativity.directive();
            let added: String = level.added.iter().flat_map(|name| [" ", name]).collect();
            match (level.declared.first(), next_declared(&self.cure.levels, index)) {
                (Some(&old), _) => {
                    let span = declaration_of(old)?;
                    let text = self.source.slice(span);
                    let names = text[1..].trim_start_matches(char::is_alphabetic);
                    // A name that comes after a `<type>` would get that type.
                    edits.push(match names.split_whitespace().any(|it| it.starts_with('<')) {
                        true => Edit::new(span, format!("{directive}{added}{names}")),
                        false => Edit::new(span, format!("{directive}{names}{added}")),
                    });
                }
                (None, Some(next)) => {
                    let start = declaration_of(next)?.start;
                    edits.push(Edit::insert(start, format!("{directive}{added}\n")));
                }
                (None, None) => {
                    edits.push(self.file.add_declaration(&format!("{directive}{added}"))?);
                }
            }
        }
        Some(edits)
    }

    /// Lowers a `%expect` or a `%expect-rr` that the cure leaves too high.
    fn expectations(&self) -> Vec<Edit> {
        let [shift_reduce, reduce_reduce] = self.cure.remaining;
        let declarations = self.file.syntax().declarations.iter();
        let lowered = declarations.filter_map(|declaration| match declaration.kind {
            DeclarationKind::Expect(count) if count > shift_reduce => {
                Some(Edit::new(declaration.span, format!("%expect {shift_reduce}")))
            }
            DeclarationKind::ExpectReduceReduce(count) if count > reduce_reduce => {
                Some(Edit::new(declaration.span, format!("%expect-rr {reduce_reduce}")))
            }
            _ => None,
        });
        lowered.collect()
    }

    /// The alternatives of the file, and the nonterminals that lose all of theirs.
    fn alternatives(&self) -> (Vec<Alternative<'_>>, FxHashSet<&str>) {
        let replaced = self.cure.revision.replaced.iter();
        let replaced: FxHashMap<usize, &[DraftRule]> = replaced
            .filter_map(|(&rule, new)| Some((self.grammar.rules[rule].draft_index?, &new[..])))
            .collect();
        let mut written: Vec<Alternative> = (self.grammar.draft.rules.iter())
            .enumerate()
            .filter(|(_, rule)| !actions::is_midrule(&rule.left))
            .map(|(index, rule)| (rule, replaced.get(&index).copied()))
            .collect();
        let kept = written.iter().filter(|it| stays(it));
        let defined: FxHashSet<&str> = kept.map(|it| it.0.left.name.as_str()).collect();
        // A useless rule is not revised, so the nonterminals that it uses have to stay.
        let useless = self.grammar.useless.rules.iter().map(|&it| &self.grammar.draft.rules[it]);
        let mut gone: FxHashSet<&str> = written
            .iter()
            .map(|it| it.0.left.name.as_str())
            .filter(|it| !defined.contains(it))
            .collect();
        let mut pending: Vec<&Mention> = useless.flat_map(|rule| &rule.right).collect();
        while let Some(used) = pending.pop() {
            if gone.remove(used.name.as_str()) {
                for (rule, new) in written.iter_mut().filter(|it| it.0.left.name == used.name) {
                    *new = None;
                    pending.extend(&rule.right);
                }
            }
        }
        (written, gone)
    }

    fn rules(&self) -> Option<Vec<Edit>> {
        let (written, gone) = self.alternatives();
        let mut edits = Vec::new();
        for group in written.chunk_by(|one, next| one.0.left == next.0.left) {
            let body = |index: usize| self.body(group[index].0);
            let Some(first_kept) = group.iter().position(stays) else {
                let whole = group[0].0.left.span.to(body(group.len() - 1));
                edits.push(removal(self.source, with_semicolons(self.source, whole)));
                continue;
            };
            if first_kept > 0 {
                let bar = self.bar_between(body(first_kept - 1), body(first_kept))?;
                let gap = Span { start: bar + 1, end: body(first_kept).start };
                let end = gap.end - self.source.slice(gap).trim_start().len() as u32;
                edits.push(Edit::new(Span { end, ..body(0) }, ""));
            }
            for (index, &(rule, new)) in group.iter().enumerate().skip(first_kept) {
                edits.extend(match new {
                    None => None,
                    Some([]) => {
                        let start = self.bar_between(body(index - 1), body(index))?;
                        Some(removal(self.source, Span { start, ..body(index) }))
                    }
                    Some(versions) => Some(self.replacement(rule, versions)?),
                });
            }
        }
        let declarations = self.file.syntax().declarations.iter();
        edits.extend(declarations.filter_map(|declaration| {
            without_symbols(self.source, declaration, |name| gone.contains(name.text.as_str()))
        }));
        Some(edits)
    }

    fn replacement(&self, rule: &DraftRule, versions: &[DraftRule]) -> Option<Edit> {
        let body = self.body(rule);
        if let [version] = versions
            && version.right == rule.right
        {
            let token = &version.precedence.as_ref()?.name;
            let text = self.source.slice(body);
            let action = rule.action.as_ref().filter(|_| !rule.is_expanded).map(|it| it.span.start);
            return Some(match (&rule.precedence, action) {
                (Some(old), _) => Edit::new(old.span, token),
                // The oldest yacc has `=` before an action.
                (None, Some(start)) if !text[..(start - body.start) as usize].contains("= ") => {
                    Edit::insert(start, format!("%prec {token} "))
                }
                (None, _) => Edit::insert(body.end, format!(" %prec {token}")),
            });
        }
        if ["%dprec", "%merge", "%expect"].iter().any(|it| self.source.slice(body).contains(it)) {
            return None;
        }
        let line = self.source.line_at(body.start);
        let before = self.source.slice(Span { end: body.start, ..line }).trim_end();
        let separator = match before.strip_suffix(['|', ':']).filter(|it| it.trim().is_empty()) {
            Some(indent) => format!("\n{indent}| "),
            None if rule.action.is_some() => "\n    | ".to_owned(),
            None => " | ".to_owned(),
        };
        let texts: Vec<String> = versions.iter().map(|it| self.alternative(it)).collect();
        Some(Edit::new(body, texts.join(&separator)))
    }

    /// A right side with its `%prec` and its actions.
    fn alternative(&self, rule: &DraftRule) -> String {
        let spell = |symbol: &Mention| {
            let rules = || self.grammar.draft.rules.iter();
            let midrule = actions::is_midrule(symbol)
                .then(|| rules().find(|it| it.left.name == symbol.name)?.action.as_ref());
            midrule.flatten().map_or_else(|| self.source.slice(symbol.span).into(), actions::text)
        };
        let mut words: Vec<String> = rule.right.iter().map(spell).collect();
        let nothing = if self.file.notation == Notation::Bison { "%empty" } else { "ε" };
        words.extend(rule.right.is_empty().then(|| nothing.to_owned()));
        words.extend(rule.precedence.iter().map(|token| format!("%prec {}", token.name)));
        words.extend(rule.action.iter().map(actions::text));
        words.join(" ")
    }

    /// The text of an alternative. Where nothing is written, its span is that of the sign before.
    fn body(&self, rule: &DraftRule) -> Span {
        let is_sign = self.source.slice(rule.span).starts_with(['|', ':', '-', '=', '→']);
        if rule.right.is_empty() && is_sign {
            Span { start: rule.span.end, ..rule.span }
        } else {
            rule.span
        }
    }

    /// The offset of the `|` that parts two alternatives.
    fn bar_between(&self, one: Span, next: Span) -> Option<u32> {
        let mut rest = self.source.text().get(one.end as usize..next.start as usize)?;
        loop {
            rest = &rest[rest.find(['|', '/'])?..];
            if rest.starts_with('|') {
                return Some(next.start - rest.len() as u32);
            }
            rest = rest[1..].split_once(if rest.starts_with("/*") { "*/" } else { "\n" })?.1;
        }
    }
}

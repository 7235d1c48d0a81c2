//! Writes a rewritten grammar into the Bison file that it came from. All that the rewriting left
//! alone stays as it was, with its comments and actions.

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::removal::{removal, with_semicolons, without_symbols};
use crate::grammar::{DraftRule, Grammar, Nonterminal, Origin, Symbol, Target};
use crate::syntax::{
    Alternative, Declaration, DeclarationKind, ElementKind, RuleGroup, SymbolName, Syntax,
};

/// `source`, which has `syntax` and holds the grammar `old`, with the rules of `new` instead.
pub(crate) fn splice(
    source: &Source,
    syntax: &Syntax,
    [old, new]: [&Grammar; 2],
    remarks: &mut Vec<Diagnostic>,
) -> String {
    let mut editor = Editor::new(source, syntax, old, new);
    editor.replace_start(syntax, old);
    editor.replace_rules(syntax);
    for declaration in &syntax.declarations {
        let edit = without_symbols(source, declaration, |name| editor.is_gone(name));
        editor.edits.extend(edit.map(|edit| (edit.span, edit.text)));
    }
    remarks.extend(editor.dropped_actions(syntax));
    remarks.extend(editor.inherited_attribute(old));
    editor.finish()
}

struct Editor<'a> {
    source: &'a Source,
    new: &'a Grammar,
    /// Where the rules of each old nonterminal are written.
    groups: IndexMap<&'a str, Vec<&'a RuleGroup>>,
    /// The symbols of the alternative at each place, without its mid-rule actions.
    symbols: FxHashMap<Span, Vec<&'a str>>,
    /// The nonterminals of `new`.
    remaining: FxHashSet<&'a str>,
    /// The alternatives that stay.
    kept: FxHashSet<Span>,
    edits: Vec<(Span, String)>,
}

impl<'a> Editor<'a> {
    fn new(source: &'a Source, syntax: &'a Syntax, old: &'a Grammar, new: &'a Grammar) -> Self {
        let mut groups: IndexMap<&str, Vec<_>> = IndexMap::new();
        for group in &syntax.groups {
            groups.entry(&group.left.text).or_default().push(group);
        }
        let declared = old.draft.nonterminals.iter().filter(|it| it.origin == Origin::Midrule);
        let midrules: FxHashSet<&str> = declared.map(|info| info.name.as_str()).collect();
        let symbols = |rule: &'a DraftRule| {
            let names = rule.right.iter().map(|mention| mention.name.as_str());
            (rule.span, names.filter(|name| !midrules.contains(name)).collect())
        };
        Self {
            source,
            new,
            groups,
            symbols: old.draft.rules.iter().map(symbols).collect(),
            remaining: new.nonterminals.iter().map(|info| info.name.as_str()).collect(),
            kept: FxHashSet::default(),
            edits: Vec::new(),
        }
    }

    fn replace_start(&mut self, syntax: &Syntax, old: &Grammar) {
        let name = self.new.name(self.new.start());
        if name == old.name(old.start()) {
            return;
        }
        self.edits.push(match syntax.declarations.iter().find_map(start_symbol) {
            Some(declared) => (declared.span, name.to_owned()),
            None => (empty_at(syntax.groups[0].left.span.start), format!("%start {name};\n\n")),
        });
    }

    /// A new nonterminal goes after the one before it, which is the one that it came from.
    fn replace_rules(&mut self, syntax: &Syntax) {
        let mut end = self.extent(&syntax.groups[0]).end;
        for left in self.new.nonterminals.ids().skip(1) {
            let groups = self.groups.get(self.new.name(left)).cloned().unwrap_or_default();
            let text = self.rules_text(left, &groups);
            let Some((first, others)) = groups.split_first() else {
                self.edits.extend(text.map(|text| (empty_at(end), format!("\n\n{text}"))));
                continue;
            };
            end = self.extent(first).end;
            if let Some(text) = text {
                self.edits.push((self.extent(first), text));
                others.iter().for_each(|group| self.remove(self.extent(group)));
            }
        }
        for group in &syntax.groups {
            if self.is_gone(&group.left) {
                self.remove(self.extent(group));
            }
        }
    }

    /// The rules of `left`; `None` if `groups` has just those already.
    fn rules_text(&mut self, left: Nonterminal, groups: &[&RuleGroup]) -> Option<String> {
        let written: Vec<(&RuleGroup, &Alternative)> = groups
            .iter()
            .flat_map(|&group| group.alternatives.iter().map(move |it| (group, it)))
            .collect();
        let by_symbols: FxHashMap<&[&str], _> =
            written.iter().rev().map(|&it| (self.symbols[&it.1.span].as_slice(), it)).collect();
        // Each line has the name by which its action may know the left side.
        let (mut lines, mut kept, mut label) = (Vec::new(), Vec::new(), None);
        for &rule in self.new.rules_of(left) {
            let right = &self.new.rules[rule].right;
            let names: Vec<&str> = right.iter().map(|&symbol| self.new.name(symbol)).collect();
            let found = by_symbols.get(names.as_slice());
            kept.extend(found.map(|(_, alternative)| alternative.span));
            let text = match found.filter(|(_, alternative)| !alternative.elements.is_empty()) {
                Some((group, alternative)) => {
                    label = group.label.as_ref().map(|label| label.text.as_str());
                    self.source.slice(alternative.span).to_owned()
                }
                None => self.right_side(right),
            };
            lines.push((label, text));
        }
        let is_unchanged = [kept.len(), written.len()] == [lines.len(); 2];
        self.kept.extend(kept);
        let group = |lines: &[(Option<&str>, String)]| {
            let label = lines[0].0.map_or(String::new(), |label| format!("[{label}]"));
            let lines: Vec<&str> = lines.iter().map(|(_, text)| text.as_str()).collect();
            format!("{}{label}\n    : {}\n    ;", self.new.name(left), lines.join("\n    | "))
        };
        let groups: Vec<String> = lines.chunk_by(|one, next| one.0 == next.0).map(group).collect();
        (!is_unchanged).then(|| groups.join("\n"))
    }

    fn right_side(&self, right: &[Symbol]) -> String {
        let spell = |&symbol: &Symbol| match self.new.name(symbol) {
            "$end" => "YYEOF",
            "$undefined" => "YYUNDEF",
            name => name,
        };
        let names: Vec<&str> = right.iter().map(spell).collect();
        if names.is_empty() { "%empty".to_owned() } else { names.join(" ") }
    }

    fn is_gone(&self, name: &SymbolName) -> bool {
        let name = name.text.as_str();
        self.groups.contains_key(name) && !self.remaining.contains(name)
    }

    fn dropped_actions(&self, syntax: &Syntax) -> Option<Diagnostic> {
        let alternatives = syntax.groups.iter().flat_map(|group| &group.alternatives);
        let dropped = alternatives.filter(|it| !self.kept.contains(&it.span));
        let mut actions = dropped.flat_map(|it| &it.elements).filter_map(|it| match it.kind {
            ElementKind::Action(_, span) => Some(span),
            _ => None,
        });
        let first = actions.next()?;
        let (message, label) = match actions.count() {
            0 => ("1 action is dropped".to_owned(), ""),
            more => (format!("{} actions are dropped", more + 1), "the first"),
        };
        let warning = Diagnostic::warning(message).label(first, label);
        Some(warning.note("only a rule that is left as it was keeps its actions"))
    }

    fn inherited_attribute(&self, old: &Grammar) -> Option<Diagnostic> {
        let actions = old.rules.ids().filter_map(|rule| old.action(rule));
        let mut references = actions.flat_map(|action| action.references());
        let below = references.find(|it| matches!(it.target, Target::Position(..=0)))?;
        let warning = Diagnostic::warning("this may now refer to another symbol").at(below.span);
        (!self.edits.is_empty()).then_some(warning)
    }

    /// All of a group, from its left side to its semicolon.
    fn extent(&self, group: &RuleGroup) -> Span {
        let last = group.alternatives.last().expect("a colon opens an alternative");
        with_semicolons(self.source, group.left.span.to(last.span))
    }

    fn remove(&mut self, span: Span) {
        self.edits.push((removal(self.source, span).span, String::new()));
    }

    fn finish(mut self) -> String {
        self.edits.sort_by_key(|(span, _)| *span);
        let (source, mut text, mut done) = (self.source.text(), String::new(), 0);
        for (span, replacement) in &self.edits {
            text.extend([&source[done..done.max(span.start as usize)], replacement]);
            done = done.max(span.end as usize);
        }
        text + &source[done..]
    }
}

fn start_symbol(declaration: &Declaration) -> Option<&SymbolName> {
    match &declaration.kind {
        DeclarationKind::Start(names) => names.first(),
        _ => None,
    }
}

fn empty_at(offset: u32) -> Span {
    Span { start: offset, end: offset }
}

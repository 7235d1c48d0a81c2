//! `--transform expand`: writes a file again with plain rules. A group that has none of the notation
//! stays as it was, with its comments.

use std::fmt::Write;

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::source::{Edit, Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::{
    Attribute, Draft, DraftRule, Grammar, Mention, NonterminalInfo, Origin, SemanticAction, Tag,
    Target, ValueInfo,
};
use crate::notation::{removal, without_symbols};
use crate::syntax::{self, DeclarationKind, Syntax, is_name_byte};
use crate::transform::Transformation;

/// The expanded text of a Bison file, if that is what `steps` ask for. The other steps rewrite plain
/// rules in the file's own text, so they are refused if it has others.
pub(crate) fn transform(
    source: &Source,
    language: Language,
    grammar: &Grammar,
    steps: &[Transformation],
) -> Result<Option<String>, Diagnostic> {
    let syntax = syntax::parse(source.text(), language, &mut Vec::new());
    if steps.iter().all(|&step| step == Transformation::Expand) {
        return Ok(Some(print(source, &syntax, language, &grammar.draft)));
    }
    let templates = syntax.templates.iter().map(|template| template.group.left.span);
    let tags = syntax.groups.iter().filter_map(|group| Some(group.tag.as_ref()?.span));
    let rules = grammar.draft.rules.iter().filter(|rule| rule.is_expanded).map(|rule| rule.span);
    templates.chain(tags).chain(rules).min().map_or(Ok(None), |span| {
        Err(Diagnostic::error("these steps work only on plain rules")
            .label(span, "this is not one")
            .help("`--transform expand` alone prints plain rules; run the other steps on those"))
    })
}

/// The text of `source` with the rules of its `draft`.
fn print(source: &Source, syntax: &Syntax, language: Language, draft: &Draft) -> String {
    let printer = Printer::new(draft, language);
    let mut by_group: FxHashMap<Span, Vec<&DraftRule>> = FxHashMap::default();
    let plain_groups: FxHashSet<Span> = syntax.groups.iter().map(|group| group.left.span).collect();
    let mut added = Vec::new();
    for rule in draft.rules.iter().filter(|rule| !printer.midrules.contains_key(&*rule.left.name)) {
        if plain_groups.contains(&rule.left.span) {
            by_group.entry(rule.left.span).or_default().push(rule);
        } else {
            added.push(rule);
        }
    }
    let mut edits: Vec<Edit> =
        syntax.templates.iter().map(|it| removal(source, it.group.span)).collect();
    for group in &syntax.groups {
        match by_group.get(&group.left.span) {
            None => edits.push(removal(source, group.span)),
            Some(rules) if group.tag.is_some() || rules.iter().any(|rule| rule.is_expanded) => {
                edits.push(Edit::new(group.span, printer.group(rules)));
            }
            Some(_) => {}
        }
    }
    let defined: FxHashSet<&String> = syntax.all_groups().map(|group| &group.left.text).collect();
    let is_gone = |name: &syntax::SymbolName| {
        defined.contains(&name.text) && !printer.values.contains_key(&*name.text)
    };
    edits
        .extend(syntax.declarations.iter().filter_map(|one| without_symbols(source, one, is_gone)));
    edits.extend(
        syntax.separator.map(|span| Edit::insert(span.start, printer.declarations(syntax))),
    );

    let groups = added.chunk_by(|one, next| one.left.name == next.left.name);
    let new_rules: String = groups
        .map(|rules| printer.group(rules))
        .chain(printer.shared_midrules())
        .map(|text| format!("\n{text}\n"))
        .collect();
    let end = syntax.epilogue.map_or(source.text().len() as u32, |span| span.start - 2);
    edits.extend((!new_rules.is_empty()).then(|| Edit::insert(end, new_rules)));
    source.apply(&edits).text().to_owned()
}

struct Printer<'a> {
    draft: &'a Draft,
    language: Language,
    values: FxHashMap<&'a str, &'a ValueInfo>,
    /// The identifier of each nonterminal whose name is none.
    identifiers: FxHashMap<&'a str, String>,
    midrules: FxHashMap<&'a str, Midrule<'a>>,
}

#[derive(Default)]
struct Midrule<'a> {
    action: Option<&'a SemanticAction>,
    /// The symbols before it.
    visible: &'a [Mention],
    /// The number of rules that hold it. If several do, it is printed as a rule of its own.
    parents: usize,
}

impl<'a> Printer<'a> {
    fn new(draft: &'a Draft, language: Language) -> Self {
        let terminals = draft.terminals.iter().map(|info| (info.name.as_str(), &info.value));
        let nonterminals = draft.nonterminals.iter().map(|info| (info.name.as_str(), &info.value));
        let values: FxHashMap<&str, &ValueInfo> = terminals.chain(nonterminals).collect();
        let actions = draft.nonterminals.iter().filter(|info| info.origin == Origin::Midrule);
        let mut midrules: FxHashMap<&str, Midrule> =
            actions.map(|info| (info.name.as_str(), Midrule::default())).collect();
        for rule in &draft.rules {
            midrules.entry(&rule.left.name).and_modify(|it| it.action = rule.action.as_ref());
            for (index, symbol) in rule.right.iter().enumerate() {
                let Some(midrule) = midrules.get_mut(symbol.name.as_str()) else { continue };
                (midrule.visible, midrule.parents) = (&rule.right[..index], midrule.parents + 1);
            }
        }
        let (mut identifiers, mut counts) = (FxHashMap::default(), FxHashMap::default());
        let mut taken: FxHashSet<String> = values.keys().map(|&name| name.to_owned()).collect();
        for NonterminalInfo { name, .. } in &draft.nonterminals {
            let is_in_place =
                midrules.get(name.as_str()).is_some_and(|midrule| midrule.parents == 1);
            if name.bytes().all(is_name_byte) || is_in_place {
                continue;
            }
            let stem = identifier(name);
            let (count, mut unique) = (counts.entry(stem.clone()).or_insert(1), stem.clone());
            while !taken.insert(unique.clone()) {
                *count += 1;
                unique = format!("{stem}_{count}");
            }
            identifiers.insert(name.as_str(), unique);
        }
        Self { draft, language, values, identifiers, midrules }
    }

    /// The types that stood beside the names of rules, and those of the new nonterminals.
    fn declarations(&self, syntax: &Syntax) -> String {
        let mut declared = FxHashSet::default();
        let mut handlers_of_types = FxHashSet::default();
        for declaration in &syntax.declarations {
            match &declaration.kind {
                DeclarationKind::Symbols(_, symbols) => {
                    declared.extend(
                        symbols.iter().filter(|it| it.tag.is_some()).map(|it| &it.name.text),
                    );
                }
                DeclarationKind::Handler(_, code, handled) => {
                    let is_for_type =
                        handled.iter().any(|it| matches!(it, syntax::Handled::Type(_)));
                    handlers_of_types.extend(is_for_type.then_some(*code));
                }
                _ => {}
            }
        }
        let mut text = String::new();
        for NonterminalInfo { name, value, origin, .. } in &self.draft.nonterminals {
            let is_new = self.identifiers.contains_key(name.as_str());
            if let Some(tag) = &value.tag
                && (is_new || *origin == Origin::Named && !declared.contains(name))
            {
                let _ = writeln!(text, "%type <{}> {}", Tag::shown(&tag.text), self.name(name));
            }
            // `X?` has the destructor of `X`.
            if let Some(action) = value
                .destructor
                .as_ref()
                .filter(|it| is_new && !handlers_of_types.contains(&it.span))
            {
                let _ =
                    writeln!(text, "%destructor {} {}", self.action(action, None), self.name(name));
            }
        }
        text
    }

    fn group(&self, rules: &[&DraftRule]) -> String {
        let alternatives: Vec<String> = rules.iter().map(|rule| self.alternative(rule)).collect();
        format!(
            "{}\n    : {}\n    ;",
            self.name(&rules[0].left.name),
            alternatives.join("\n    | ")
        )
    }

    fn alternative(&self, rule: &DraftRule) -> String {
        let symbol = |Mention { name, .. }: &Mention| match self.midrules.get(name.as_str()) {
            Some(Midrule { action: Some(action), parents: 1, .. }) => {
                let tag = self.values[name.as_str()]
                    .tag
                    .as_ref()
                    .map(|tag| format!("<{}>", Tag::shown(&tag.text)));
                tag.unwrap_or_default() + &self.action(action, None)
            }
            _ => self.name(name).to_owned(),
        };
        let mut words: Vec<String> = rule.right.iter().map(symbol).collect();
        words.extend(rule.right.is_empty().then(|| "%empty".to_owned()));
        words.extend(
            rule.precedence.iter().map(|token| format!("%prec {}", self.name(&token.name))),
        );
        words.extend(rule.expected.shift_reduce.map(|count| format!("%expect {count}")));
        words.extend(rule.expected.reduce_reduce.map(|count| format!("%expect-rr {count}")));
        words.extend(rule.rivalry.dprec.map(|rank| format!("%dprec {rank}")));
        words.extend(rule.rivalry.merger.iter().map(|it| format!("%merge <{}>", it.text)));
        match &rule.action {
            Some(action) => words.push(self.action(action, None)),
            // Without a final action, a mid-rule action at the end would become one.
            None if words.last().is_some_and(|last| last.ends_with('}')) => {
                let hands_on =
                    self.language == Language::Rust && self.values[&*rule.left.name].tag.is_some();
                words.push(if hands_on { "{ $1 }" } else { "{ }" }.to_owned());
            }
            None => {}
        }
        words.join(" ")
    }

    fn shared_midrules(&self) -> impl Iterator<Item = String> {
        self.draft.nonterminals.iter().filter_map(|NonterminalInfo { name, .. }| {
            let midrule = self.midrules.get(name.as_str()).filter(|midrule| midrule.parents > 1)?;
            let action = self.action(midrule.action?, Some(midrule.visible));
            Some(format!("{}\n    : %empty {action}\n    ;", self.name(name)))
        })
    }

    /// The code of `action`. If it moves to a rule of its own, the symbols that were `visible` to it
    /// lie below that rule, where a reference must say its type.
    fn action(&self, action: &SemanticAction, visible: Option<&[Mention]>) -> String {
        action.as_written(action.expand(|reference| {
            let symbol = visible.zip(reference.target.index()).map(|(all, index)| &all[index].name);
            let declared = symbol.and_then(|name| self.values[name.as_str()].tag.as_ref());
            let sign =
                match (reference.attribute, reference.tag.as_ref().or(declared.map(|it| &it.text)))
                {
                    (Attribute::Location, _) => "@".to_owned(),
                    (Attribute::Value, Some(tag)) => format!("$<{tag}>"),
                    (Attribute::Value, None) => "$".to_owned(),
                };
            match reference.target {
                Target::Result => format!("{sign}$"),
                Target::Position(position) => {
                    format!("{sign}{}", position - visible.map_or(0, |all| all.len() as i32))
                }
            }
        }))
    }

    fn name<'b>(&'b self, name: &'b str) -> &'b str {
        match name {
            "$end" => "YYEOF",
            "$undefined" => "YYUNDEF",
            _ => self.identifiers.get(name).map_or(name, String::as_str),
        }
    }
}

/// An identifier for a term: `item_list` for `item*`, `pair_key_value` for `pair(key, value)`.
fn identifier(name: &str) -> String {
    let (mut words, mut quote, mut is_escaped) = (String::new(), None, false);
    for character in name.chars() {
        match character {
            _ if character.is_ascii_alphanumeric() => words.push(character),
            '?' if quote.is_none() => words.push_str(" option "),
            '*' if quote.is_none() => words.push_str(" list "),
            '+' if quote.is_none() => words.push_str(" nonempty list "),
            '|' if quote.is_none() => words.push_str(" or "),
            '@' if quote.is_none() => words.push_str(" action "),
            _ => words.push(' '),
        }
        if !is_escaped && matches!(character, '\'' | '"') && quote.is_none_or(|it| it == character)
        {
            quote = quote.xor(Some(character));
        }
        is_escaped = !is_escaped && character == '\\';
    }
    let joined = words.split_whitespace().collect::<Vec<_>>().join("_");
    if joined.starts_with(char::is_alphabetic) {
        joined
    } else {
        format!("group_{joined}").trim_end_matches('_').to_owned()
    }
}

//! Gives each term a symbol. Equal terms get the same one, so `list(expr)` and `expr*` share theirs.
//!
//! A call of a template makes an *instance*: a nonterminal with the template's rules, in which the
//! arguments stand for the parameters. Those rules may call for more instances.

use std::collections::VecDeque;

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::{Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Author, Budget, Inlining, Instantiated, Production, code_len};
use crate::grammar::{Origin, Tag};
use crate::resolve::{
    Callee, EntryId, Part, PartKind, Resolved, Rule, StandardRule, TemplateId, Term, TermKind,
};
use crate::settings::Settings;
use crate::syntax::Operator;

/// What a new nonterminal stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Construct {
    Optional(EntryId),
    List {
        item: EntryId,
        separator: Option<EntryId>,
        may_be_empty: bool,
    },
    /// Its value comes from the symbol at the `chosen` index, or else from those that have one.
    Group {
        alternatives: Vec<Vec<EntryId>>,
        chosen: Option<usize>,
    },
    Instance(TemplateId, Vec<EntryId>),
}

/// Gives `None` if some call has no rule, which has been reported.
pub(super) fn instantiate<'a>(
    source: &'a Source,
    resolved: &'a Resolved,
    settings: &'a Settings,
    budget: &mut Budget,
) -> Result<Option<Instantiated<'a>>, Diagnostic> {
    let inline = resolved.symbols.entries.entries().filter(|(_, entry)| entry.is_inline);
    let grammar = Instantiated {
        source,
        resolved,
        settings,
        symbols: resolved.symbols.clone(),
        productions: IdVec::new(),
        inlining: inline.map(|(id, _)| (id, Inlining::Always)).collect(),
        valueless: FxHashSet::default(),
    };
    let mut builder = Instantiator {
        grammar,
        budget,
        known: FxHashMap::default(),
        pending: VecDeque::new(),
        operator_rules: Vec::new(),
        has_unknown_call: false,
    };
    for (left, rule) in &resolved.rules {
        let rule = builder.rule(rule, &Arguments::default())?;
        builder.grammar.productions.push(Production { left: *left, rule, author: Author::User });
    }
    while let Some((left, template, symbols)) = builder.pending.pop_front() {
        let template = &resolved.templates[template];
        let arguments = Arguments { names: &template.parameters, symbols: &symbols };
        for rule in &template.rules {
            builder.budget.spend(rule.parts.len() + 1, rule.span)?;
            builder.budget.spend_bytes(code_len(rule), rule.span)?;
            let rule = builder.rule(rule, &arguments)?;
            builder.grammar.productions.push(Production { left, rule, author: Author::Template });
        }
    }
    let Instantiator { mut grammar, operator_rules, has_unknown_call, .. } = builder;
    operator_rules.into_iter().for_each(|production| _ = grammar.productions.push(production));
    Ok((!has_unknown_call).then_some(grammar))
}

/// The parameters of a template, and what each stands for.
#[derive(Default)]
struct Arguments<'a> {
    names: &'a [String],
    symbols: &'a [EntryId],
}

pub(super) struct Instantiator<'a, 'b> {
    pub(super) grammar: Instantiated<'a>,
    pub(super) budget: &'b mut Budget,
    known: FxHashMap<Construct, EntryId>,
    /// The instances whose rules are still to be made.
    pending: VecDeque<(EntryId, TemplateId, Vec<EntryId>)>,
    /// They come last, so that the user's rules win a reduce/reduce conflict.
    pub(super) operator_rules: Vec<Production>,
    has_unknown_call: bool,
}

impl Instantiator<'_, '_> {
    fn rule(
        &mut self,
        rule: &Rule<Term>,
        arguments: &Arguments,
    ) -> Result<Rule<EntryId>, Diagnostic> {
        let mut parts = Vec::with_capacity(rule.parts.len());
        for &Part { ref kind, span, label, expected } in &rule.parts {
            let kind = match kind {
                PartKind::Symbol(term) => PartKind::Symbol(self.symbol(term, arguments)?),
                PartKind::Action(action, tag) => {
                    PartKind::Action(action.clone(), self.substituted(tag.as_ref(), arguments)?)
                }
            };
            parts.push(Part { kind, span, label, expected });
        }
        let precedence = match &rule.precedence {
            Some((token, span)) => Some((self.symbol(token, arguments)?, *span)),
            None => None,
        };
        Ok(Rule {
            left: rule.left,
            parts,
            action: rule.action.clone(),
            precedence,
            expected: rule.expected,
            rivalry: rule.rivalry.clone(),
            span: rule.span,
        })
    }

    fn symbol(&mut self, term: &Term, arguments: &Arguments) -> Result<EntryId, Diagnostic> {
        let mut symbols = |terms: &[Term]| -> Result<Vec<EntryId>, Diagnostic> {
            terms.iter().map(|term| self.symbol(term, arguments)).collect()
        };
        let (construct, name) = match &term.kind {
            TermKind::Symbol(id) => return Ok(*id),
            TermKind::Parameter(place) => return Ok(arguments.symbols[*place]),
            TermKind::Postfix(operand, operator) => {
                let item = self.symbol(operand, arguments)?;
                let list = |may_be_empty| Construct::List { item, separator: None, may_be_empty };
                let (construct, sign) = match operator {
                    Operator::Optional => (Construct::Optional(item), '?'),
                    Operator::ZeroOrMore => (list(true), '*'),
                    Operator::OneOrMore => (list(false), '+'),
                };
                (construct, format!("{}{sign}", self.names(&[item], "", term.span)?))
            }
            TermKind::Group(written) => {
                let alternatives =
                    written.iter().map(|one| symbols(one)).collect::<Result<Vec<_>, _>>()?;
                let names = alternatives.iter().map(|one| self.names(one, " ", term.span));
                let name = format!("({})", names.collect::<Result<Vec<_>, _>>()?.join(" | "));
                match alternatives.concat()[..] {
                    [only] if alternatives.len() == 1 => return Ok(only),
                    _ => (Construct::Group { alternatives, chosen: None }, name),
                }
            }
            TermKind::Call(callee, terms) => {
                let symbols = symbols(terms)?;
                let names = self.names(&symbols, ", ", term.span)?;
                let (construct, name) = match *callee {
                    Callee::Standard(rule) => (standard(rule, symbols), rule.name()),
                    Callee::Template(id) => {
                        let name = &self.grammar.resolved.templates[id].name.text;
                        (Construct::Instance(id, symbols), name.as_str())
                    }
                    Callee::Unknown => {
                        self.has_unknown_call = true;
                        return Ok(symbols[0]);
                    }
                };
                (construct, format!("{name}({names})"))
            }
        };
        self.intern(construct, name, term.span)
    }

    /// The nonterminal for `construct`. If it is new, it gets `name` and its rules.
    pub(super) fn intern(
        &mut self,
        construct: Construct,
        name: String,
        span: Span,
    ) -> Result<EntryId, Diagnostic> {
        if let Some(&known) = self.known.get(&construct) {
            return Ok(known);
        }
        let id = match &construct {
            Construct::Optional(item) => self.optional(*item, name, span)?,
            Construct::List { item, separator, may_be_empty: true } => {
                self.list(*item, *separator, name, span)?
            }
            Construct::List { item, separator, may_be_empty: false } => {
                self.nonempty_list(*item, *separator, name, span)?
            }
            Construct::Group { alternatives, chosen } => {
                self.group(alternatives, *chosen, name, span)?
            }
            Construct::Instance(template, symbols) => {
                self.instance(*template, symbols, name, span)?
            }
        };
        self.known.insert(construct, id);
        Ok(id)
    }

    fn instance(
        &mut self,
        template_id: TemplateId,
        symbols: &[EntryId],
        name: String,
        span: Span,
    ) -> Result<EntryId, Diagnostic> {
        let template = &self.grammar.resolved.templates[template_id];
        let arguments = Arguments { names: &template.parameters, symbols };
        let tag = self.substituted(template.tag.as_ref(), &arguments)?;
        let id = self.grammar.symbols.add_nonterminal(name, Origin::Named, tag, span);
        self.grammar.inlining.extend(template.is_inline.then_some((id, Inlining::Always)));
        self.pending.push_back((id, template_id, symbols.to_vec()));
        Ok(id)
    }

    /// `tag` with the type of each argument for the name of its parameter. A tag that is just a
    /// parameter without a value is no tag.
    fn substituted(
        &mut self,
        tag: Option<&Tag>,
        arguments: &Arguments,
    ) -> Result<Option<Tag>, Diagnostic> {
        let Some(Tag { text: written, span }) = tag else { return Ok(None) };
        let mut text = String::new();
        for piece in common::embedded::pieces(written, self.grammar.settings.language) {
            let place = arguments.names.iter().position(|name| name == piece.text);
            match place.map(|place| self.grammar.symbols.tag(arguments.symbols[place])) {
                None => text.push_str(piece.text),
                Some(None) if piece.text == written => return Ok(None),
                Some(None) => text.push_str("()"),
                Some(Some(argument)) => {
                    self.budget.spend_bytes(argument.text.len(), *span)?;
                    text.push_str(&argument.text);
                }
            }
        }
        Ok(Some(Tag { text, span: *span }))
    }

    /// The names of `symbols` for the name of the term at `span`.
    pub(super) fn names(
        &mut self,
        symbols: &[EntryId],
        separator: &str,
        span: Span,
    ) -> Result<String, Diagnostic> {
        let names: Vec<&str> = symbols.iter().map(|&id| self.grammar.symbols.name(id)).collect();
        self.budget.spend(1, span)?;
        self.budget.spend_bytes(names.iter().map(|name| name.len()).sum(), span)?;
        Ok(if names.is_empty() { "%empty".to_owned() } else { names.join(separator) })
    }
}

/// What a standard rule means. It has been given as many `arguments` as it takes.
fn standard(rule: StandardRule, arguments: Vec<EntryId>) -> Construct {
    let (first, last) = (arguments[0], arguments[arguments.len() - 1]);
    let list = |separator, may_be_empty| Construct::List { item: last, separator, may_be_empty };
    let sequence =
        |chosen| Construct::Group { alternatives: vec![arguments], chosen: Some(chosen) };
    match rule {
        StandardRule::Option | StandardRule::InlineOption => Construct::Optional(first),
        StandardRule::List => list(None, true),
        StandardRule::NonemptyList => list(None, false),
        StandardRule::SeparatedList => list(Some(first), true),
        StandardRule::SeparatedNonemptyList => list(Some(first), false),
        StandardRule::Terminated => sequence(0),
        StandardRule::Preceded | StandardRule::Delimited => sequence(1),
    }
}

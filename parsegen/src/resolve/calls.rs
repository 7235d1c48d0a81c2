//! Rules with parameters: the user's templates, the standard rules, and the calls of both.

use common::diagnostic::Diagnostic;

use super::{Callee, Resolver, Template, TemplateId};
use crate::syntax::{self, SymbolName};

/// A rule that every grammar may call, under Menhir's name for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StandardRule {
    Option,
    InlineOption,
    List,
    NonemptyList,
    SeparatedList,
    SeparatedNonemptyList,
    Preceded,
    Terminated,
    Delimited,
}

impl StandardRule {
    const ALL: [(Self, &str, &[&str]); 9] = [
        (Self::Option, "option", &["X"]),
        (Self::InlineOption, "ioption", &["X"]),
        (Self::List, "list", &["X"]),
        (Self::NonemptyList, "nonempty_list", &["X"]),
        (Self::SeparatedList, "separated_list", &["separator", "X"]),
        (Self::SeparatedNonemptyList, "separated_nonempty_list", &["separator", "X"]),
        (Self::Preceded, "preceded", &["opening", "X"]),
        (Self::Terminated, "terminated", &["X", "closing"]),
        (Self::Delimited, "delimited", &["opening", "X", "closing"]),
    ];

    /// The name and the parameters of each.
    pub(crate) fn signatures() -> impl Iterator<Item = (&'static str, &'static [&'static str])> {
        Self::ALL.into_iter().map(|(_, name, parameters)| (name, parameters))
    }

    pub(crate) fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

impl<'a> Resolver<'a> {
    /// The template that `written` adds its rules to, which is new if need be.
    pub(super) fn declare_template(&mut self, written: &'a syntax::Template) -> TemplateId {
        let syntax::Template { is_inline, parameters, group } = written;
        let mut names = rustc_hash::FxHashSet::default();
        for repeated in parameters.iter().filter(|parameter| !names.insert(&parameter.text)) {
            let message = format!("two parameters are called {}", repeated.text);
            self.report(Diagnostic::error(message).at(repeated.span));
        }
        self.result.has_types |= group.tag.is_some();
        let namesakes = self.templates_by_name.entry(&group.left.text).or_default();
        let templates = &mut self.result.templates;
        let is_same = |&&id: &&TemplateId| templates[id].parameters.len() == parameters.len();
        let Some(&id) = namesakes.iter().find(is_same) else {
            let id = templates.push(Template {
                name: syntax::Word { text: group.left.text.clone(), span: group.left.span },
                parameters: parameters.iter().map(|parameter| parameter.text.clone()).collect(),
                tag: group.tag.clone(),
                is_inline: *is_inline,
                rules: Vec::new(),
            });
            namesakes.push(id);
            return id;
        };
        let first = &templates[id];
        let differs = |tag: &crate::grammar::Tag| {
            first.tag.as_ref().is_none_or(|first| first.text != tag.text)
        };
        if first.is_inline != *is_inline || group.tag.as_ref().is_some_and(differs) {
            let message = format!(
                "the definitions of {} differ in their type or in %inline",
                first.name.text
            );
            let fault = Diagnostic::error(message).at(group.left.span);
            let fault = fault.label(first.name.span, "first defined here");
            self.report(fault);
        }
        id
    }

    /// The rule that `name` calls with `count` arguments. The user's own hide a standard one.
    pub(super) fn callee(&mut self, name: &SymbolName, count: usize) -> Callee {
        let templates = &self.result.templates;
        let mut candidates: Vec<(Callee, Vec<&str>)> = Vec::new();
        for &id in self.templates_by_name.get(name.text.as_str()).into_iter().flatten() {
            self.called.insert(id);
            let parameters = templates[id].parameters.iter().map(String::as_str);
            candidates.push((Callee::Template(id), parameters.collect()));
        }
        if candidates.is_empty() {
            let standard = StandardRule::ALL.into_iter().find(|rule| rule.1 == name.text);
            candidates
                .extend(standard.map(|(rule, _, all)| (Callee::Standard(rule), all.to_vec())));
        }
        if let Some(&(callee, _)) = candidates.iter().find(|(_, all)| all.len() == count) {
            return callee;
        }
        let fault = match candidates.first() {
            Some((_, parameters)) => {
                let (wanted, plural) =
                    (parameters.len(), if parameters.len() == 1 { "" } else { "s" });
                Diagnostic::error(format!(
                    "{} takes {wanted} argument{plural}, not {count}",
                    name.text
                ))
                .label(name.span, format!("it is `{}({})`", name.text, parameters.join(", ")))
            }
            None => {
                let fault =
                    Diagnostic::error(format!("no rule with parameters is called {}", name.text));
                let own = templates.iter().map(|template| template.name.text.as_str());
                let known = own.chain(StandardRule::ALL.map(|rule| rule.1));
                let fault =
                    self.diagnostics.suggest(fault.at(name.span), name.span, &name.text, known);
                if fault.helps.is_empty() {
                    fault.help("a name before `(` is a call; a parenthesis as a token is '('")
                } else {
                    fault
                }
            }
        };
        if !self.may_be_hidden(&name.text) {
            self.report(fault);
        }
        Callee::Unknown
    }
}

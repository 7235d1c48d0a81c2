//! Checks the values that C actions refer to: each needs a type once any symbol has one, and one
//! with a `%destructor` must be set by its rule and used by the rules above.

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};
use rustc_hash::FxHashMap;

use crate::grammar::{
    Attribute, Draft, DraftRule, Origin, Reference, SemanticAction, Target, ValueInfo,
};

pub(super) fn check(source: &Source, draft: &Draft, has_types: bool) -> Vec<Diagnostic> {
    let terminals = draft.terminals.iter().map(|info| (info.name.as_str(), &info.value));
    let nonterminals = draft.nonterminals.iter().map(|info| (info.name.as_str(), &info.value));
    let midrules = draft.nonterminals.iter().filter(|info| info.origin == Origin::Midrule);
    let mut checker = Checker {
        source,
        has_types,
        values: terminals.chain(nonterminals).collect(),
        midrules: midrules.map(|info| (info.name.as_str(), None)).collect(),
        found: Vec::new(),
    };
    // The rule of a mid-rule action comes before the rule that holds it.
    for rule in &draft.rules {
        match checker.midrules.get_mut(rule.left.name.as_str()) {
            Some(action) => *action = rule.action.as_ref(),
            None => checker.check_rule(rule),
        }
    }
    checker.found
}

/// Under `api.value.automove`, each mention of a value moves it, and so a second finds it empty.
pub(super) fn values_moved_twice(draft: &Draft) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for action in draft.rules.iter().filter_map(|rule| rule.action.as_ref()) {
        let mut first_mentions = FxHashMap::default();
        for reference in action.references().filter(|one| one.attribute == Attribute::Value) {
            let Target::Position(position) = reference.target else { continue };
            let first = *first_mentions.entry(position).or_insert(reference.span);
            if first != reference.span {
                let message =
                    format!("multiple occurrences of ${position} with api.value.automove");
                let warning = Diagnostic::warning(message).at(reference.span).category("other");
                let warning = warning.label(first, "this moves the value too");
                found.push(warning.help("move it into a variable, and use that"));
            }
        }
    }
    found
}

struct Checker<'a> {
    source: &'a Source,
    has_types: bool,
    values: FxHashMap<&'a str, &'a ValueInfo>,
    /// The action of each nonterminal that stands for one.
    midrules: FxHashMap<&'a str, Option<&'a SemanticAction>>,
    found: Vec<Diagnostic>,
}

impl<'a> Checker<'a> {
    /// A *place* is 0 for the left side, and `n` for the symbol that `$n` names.
    fn check_rule(&mut self, rule: &'a DraftRule) {
        let symbols: Vec<&str> = [&rule.left]
            .into_iter()
            .chain(&rule.right)
            .map(|symbol| symbol.name.as_str())
            .collect();
        let midrule = |place: usize| self.midrules.get(symbols[place]).copied().flatten();
        let mut actions: Vec<(usize, &SemanticAction)> =
            (1..symbols.len()).filter_map(|place| Some((place, midrule(place)?))).collect();
        actions.extend(rule.action.iter().map(|action| (0, action)));

        // Whether a mid-rule action sets its value, and whether any other action mentions a value.
        let (mut is_set, mut is_used) = (vec![false; symbols.len()], vec![false; symbols.len()]);
        for &(own_place, action) in &actions {
            for reference in action.references().filter(|one| one.attribute == Attribute::Value) {
                let place = match reference.target {
                    Target::Result => Some(own_place),
                    target => target.index().map(|index| index + 1),
                };
                match place {
                    Some(place) if place == own_place && place > 0 => is_set[place] = true,
                    Some(place) => is_used[place] = true,
                    None => {}
                }
                self.check_type(reference, place.map(|place| symbols[place]), rule);
            }
        }
        for &(place, action) in actions.iter().filter(|&&(place, _)| place > 0 && !is_set[place]) {
            self.warn(symbols[place], is_used[place], "unset value: $$".to_owned(), action.span);
        }
        // The default action, `$$ = $1`, mentions the first two places.
        let first_checked = if rule.action.is_none() { 2 } else { 0 };
        for place in (first_checked..symbols.len()).filter(|&place| !is_used[place]) {
            let (message, span) = match place.checked_sub(1).map(|index| &rule.right[index]) {
                None => ("unset value: $$".to_owned(), rule.span),
                Some(symbol) if rule.is_expanded => {
                    (format!("unused value of {}", symbol.name), symbol.span)
                }
                Some(symbol) => (format!("unused value: ${place}"), symbol.span),
            };
            self.warn(symbols[place], is_set[place], message, span);
        }
    }

    /// Reports a `reference` to the value of `symbol`, or to one below the rule, that has no type.
    fn check_type(&mut self, reference: &Reference, symbol: Option<&str>, rule: &DraftRule) {
        let has_type =
            reference.tag.is_some() || symbol.is_some_and(|name| self.values[name].tag.is_some());
        if has_type || !self.has_types {
            return;
        }
        let shown = self.source.slice(reference.span);
        let help = match symbol {
            Some(name) if self.midrules.contains_key(name) => {
                "give the mid-rule action one: `<type>{ ... }`".to_owned()
            }
            Some(name) => format!("declare one: `%type <type> {name}`"),
            None => format!("below the rule, say the type: `$<type>{}`", &shown[1..]),
        };
        let fault =
            Diagnostic::error(format!("{shown} of {} has no declared type", rule.left.name));
        self.found.push(fault.at(reference.span).help(help));
    }

    /// A value that one end never mentions is a leak if `symbol` has a destructor. For a mid-rule
    /// action it is doubtful if the other end does mention it.
    fn warn(&mut self, symbol: &str, other_end_does: bool, message: String, span: Span) {
        let category = match self.values[symbol].destructor {
            Some(_) => "other",
            None if other_end_does => "midrule-values",
            None => return,
        };
        self.found.push(Diagnostic::warning(message).at(span).category(category));
    }
}

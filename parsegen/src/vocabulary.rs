//! [`Vocabulary`]: the fixed words of a `.y` file, taken from the tables that read them.

use crate::resolve::StandardRule;
use crate::{settings, syntax};

/// The words that an editor can offer in a `.y` file. Obsolete ones are left out.
///
/// ```
/// let words = parsegen::Vocabulary::default();
/// assert!(words.declarations.contains(&"%token") && words.rule_directives.contains(&"%prec"));
/// assert!(words.variables.contains(&("parse.lac", vec!["none", "full"])));
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Vocabulary {
    /// The directives that begin a declaration or a rule.
    pub declarations: Vec<&'static str>,
    /// The directives that stand within an alternative.
    pub rule_directives: Vec<&'static str>,
    /// The variables of `%define`, each with the keywords that it takes.
    pub variables: Vec<(&'static str, Vec<&'static str>)>,
    /// The standard rules, each with the names of its parameters.
    pub standard_rules: Vec<(&'static str, &'static [&'static str])>,
}

impl Default for Vocabulary {
    fn default() -> Self {
        Self {
            declarations: syntax::declaration_directives().collect(),
            rule_directives: syntax::RULE_DIRECTIVES.to_vec(),
            variables: settings::variables().collect(),
            standard_rules: StandardRule::signatures().collect(),
        }
    }
}

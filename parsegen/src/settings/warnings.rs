//! Which warnings are shown, and which count as errors: the meaning of `-W`.

use common::diagnostic::{Diagnostic, Diagnostics, Severity};
use rustc_hash::FxHashMap;

/// When a category is shown, if no flag names it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    Default,
    /// With `-Wall`.
    All,
    /// With `-Weverything`.
    Everything,
}

/// Bison's categories. `empty-rule` is on, but is only checked in a file that has a `%empty`.
const CATEGORIES: [(&str, Level); 10] = [
    ("conflicts-sr", Level::Default),
    ("conflicts-rr", Level::Default),
    ("counterexamples", Level::Everything),
    ("dangling-alias", Level::Everything),
    ("deprecated", Level::Default),
    ("empty-rule", Level::Default),
    ("midrule-values", Level::All),
    ("other", Level::Default),
    ("precedence", Level::All),
    ("yacc", Level::Everything),
];

#[derive(Clone, Debug, Default)]
pub(crate) struct Warnings {
    /// What flags have said of each category.
    shown: FxHashMap<&'static str, bool>,
    fatal: FxHashMap<&'static str, bool>,
    /// `-Werror`
    all_fatal: bool,
    /// Unexpected conflicts are errors, whatever else is said.
    pub(crate) conflicts_are_errors: bool,
    /// Only the warnings that Bison gives are shown.
    pub(crate) hides_extra: bool,
}

impl Warnings {
    /// Heeds one word of a `-W` flag, such as `all`, `no-yacc` or `error=other`.
    pub(crate) fn set(&mut self, word: &str) -> Result<(), String> {
        let (on, word) = word.strip_prefix("no-").map_or((true, word), |rest| (false, rest));
        let (fatal, word) = word.strip_prefix("error=").map_or((false, word), |rest| (true, rest));
        if word == "error" {
            self.all_fatal = on;
            return Ok(());
        }
        let name = full_name(word)?;
        let on = on != (name == "none");
        let is_meant = |&(category, level): &(&str, Level)| match name {
            "all" => level != Level::Everything,
            "everything" | "none" => true,
            _ => category == name,
        };
        for (category, _) in CATEGORIES.into_iter().filter(is_meant) {
            if fatal {
                self.fatal.insert(category, on);
            }
            if on || !fatal {
                self.shown.insert(category, on);
            }
        }
        Ok(())
    }

    /// Whether a flag has switched `category` on.
    pub(crate) fn is_requested(&self, category: &str) -> bool {
        self.shown.get(category) == Some(&true)
    }

    /// Whether `diagnostic` is anything but a warning that is switched off.
    pub(crate) fn shows(&self, diagnostic: &Diagnostic) -> bool {
        let category = diagnostic.category.unwrap_or("other");
        let by_default = CATEGORIES.contains(&(category, Level::Default));
        diagnostic.severity != Severity::Warning
            || self.is_forbidden_conflict(category)
            || self.shown.get(category).copied().unwrap_or(by_default)
                && !(diagnostic.is_extra && self.hides_extra)
    }

    /// Drops the warnings that are off, and makes errors of those that are fatal.
    pub(crate) fn apply(&self, diagnostics: &mut Diagnostics) {
        diagnostics.retain_mut(|diagnostic| {
            let is_shown = self.shows(diagnostic);
            let category = diagnostic.category.unwrap_or("other");
            let is_fatal = self.fatal.get(category).copied().unwrap_or(self.all_fatal)
                || self.is_forbidden_conflict(category);
            // A file that passes Bison's `-Werror` must pass ours.
            if diagnostic.severity == Severity::Warning && is_fatal && !diagnostic.is_extra {
                diagnostic.severity = Severity::Error;
            }
            is_shown
        });
    }

    fn is_forbidden_conflict(&self, category: &str) -> bool {
        self.conflicts_are_errors && category.starts_with("conflicts-")
    }
}

/// The category or group that `word` names. As in Bison, any unambiguous beginning will do.
fn full_name(word: &str) -> Result<&'static str, String> {
    let names = CATEGORIES.iter().map(|&(name, _)| name).chain(["all", "everything", "none"]);
    let mut candidates = names.clone().filter(|name| name.starts_with(word));
    match (candidates.next(), candidates.next()) {
        _ if word == "cex" => Ok("counterexamples"),
        (Some(name), None) => Ok(name),
        _ => {
            let names = names.collect::<Vec<_>>().join(", ");
            Err(format!("`{word}` is no category of warnings; they are {names}"))
        }
    }
}

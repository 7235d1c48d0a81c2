//! The last checks of the user's file: those about the values of its symbols.
//!
//! [`check`] works on the plain rules of a draft, and [`rust`] on the numbered grammar. Neither
//! needs tables. What passes them can be printed: a printer finds no fault.

mod c;
pub(crate) mod editing;
mod handlers;
mod mergers;
pub(crate) mod rust;

use common::choice::Language;
use common::diagnostic::Diagnostics;
use common::source::Source;

use crate::expand::Expanded;
use crate::grammar::Draft;
use crate::resolve::Resolved;
use crate::settings::Settings;

/// Gives each symbol its `%destructor` and its `%printer`. In C, if no error is reported, each `$n`
/// has a type or the grammar has none at all.
pub(crate) fn check(
    source: &Source,
    resolved: &Resolved,
    Expanded { mut draft, exempt }: Expanded,
    settings: &Settings,
    diagnostics: &mut Diagnostics,
) -> Draft {
    let mut found = handlers::assign(&mut draft, &resolved.type_handlers, &exempt);
    if settings.language == Language::C {
        found.extend(c::check(source, &draft, resolved.has_types));
        found.extend(mergers::check(&draft).into_iter().filter(|_| settings.glr));
    }
    if settings.class.as_ref().is_some_and(|class| class.automove) {
        found.extend(c::values_moved_twice(&draft));
    }
    // One alternative may have been written out as several rules.
    found
        .into_iter()
        .filter(|one| settings.warnings.shows(one))
        .for_each(|one| diagnostics.push_once(one));
    draft
}

//~ The whole output. The user's code shares the outer module with the actions; the scanner itself
//~ sits in an inner one, so that no name of the user's can disturb it.
// A scanner that lexgen generated from hole!(file). Edit that file, not this one.

hole!(prologue);

#[allow(unused_imports)]
pub use self::yy_scanner::{StartCondition::*, *};

type YyToken<'input> = hole!(token_type);
type YyError = hole!(error_type);
type YyExtra<'input> = hole!(extra_type);

/// The actions, which know the scanner as `yy`.
struct YyActions;

#[allow(dead_code, redundant_semicolons, unreachable_code, unused_braces, unused_variables)]
#[allow(clippy::pedantic, clippy::nursery, clippy::needless_lifetimes, clippy::unit_arg)]
#[allow(clippy::needless_return, clippy::diverging_sub_expression)]
impl YyActions {
    hole!(actions);
}

#[allow(dead_code, unused_labels, unused_mut, unused_assignments, unused_variables)]
#[allow(unreachable_code, unreachable_patterns, unreachable_pub, non_camel_case_types)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
mod yy_scanner {
    extern crate alloc;

    use self::alloc::vec::Vec;
    use super::{YyActions, YyError, YyExtra, YyToken};
    use core::fmt;
    use core::ops::Range;

    hole!(scanner);
}

hole!(epilogue);

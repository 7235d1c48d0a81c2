//~ The whole output. The user's code shares the outer module with the actions; the scanner itself
//~ sits in an inner one, so that no name of the user's can disturb it.
//~
//~   interface/  what users and actions call
//~   quick.rs    the quick way to a match, with the blocks of code
//~   rules.rs    the tables
//~   runtime/    all the rest. It is generic over three traits (`Rules`, `Input` and `Unit`), and
//~               pasted unchanged.
// A scanner that lexgen generated from hole!(file, words.l). Edit that file, not this one.

//~ hole prologue
pub type Token<'input> = &'input str;
//~ end

#[allow(unused_imports)]
pub use self::yy_scanner::{StartCondition::*, *};

type YyToken<'input> = hole!(token_type, Token<'input>);
type YyError = hole!(error_type, core::num::ParseIntError);
type YyExtra<'input> = hole!(extra_type, usize);

/// The actions, which know the scanner as `yy`.
struct YyActions;

#[allow(dead_code, redundant_semicolons, unreachable_code, unused_braces, unused_variables)]
#[allow(clippy::pedantic, clippy::nursery, clippy::needless_lifetimes, clippy::unit_arg)]
#[allow(clippy::needless_return, clippy::diverging_sub_expression)]
impl YyActions {
    #[inline(always)]
    fn enter<'input>(yy: &mut Scanner<'input>) -> YyOutcome<'input> {
        yy_outcome({
            //~ hole entry
            yy.begin(INITIAL);
            //~ end
        })
    }
    //~ hole actions
    fn action_0<'input>(yy: &mut Scanner<'input>) -> YyOutcome<'input> {
        yy_outcome(yy.text())
    }
    //~ end
}

#[allow(unreachable_code, unreachable_patterns, unreachable_pub, non_camel_case_types)]
//~ hole allowed_lints
#[allow(clippy::upper_case_acronyms)]
//~ end
mod yy_scanner {
    extern crate alloc;

    use self::alloc::collections::BTreeMap;
    use self::alloc::vec::Vec;
    use super::{YyActions, YyError, YyExtra, YyToken};
    use core::cell::Cell;
    use core::fmt;
    use core::ops::Range;

    //~ hole contents
    include!("interface/scanner.rs");
    include!("interface/in_memory.rs");
    include!("interface/reject.rs");
    include!("interface/trace.rs");
    include!("interface/errors.rs");
    include!("interface/outcome.rs");
    include!("quick.rs");
    include!("rules.rs");
    include!("runtime/matcher.rs");
    include!("runtime/input.rs");
    include!("runtime/reader.rs");
    include!("runtime/units.rs");
    include!("runtime/lines.rs");
    include!("runtime/runs.rs");
    include!("runtime/words.rs");
    include!("runtime/parts.rs");
    //~ end
}

//~ hole epilogue
//~ end

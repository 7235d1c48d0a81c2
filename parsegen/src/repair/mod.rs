//! Repairs syntax errors by inserting and deleting tokens, and puts them into words.
//!
//! A repair is a cheapest sequence of edits after which the parser reads three tokens or accepts
//! (Corchuelo, Pérez, Ruiz and Toro, "Repairing Syntax Errors in LR Parsers", 2002). Among those the
//! one that reads furthest wins (Diekmann and Tratt, "Don't Panic!", 2020). If the search runs out of
//! steps, the parser skips input and closes what is open until the two meet (Röhrich, "Methods for
//! the Automatic Construction of Error Correcting Parsers", 1980).
//!
//! ```text
//! f ( a b ) ;      insert ','      f ( a , b ) ;
//! f ( g ( a        insert ')' ')' ';'
//! ```
//!
//! The files of `drivers` do all this. The library compiles them, and Rust parsers have them pasted
//! in, so they use only `core` and `alloc`, and suit every edition. [`guide`] and [`captions`] make
//! their tables, and [`names`] says what messages call each token.

pub(crate) mod captions;
pub(crate) mod guide;
pub(crate) mod names;

/// In a generated parser these are one module.
pub(crate) mod drivers {
    mod captions;
    mod closing;
    mod mender;
    mod search;
    mod site;
    mod state_stack;
    mod trial;
    mod wording;

    pub use self::{
        captions::*, closing::*, mender::*, site::*, state_stack::*, trial::*, wording::*,
    };
    use std::borrow::Cow;
    use std::collections::{BTreeSet, BinaryHeap};

    /// The number of a terminal.
    pub type Terminal = usize;
    const END: Terminal = crate::grammar::Terminal::END.index();
    const ERROR: Terminal = crate::grammar::Terminal::ERROR.index();
}

//! The drivers, compiled as they stand around a grammar written as the printer would write it:
//!
//! ```text
//! sum: DIGIT '+' DIGIT { *count += 1; $1.len() as u32 + $3.len() as u32 }
//! ```
//!
//! So our own build, rustfmt and clippy check them. The output has no line of this file.

// A parser uses what its grammar needs.
#![allow(dead_code)]

/// In a driver, a hole stands for its sample.
macro_rules! hole {
    ($name:ident, $($sample:tt)*) => { $($sample)* };
}

mod interface;
mod tree_interface;

/// In the output these are one module.
#[path = "."]
#[allow(unused_imports)]
mod yy_parser {
    mod errors;
    mod facts;
    mod grammar;
    mod input;
    mod ll1;
    mod ll1_tables;
    mod lr;
    mod lr_repair;
    mod lr_tables;
    mod messages;
    mod parser;
    mod repairer;
    mod stacks;
    mod trace;
    mod tree;
    mod tree_builder;
    mod tree_parser;
    mod tree_tables;

    pub use self::{errors::*, facts::*, grammar::*, input::*, parser::*, stacks::*, trace::*};
    pub use self::{ll1::*, ll1_tables::*, lr::*, lr_tables::*};
    pub use self::{lr_repair::*, messages::*, repairer::*};
    pub use self::{tree::*, tree_builder::*, tree_parser::*, tree_tables::*};
    use super::{YyDefaultError, YyErrorToken, YySpan};
    pub use crate::repair::drivers::{Action, State, StateStack, Table, Trial};
    pub use crate::repair::drivers::{
        Captions, Expectation, NamedEdit, expected_names, write_message,
    };
    pub use crate::repair::drivers::{Change, Guide, Mender, Mending, Site};

    const NO_ENTRIES: Cow<'static, [u32]> = Cow::Borrowed(&[]);
    const SAMPLE_GUIDE: Guide = Guide {
        insertable: NO_ENTRIES,
        first_exits: Cow::Borrowed(&[0; 7]),
        exits: Cow::Borrowed(&[]),
        endings: NO_ENTRIES,
        openers: Cow::Borrowed(&[0; 6]),
        reach: 0,
    };
}

use yy_parser::{
    Grammar, Outcome, Parser, Source, StackId, Stacks, Terminal, TokenItem, TokenKind,
};

#[derive(Clone)]
pub enum Token<'input> {
    Digit(&'input str),
    Plus,
}

type YySpan = std::ops::Range<usize>;
type YyErrorToken = String;
type YyDefaultError = yy_parser::Infallible;
type YyParser<'input, L> = Parser<YyGrammar<'input>, L, yy_parser::TopDown>;

struct YyGrammar<'input>(std::marker::PhantomData<&'input ()>);

impl<'input> Grammar for YyGrammar<'input> {
    type Token = Token<'input>;
    type Error = YyDefaultError;
    type Values = (Vec<&'input str>, Vec<u32>);

    fn new_values() -> Self::Values {
        (Vec::new(), Vec::new())
    }

    fn terminal(token: &Self::Token) -> Terminal {
        match token {
            Token::Digit(_) => TokenKind::Digit as Terminal,
            Token::Plus => TokenKind::Plus as Terminal,
        }
    }

    fn push_value(values: &mut Self::Values, token: &mut Option<Self::Token>) -> StackId {
        let Some(Token::Digit(value)) = token.take() else { return yy_parser::NO_VALUE };
        values.0.push(value);
        1
    }

    fn drop_value(values: &mut Self::Values, stack: StackId, above: usize) {
        match stack {
            1 => yy_parser::remove(&mut values.0, above),
            2 => yy_parser::remove(&mut values.1, above),
            _ => {}
        }
    }
}

impl<'input> YyGrammar<'input> {
    fn pop_start(yy: &mut Stacks<Self>) -> u32 {
        yy_parser::pop(&mut yy.values.1)
    }

    fn run<L>(
        yy: &mut YyParser<'input, L>,
        source: &mut impl Source<Token<'input>, L>,
        count: &mut u32,
    ) -> Outcome {
        yy.follow_steps(source, |Parser { stacks, .. }, _, _| {
            let [right, left] = [(); 2].map(|()| yy_parser::pop(&mut stacks.values.0));
            stacks.merge(3, 2);
            *count += 1;
            stacks.values.1.push(left.len() as u32 + right.len() as u32);
            Ok(())
        })
    }
}

#[test]
fn the_sample_parses() {
    let tokens = [(Token::Digit("12"), 0..2), (Token::Plus, 2..3), (Token::Digit("3"), 3..4)];
    let mut count = 0;
    assert_eq!((interface::parse(tokens.clone(), &mut count), count), (Ok(3), 1));
    let error = interface::parse(tokens.into_iter().take(2), &mut count).unwrap_err();
    assert_eq!(error.to_string(), "unexpected end of input, expected digit");
}

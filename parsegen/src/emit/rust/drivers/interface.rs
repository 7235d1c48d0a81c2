//~ What the user of a parser calls, whatever its method and style.
//~
//~ This stands among the user's items, where any name may mean something else. So each name here
//~ opens with `yy` or `Yy`, is a path from one that does, or is part of the interface.
//~ Each start symbol has a copy, in which the printer renames the three public items.
//~ The hole `bounds` puts those of `api.generics` before one that always holds.
use super::*; //~

/// Parses the tokens, and stops at the first error.
#[allow(dead_code, private_bounds, private_interfaces, clippy::all)]
pub fn parse<
    //~ hole generics
    'input,
    //~ end
    YyL,
>(
    yy_tokens: hole!(tokens, impl IntoIterator<Item: TokenItem<Token<'input>, Error = YyL>>),
    //~ hole parameters
    yy_parameter_1: &mut u32,
    //~ end
) -> yy_parser::Result<
    hole!(start, u32),
    yy_parser::ParseError<YyL, hole!(error, yy_parser::Infallible)>,
>
where
    hole!(bounds, YyL): ::core::marker::Sized,
{
    let mut yy =
        hole!(new_parser, YyParser::<YyL>::new)(hole!(beginning, 2), yy_parser::OnError::Stop);
    let yy_source = &mut yy_parser::Pulled::new(yy_tokens);
    YyParser::advance(&mut yy, |yy| hole!(run, YyGrammar::run(yy, yy_source, yy_parameter_1)));
    yy_parser::Recovered::into_result(YyParser::into_recovered(
        yy,
        hole!(pop_start, YyGrammar::pop_start),
    ))
}

/// Parses the tokens, and goes on after errors: by repair if the grammar asks for it, and else where
/// its `error` rules allow.
#[allow(dead_code, private_bounds, private_interfaces, clippy::all)]
pub fn parse_recovering<
    //~ hole generics
    'input,
    //~ end
    YyL,
>(
    yy_tokens: hole!(tokens, impl IntoIterator<Item: TokenItem<Token<'input>, Error = YyL>>),
    //~ hole parameters
    yy_parameter_1: &mut u32,
    //~ end
) -> yy_parser::Recovered<
    hole!(start, u32),
    yy_parser::ParseError<YyL, hole!(error, yy_parser::Infallible)>,
>
where
    hole!(bounds, YyL): ::core::marker::Sized,
{
    let mut yy =
        hole!(new_parser, YyParser::<YyL>::new)(hole!(beginning, 2), yy_parser::OnError::Recover);
    let yy_source = &mut yy_parser::Pulled::new(yy_tokens);
    YyParser::advance(&mut yy, |yy| hole!(run, YyGrammar::run(yy, yy_source, yy_parameter_1)));
    YyParser::into_recovered(yy, hole!(pop_start, YyGrammar::pop_start))
}

/// A parser that is handed its tokens one at a time. It recovers as [`parse_recovering`] does.
#[allow(dead_code, private_bounds, clippy::all)]
pub struct PushParser<
    //~ hole generics
    'input,
    //~ end
    YyL = yy_parser::Infallible,
>(hole!(field, YyParser<'input, YyL>))
where
    hole!(bounds, YyL): ::core::marker::Sized;

#[allow(dead_code, private_bounds, private_interfaces, clippy::all)]
impl<
    //~ hole generics
    'input,
    //~ end
    YyL,
> hole!(push_parser, PushParser<'input, YyL>)
where
    hole!(bounds, YyL): ::core::marker::Sized,
{
    /// A parser that has seen no token.
    pub fn new() -> Self {
        Self(YyParser::new(hole!(beginning, 2), yy_parser::OnError::Recover))
    }

    /// Parses as far as one more token allows. Tells whether the parser would take another.
    pub fn push(
        &mut self,
        yy_token: impl yy_parser::TokenItem<hole!(token, Token<'input>), Error = YyL>,
        //~ hole push_parameters
        yy_parameter_1: &mut u32,
        //~ end
    ) -> yy_parser::bool {
        let yy_shared = hole!(shared, &mut ());
        let yy_source = &mut yy_parser::Pushed::token(yy_token, yy_shared);
        YyParser::advance(&mut self.0, |yy| {
            hole!(run, YyGrammar::run(yy, yy_source, yy_parameter_1))
        })
    }

    /// The errors so far.
    pub fn errors(&self) -> &[yy_parser::ParseError<YyL, hole!(error, yy_parser::Infallible)>] {
        &self.0.errors
    }

    /// Exactly the tokens that may come next.
    pub fn expected(&self) -> yy_parser::Vec<yy_parser::TokenKind> {
        yy_parser::Parser::expected(&self.0)
    }

    /// Ends the input.
    pub fn finish(
        mut self,
        //~ hole push_parameters
        yy_parameter_1: &mut u32,
        //~ end
    ) -> yy_parser::Recovered<
        hole!(start, u32),
        yy_parser::ParseError<YyL, hole!(error, yy_parser::Infallible)>,
    > {
        let yy_shared = hole!(shared, &mut ());
        let yy_source = &mut yy_parser::Pushed::end(yy_shared);
        YyParser::advance(&mut self.0, |yy| {
            hole!(run, YyGrammar::run(yy, yy_source, yy_parameter_1))
        });
        YyParser::into_recovered(self.0, hole!(pop_start, YyGrammar::pop_start))
    }
}

#[allow(private_bounds, clippy::all)]
impl<
    //~ hole generics
    'input,
    //~ end
    YyL,
> ::core::default::Default for hole!(push_parser, PushParser<'input, YyL>)
where
    hole!(bounds, YyL): ::core::marker::Sized,
{
    fn default() -> Self {
        Self::new()
    }
}

#[allow(private_bounds, clippy::all)]
impl<
    //~ hole generics
    'input,
    //~ end
    YyL,
> ::core::clone::Clone for hole!(push_parser, PushParser<'input, YyL>)
where
    hole!(bounds, YyL): ::core::marker::Sized,
    hole!(parser, YyParser<'input, YyL>): ::core::clone::Clone,
{
    fn clone(&self) -> Self {
        Self(::core::clone::Clone::clone(&self.0))
    }
}

//~ The function that gives a syntax tree. It stands among the user's items, as `interface.rs` does.
use super::*; //~

/// The lossless syntax tree of a text that ends at `yy_end`, and its errors. No action runs.
#[allow(dead_code, unused, private_bounds, private_interfaces, clippy::all)]
pub fn parse_tree<
    //~ hole generics
    'input,
    //~ end
    YyL,
>(
    yy_tokens: hole!(tokens, impl IntoIterator<Item: TokenItem<Token<'input>, Error = YyL>>),
    yy_end: yy_parser::Position,
) -> (yy_parser::SyntaxTree, yy_parser::Vec<yy_parser::ParseError<YyL>>)
where
    hole!(bounds, YyL): ::core::marker::Sized,
{
    let yy_terminal = |yy_token: &hole!(token, Token<'input>)| -> yy_parser::Terminal {
        //~ hole terminal
        YyGrammar::terminal(yy_token)
        //~ end
    };
    let yy_keep = |yy_error: &mut yy_parser::SyntaxError,
                   yy_token: &hole!(token, Token<'input>)| {
        //~ hole keep_token
        YyGrammar::keep_token(yy_error, yy_token);
        //~ end
    };
    let yy_start = (hole!(beginning, 0), hole!(root, 5));
    yy_parser::build_tree(yy_parser::Pulled::new(yy_tokens), yy_end, yy_start, yy_terminal, yy_keep)
}

%option language="rust"
%option token-type="Token<'input>"

%{
use crate::parser::Token;
%}

%%

[[:space:]]+                ;
[[:alpha:]][[:alnum:]]*     { Token::Identifier(yy.text()) }
\"([^"\n]|\"\")+\"          { Token::Literal(yy.text()) }
[][(){}=|.]                 { yy.text().chars().next().and_then(Token::from_char) }

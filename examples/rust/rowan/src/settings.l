%option language="rust"
%{
use crate::parser::Token;
%}
%%
[[:space:]]+    Token::Space
#.*             Token::Comment
[a-z_]+         Token::Name
[0-9]+          Token::Number
[=;,[\]{}]      Token::from_char(yy.bytes()[0].into())

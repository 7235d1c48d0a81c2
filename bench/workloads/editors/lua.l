/* The tokens of Lua 5.4, with its spaces and comments. */
%option language="rust" token-type="Token"
%{
use crate::parser::Token;

/// The length of what follows the `opening` of a long string or comment, up to its end.
fn long(opening: &str, rest: &str) -> usize {
    let closing = format!("]{}]", opening.trim_matches(['-', '[']));
    rest.find(&closing).map_or(rest.len(), |at| at + closing.len())
}
%}
ESCAPE      \\([^z]|z[[:space:]]*)
%%
[[:space:]]+            Token::Space
--\[=*\[                { yy.advance(long(yy.text(), yy.rest())); Token::Comment }
--(\[=*)?               |
--([^[\n]|\[=*[^[=\n]).*    |
#!.*                    Token::Comment
and                     Token::And
break                   Token::Break
do                      Token::Do
else                    Token::Else
elseif                  Token::Elseif
end                     Token::End
false                   Token::False
for                     Token::For
function                Token::Function
goto                    Token::Goto
if                      Token::If
in                      Token::In
local                   Token::Local
nil                     Token::Nil
not                     Token::Not
or                      Token::Or
repeat                  Token::Repeat
return                  Token::Return
then                    Token::Then
true                    Token::True
until                   Token::Until
while                   Token::While
[A-Za-z_][A-Za-z0-9_]*  Token::Name
0[xX]([0-9A-Fa-f.]|[pP][-+]?)*      |
\.?[0-9]([0-9.]|[eE][-+]?)*         Token::Number
\"([^"\\\n]|{ESCAPE})*\"            |
'([^'\\\n]|{ESCAPE})*'              Token::String
\[=*\[                  { yy.advance(long(yy.text(), yy.rest())); Token::String }
"=="                    Token::Same
"~="                    Token::Different
"<="                    Token::AtMost
">="                    Token::AtLeast
"<<"                    Token::Left
">>"                    Token::Right
"//"                    Token::Floor
".."                    Token::Join
"..."                   Token::Ellipsis
"::"                    Token::Mark
[-+*/%^#&~|<>=(){}[\];:,.]  Token::from_char(yy.bytes()[0].into())

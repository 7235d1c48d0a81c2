/* The tokens of Lua 5.4. A Lua file is bytes, and need not be UTF-8. */
%option language="rust" input=bytes
%option token-type="Token<'input>" error-type="&'static str"

%{
use crate::literal;
use crate::parser::Token;
%}

NEWLINE     \n\r?|\r\n?
ESCAPE      \\([^z]|{NEWLINE}|z[[:space:]]*)
/* Like Lua, take all that could belong to a numeral, so that `3x` and `1..2` are errors. */
DECIMAL     \.?[0-9]([0-9A-WYZa-wyz_.]|[eE][-+])*[xX]?
HEXADECIMAL 0[xX]([0-9A-Za-z_.]|[pP][-+])*
LONG        \[=*\[

%%

[[:space:]]+            { Token::Space }
"--"{LONG}              {
    let (_, length) = literal::long(&yy.bytes()[2..], yy.rest());
    yy.advance(length.unwrap_or(yy.rest().len()));
    length.ok_or("a long comment does not end")?;
    Token::Comment
}
"--"(\[=*)?             |
"--"([^[\r\n]|\[=*[^[=\r\n])[^\r\n]*    { Token::Comment }

and                     { Token::And }
break                   { Token::Break }
do                      { Token::Do }
else                    { Token::Else }
elseif                  { Token::Elseif }
end                     { Token::End }
false                   { Token::False }
for                     { Token::For }
function                { Token::Function }
goto                    { Token::Goto }
if                      { Token::If }
in                      { Token::In }
local                   { Token::Local }
nil                     { Token::Nil }
not                     { Token::Not }
or                      { Token::Or }
repeat                  { Token::Repeat }
return                  { Token::Return }
then                    { Token::Then }
true                    { Token::True }
until                   { Token::Until }
while                   { Token::While }
[A-Za-z_][A-Za-z0-9_]*  { Token::Name(str::from_utf8(yy.bytes()).unwrap_or_default()) }

{HEXADECIMAL}           |
{DECIMAL}               { Token::Number(literal::number(&yy.text()).ok_or("a malformed number")?) }

\"([^"\\\r\n]|{ESCAPE})*\"  |
'([^'\\\r\n]|{ESCAPE})*'    { Token::String(literal::quoted(yy.bytes())?) }
\"([^"\\\r\n]|{ESCAPE})*    |
'([^'\\\r\n]|{ESCAPE})*     { Err("a string does not end") }
{LONG}                  {
    let (text, length) = literal::long(yy.bytes(), yy.rest());
    yy.advance(length.unwrap_or(yy.rest().len()));
    length.ok_or("a long string does not end")?;
    Token::String(literal::with_plain_newlines(text))
}

"//"                    { Token::FloorDivide }
"<<"                    { Token::ShiftLeft }
">>"                    { Token::ShiftRight }
"=="                    { Token::Equal }
"~="                    { Token::Unequal }
"<="                    { Token::AtMost }
">="                    { Token::AtLeast }
"::"                    { Token::DoubleColon }
".."                    { Token::Concatenate }
"..."                   { Token::Ellipsis }
[-+*/%^#&~|<>=(){}[\];:,.]  { Token::from_char(yy.bytes()[0].into()) }

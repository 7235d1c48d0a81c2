%option language="rust"
%option token-type="Token<'input>" error-type="&'static str"

%{
use crate::parser::Token;
%}

INTEGER     -?(0|[1-9][0-9]*)
CHARACTER   [^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[[:xdigit:]]{4}

%%

[ \t\r\n]+                                  ;
[][{}:,]                                    { yy.text().chars().next().and_then(Token::from_char) }
true                                        { Token::True }
false                                       { Token::False }
null                                        { Token::Null }
{INTEGER}(\.[0-9]+)?([eE][+-]?[0-9]+)?      { Token::Number(yy.text()) }
\"{CHARACTER}*\"                            { Token::String(yy.text()) }

    /* Common mistakes get rules of their own. A tie in length goes to the rules above. */
-?0[0-9]+                                   { Err("a number cannot have a leading zero") }
\"([^"\\\n]|\\.)*\"                         { Err("this string has a bad escape or a raw control character") }
\"([^"\\\n]|\\.)*                           { Err("this string does not end on its line") }
'[^'\n]*'|[[:alpha:]_][[:alnum:]_]*         { Err("a string needs double quotes") }
"//".*                                      { Err("JSON has no comments") }

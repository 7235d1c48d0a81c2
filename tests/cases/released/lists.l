%option token-type="Token<'input>" extra-type="usize" error-type="std::num::ParseIntError"
%option yylineno extended
%{
use crate::parser::Token;
%}
%x COMMENT
%%
[ \n]+                    ;
"(*"                      { yy.push_state(StartCondition::COMMENT); }
<COMMENT>"(*"             { yy.push_state(yy.state()); }
<COMMENT>"*)"             { yy.pop_state(); yy.extra += 1; }
<COMMENT>.|\n             ;
(?<digits>[0-9]+)u?       { Token::Number(digits.parse()?) }
\p{L}+                    { Token::Name(yy.text()) }
"..".                     { yy.less(2); Token::DotDot }
[\[\],;]                  { Token::from_char(yy.text().chars().next().unwrap()) }

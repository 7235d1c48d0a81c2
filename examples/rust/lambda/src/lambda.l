%option language="rust"
%option token-type="Token<'input>"

%{
use crate::parser::Token;
%}

%x COMMENT

%%

\p{White_Space}+            ;

<*>"(*"                     { yy.push_state(COMMENT); }
<COMMENT>{
    "*)"                    { yy.pop_state(); }
    [^(*]+|.                ;
    <<EOF>>                 { Err("a comment does not end".into()) }
}

let                         { Token::Let }
in                          { Token::In }
if                          { Token::If }
then                        { Token::Then }
else                        { Token::Else }
fun|λ                       { Token::Fun }
"->"|→                      { Token::Arrow }
[0-9]+                      { Token::Number(yy.text().parse()?) }
[\p{XID_Start}_]{-}[λ][\p{XID_Continue}']*  { Token::Name(yy.text()) }
[-+*<=()]                   { yy.text().chars().next().and_then(Token::from_char) }

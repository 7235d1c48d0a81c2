/* The tokens of one line of the calculator. */

%option language="rust"

%{
use crate::parser::Token;
%}

%option token-type="Token<'input>"

DIGITS    [0-9]+
EXPONENT  [eE][+-]?{DIGITS}

%%

[ \t\r\n\u{A0}\u{FEFF}]+    ;
"#".*                       ;

({DIGITS}\.?[0-9]*|\.{DIGITS}){EXPONENT}?    { Token::Number(crate::number::read(yy.text())?) }

sin                         { Token::Sin }
cos                         { Token::Cos }
exp                         { Token::Exp }
ln                          { Token::Ln }
pi                          { Token::Pi }
help                        { Token::Help }
quit|exit                   { Token::Quit }
[\p{L}_][\p{L}0-9_]*        { Token::Name(yy.text()) }

[-+*/%^()=]                 { yy.text().chars().next().and_then(Token::from_char) }

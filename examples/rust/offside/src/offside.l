%option language="rust"
%option token-type="Token<'input>"

%{
use crate::token::Token;
%}

REST        [ \r]*(#.*)?

%%

" "+|#.*                ;
({REST}\n)+" "*         { Token::Break { indent: yy.text().len() - yy.text().trim_end_matches(' ').len() } }
[0-9]+                  { Token::Number(yy.text().parse()?) }
[a-z_][a-z_0-9]*        { Token::Word(yy.text()) }
[-+*<=:()]              { yy.text().chars().next().map(Token::Sign) }

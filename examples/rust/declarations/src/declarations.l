%option language="rust"
%option token-type="Token<'input>"

%{
use crate::parser::Token;
%}

%%

[[:space:]]+                ;
int                         { Token::Int }
float                       { Token::Float }
[[:alpha:]_][[:alnum:]_]*   { Token::Name(yy.text()) }
,                           { Token::Comma }
;                           { Token::Semicolon }

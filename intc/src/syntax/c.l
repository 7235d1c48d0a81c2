/* The preprocessing tokens of C. The text of a token is found through its span. */
%option language="rust"
%option nodefault
%{
use super::parser::Token;
%}

SPLICE    \\\n
LETTER    [A-Za-z_$]
DIGIT     [0-9]
ESCAPE    \\(.|\n)

%%

[ \t\v\f\r]+|{SPLICE}           ;
"//"([^\n]|{SPLICE})*           ;
"/*"([^*]|"*"+[^*/])*"*"+"/"    ;
"/*"([^*]|"*"+[^*/])*"*"*       { Token::UnclosedComment }
\n                              { Token::Newline }

void|_Bool|char|short|int|long|signed|unsigned|float|double     { Token::BasicType }
typedef|extern|static|auto|register|inline|_Noreturn            { Token::Storage }
const|volatile|restrict                                         { Token::Qualifier }
struct|union                                                    { Token::Record }
_Alignas|_Atomic|_Complex|_Imaginary|_Thread_local              { Token::Unsupported }
__asm__|__attribute__|__int128|__typeof__                       { Token::Unsupported }

_Alignof        { Token::Alignof }
_Generic        { Token::Generic }
_Static_assert  { Token::StaticAssert }
break           { Token::Break }
case            { Token::Case }
continue        { Token::Continue }
default         { Token::Default }
do              { Token::Do }
else            { Token::Else }
enum            { Token::Enum }
for             { Token::For }
goto            { Token::Goto }
if              { Token::If }
return          { Token::Return }
sizeof          { Token::Sizeof }
switch          { Token::Switch }
while           { Token::While }

{LETTER}({LETTER}|{DIGIT})*                         { Token::Identifier }
"."?{DIGIT}({LETTER}|{DIGIT}|"."|[eEpP][+-])*       { Token::Number }
[LuU]?'([^'\\\n]|{ESCAPE})*'                        { Token::Character }
(u8|[LuU])?\"([^"\\\n]|{ESCAPE})*\"                 { Token::String }
'([^'\\\n]|{ESCAPE})*|\"([^"\\\n]|{ESCAPE})*        { Token::UnclosedQuote }

([-+*/%&|^]|"<<"|">>")"="   { Token::CompoundAssign }
"..."   { Token::Ellipsis }
"->"    { Token::Arrow }
"++"    { Token::Increment }
"--"    { Token::Decrement }
"<<"    { Token::ShiftLeft }
">>"    { Token::ShiftRight }
"<="    { Token::AtMost }
">="    { Token::AtLeast }
"=="    { Token::Same }
"!="    { Token::Different }
"&&"    { Token::And }
"||"    { Token::Or }
"<:"    { Token::from_char('[') }
":>"    { Token::from_char(']') }
"<%"    { Token::from_char('{') }
"%>"    { Token::from_char('}') }

"##"|"%:%:"     { Token::Paste }
"#"|"%:"        { Token::Directive }

.       { yy.text().chars().next().and_then(Token::from_char).unwrap_or(Token::Stray) }

/* The grammar of C, with statements allowed at the top level.

   Locations are ranges of token numbers, which `tree` turns into places in the source.
   `names` tells the token feed which identifiers are typedef names just now. */
%language "rust"
%expect 0
%define api.token.derive {Clone, Copy, Debug, PartialEq, Eq}
%define api.error.type {Diagnostic}
%parse-param {tree: &mut Builder<'_>}
%lex-param {names: TypeNames}

%code {
use common::diagnostic::Diagnostic;

use super::ast::*;
use super::builder::{Builder, append};
use super::type_names::{Mark, TypeNames};
}

%token IDENTIFIER "a name" TYPE_NAME "a typedef name"
%token NUMBER "a number" CHARACTER "a character" STRING "a string"
%token BASIC_TYPE "a type" STORAGE "a storage class" QUALIFIER "a qualifier" RECORD "struct"
%token ALIGNOF "_Alignof" STATIC_ASSERT "_Static_assert" BREAK "break" CASE "case"
%token CONTINUE "continue" DEFAULT "default" DO "do" ECHO "echo" ELSE "else" ENUM "enum"
%token FOR "for" GOTO "goto" IF "if" RETURN "return" SIZEOF "sizeof" SWITCH "switch" WHILE "while"
%token COMPOUND_ASSIGN "+=" ELLIPSIS "..." ARROW "->" INCREMENT "++" DECREMENT "--"
%token SHIFT_LEFT "<<" SHIFT_RIGHT ">>" AT_MOST "<=" AT_LEAST ">=" SAME "==" DIFFERENT "!="
%token AND "&&" OR "||" GENERIC "_Generic"

/* These concern the preprocessor, or are faults. No rule takes them. */
%token NEWLINE DIRECTIVE PASTE STRAY UNCLOSED_COMMENT UNCLOSED_QUOTE UNSUPPORTED

%precedence WITHOUT_ELSE
%precedence "else"

%left "||"
%left "&&"
%left '|'
%left '^'
%left '&'
%left "==" "!="
%left '<' '>' "<=" ">="
%left "<<" ">>"
%left '+' '-'
%left '*' '/' '%'

%type <Word> any_name
%type <Vec<Word>> strings qualifiers
%type <Expr> primary postfix unary cast binary conditional assignment expression condition
%type <Option<Expr>> optional_expression width
%type <Vec<Expr>> arguments
%type <Statement> item statement block for_start
%type <Vec<Statement>> items
%type <Mark> open_block open_for
%type <(Vec<Specifier>, Declarator, Mark)> function_head
%type <Declaration> declaration declared declarators member members_declared
%type <Vec<Declaration>> members
%type <Specifier> modifier basic_type unique_type
%type <Vec<Specifier>> specifiers modifiers basic_specifiers unique_specifiers
%type <Option<Word>> optional_tag
%type <Enumerator> enumerator
%type <Vec<Enumerator>> enumerators
%type <Declarator> declarator plain_declarator plain_direct shadowing_direct
%type <Declarator> abstract_declarator abstract_direct optional_abstract
%type <Suffix> suffix
%type <TypeName> type_name parameter
%type <Vec<TypeName>> parameters
%type <Initializer> initializer braces
%type <Element> element
%type <Vec<Element>> elements
%type <Designator> designator
%type <Vec<Designator>> designators
%type <Association> association
%type <Vec<Association>> associations

%%

file
    : %empty
    | file item                         { tree.add_item($2) }
    ;

item
    : statement
    | declaration                       { tree.node(StatementKind::Declaration($1), @$)? }
    | function_head block {
        let (specifiers, declarator, mark) = $1;
        names.close(mark);
        tree.node(StatementKind::Function { specifiers, declarator, body: $2 }, @$)?
    }
    | "_Static_assert" '(' conditional ',' strings ')' ';'
                                        { tree.node(StatementKind::StaticAssert($3, $5), @$)? }
    ;

function_head
    : specifiers declarator {
        let declarator = $2;
        let mark = names.open_function(&declarator);
        ($1, declarator, mark)
    }
    ;

/* Statements */

statement
    : block
    | optional_expression ';'           { tree.node(StatementKind::Expression($1), @$)? }
    | "echo" expression ';'             { tree.node(StatementKind::Echo($2), @$)? }
    | "if" condition statement %prec WITHOUT_ELSE
                                        { tree.node(StatementKind::If($2, $3, None), @$)? }
    | "if" condition statement "else" statement
                                        { tree.node(StatementKind::If($2, $3, Some($5)), @$)? }
    | "switch" condition statement      { tree.node(StatementKind::Switch($2, $3), @$)? }
    | "while" condition statement       { tree.node(StatementKind::While($2, $3), @$)? }
    | "do" statement "while" condition ';'
                                        { tree.node(StatementKind::DoWhile($2, $4), @$)? }
    | open_for for_start[start] optional_expression[test] ';' optional_expression[step] ')'
      statement[body] {
            tree.end_condition(@6);
        names.close($1);
        tree.node(StatementKind::For { start: $start, test: $test, step: $step, body: $body }, @$)?
    }
    | any_name ':' statement            { tree.node(StatementKind::Label($1, $3), @$)? }
    | "case" conditional ':' statement  { tree.node(StatementKind::Case(Some($2), $4), @$)? }
    | "default" ':' statement           { tree.node(StatementKind::Case(None, $3), @$)? }
    | "goto" any_name ';'               { tree.node(StatementKind::Goto($2), @$)? }
    | "break" ';'                       { tree.node(StatementKind::Break, @$)? }
    | "continue" ';'                    { tree.node(StatementKind::Continue, @$)? }
    | "return" optional_expression ';'  { tree.node(StatementKind::Return($2), @$)? }
    | error ';'                         { yy.errok(); tree.broken(@$) }
    | error block %prec WITHOUT_ELSE    { tree.broken(@$) }
    | error block "else" statement      { tree.broken(@$) }
    ;

block
    : open_block items '}'              { names.close($1); tree.node(StatementKind::Block($2), @$)? }
    | open_block items error '}' {
        names.close($1);
        let items = append($2, tree.broken(@3));
        tree.node(StatementKind::Block(items), @$)?
    }
    ;

open_block : '{'                        { names.open() } ;
open_for : "for" '('                    { names.open() } ;
condition : '(' expression ')'          { tree.end_condition(@3); $2 } ;

items
    : %empty                            { Vec::new() }
    | items item                        { append($1, $2) }
    ;

for_start
    : optional_expression ';'           { tree.node(StatementKind::Expression($1), @$)? }
    | declaration                       { tree.node(StatementKind::Declaration($1), @$)? }
    ;

/* Declarations. A name is in scope from the end of its declarator. */

declaration
    : specifiers ';'                    { Declaration::new($1) }
    | declarators ';'                   { $1 }
    ;

declarators
    : declared
    | declared '=' initializer          { $1.initialized($3) }
    ;

declared
    : specifiers declarator             { names.declare(Declaration::new($1).with($2, None)) }
    | declarators ',' declarator        { names.declare($1.with($3, None)) }
    ;

/* After a type, a typedef name can only be the name that is being declared. */
specifiers : basic_specifiers | unique_specifiers ;

basic_specifiers
    : basic_type                        { vec![$1] }
    | modifiers basic_type              { append($1, $2) }
    | basic_specifiers basic_type       { append($1, $2) }
    | basic_specifiers modifier         { append($1, $2) }
    ;

unique_specifiers
    : unique_type                       { vec![$1] }
    | modifiers unique_type             { append($1, $2) }
    | unique_specifiers modifier        { append($1, $2) }
    ;

modifiers
    : modifier                          { vec![$1] }
    | modifiers modifier                { append($1, $2) }
    ;

modifier
    : STORAGE                           { tree.node(SpecifierKind::Storage(tree.word(@1)), @$)? }
    | QUALIFIER                         { tree.node(SpecifierKind::Qualifier(tree.word(@1)), @$)? }
    ;

basic_type : BASIC_TYPE                 { tree.node(SpecifierKind::Basic(tree.word(@1)), @$)? } ;

unique_type
    : TYPE_NAME                         { tree.node(SpecifierKind::Named(tree.word(@1)), @$)? }
    | RECORD any_name
        { tree.node(SpecifierKind::Record(tree.word(@1), Some($2), None), @$)? }
    | RECORD optional_tag '{' members '}'
        { tree.node(SpecifierKind::Record(tree.word(@1), $2, Some($4)), @$)? }
    | RECORD optional_tag '{' members error '}'
        { tree.broken(@5); tree.node(SpecifierKind::Record(tree.word(@1), $2, Some($4)), @$)? }
    | "enum" any_name                   { tree.node(SpecifierKind::Enum(Some($2), None), @$)? }
    | "enum" optional_tag '{' enumerators optional_comma '}'
                                        { tree.node(SpecifierKind::Enum($2, Some($4)), @$)? }
    | "enum" optional_tag '{' error '}'
        { tree.broken(@$); tree.node(SpecifierKind::Enum($2, Some(Vec::new())), @$)? }
    ;

optional_tag : %empty { None } | any_name { Some($1) } ;
optional_comma : %empty | ',' ;

members
    : %empty                            { Vec::new() }
    | members member                    { append($1, $2) }
    | members error ';'                 { yy.errok(); tree.broken(@2); $1 }
    ;

member
    : specifiers ';'                    { Declaration::new($1) }
    | members_declared ';'              { $1 }
    ;

members_declared
    : specifiers declarator width           { Declaration::new($1).with($2, $3) }
    | members_declared ',' declarator width { $1.with($3, $4) }
    | specifiers ':' conditional            { Declaration::new($1).with(tree.unnamed(@2), Some($3)) }
    | members_declared ',' ':' conditional  { $1.with(tree.unnamed(@3), Some($4)) }
    ;

width : %empty { None } | ':' conditional { Some($2) } ;

enumerators
    : enumerator                        { vec![$1] }
    | enumerators ',' enumerator        { append($1, $3) }
    ;

enumerator
    : any_name                          { names.enumerator($1, None) }
    | any_name '=' conditional          { names.enumerator($1, Some($3)) }
    ;

/* A typedef name may be declared anew, but right after `(` it opens a parameter list. */
declarator : plain_declarator | shadowing_direct ;

plain_declarator
    : plain_direct
    | '*' qualifiers declarator         { tree.node(DeclaratorKind::Pointer($2, $3), @$)? }
    ;

plain_direct
    : IDENTIFIER                        { tree.node(DeclaratorKind::Name(tree.word(@1)), @$)? }
    | '(' plain_declarator ')'          { $2 }
    | plain_direct suffix               { tree.node(DeclaratorKind::Suffixed($1, $2), @$)? }
    ;

shadowing_direct
    : TYPE_NAME                         { tree.node(DeclaratorKind::Name(tree.word(@1)), @$)? }
    | shadowing_direct suffix           { tree.node(DeclaratorKind::Suffixed($1, $2), @$)? }
    ;

abstract_declarator
    : abstract_direct
    | '*' qualifiers optional_abstract  { tree.node(DeclaratorKind::Pointer($2, $3), @$)? }
    ;

abstract_direct
    : '(' abstract_declarator ')'       { $2 }
    | suffix
        { tree.node(DeclaratorKind::Suffixed(tree.unnamed(@$), $1), @$)? }
    | abstract_direct suffix            { tree.node(DeclaratorKind::Suffixed($1, $2), @$)? }
    ;

optional_abstract : %empty { tree.unnamed(@$) } | abstract_declarator ;

suffix
    : '[' array_modifiers ']'            { Suffix::Array(None) }
    | '[' array_modifiers '*' ']'        { Suffix::Array(None) }
    | '[' array_modifiers assignment ']' { Suffix::Array(Some($3)) }
    | '(' ')'                           { Suffix::Function(Vec::new(), Arity::Unspecified) }
    | '(' parameters ')'                { Suffix::Function($2, Arity::Fixed) }
    | '(' parameters ',' "..." ')'      { Suffix::Function($2, Arity::Variadic) }
    ;

/* As in `int row[static const 3]`: promises that change no result. */
array_modifiers : %empty | array_modifiers modifier ;

qualifiers
    : %empty                            { Vec::new() }
    | qualifiers QUALIFIER              { append($1, tree.word(@2)) }
    ;

parameters
    : parameter                         { vec![$1] }
    | parameters ',' parameter          { append($1, $3) }
    ;

parameter
    : type_name
    | specifiers declarator             { TypeName { specifiers: $1, declarator: $2 } }
    ;

type_name : specifiers optional_abstract { TypeName { specifiers: $1, declarator: $2 } } ;

initializer
    : assignment                        { tree.node(InitializerKind::Value($1), @$)? }
    | braces
    ;

braces
    : '{' '}'                           { tree.node(InitializerKind::List(Vec::new()), @$)? }
    | '{' elements optional_comma '}'   { tree.node(InitializerKind::List($2), @$)? }
    | '{' error '}'                     { tree.node(InitializerKind::Broken, @$)? }
    ;

elements
    : element                           { vec![$1] }
    | elements ',' element              { append($1, $3) }
    ;

element
    : initializer                       { Element { designators: Vec::new(), value: $1 } }
    | designators '=' initializer       { Element { designators: $1, value: $3 } }
    ;

designators
    : designator                        { vec![$1] }
    | designators designator            { append($1, $2) }
    ;

designator
    : '[' conditional ']'               { Designator::Index($2) }
    | '.' any_name                      { Designator::Member($2) }
    ;

/* Expressions */

optional_expression : %empty { None } | expression { Some($1) } ;

expression
    : assignment
    | expression ',' assignment         { tree.node(ExprKind::Comma($1, $3), @$)? }
    ;

/* That the left side can be assigned to is the checker's concern: its message is the clearer. */
assignment
    : conditional
    | conditional '=' assignment        { tree.node(ExprKind::Assign($1, $3), @$)? }
    | conditional COMPOUND_ASSIGN assignment
        { tree.node(ExprKind::Compound(tree.operator(@2), $1, $3), @$)? }
    ;

conditional
    : binary
    | binary '?' expression ':' conditional
                                        { tree.node(ExprKind::Conditional($1, $3, $5), @$)? }
    ;

binary
    : cast
    | binary "||" binary
        { tree.node(ExprKind::Logical(Connective::Or, $1, $3), @$)? }
    | binary "&&" binary
        { tree.node(ExprKind::Logical(Connective::And, $1, $3), @$)? }
    | binary '|' binary                 { tree.binary(Operator::Or, $1, $3, @$)? }
    | binary '^' binary                 { tree.binary(Operator::Xor, $1, $3, @$)? }
    | binary '&' binary                 { tree.binary(Operator::And, $1, $3, @$)? }
    | binary "==" binary                { tree.compare(Relation::Equal, $1, $3, @$)? }
    | binary "!=" binary                { tree.compare(Relation::Unequal, $1, $3, @$)? }
    | binary '<' binary                 { tree.compare(Relation::Less, $1, $3, @$)? }
    | binary '>' binary                 { tree.compare(Relation::Greater, $1, $3, @$)? }
    | binary "<=" binary                { tree.compare(Relation::AtMost, $1, $3, @$)? }
    | binary ">=" binary                { tree.compare(Relation::AtLeast, $1, $3, @$)? }
    | binary "<<" binary                { tree.binary(Operator::ShiftLeft, $1, $3, @$)? }
    | binary ">>" binary                { tree.binary(Operator::ShiftRight, $1, $3, @$)? }
    | binary '+' binary                 { tree.binary(Operator::Add, $1, $3, @$)? }
    | binary '-' binary                 { tree.binary(Operator::Subtract, $1, $3, @$)? }
    | binary '*' binary                 { tree.binary(Operator::Multiply, $1, $3, @$)? }
    | binary '/' binary                 { tree.binary(Operator::Divide, $1, $3, @$)? }
    | binary '%' binary                 { tree.binary(Operator::Remainder, $1, $3, @$)? }
    ;

cast
    : unary
    | '(' type_name ')' cast            { tree.node(ExprKind::Cast($2, $4), @$)? }
    ;

unary
    : postfix
    | "++" unary
        { tree.node(ExprKind::Step(Operator::Add, Fix::Prefix, $2), @$)? }
    | "--" unary
        { tree.node(ExprKind::Step(Operator::Subtract, Fix::Prefix, $2), @$)? }
    | '&' cast                          { tree.node(ExprKind::Unary(Prefix::Address, $2), @$)? }
    | '*' cast                          { tree.node(ExprKind::Unary(Prefix::Dereference, $2), @$)? }
    | '+' cast                          { tree.node(ExprKind::Unary(Prefix::Plus, $2), @$)? }
    | '-' cast                          { tree.node(ExprKind::Unary(Prefix::Minus, $2), @$)? }
    | '~' cast                          { tree.node(ExprKind::Unary(Prefix::Complement, $2), @$)? }
    | '!' cast                          { tree.node(ExprKind::Unary(Prefix::Not, $2), @$)? }
    | "sizeof" unary                    { tree.node(ExprKind::SizeOfValue($2), @$)? }
    | "sizeof" '(' type_name ')'        { tree.node(ExprKind::SizeOfType($3), @$)? }
    | "_Alignof" '(' type_name ')'      { tree.node(ExprKind::AlignOf($3), @$)? }
    ;

postfix
    : primary
    | postfix '[' expression ']'        { tree.node(ExprKind::Index($1, $3), @$)? }
    | postfix '(' ')'                   { tree.node(ExprKind::Call($1, Vec::new()), @$)? }
    | postfix '(' arguments ')'         { tree.node(ExprKind::Call($1, $3), @$)? }
    | postfix '.' any_name              { tree.node(ExprKind::Member($1, $3), @$)? }
    | postfix "->" any_name             { tree.node(ExprKind::Arrow($1, $3), @$)? }
    | postfix "++"
        { tree.node(ExprKind::Step(Operator::Add, Fix::Postfix, $1), @$)? }
    | postfix "--"
        { tree.node(ExprKind::Step(Operator::Subtract, Fix::Postfix, $1), @$)? }
    | '(' type_name ')' braces          { tree.literal($2, $4, @$)? }
    ;

arguments
    : assignment                        { vec![$1] }
    | arguments ',' assignment          { append($1, $3) }
    ;

primary
    : IDENTIFIER                        { tree.node(ExprKind::Name(tree.word(@1)), @$)? }
    | NUMBER                            { tree.node(ExprKind::Number(tree.word(@1)), @$)? }
    | CHARACTER                         { tree.node(ExprKind::Character(tree.word(@1)), @$)? }
    | strings                           { tree.node(ExprKind::String($1), @$)? }
    | '(' expression ')'                { tree.parenthesised($2) }
    | "_Generic" '(' assignment ',' associations ')'
        { tree.node(ExprKind::Generic($3, $5), @$)? }
    ;

associations
    : association                       { vec![$1] }
    | associations ',' association      { append($1, $3) }
    ;

association
    : type_name ':' assignment          { Association { ty: Some($1), value: $3 } }
    | "default" ':' assignment          { Association { ty: None, value: $3 } }
    ;

strings
    : STRING                            { vec![tree.word(@1)] }
    | strings STRING                    { append($1, tree.word(@2)) }
    ;

any_name
    : IDENTIFIER                        { tree.word(@1) }
    | TYPE_NAME                         { tree.word(@1) }
    ;

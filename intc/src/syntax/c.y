/* The grammar of C, with statements allowed at the top level.

   Locations are ranges of token numbers, which `tree` turns into places in the source.
   `names` tells the token feed which identifiers are typedef names just now.
   Repair mends most syntax errors. The `error` rules take over where it finds no way. */
%language "rust"
%expect 0
%define parse.recovery repair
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

%rule %inline commas(X) <Vec<X>>: separated_nonempty_list(',', X) ;

%%

file
    : %empty
    | file item                         { tree.add_item($2, @2) }
    ;

item <Statement>
    : statement
    | declaration                       { tree.statement(StatementKind::Declaration($1), @$)? }
    | function_head block {
        let (specifiers, declarator, mark) = $1;
        names.close(mark);
        tree.statement(StatementKind::Function { specifiers, declarator, body: $2 }, @$)?
    }
    | "_Static_assert" '(' conditional ',' string+ ')' ';'
                                        { tree.statement(StatementKind::StaticAssert($3, $5), @$)? }
    ;

function_head <(Vec<Specifier>, Declarator, Mark)>
    : specifiers declarator {
        let declarator = $2;
        let mark = names.open_function(&declarator);
        ($1, declarator, mark)
    }
    ;

/* Statements */

statement <Statement>
    : block
    | expression? ';'                   { tree.statement(StatementKind::Expression($1), @$)? }
    | "echo" expression ';'             { tree.statement(StatementKind::Echo($2), @$)? }
    | "if" condition statement %prec WITHOUT_ELSE
                                        { tree.statement(StatementKind::If($2, $3, None), @$)? }
    | "if" condition statement "else" statement
                                        { tree.statement(StatementKind::If($2, $3, Some($5)), @$)? }
    | "switch" condition statement      { tree.statement(StatementKind::Switch($2, $3), @$)? }
    | "while" condition statement       { tree.statement(StatementKind::While($2, $3), @$)? }
    | "do" statement "while" condition ';'
                                        { tree.statement(StatementKind::DoWhile($2, $4), @$)? }
    | open_for for_start[start] expression?[test] ';' expression?[step] ')'
      statement[body] {
        tree.end_condition(@6);
        names.close($1);
        tree.statement(StatementKind::For { $start, $test, $step, $body }, @$)?
    }
    | any_name ':' statement            { tree.statement(StatementKind::Label($1, $3), @$)? }
    | "case" conditional ':' statement  { tree.statement(StatementKind::Case(Some($2), $4), @$)? }
    | "default" ':' statement           { tree.statement(StatementKind::Case(None, $3), @$)? }
    | "goto" any_name ';'               { tree.statement(StatementKind::Goto($2), @$)? }
    | "break" ';'                       { tree.statement(StatementKind::Break, @$)? }
    | "continue" ';'                    { tree.statement(StatementKind::Continue, @$)? }
    | "return" expression? ';'          { tree.statement(StatementKind::Return($2), @$)? }
    | error ';'                         { tree.broken(@$) }
    | error block %prec WITHOUT_ELSE    { tree.broken(@$) }
    | error block "else" statement      { tree.broken(@$) }
    ;

block <Statement>
    : open_block item* '}'
        { names.close($1); tree.statement(StatementKind::Block($2), @$)? }
    | open_block item* error '}' {
        names.close($1);
        let items = append($2, tree.broken(@3));
        tree.statement(StatementKind::Block(items), @$)?
    }
    ;

open_block <Mark>: '{'                  { names.open() } ;
open_for <Mark>: "for" '('              { names.open() } ;
condition <Expr>: '(' expression ')'    { tree.end_condition(@3); $2 } ;

for_start <Statement>
    : expression? ';'                   { tree.statement(StatementKind::Expression($1), @$)? }
    | declaration                       { tree.statement(StatementKind::Declaration($1), @$)? }
    ;

/* Declarations. A name is in scope from the end of its declarator. */

declaration <Declaration>
    : specifiers ';'                    { Declaration::new($1) }
    | declarators ';'                   { $1 }
    ;

declarators <Declaration>
    : declared
    | declared '=' initializer          { $1.initialized($3) }
    ;

declared <Declaration>
    : specifiers declarator             { names.declare(Declaration::new($1).with($2, None)) }
    | declarators ',' declarator        { names.declare($1.with($3, None)) }
    ;

/* After a type, a typedef name can only be the name that is being declared. */
specifiers <Vec<Specifier>>: basic_specifiers | unique_specifiers ;

basic_specifiers <Vec<Specifier>>
    : modifier* basic_type              { append($1, $2) }
    | basic_specifiers basic_type       { append($1, $2) }
    | basic_specifiers modifier         { append($1, $2) }
    ;

unique_specifiers <Vec<Specifier>>
    : modifier* unique_type             { append($1, $2) }
    | unique_specifiers modifier        { append($1, $2) }
    ;

modifier <Specifier>
    : STORAGE                           { tree.node(SpecifierKind::Storage(tree.word(@1)), @$)? }
    | QUALIFIER                         { tree.node(SpecifierKind::Qualifier(tree.word(@1)), @$)? }
    ;

basic_type <Specifier>: BASIC_TYPE      { tree.node(SpecifierKind::Basic(tree.word(@1)), @$)? } ;

unique_type <Specifier>
    : TYPE_NAME                         { tree.node(SpecifierKind::Named(tree.word(@1)), @$)? }
    | RECORD any_name
        { tree.node(SpecifierKind::Record(tree.word(@1), Some($2), None), @$)? }
    | RECORD any_name? '{' members '}'
        { tree.node(SpecifierKind::Record(tree.word(@1), $2, Some($4)), @$)? }
    | RECORD any_name? '{' members error '}'
        { tree.broken(@5); tree.node(SpecifierKind::Record(tree.word(@1), $2, Some($4)), @$)? }
    | "enum" any_name                   { tree.node(SpecifierKind::Enum(Some($2), None), @$)? }
    | "enum" any_name? '{' commas(enumerator) ','? '}'
                                        { tree.node(SpecifierKind::Enum($2, Some($4)), @$)? }
    | "enum" any_name? '{' error '}'
        { tree.broken(@$); tree.node(SpecifierKind::Enum($2, Some(Vec::new())), @$)? }
    ;

members <Vec<Declaration>>
    : %empty                            { Vec::new() }
    | members member                    { append($1, $2) }
    | members error ';'                 { tree.broken(@2); $1 }
    ;

member <Declaration>
    : specifiers ';'                    { Declaration::new($1) }
    | members_declared ';'              { $1 }
    ;

members_declared <Declaration>
    : specifiers declarator width?      { Declaration::new($1).with($2, $3) }
    | members_declared ',' declarator width?
                                        { $1.with($3, $4) }
    | specifiers ':' conditional
        { Declaration::new($1).with(tree.unnamed(@2), Some($3)) }
    | members_declared ',' ':' conditional
                                        { $1.with(tree.unnamed(@3), Some($4)) }
    ;

width <Expr>: ':' conditional           { $2 } ;

enumerator <Enumerator>
    : any_name                          { names.enumerator($1, None) }
    | any_name '=' conditional          { names.enumerator($1, Some($3)) }
    ;

/* A typedef name may be declared anew, but right after `(` it opens a parameter list. */
declarator <Declarator>: plain_declarator | shadowing_direct ;

plain_declarator <Declarator>
    : plain_direct
    | '*' qualifier* declarator         { tree.node(DeclaratorKind::Pointer($2, $3), @$)? }
    ;

plain_direct <Declarator>
    : IDENTIFIER                        { tree.node(DeclaratorKind::Name(tree.word(@1)), @$)? }
    | '(' plain_declarator ')'          { $2 }
    | plain_direct suffix               { tree.node(DeclaratorKind::Suffixed($1, $2), @$)? }
    ;

shadowing_direct <Declarator>
    : TYPE_NAME                         { tree.node(DeclaratorKind::Name(tree.word(@1)), @$)? }
    | shadowing_direct suffix           { tree.node(DeclaratorKind::Suffixed($1, $2), @$)? }
    ;

abstract_declarator <Declarator>
    : abstract_direct
    | '*' qualifier* optional_abstract  { tree.node(DeclaratorKind::Pointer($2, $3), @$)? }
    ;

abstract_direct <Declarator>
    : '(' abstract_declarator ')'       { $2 }
    | suffix
        { tree.node(DeclaratorKind::Suffixed(tree.unnamed(@$), $1), @$)? }
    | abstract_direct suffix            { tree.node(DeclaratorKind::Suffixed($1, $2), @$)? }
    ;

optional_abstract <Declarator>: %empty { tree.unnamed(@$) } | abstract_declarator ;

/* The modifiers in `int row[static const 3]` are promises that change no result. */
suffix <Suffix>
    : '[' modifier* '*' ']'             { Suffix::Array(None) }
    | '[' modifier* assignment? ']'     { Suffix::Array($3) }
    | '(' ')'                           { Suffix::Function(Vec::new(), Arity::Unspecified) }
    | '(' commas(parameter) ')'         { Suffix::Function($2, Arity::Fixed) }
    | '(' commas(parameter) ',' "..." ')'
                                        { Suffix::Function($2, Arity::Variadic) }
    ;

qualifier <Word>: QUALIFIER             { tree.word(@1) } ;

parameter <TypeName>
    : type_name
    | specifiers declarator             { TypeName { specifiers: $1, declarator: $2 } }
    ;

type_name <TypeName>: specifiers optional_abstract { TypeName { specifiers: $1, declarator: $2 } } ;

initializer <Initializer>
    : assignment                        { tree.node(InitializerKind::Value($1), @$)? }
    | braces
    ;

braces <Initializer>
    : '{' '}'                           { tree.node(InitializerKind::List(Vec::new()), @$)? }
    | '{' commas(element) ','? '}'      { tree.node(InitializerKind::List($2), @$)? }
    | '{' error '}'                     { tree.node(InitializerKind::Broken, @$)? }
    ;

element <Element>
    : initializer                       { Element { designators: Vec::new(), value: $1 } }
    | designator+ '=' initializer       { Element { designators: $1, value: $3 } }
    ;

designator <Designator>
    : '[' conditional ']'               { Designator::Index($2) }
    | '.' any_name                      { Designator::Member($2) }
    ;

/* Expressions */

expression <Expr>
    : assignment
    | expression ',' assignment         { tree.node(ExprKind::Comma($1, $3), @$)? }
    ;

/* That the left side can be assigned to is the checker's concern: its message is the clearer. */
assignment <Expr>
    : conditional
    | conditional '=' assignment        { tree.node(ExprKind::Assign($1, $3), @$)? }
    | conditional COMPOUND_ASSIGN assignment
        { tree.node(ExprKind::Compound(tree.operator(@2), $1, $3), @$)? }
    ;

conditional <Expr>
    : binary
    | binary '?' expression ':' conditional
                                        { tree.node(ExprKind::Conditional($1, $3, $5), @$)? }
    ;

binary <Expr>
    : cast
    | binary connective binary          { tree.node(ExprKind::Logical($2, $1, $3), @$)? }
    | binary relation binary            { tree.compare($2, $1, $3, @$)? }
    | binary operator binary            { tree.binary($2, $1, $3, @$)? }
    ;

%inline connective <Connective>: "||" { Connective::Or } | "&&" { Connective::And } ;

%inline relation <Relation>
    : "==" { Relation::Equal } | '<' { Relation::Less } | "<=" { Relation::AtMost }
    | "!=" { Relation::Unequal } | '>' { Relation::Greater } | ">=" { Relation::AtLeast }
    ;

%inline operator <Operator>
    : '|' { Operator::Or } | '^' { Operator::Xor } | '&' { Operator::And }
    | "<<" { Operator::ShiftLeft } | ">>" { Operator::ShiftRight }
    | '+' { Operator::Add } | '-' { Operator::Subtract }
    | '*' { Operator::Multiply } | '/' { Operator::Divide } | '%' { Operator::Remainder }
    ;

cast <Expr>
    : unary
    | '(' type_name ')' cast            { tree.node(ExprKind::Cast($2, $4), @$)? }
    ;

unary <Expr>
    : postfix
    | step unary                        { tree.node(ExprKind::Step($1, Fix::Prefix, $2), @$)? }
    | prefix cast                       { tree.node(ExprKind::Unary($1, $2), @$)? }
    | "sizeof" unary                    { tree.node(ExprKind::SizeOfValue($2), @$)? }
    | "sizeof" '(' type_name ')'        { tree.node(ExprKind::SizeOfType($3), @$)? }
    | "_Alignof" '(' type_name ')'      { tree.node(ExprKind::AlignOf($3), @$)? }
    ;

%inline prefix <Prefix>
    : '&' { Prefix::Address } | '*' { Prefix::Dereference } | '+' { Prefix::Plus }
    | '-' { Prefix::Minus } | '~' { Prefix::Complement } | '!' { Prefix::Not }
    ;

step <Operator>: "++" { Operator::Add } | "--" { Operator::Subtract } ;

postfix <Expr>
    : primary
    | postfix '[' expression ']'        { tree.node(ExprKind::Index($1, $3), @$)? }
    | postfix '(' separated_list(',', assignment) ')'
                                        { tree.node(ExprKind::Call($1, $3), @$)? }
    | postfix '.' any_name              { tree.node(ExprKind::Member($1, $3), @$)? }
    | postfix "->" any_name             { tree.node(ExprKind::Arrow($1, $3), @$)? }
    | postfix step                      { tree.node(ExprKind::Step($2, Fix::Postfix, $1), @$)? }
    | '(' type_name ')' braces          { tree.literal($2, $4, @$)? }
    ;

primary <Expr>
    : IDENTIFIER                        { tree.node(ExprKind::Name(tree.word(@1)), @$)? }
    | NUMBER                            { tree.node(ExprKind::Number(tree.word(@1)), @$)? }
    | CHARACTER                         { tree.node(ExprKind::Character(tree.word(@1)), @$)? }
    | string+                           { tree.node(ExprKind::String($1), @$)? }
    | '(' expression ')'                { tree.parenthesised($2) }
    | "_Generic" '(' assignment ',' commas(association) ')'
        { tree.node(ExprKind::Generic($3, $5), @$)? }
    ;

association <Association>
    : type_name ':' assignment          { Association { ty: Some($1), value: $3 } }
    | "default" ':' assignment          { Association { ty: None, value: $3 } }
    ;

string <Word>: STRING                   { tree.word(@1) } ;

any_name <Word>
    : IDENTIFIER                        { tree.word(@1) }
    | TYPE_NAME                         { tree.word(@1) }
    ;

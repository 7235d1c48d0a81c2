/* The grammar of Lua 5.4, after section 9 of its reference manual. */
%language "rust"
%start chunk expression
%define api.error.type {String}
%define api.tree lossless
%define parse.recovery repair

%code {
use std::borrow::Cow;

use crate::tree::*;
}

%token <&'input str> NAME "name"
%token <Number> NUMBER "number"
%token <Cow<'input, [u8]>> STRING "string"
%token AND "and" BREAK "break" DO "do" ELSE "else" ELSEIF "elseif" END "end" FALSE "false"
%token FOR "for" FUNCTION "function" GOTO "goto" IF "if" IN "in" LOCAL "local" NIL "nil"
%token NOT "not" OR "or" REPEAT "repeat" RETURN "return" THEN "then" TRUE "true" UNTIL "until"
%token WHILE "while"
%token FLOOR_DIVIDE "//" SHIFT_LEFT "<<" SHIFT_RIGHT ">>" EQUAL "==" UNEQUAL "~=" AT_MOST "<="
%token AT_LEAST ">=" DOUBLE_COLON "::" CONCATENATE ".." ELLIPSIS "..."
%trivia SPACE COMMENT

%label statement "statement" expression "expression" binary "operator" arguments "arguments"
%missing { "?" } NAME

%left "or"
%left "and"
%left '<' '>' "<=" ">=" "~=" "=="
%left '|'
%left '~'
%left '&'
%left "<<" ">>"
%right ".."
%left '+' '-'
%left '*' '/' "//" '%'
%precedence UNARY
%right '^'
/* A statement may begin with `(`, but where a `(` can continue a call, it does. */
%precedence COMPLETE
%precedence '('

%rule commas(X) <Vec<X>>
    : X                                         { vec![$X] }
    | commas(X)[items] ',' X                    { $items.push($X); $items }
    ;

%%

chunk <Block<'input>>: block ;

block <Block<'input>>
    : statement*[statements] return_statement?[result]
        { Block { $statements, $result } }
    ;

return_statement <Vec<Expression<'input>>>
    : "return" commas(expression)?[values] ';'? { $values.unwrap_or_default() }
    ;

statement <Statement<'input>>
    : ';'                                       { Statement::Empty }
    | commas(variable)[targets] '=' commas(expression)[values]
        { Statement::Assign { $targets, $values } }
    | call %prec COMPLETE                       { Statement::Call($call) }
    | "::" name "::"                            { Statement::Label($name) }
    | "break"                                   { Statement::Break(@$) }
    | "goto" name                               { Statement::Goto($name) }
    | do_block                                  { Statement::Do($do_block) }
    | "while" expression do_block               { Statement::While($expression, $do_block) }
    | "repeat" block "until" expression         { Statement::Repeat($block, $expression) }
    | "if" separated_nonempty_list("elseif", (expression "then" block))[branches]
      ("else" block)?[otherwise] "end"
        { Statement::If { $branches, $otherwise } }
    | "for" name '=' expression[first] ',' expression[last] (',' expression)?[step] do_block {
        let (first, last, step) = ($first.into(), $last.into(), $step.map(Box::new));
        Statement::NumericFor { $name, first, last, step, body: $do_block }
    }
    | "for" commas(name)[names] "in" commas(expression)[values] do_block
        { Statement::GenericFor { $names, $values, body: $do_block } }
    | "function" separated_nonempty_list('.', name)[path] (':' name)?[method] function
        { Statement::Function { $path, $method, $function } }
    | "local" "function" name function          { Statement::LocalFunction($name, $function) }
    | "local" commas(local)[locals] ('=' commas(expression))?[values]
        { Statement::Local { $locals, values: $values.unwrap_or_default() } }
    ;

%inline do_block <Block<'input>>: "do" block "end"  { $block } ;

local <Local<'input>>
    : name attribute?                           { Local { $name, $attribute } }
    ;

attribute <Attribute>
    : '<' NAME '>' {
        if !["const", "close"].contains(&$NAME) {
            yy.report(@NAME, format!("unknown attribute `{}`", $NAME));
        }
        if $NAME == "close" { Attribute::Close } else { Attribute::Const }
    }
    ;

function <Box<Function<'input>>>
    : '(' parameters ')' block "end" {
        let (parameters, is_variadic) = $parameters;
        Function { parameters, is_variadic, body: $block }.into()
    }
    ;

parameters <(Vec<Name<'input>>, bool)>
    : commas(name)[names] (',' "...")?[more]    { ($names, $more) }
    | "..."?[more]                              { (Vec::new(), $more) }
    ;

expression <Expression<'input>>
    : "nil"                                     { Expression::Nil }
    | "false"                                   { Expression::Boolean(false) }
    | "true"                                    { Expression::Boolean(true) }
    | NUMBER                                    { Expression::Number($NUMBER) }
    | "..."                                     { Expression::Varargs(@$) }
    | "function" function                       { Expression::Function($function) }
    | string
    | table
    | prefix %prec COMPLETE
    | expression[left] binary expression[right]
        { Expression::Binary($left.into(), $binary, $right.into()) }
    | unary expression[operand] %prec UNARY     { Expression::Unary($unary, $operand.into()) }
    ;

/* Inline, so that each rule for a binary operator has that operator's precedence. */
%inline binary <Binary>
    : "or" { Binary::Or }           | "and" { Binary::And }
    | '<' { Binary::Less }          | '>' { Binary::Greater }
    | "<=" { Binary::AtMost }       | ">=" { Binary::AtLeast }
    | "~=" { Binary::Unequal }      | "==" { Binary::Equal }
    | '|' { Binary::BitOr }         | '~' { Binary::BitXor }        | '&' { Binary::BitAnd }
    | "<<" { Binary::ShiftLeft }    | ">>" { Binary::ShiftRight }   | ".." { Binary::Concatenate }
    | '+' { Binary::Add }           | '-' { Binary::Subtract }      | '*' { Binary::Multiply }
    | '/' { Binary::Divide }        | "//" { Binary::FloorDivide }  | '%' { Binary::Remainder }
    | '^' { Binary::Power }
    ;

unary <Unary>
    : "not" { Unary::Not } | '#' { Unary::Length } | '-' { Unary::Negate } | '~' { Unary::BitNot }
    ;

/* Inline, so that a call need not be known as a statement or a prefix before the `(` after it. */
%inline prefix <Expression<'input>>
    : variable
    | call                                      { Expression::Call($call) }
    | '(' expression ')'                        { Expression::Parenthesised($expression.into()) }
    ;

variable <Expression<'input>>
    : name                                      { Expression::Name($name) }
    | prefix '[' expression[key] ']'            { Expression::Index($prefix.into(), $key.into()) }
    | prefix '.' name                           { Expression::Field($prefix.into(), $name) }
    ;

call <Box<Call<'input>>>
    : prefix (':' name)?[method] arguments
        { Call { callee: $prefix, $method, $arguments }.into() }
    ;

arguments <Vec<Expression<'input>>>
    : '(' commas(expression)?[values] ')'       { $values.unwrap_or_default() }
    | (table | string)[only]                    { vec![$only] }
    ;

table <Expression<'input>>
    : '{' (field (',' | ';'))*[fields] field?[last] '}'
        { $fields.extend($last); Expression::Table($fields) }
    ;

field <Field<'input>>
    : '[' expression[key] ']' '=' expression[value]     { Field::Keyed($key, $value) }
    | name '=' expression                       { Field::Named($name, $expression) }
    | expression                                { Field::Positional($expression) }
    ;

string <Expression<'input>>: STRING             { Expression::String(Text($STRING)) } ;
name <Name<'input>>: NAME                       { Name { text: $NAME, start: @$.start } } ;

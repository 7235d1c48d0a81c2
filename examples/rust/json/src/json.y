%language "rust"

%code {
use crate::Value;
}

/* Printing and dropping a value recurse, so the nesting is kept within the machine's stack. */
%define parse.max-depth 2000

%token <&'input str> STRING "string" NUMBER "number"
%token TRUE "true" FALSE "false" NULL "null"

%type <Value<'input>> value
%type <Vec<Value<'input>>> elements
%type <Vec<(&'input str, Value<'input>)>> members
%type <(&'input str, Value<'input>)> member

%%

value
    : STRING                    { Value::Scalar($1) }
    | NUMBER                    { Value::Scalar($1) }
    | "true"                    { Value::Scalar("true") }
    | "false"                   { Value::Scalar("false") }
    | "null"                    { Value::Scalar("null") }
    | '[' ']'                   { Value::Array(Vec::new()) }
    | '[' elements ']'          { Value::Array($elements) }
    | '{' '}'                   { Value::Object(Vec::new()) }
    | '{' members '}'           { Value::Object($members) }
    ;

/* After an error the parser goes on at the next comma or closing bracket. */
elements
    : value                     { vec![$value] }
    | elements ',' value        { $$.push($value); }
    | error                     { Vec::new() }
    | elements ',' error
    ;

members
    : member                    { vec![$member] }
    | members ',' member        { $$.push($member); }
    | error                     { Vec::new() }
    | members ',' error
    ;

member: STRING ':' value        { ($STRING, $value) } ;

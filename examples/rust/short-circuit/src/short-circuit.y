/* An or whose left side is true gives 2, so that the short cut shows. */

%language "rust"

%parse-param {evaluated: &mut usize}

%type <u8> line or and not
%type <bool> always if_false if_true same

%%

line: always or             { $or } ;

/* Below every `or`, `and` and `not` lies a marker that tells whether its value is still needed.
   What lies below a rule is lent to it, hence the `*`. */
or: and | or '|' if_false and   { if $1 != 0 { 2 } else { $and } } ;
and: not | and '&' if_true not  { if $1 != 0 { $not } else { 0 } } ;
not
    : '0'                   { *evaluated += usize::from(*$0); 0 }
    | '1'                   { *evaluated += usize::from(*$0); 1 }
    | '!' same not          { u8::from($3 == 0) }
    | '(' same or ')'       { $or }
    ;

always: %empty              { true } ;
if_false: %empty            { *$-2 && *$-1 == 0 } ;
if_true: %empty             { *$-2 && *$-1 != 0 } ;
same: %empty                { *$-1 } ;

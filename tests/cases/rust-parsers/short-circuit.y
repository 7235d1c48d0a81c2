/* An empty marker before each operand passes "still needed" down through `$0`, `$-1` and `$-2`.
   An or whose left side is true gives 2. */
%language "rust"
%parse-param {evaluated: &mut usize}
%token <u8> BIT
%type <u8> start or and not
%type <bool> always if_false if_true same
%%
start: always or { $2 } ;
or: and | or '|' if_false and { if $1 != 0 { 2 } else { $4 } } ;
and: not | and '&' if_true not { if $1 == 0 { 0 } else { $4 } } ;
not
    : BIT                   { *evaluated += usize::from(*$0); $1 }
    | '!' same not          { u8::from($3 == 0) }
    | '(' same or ')'       { $3 }
    ;
always: %empty { true } ;
if_false: %empty { *$-2 && *$-1 == 0 } ;
if_true: %empty { *$-2 && *$-1 != 0 } ;
same: %empty { *$-1 } ;
%%
pub fn check() {
    for (text, value, operands) in [
        ("0|0|1|0", 2, 3),
        ("0|0|0|0|1", 1, 5),
        ("(!!1)", 1, 1),
        ("!(1|0)|0", 0, 2),
        ("0|1&0|1", 1, 4),
        ("0&1&1|1&0", 0, 3),
        ("1&0|1&1|0|1", 2, 4),
    ] {
        let mut evaluated = 0;
        let result = parse(tokens!(text, |bit| Token::Bit(bit as u8 - b'0')), &mut evaluated);
        assert_eq!((result, evaluated), (Ok(value), operands), "{text}");
    }
}

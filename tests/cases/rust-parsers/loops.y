/* Also LL(1). Top-down, a list that hands its sum on is a loop, and yet has the span of it all. */
%language "rust"
%token <u32> DIGIT
%type <(u32, std::ops::Range<usize>)> start
%type <u32> rest
%%
start: DIGIT rest ';' { ($2, @2) } ;
rest: %empty { *$0 } | '+' DIGIT <u32>{ *$0 + *$2 } rest { $4 } ;
%%
pub fn check() {
    let digit = |digit: char| Token::Digit(digit.to_digit(10).unwrap());
    assert_eq!(parse(tokens!("1 +2+3 +4 ;", digit)), Ok((10, 2..9)));
    assert_eq!(parse(tokens!(format!("0{};", "+1".repeat(1000)), digit)), Ok((1000, 1..2001)));
}

/* Also LL(1). An action reports an error and goes on, or starts recovery. */
%language "rust"
%define api.error.type {String}
%token <String> NAME
%%
all <Vec<String>>: item* ;
item <String>
    : 'r' NAME ';'                      { yy.report(@NAME, "reported"); $NAME }
    | '(' NAME inner ')'                { $NAME + &$inner }
    | 'm' NAME { Err(yy.recover("in the middle"))?; } NAME ';' { $4 }
    | 'f' NAME                          { yy.report(@1, "first"); return Err("fatal".into()) }
    | 'e' empty ';'                     { String::new() }
    | 'l' again                         { String::new() }
    | error ';'                         { format!("{:?}{:?}", @error, $error.span) }
    ;
inner <String>: NAME[first] NAME[second] {
    if $first == $second { return Err(yy.recover("twice")); }
    $first + &$second
} ;
empty: %empty                           { Err(yy.recover("empty"))? } ;
again: error                            { Err(yy.recover("again"))? } ;
%%
pub fn check() {
    fn name(letter: char) -> Token { Token::Name(letter.into()) }
    let run = |text: &str| {
        let Recovered { value, errors } = parse_recovering(tokens!(text, name));
        let errors: Vec<_> = errors.iter().map(|it| format!("{:?} {it}", it.span())).collect();
        format!("{} / {}", value.map_or("none".into(), |items| items.join(" ")), errors.join(", "))
    };
    assert_eq!(run("rA;(BCD)rE;"), "A BCD E / 1..2 reported, 9..10 reported");
    assert_eq!(run("(ABC)(ABB)C;(DEF)"), "ABC 5..117..9 DEF / 7..9 twice");
    assert_eq!(run("mAB;(DEF)"), "0..32..2 DEF / 2..2 in the middle");
    assert_eq!(run("e;e;"), "0..11..1 2..33..3 / 1..1 empty, 3..3 empty");
    assert_eq!(run("fA(ABC)"), "none / 0..1 first, 0..2 fatal");
    assert_eq!(run("(ABB"), "none / 2..4 twice");
    assert!(run("lABC").starts_with("none / 1..2 unexpected NAME"));
    assert_eq!(parse(tokens!("rA;rB;", name)).unwrap_err().span(), 1..2);
    assert_eq!(parse(tokens!("(ABB);", name)).unwrap_err().to_string(), "twice");
}

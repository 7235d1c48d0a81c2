/* Also LL(1). Deep input is an error, not an overflow of the machine's stack. */
%language "rust"
%define parse.max-depth 5000
%%
nest: 'x' | '(' nest ')' ;
%%
pub fn check() {
    let nest = |depth| format!("{}x{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(parse(tokens!(nest(2000))), Ok(()));
    let error = parse(tokens!(nest(100_000))).unwrap_err();
    assert_eq!(error.to_string(), "the input is nested more than 5000 deep");
}

/* Also LL(1). Empty rules that are chosen on a wrong token hide nothing either. */
%language "rust"
%%
start: item after 'z' ;
item: 'a' 'b' inner ;
inner: %empty | 'c' ;
after: first second ;
first: %empty | 'd' ;
second: %empty | 'e' ;
%%
pub fn check() {
    let error = parse(tokens!("aba")).unwrap_err();
    assert_eq!(error.to_string(), "unexpected 'a', expected 'z', 'c', 'd' or 'e'");
}

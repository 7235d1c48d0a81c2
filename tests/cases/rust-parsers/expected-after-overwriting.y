/* On a wrong token, empty rules write over states that the expected tokens depend on. */
%language "rust"
%%
start: item first second 'z' ;
item: 'a' 'b' inner ;
inner: 'c' | 'c' 'd' ;
first: %empty | 'e' ;
second: %empty | 'f' ;
%%
pub fn check() {
    let error = parse(tokens!("abca")).unwrap_err();
    assert_eq!(error.to_string(), "unexpected 'a', expected 'z', 'd', 'e' or 'f'");
}

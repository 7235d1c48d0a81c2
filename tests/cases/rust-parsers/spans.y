/* Also LL(1). A span starts at the rule's first real token, whatever empty rules come before. */
%language "rust"
%parse-param {spans: &mut Vec<std::ops::Range<usize>>}
%%
file: %empty | declaration file ;
declaration: modifier 'x' modifier ';' { spans.extend([@$, @1, @2, @3]) } ;
modifier: %empty | 'm' 'm' ;
%%
pub fn check() {
    let mut spans = Vec::new();
    parse(tokens!("mm x;   x mm ;"), &mut spans).unwrap();
    assert_eq!(spans, [0..5, 0..2, 3..4, 4..4, 8..14, 5..5, 8..9, 10..12]);
}

/* Also LL(1). `error` covers what was given up, however deep the parser had gone. */
%language "rust"
%parse-param {seen: &mut Vec<std::ops::Range<usize>>}
%%
lines: %empty | line lines ;
line: nest ';' | error ';' { seen.push(@1) } ;
nest: 'x' | '(' nest ')' ;
%%
pub fn check() {
    let mut seen = Vec::new();
    let Recovered { value, errors } = parse_recovering(tokens!("x;((x)x);(x);));x;"), &mut seen);
    assert_eq!(errors.iter().map(ParseError::span).collect::<Vec<_>>(), [6..7, 13..14]);
    assert_eq!((value, seen), (Some(()), vec![2..8, 13..15]));
}

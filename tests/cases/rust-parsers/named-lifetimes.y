/* Also LL(1). A parameter may name its lifetime, and one lifetime may lie within another. */
%language "rust"
%parse-param {errors: &'err mut Vec<&'input str>} {names: &'ast [&'input str]}
%parse-param {out: &mut impl std::fmt::Write}
%token <&'input str> WORD
%type <&'ast &'input str> name
%%
list: %empty | name list { write!(out, "{}", $name).unwrap() } ;
name: WORD { errors.push($1); &names[0] } ;
%%
pub fn check() {
    let (mut errors, mut out) = (Vec::new(), String::new());
    let words = ["a", "b"].map(|word| (Token::Word(word), 0..0));
    parse(words.clone(), &mut errors, &["x"], &mut out).unwrap();
    let mut parser = PushParser::new();
    for word in words {
        parser.push(word, &mut errors, &["y"], &mut out);
    }
    parser.finish(&mut errors, &["y"], &mut out).into_result().unwrap();
    assert_eq!((errors.concat(), out), ("abab".into(), "xxyy".into()));
}

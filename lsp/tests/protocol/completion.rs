//! What is offered at the cursor.

use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::client::Editor;

/// The words that begin with what they replace, as an editor would show them.
fn offered(files: &[(&str, &str)]) -> String {
    let mut editor = Editor::with(files);
    let items = editor.list("completion", Value::Null);
    let fits = |item: &&Value| {
        let replaced = editor.describe(&item["textEdit"]);
        item["label"].as_str().unwrap().starts_with(replaced.splitn(3, ':').last().unwrap())
    };
    items
        .iter()
        .filter(fits)
        .map(|item| item["label"].as_str().unwrap())
        .collect::<Vec<_>>()
        .join(" ")
}

#[track_caller]
fn check(name: &str, marked: &str, expected: &str) {
    assert_eq!(offered(&[(name, marked)]), expected);
}

#[test]
fn directives_and_their_arguments() {
    check("a.y", "%prec‸", "%precedence");
    check("a.y", "%%\ns: 'a' %prec‸", "%prec %precedence");
    check("a.y", "%define lr.t‸", "lr.type");
    check("a.y", "%define parse.error ‸\n%%", "simple verbose detailed custom");
    check("a.y", "%tri‸", "%trivia");
    check("a.y", "%token A\n%missing { 0 } ‸\n%%\ns: A ;", "A");
    check("a.y", "%define parse.recovery r‸", "repair");
    check("a.y", "%define api.value.type ‸\n", "union variant");
    check("a.y", "%code r‸", "requires");
    check("a.y", "%token <node> A\n%type <n‸", "node");
    check("a.y", "%token A ‸\n%%\ns: A B ;", "B");
    check("a.y", "%start ‸\n%%\ns: t ; t: 'a' ;", "s t");
    check("a.y", "%token A\n%left B\n%%\ns: A %prec ‸", "B");
}

#[test]
fn symbols_in_rules() {
    check("a.y", "%token sym\n%%\nstart: s‸", "sym start separated_list separated_nonempty_list");
    check("a.y", "%token X1\n%rule r(X2): X‸ ;\n%%\ns: r(X1) ;", "X1 X2");
    check("a.bnf", "<sum> ::= <s‸\n<step> ::= x", "<sum> <step>");
    check("a.ebnf", "sum = { s‸\nstep = \"x\".", "sum step");
    for nothing in ["/* s‸ */", "// s‸", "{ s‸ }", "\"s‸", "'a'[s‸]", "; %% s‸"] {
        check("a.y", &format!("%%\nsum: {nothing}"), "");
    }
}

#[test]
fn references_in_actions() {
    check("a.y", "%%\ne: e '+' t[a.b] { $‸ } ;", "$$ $1 $2 $3 $[a.b]");
    check("a.y", "%%\ns: t { @‸ } u ;", "@$ @1 @t");
    check("a.y", "%%\ns: 'a' | t* { $$ = f($‸\nt: ;", "$$ $s $1 $t");
    check("a.y", "%destructor { free($‸); } <*>\n%%\ns: ;", "$$");
}

#[test]
fn scanners() {
    check("a.l", "%o‸", "%option");
    check("a.l", "%option main noyyw‸", "noyywrap");
    check("a.l", "D [0-9]\nN {‸", "D N");
    check("a.l", "DIGIT [0-9]\n%%\na{D‸} ;", "DIGIT");
    check("a.l", "%x S T\n%%\n<S,‸", "INITIAL S T");
    check("a.l", "%x S\n%%\na { BEGIN(‸\nb ;", "INITIAL S");
    check("a.l", "%x S\n%%\na BEGIN ‸", "INITIAL S");
    check("a.l", "D [0-9]\n%%\na {‸", "");
    check("a.l", "%x S\nD [0-9]\n%%\n<S>{‸D} ;", "D");
}

#[test]
fn a_scanner_is_offered_the_tokens_of_its_grammar() {
    let grammar = "%token IF LEFT_PAREN\n%%\ns: IF ;";
    assert_eq!(offered(&[("a.l", "%%\nif return ‸"), ("a.y", grammar)]), "IF LEFT_PAREN");
    let scanner = ("a.l", "%option language=\"rust\"\n%%\nif Token::‸");
    assert_eq!(
        offered(&[scanner, ("a.y", &format!("%language \"rust\"\n{grammar}"))]),
        "If LeftParen"
    );
}

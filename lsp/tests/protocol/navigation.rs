//! Definitions and references, within a file and between a grammar and its scanner.

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::client::Editor;

#[track_caller]
fn check(method: &str, files: &[(&str, &str)], expected: &str) {
    let mut editor = Editor::with(files);
    let found = editor.list(method, json!({ "context": { "includeDeclaration": true } }));
    let found: Vec<String> = found.iter().map(|place| editor.describe(place)).collect();
    assert_eq!(found.join(" "), expected);
}

const GRAMMAR: (&str, &str) = ("a.y", "%token NUM \"number\"\n%%\ns: NUM\n| '+' \"number\" ;");
const SCANNER: (&str, &str) = ("a.l", "%%\n1 return NUM;\n2 GIVE(NUM); // NUM\n\\+ return '+';\n");

#[test]
fn symbols() {
    let text = "%type <t> e\n%%\ns: ‸e ;\ne: 'a' ;\ne: 'b' ;";
    check("definition", &[("a.y", text)], "a.y:4:e a.y:5:e");
    check("declaration", &[("a.y", text)], "a.y:1:e");
    check("references", &[("a.y", text)], "a.y:1:e a.y:3:e a.y:4:e a.y:5:e");
    check("definition", &[("a.y", "%token A \"a\"\n%left A\n%%\ns: \"a‸\" ;")], "a.y:1:A");
    check("definition", &[("a.bnf", "<s> ::= <‸t> x\n<t> ::= y")], "a.bnf:2:<t>");
    check(
        "references",
        &[("a.ebnf", "s = {t} [t].\n‸t = \"x\".")],
        "a.ebnf:1:t a.ebnf:1:t a.ebnf:2:t",
    );
}

#[test]
fn values_and_parameters() {
    check("definition", &[("a.y", "%%\ns: 'a'\n'b' { $‸2; } ;")], "a.y:3:'b'");
    check("definition", &[("a.y", "%%\ns: 'a'[x]\n{ @x‸; } | 'b'[x] ;")], "a.y:2:x");
    check("documentHighlight", &[("a.y", "%%\ns: 'a'[‸x]\n{ $x; } | 'b'[x] ;")], "a.y:2:x a.y:3:x");
    let template = "%token X\n%rule two(‸X)\n<Vec<X>>: X { $X } ;\n%%\ns: two(X) ;";
    check("references", &[("a.y", template)], "a.y:2:X a.y:3:X a.y:3:X a.y:3:X");
}

#[test]
fn patterns_and_start_conditions() {
    check("definition", &[("a.l", "D [0-9]\nN {D}+\n%%\n{N‸} ;")], "a.l:2:N");
    let conditions = "%x S\n%%\na BEGIN(‸S);\n<S>b ;\nS ;\n";
    check("references", &[("a.l", conditions)], "a.l:1:S a.l:3:S a.l:4:S");
}

#[test]
fn half_typed_files() {
    check("definition", &[("a.y", "%%\ns: ‸e { f( ;\ne: 'a' (\n")], "a.y:3:e");
    check("definition", &[("a.y", "%%\ns: ) ‸e ;\ne: 'a' ;")], "a.y:3:e");
    check("definition", &[("a.l", "D [0-9]\n%%\n\"a ;\n({‸D}")], "a.l:1:D");
    check("definition", &[("a.bnf", "S -> ‸T\n-> ->\nT -> a")], "a.bnf:3:T");
    check("definition", &[("a.ebnf", "s = ‸t.\nt = u { \"x\nu = \"y\".")], "a.ebnf:2:t");
}

#[test]
fn tokens_are_followed_to_the_scanner_and_back() {
    let grammar = ("a.y", &*GRAMMAR.1.replace("s: NUM", "s: ‸NUM"));
    let all = "a.y:1:NUM a.y:1:\"number\" a.y:3:NUM a.y:4:\"number\" a.l:2:NUM a.l:3:NUM";
    check("references", &[grammar, SCANNER], all);
    check("implementation", &[grammar, SCANNER], "a.l:2:NUM a.l:3:NUM");
    let scanner = ("a.l", &*SCANNER.1.replace("(NUM", "(‸NUM"));
    check("references", &[scanner, GRAMMAR], all);
    check("definition", &[scanner, GRAMMAR], "a.y:1:NUM");
    check("definition", &[("a.l", "%%\n\\+ return '‸+';"), GRAMMAR], "a.y:4:'+'");
    let rust = ("a.y", "%language \"rust\"\n%token PLUS\n%%\ns: PLUS\n'+' ;");
    let literal = ("a.l", "%option language=\"rust\"\n%%\n\\+ Token::‸PlusLiteral");
    check("definition", &[literal, rust], "a.y:5:'+'");
    check("references", &[("a.l", "%%\na return ‸A;\nb return A;")], "a.l:2:A a.l:3:A");
}

#[test]
fn a_scanner_finds_its_own_grammar() {
    let other = ("b.y", "%token NUM B\n%%\ns: NUM B ;");
    let includes = "%{\n#include \"gen/a.tab.h\"\n%}\n%%\n1 return ‸NUM;\nb return B;";
    check("definition", &[("scan.l", includes), GRAMMAR, other], "a.y:1:NUM");
    let returns = "%%\n1 return ‸NUM;\nb return B;";
    check("definition", &[("scan.l", returns), GRAMMAR, other], "b.y:1:NUM");
    check("definition", &[("scan.l", returns), GRAMMAR, SCANNER], "");
    check("definition", &[("scan.l", "%%\n1 return ‸NUM;\nx return X;\ny return Y;"), GRAMMAR], "");
}

#[test]
fn a_neighbour_is_read_as_it_is_now() {
    let mut editor = Editor::with(&[("a.l", "%%\n1 return ‸NUM;"), GRAMMAR]);
    let line = |editor: &mut Editor| {
        editor.move_to("a.l", 12);
        editor.list("definition", json!({}))[0]["range"]["start"].clone()
    };
    assert_eq!(line(&mut editor)["line"], 0);
    std::fs::write(editor.folder.path().join("a.y"), b"\n/*\xE9\xA0*/ %token NUM").unwrap();
    assert_eq!(line(&mut editor), json!({ "line": 1, "character": 14 }));
    editor.open("a.y", "\n\n%token NUM");
    assert_eq!(line(&mut editor)["line"], 2);
}

//! Renaming. In these texts `«old»` is a place that must change, and nothing else may.

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::client::Editor;

/// `«old»` becomes `name`, and `«old→new»` becomes `new`.
#[track_caller]
fn check(files: &[(&str, &str)], name: &str) {
    let version = |text: &str, is_new: bool| {
        let mut pieces: Vec<&str> = text.split(['«', '»']).collect();
        for piece in pieces.iter_mut().skip(1).step_by(2) {
            let (old, new) = piece.split_once('→').unwrap_or((piece, name));
            *piece = if is_new { new } else { old };
        }
        pieces.concat()
    };
    let old: Vec<String> = files.iter().map(|(_, text)| version(text, false)).collect();
    let mut editor =
        Editor::with(&files.iter().zip(&old).map(|(it, old)| (it.0, &**old)).collect::<Vec<_>>());
    editor.ask("prepareRename", json!({})).unwrap();
    let edit = editor.ask("rename", json!({ "newName": name })).unwrap();
    editor.apply(&edit);
    for (file, text) in files {
        assert_eq!(editor.text(file), version(text, true).replace('‸', ""));
    }
}

#[track_caller]
fn refused(files: &[(&str, &str)], name: &str, reason: &str) {
    let message = Editor::with(files).ask("rename", json!({ "newName": name })).unwrap_err();
    assert!(message.contains(reason), "{message}");
}

#[test]
fn a_nonterminal_with_its_references() {
    let text = "%type <t> «e»\n%start «e»\n%destructor { e } «e»\n%%\n\
                «‸e»: '(' t ')' { $«e» = @«e».e; } ;\nt: «e»* { $«e»; } | «e»[e] { $e; } ; // e";
    check(&[("a.y", text)], "sum");
    check(&[("a.y", "%%\ns: «e» { $«e→[a.b]»; $[«e»]; } ;\r\n/*😀*/ «e‸»: ;")], "a.b");
}

#[test]
fn values_parameters_and_rules_with_parameters() {
    check(&[("a.y", "%%\ns[«r»]: 'a' { $«‸r»; } | 'b' { @«r»; } ;\ns: 'c'[r] { $r; } ;")], "out");
    let text =
        "%token X\n%rule two(«X») <Vec<«X»>>: «‸X» ',' { $«X» } | two(«X») ;\n%%\ns: two(X) ;";
    check(&[("a.y", text)], "Item");
    check(&[("a.y", "%rule «two»(X): X X ;\n%%\ntwo: «‸two»('a') ;")], "pair");
}

#[test]
fn names_of_scanners_and_textbooks() {
    check(&[("a.l", "«D» [0-9]\nN {«‸D»}+\n%%\n{«D»}D\"{D}\" D;")], "DIGIT");
    check(&[("a.l", "%x «S» T\n%%\na BEGIN «S»;\n<T,«‸S»>{\nS ; // S\n}\n")], "TEXT");
    let rust = "%option language=\"rust\"\n%x «‸S»\n%%\na yy.begin(StartCondition::«S»); Other::S;";
    check(&[("a.l", rust)], "Text");
    check(&[("a.bnf", "<s> ::= «<t>→<term>» t\n«<‸t>→<term>» ::= y")], "term");
    check(&[("a.ebnf", "s = {«t»} \"t\" «t»+.\n«‸t» = \"x\".")], "term");
}

#[test]
fn a_token_in_c() {
    let grammar = "%define api.token.prefix {T_}\n%token «NUM» \"n\"\n%left «NUM»\n%%\n\
                   s: «‸NUM» \"n\" %prec «NUM» { p->T_NUM = «YYSYMBOL_NUM→YYSYMBOL_INT»; NUM; } ;\n\
                   %%\nint yylex() { return «T_NUM→T_INT»; }";
    let scanner = "%{\nint k[] = {«T_NUM→T_INT»};\n%}\n%%\n\
                   NUM yylval.«T_NUM→T_INT» = 1; return «T_NUM→T_INT»;\n";
    check(&[("a.y", grammar), ("a.l", scanner), ("b.l", "%%\na return T_NUM;")], "INT");
}

#[test]
fn a_token_in_cxx_and_in_rust() {
    let scanner = "%%\n1 return yy::parser::«make_‸NUM→make_INT»(Op::NUM);\n2 return token::«NUM»;";
    check(
        &[
            ("a.ll", scanner),
            ("a.yy", "%language \"c++\"\n%token «NUM»\n%%\ns: «NUM» { NUM; token::«NUM»; } ;"),
        ],
        "INT",
    );

    let scanner = "%option language=\"rust\"\n%%\n\\+ Token::«‸Plus→PlusSign»\n- f(Op::Plus);";
    let grammar = "%language \"rust\"\n%token «PLUS»\n%%\n\
                   s: «PLUS» '-' { TokenKind::«Plus→PlusSign»; Op::Plus } ;";
    check(&[("a.l", scanner), ("a.y", grammar)], "PLUS_SIGN");
}

#[test]
fn names_in_the_directives_of_repair_and_of_glr() {
    let text = "%language \"rust\"\n%token <u8> «‸N» \"n\" A\n%label «N» \"N\" s \"N\"\n\
                %missing { 0 } «N»\n%trivia «N»\n%%\ns: A ;";
    check(&[("a.y", text)], "M");
    check(&[("a.y", "%glr-parser\n%%\ns: «e» %merge <e> | «e» %?{ $«e» } ;\n«‸e»: ;")], "f");
}

#[test]
fn the_users_own_tokens_keep_their_variants() {
    let grammar = "%language \"rust\"\n%define api.token.type {Lexeme}\n\
                   %token «NAME» = {Lexeme::Word}\n%%\ns: «NAME» ;";
    let scanner = "%option language=\"rust\" token-type=\"Lexeme\"\n%%\na Lexeme::‸Word";
    check(&[("a.l", scanner), ("a.y", grammar)], "ID");
}

#[test]
fn a_half_typed_file() {
    check(&[("a.y", "%%\ns: «e» ) «e» | «e» { f(\n;\n«‸e»: 'a' ;")], "sum");
}

#[test]
fn a_name_that_is_taken_or_illegal_is_refused() {
    let grammar = ("a.y", "%token ‸A B\n%%\ns: A B[x] { $A; $x; code; } ;");
    for name in ["B", "s", "error", "x", "code"] {
        refused(&[grammar], name, "already has a meaning in a.y");
    }
    for name in ["", "1", "two words", "é", "%%"] {
        refused(&[grammar], name, "is no name");
    }
    let scanner = ("a.l", "%x STRING\n%%\na return A;");
    refused(&[grammar, scanner], "STRING", "already has a meaning in a.l");
    refused(&[grammar, scanner], "a.b", "the code in a.l cannot spell");
    refused(&[("a.y", "%language \"rust\"\n%token ‸A B_C\n%%\ns: A B_C ;")], "b_c", "already");
    refused(&[("a.l", "%x ‸S\n%%\n<S>a ;")], "a-b", "is no name");
}

#[test]
fn some_names_are_fixed() {
    refused(&[("a.y", "%%\ns: '‸a' ;")], "A", "it is a literal");
    refused(&[("a.y", "%%\ns: ‸error ;")], "A", "every grammar has it");
    refused(&[("a.l", "%%\n<‸INITIAL>a ;")], "A", "every scanner has it");
    refused(&[("a.l", "%%\na return ‸A;")], "B", "no grammar beside");
    refused(&[("a.y", "%%\ns: ‸ ;")], "A", "no name here");
}

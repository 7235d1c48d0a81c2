//! What the reader makes of the corners of Bison's syntax.

use common::choice::Language;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Source;
use pretty_assertions::assert_eq;

use crate::Options;
use crate::grammar::{RuleId, Target, Terminal};
use crate::pipeline::{self, Specification};

fn try_read(source: &Source) -> Result<Specification, Vec<Diagnostic>> {
    let mut diagnostics = Diagnostics::new();
    let specification = pipeline::read(source, &Options::default(), &mut diagnostics);
    assert_eq!(specification.is_none(), diagnostics.iter().any(Diagnostic::is_error));
    specification.ok_or(diagnostics.finish())
}

fn read(text: &str) -> Specification {
    try_read(&Source::new("a.y", text)).unwrap()
}

/// Compares the rules with `expected`, where each reference is shown as `«target»`.
#[track_caller]
fn check(text: &str, expected: &[&str]) {
    let grammar = read(text).grammar;
    let shown = |rule: RuleId| {
        let action = grammar.action(rule).map(|action| {
            action.expand(|reference| match (reference.target, reference.tag.as_deref()) {
                (Target::Result, tag) => format!("«{}$»", tag.unwrap_or_default()),
                (Target::Position(n), tag) => format!("«{}{n}»", tag.unwrap_or_default()),
            })
        });
        format!("{} {}", grammar.rule_text(rule), action.unwrap_or_default()).trim().to_owned()
    };
    assert_eq!(grammar.rules.ids().skip(1).map(shown).collect::<Vec<_>>(), expected);
}

#[test]
fn semicolons_are_optional_and_may_repeat() {
    let text = "%token A, B;;\n%%\ns: A t[x]: B;; | A\n%start u;\nu: s t";
    check(text, &["s: A", "t: B", "t: A", "u: s t"]);
}

#[test]
fn a_token_has_one_name() {
    let text = "%left \"<=\"\n%token LE _(\"<=\")\n%%\ns: \"<=\" LE '\\x41' 'A' '\\12' YYerror";
    check(text, &["s: LE LE 'A' 'A' '\\n' error"]);
}

#[test]
fn a_token_with_code_zero_ends_the_input() {
    let grammar = read("%left END\n%token END 0 \"end\"\n%%\ns: END").grammar;
    assert_eq!((grammar.terminals.len(), grammar.label(Terminal::END)), (3, "\"end\""));
}

#[test]
fn actions_in_the_middle_become_rules() {
    let text = "%%\ns: { a } { $$ = $0; } 'x' { $m = $2; }[m] { $s = $m + $<t>-1; }";
    let last = "s: $@1 @2 'x' @3 { «$» = «4» + «t-1»; }";
    check(
        text,
        &["$@1: %empty { a }", "@2: %empty { «$» = «0»; }", "@3: %empty { «$» = «2»; }", last],
    );
}

#[test]
fn references_are_found_outside_comments_and_literals() {
    let text = "%token a.b c\n%%\ns: a.b c { \"$1}\" /* $2 */ '$' $[a.b].x $c.y-@c $<p->q>1 }";
    check(text, &["s: a.b c { \"$1}\" /* $2 */ '$' «1».x «2».y-«2» «p->q1» }"]);
    assert!(read(text).settings.locations);
}

#[test]
fn rust_code_is_skipped_as_rust_even_before_the_language_is_declared() {
    let text = "%code { fn f<'a>() {} }\n%language \"Rust\"\n%type <Vec<&'a [u8]>> s\n%%\n\
                s: 'é' { let n @ 1..=2 = $0; 'l: loop { r#\"}$1\"# } }";
    check(text, &["s: 'é' { let n @ 1..=2 = «0»; 'l: loop { r#\"}$1\"# } }"]);
    let Specification { grammar, settings, .. } = read(text);
    assert_eq!((settings.language, settings.locations), (Language::Rust, false));
    assert_eq!(grammar.tag(grammar.start()), Some("Vec<&'a [u8]>"));
}

#[test]
fn the_most_specific_destructor_holds() {
    let text = "%token <t> A B <u> C\n%token D\n%destructor {a} A\n%destructor {t} <t>\n\
                %destructor {*} <*>\n%destructor {-} <>\n%%\ns: A B C D {} error";
    let grammar = read(text).grammar;
    let destructors = grammar.symbols().filter_map(|symbol| {
        let code = grammar.value(symbol).destructor.as_ref()?.expand(|_| String::new());
        Some(format!("{}{code}", grammar.name(symbol)))
    });
    assert_eq!(destructors.collect::<Vec<_>>(), ["A{a}", "B{t}", "C{*}", "D{-}", "s{-}"]);
}

#[test]
fn code_goes_to_its_place() {
    let text = "%{ a \"%}\" %} %union { u } %{ b %} %param {int *n // count\n}\n%% s: ; %% e";
    let settings = read(text).settings;
    assert_eq!(settings.code.prologue[0].text, " a \"%}\" ");
    assert_eq!(settings.code.post_prologue[0].text, " b ");
    assert_eq!(settings.code.epilogue.unwrap().text, " e\n");
    let parameter = &settings.lex_parameters[0];
    assert_eq!((&*parameter.name, &*parameter.declaration.text), ("n", "int *n"));
}

/// Each start of a real file, and each gap in it, leaves something else unfinished.
#[test]
fn no_part_of_a_file_makes_the_reader_panic() {
    let text = "%{ /*é*/ %}\n%define api.prefix {é}\n%require \"3.2\"\n%union u { int i; }\n\
                %token <i> A 0x12c _(\"é\\n\") '\\101'\n%destructor { $$; } <*> A\n%param {int n}\n\
                %%\ns[r]: A[a] <i>{ $<i>$ = $[a]; } %prec A %expect 0 { @r; $2; } | %empty;\n%%\n";
    let bytes = text.as_bytes();
    assert!(try_read(&Source::from_bytes("a.y", bytes)).is_ok());
    for cut in 0..bytes.len() {
        for part in [&bytes[..cut], &[&bytes[..cut], &bytes[cut + 1..]].concat()] {
            let source = Source::from_bytes("a.y", part);
            let faults = try_read(&source).err().unwrap_or_default();
            assert!(faults.iter().all(|fault| fault.short(&source).starts_with("a.y:")));
        }
    }
}

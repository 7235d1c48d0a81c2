//! Warnings about parts of a grammar that do nothing, or not what they seem to.

use harness::Suite;

use crate::messages;

pub fn suite() -> Suite {
    Suite::new()
        .test(useless_symbols_and_rules_come_with_their_reason)
        .test(a_rule_that_always_loses_names_the_winner)
        .test(precedence_that_decides_nothing)
        .test(default_actions_of_the_wrong_type)
        .test(an_undefined_symbol_gets_a_suggestion)
}

#[track_caller]
fn check(grammar: &str, status: i32, expected: &[&str]) {
    let said = messages(grammar, "-Wall", status);
    for part in expected {
        assert!(said.contains(part), "no {part:?} in\n{said}");
    }
}

fn useless_symbols_and_rules_come_with_their_reason() {
    check(
        "%%\ns: 'a' | endless ;\nendless: endless 'b' ;\nspare: 'c' ;\n",
        0,
        &[
            "2 nonterminals useless in grammar",
            "3 rules useless in grammar",
            "none of its rules ends in tokens alone",
            "no other rule uses it",
            "no input matches `endless`, so none matches this rule",
        ],
    );
}

fn a_rule_that_always_loses_names_the_winner() {
    let expected = ["rule useless in parser due to conflicts", "this rule wins"];
    check("%%\ns: a | b ;\na: 'x' ;\nb: 'x' ;\n", 0, &expected);
}

fn precedence_that_decides_nothing() {
    check(
        "%left 'n'\n%left '+'\n%right '!'\n%%\ne: e '+' e | '!' e | 'n' ;\n",
        0,
        &["useless precedence and associativity for 'n'", "useless associativity for '!'"],
    );
    assert_eq!(messages("%left '+'\n%%\ne: e '+' e | 'n' ;\n", "-Wall", 0), "");
}

fn default_actions_of_the_wrong_type() {
    check(
        "%union { int i; char *s; }\n%token <s> WORD\n%type <i> n\n%%\nn: WORD | %empty ;\n",
        0,
        &["type clash on default action: <i> != <s>", "empty rule for typed nonterminal"],
    );
}

fn an_undefined_symbol_gets_a_suggestion() {
    check("%%\nsum: term | sum '+' trem ;\nterm: 'n' ;\n", 1, &["did you mean `term`?"]);
}

//! Random grammars get Bison's numbers, automaton, actions and warnings. The `.output` report
//! shows all but the last, so the two reports must be equal byte for byte.

use std::collections::HashSet;
use std::process::Command;

use fastrand::Rng;
use harness::random_grammar::{Features, RandomGrammar, Symbol};
use harness::{Run, Scratch, seeds};
use pretty_assertions::assert_eq;

const FLAGS: [&str; 4] = ["-Wall", "-fno-caret", "--report=itemsets,lookaheads,solved", "g.y"];

#[track_caller]
fn compare(scratch: &Scratch, grammar: &str, flags: &[&str]) {
    scratch.write("g.y", grammar);
    let mut bison = Command::new("bison");
    bison.env("LC_ALL", "C.UTF-8").args(FLAGS).args(flags);
    bison.args(["--report-file=theirs", "--xml=theirs.xml"]);
    let theirs = scratch.run_command(&mut bison, "");
    let ours =
        scratch.parsegen(&[&FLAGS, flags, &["--report-file=ours", "--xml=ours.xml"]].concat());
    let context = format!("{flags:?}\n{grammar}\n{}\n{}", theirs.stderr, ours.stderr);
    assert_eq!(theirs.status, ours.status, "{context}");
    if ours.status == Some(0) {
        assert_eq!(scratch.read("theirs"), scratch.read("ours"), "{context}");
        let xml = |name| scratch.read(name).lines().skip(3).collect::<Vec<_>>().join("\n");
        assert_eq!(xml("theirs.xml"), xml("ours.xml"), "{context}");
        assert_eq!(categories(&theirs), categories(&ours), "{context}");
    }
}

/// The categories in which a run has warned.
fn categories(run: &Run) -> Vec<&str> {
    let warnings = run.stderr.lines().filter(|line| !line.contains("fix-its"));
    let mut categories: Vec<&str> =
        warnings.filter_map(|line| Some(line.split_once(" [-W")?.1)).collect();
    categories.sort_unstable();
    categories.dedup();
    categories
}

fn compare_random(usual: u64, method: &str) {
    let scratch = Scratch::new();
    for seed in seeds(usual) {
        let features = Features { precedence: seed % 3 > 0, error_rules: seed % 2 > 0 };
        let extra = [
            "-Dlr.keep-unreachable-state=false",
            "-Dlr.keep-unreachable-state",
            "-Dlr.default-reduction=most",
            "-Dlr.default-reduction=consistent",
            "-Dlr.default-reduction=accepting",
        ][seed as usize % 5];
        let mut grammar = RandomGrammar::new(seed, features);
        // Useless rules make Bison 3.8.2 lose lookaheads when it splits states.
        if !method.ends_with("lalr") {
            remove_unreachable(&mut grammar);
        }
        compare(&scratch, &grammar.text(), &[method, extra]);
    }
}

fn remove_unreachable(grammar: &mut RandomGrammar) {
    let mut reached = HashSet::from([Symbol::Nonterminal(0).to_string()]);
    for rule in std::iter::repeat_n(&grammar.rules, grammar.nonterminals).flatten() {
        if reached.contains(&Symbol::Nonterminal(rule.left).to_string()) {
            reached.extend(rule.right.iter().map(Symbol::to_string));
        }
    }
    grammar.rules.retain(|rule| reached.contains(&Symbol::Nonterminal(rule.left).to_string()));
}

#[test]
#[ignore = "needs Bison"]
fn lalr() {
    compare_random(40, "-Dlr.type=lalr");
}

#[test]
#[ignore = "needs Bison"]
fn ielr() {
    compare_random(50, "-Dlr.type=ielr");
}

#[test]
#[ignore = "needs Bison"]
fn ielr_keeps_a_tie_of_precedence_apart() {
    let grammar = "%precedence 'b'\n%%\ns: %empty | s 'b' t t; t: 'a' u; u: 'b' s;";
    compare(&Scratch::new(), grammar, &["-Dlr.type=ielr"]);
}

#[test]
#[ignore = "needs Bison"]
fn canonical_lr() {
    compare_random(25, "-Dlr.type=canonical-lr");
}

#[test]
#[ignore = "needs Bison"]
fn declarations_in_any_order() {
    let scratch = Scratch::new();
    seeds(60).for_each(|seed| compare(&scratch, &scattered(&mut Rng::with_seed(seed)), &[]));
}

/// A grammar that names its symbols in many ways and places, since their numbers depend on that.
fn scattered(random: &mut Rng) -> String {
    const TOKENS: [&str; 9] = ["A", "B", "C", "D", "'x'", "'\\n'", "\"a\"", "\"b\"", "\"lone\""];
    const NONTERMINALS: [&str; 3] = ["s", "t", "u"];
    let all = [&TOKENS[..], &NONTERMINALS].concat();
    let mut declarations = vec!["%token A \"a\"".to_owned(), "%token C 300 D".to_owned()];
    declarations.push(["%token B \"b\"", "%left B", "%token B 0 \"b\""][random.usize(..3)].into());
    for _ in 0..random.usize(..5) {
        let (directive, symbols): (_, &[_]) = match random.u8(..7) {
            0 => ("%token", &TOKENS[..6]),
            1 => ("%left", &TOKENS),
            2 => ("%precedence", &TOKENS),
            3 => ("%nterm", &NONTERMINALS),
            4 => ("%destructor { }", &all),
            5 => ("%printer { }", &["<*>", "<>", "<v>"]),
            _ => ("%type <v>", &all),
        };
        declarations.push(format!("{directive} {}", symbols[random.usize(..symbols.len())]));
    }
    random.shuffle(&mut declarations);
    let mut late = declarations.split_off(random.usize(..=declarations.len()));
    for left in NONTERMINALS.iter().chain(&NONTERMINALS[..random.usize(..3)]) {
        let element = |random: &mut Rng| match random.u8(..12) {
            0 => "{ }",
            1 => "{ $<v>$ = 0; }",
            2 => "'y' { $<v>1; }",
            _ => all[random.usize(..all.len())],
        };
        let right: Vec<&str> = (0..random.usize(..5)).map(|_| element(random)).collect();
        late.push(format!(
            "{left}: {} | {}",
            right.join(" "),
            TOKENS[random.usize(..TOKENS.len())]
        ));
    }
    random.shuffle(&mut late);
    format!("%union {{ int v; }}\n{}\n%%\n{};\n", declarations.join("\n"), late.join(";\n"))
}

//! Cures as edits to the file, through the library and through `--diagnostics json`.

use std::path::Path;

use harness::random_grammar::{Features, RandomGrammar};
use harness::{Scratch, Suite, assert_matches_file, cases, seeds};
use parsegen::{Cancel, Conflicts, Cure, Input, Method, Options, ParseNode, Source};
use serde_json::Value;

use crate::{DANGLING_ELSE, array, messages};

pub fn suite() -> Suite {
    Suite::new()
        .files([cases("cures", "y"), cases("cures", "bnf")].concat(), cures_give_their_file)
        .test(every_fix_gives_the_checked_result)
        .test(json_lists_cures_as_edits_to_the_original_bytes)
        .test(a_cure_groups_as_the_declarations_ask)
        .test(update_applies_no_cure)
        .test(the_searches_can_be_cancelled)
}

fn count(found: &Conflicts) -> usize {
    assert!(!found.has_errors(), "{:?}", found.diagnostics);
    found.conflicts.iter().map(|conflict| conflict.cells.len()).sum()
}

/// The source after the fix of `cure`, which must leave as many conflicts as the cure says.
fn cured(source: &Source, options: &Options, cure: &Cure) -> Option<Source> {
    let cured = source.apply(&cure.fix.as_ref()?.edits);
    let left = count(&parsegen::conflicts(&cured, options));
    assert_eq!(left, cure.remaining, "{}\n{}\n{}", source.text(), cure.advice, cured.text());
    Some(cured)
}

/// `name.txt` is the file after one cure upon another, with a line for each cure that has no fix.
fn cures_give_their_file(path: &Path) {
    let name = path.file_name().unwrap().to_string_lossy();
    let method = if name.contains(".ll1.") { Some(Method::Ll1) } else { None };
    let options = method.into_iter().fold(Options::default(), Options::method);
    let mut source = Source::from_bytes(name, &std::fs::read(path).unwrap());
    let unwritten = loop {
        let found = parsegen::conflicts(&source, &options);
        let cures = || found.conflicts.iter().filter_map(|conflict| conflict.cure.as_ref());
        match found
            .combined_cure
            .iter()
            .chain(cures())
            .find_map(|cure| cured(&source, &options, cure))
        {
            Some(next) => source = next,
            None => break cures().map(|it| format!("no fix: {}\n", it.advice)).collect::<String>(),
        }
    };
    assert!(!parsegen::check(&source, &options).has_errors(), "{}", source.text());
    assert_matches_file(&format!("{}{unwritten}", source.text()), &path.with_extension("txt"));
}

/// These grammars have no actions, so every cure has a fix.
fn every_fix_gives_the_checked_result() {
    let mut fixes = 0;
    for seed in seeds(16) {
        let features = Features { precedence: seed % 2 == 0, error_rules: seed % 5 == 0 };
        let method = ["lalr", "lalr", "slr"][seed as usize % 3];
        let text =
            format!("%define lr.type {method}\n{}", RandomGrammar::new(seed, features).text());
        let (source, options) = (Source::new("g.y", text), Options::default());
        let found = parsegen::conflicts(&source, &options);
        let cures = found.conflicts.iter().filter_map(|conflict| conflict.cure.as_ref());
        for cure in cures.chain(&found.combined_cure) {
            assert!(cured(&source, &options, cure).is_some(), "{}\n{cure:?}", source.text());
            fixes += 1;
        }
    }
    assert!(fixes > 10, "{fixes}");
}

fn json_lists_cures_as_edits_to_the_original_bytes() {
    let file = format!("\u{FEFF}// é\n{DANGLING_ELSE}").replace('\n', "\r\n");
    for flags in ["--diagnostics json", "--diagnostics json --verbose"] {
        let said = messages(&file, flags, 0);
        let all = said.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
        let fixes: Vec<Value> =
            all.flat_map(|it| it["fixes"].as_array().cloned()).flatten().collect();
        let [fix] = &fixes[..] else { panic!("{said}") };
        let mut cured = file.clone();
        for edit in array(&fix["edits"]).iter().rev() {
            let [start, end] = ["start", "end"].map(|key| edit[key].as_u64().unwrap() as usize);
            cured.replace_range(start..end, edit["text"].as_str().unwrap());
        }
        assert!(cured.contains("%precedence ELSE\r\n%%\r\ns: IF s %prec NO_ELSE |"), "{cured}");
        assert_eq!(messages(&cured, "", 0), "");
    }
}

/// Parses an input with each cured grammar, and compares the brackets of its tree.
fn a_cure_groups_as_the_declarations_ask() {
    fn brackets(node: ParseNode) -> String {
        let parts: Vec<String> = node.children().map(brackets).collect();
        match parts.len() {
            0 => node.symbol().replace('\'', ""),
            1 => parts.concat(),
            _ => format!("({})", parts.join(" ")),
        }
    }
    for (declarations, rules, expected) in [
        ("%left APP", "t t %prec APP", "((X X) X)"),
        ("%right APP", "t t %prec APP", "(X (X X))"),
        ("%right X", "t t | Y", "(Y (X (Y X)))"),
        ("%right POWER", "t '+' t %prec POWER", "(X + (X + X))"),
        ("%right ':'", "t '?' t ':' t", "(X ? X : (X ? X : X))"),
        ("%right '?'", "t '?' t ':' t", "(X ? X : (X ? X : X))"),
        ("%right '<' %left '+'", "t '<' Y t | t '+' t", "(X < Y (X < Y (X + X)))"),
        ("%right TIMSE %left '+'", "t TIMES t | t '+' t", "(X TIMES (X TIMES (X + X)))"),
        ("%left '-' %right UMINUS", "t '-' t | '-' t %prec UMINSU", "((- X) - X)"),
        ("%precedence '='", "t '=' t", "(X = (X = X))"),
    ] {
        let text = format!("%token X Y TIMES\n{declarations}\n%%\nt: X | {rules} ;\n");
        let (source, options) = (Source::new("g.y", &text), Options::default());
        let found = parsegen::conflicts(&source, &options);
        let cure = found.combined_cure.as_ref().or(found.conflicts[0].cure.as_ref()).expect(&text);
        assert!(cure.remaining == 0 && !cure.groupings.is_empty(), "{text}{cure:?}");
        let cured = cured(&source, &options, cure).expect(&text);
        let input = Source::new("", expected.replace(['(', ')'], ""));
        let parse = parsegen::run(&cured, &options, &Input::token_names(&input));
        assert_eq!(parse.tree().map(brackets).as_deref(), Some(expected), "{}", cured.text());
    }
}

fn update_applies_no_cure() {
    let scratch = Scratch::new();
    scratch.write("g.y", format!("%pure-parser\n{DANGLING_ELSE}"));
    let said =
        scratch.parsegen(&["--update", "-Wcounterexamples", "-ffixit", "g.y"]).exits(0).stderr;
    assert_eq!(said.matches("fix-it:").count(), 1, "{said}");
    assert_eq!(scratch.read("g.y"), format!("%define api.pure\n{DANGLING_ELSE}"));
}

/// Cancels at every tenth poll in turn, until the work is done before that.
fn the_searches_can_be_cancelled() {
    use std::sync::atomic::{AtomicUsize, Ordering};
    let source = Source::new("g.y", "%%\ne: 'n' | e '+' e | e '*' e | 'i' e | 'i' e 'e' e ;\n");
    let is_cancelled = |&limit: &usize| {
        let polls = AtomicUsize::new(0);
        let cancel = Cancel::when(move || polls.fetch_add(1, Ordering::Relaxed) >= limit);
        let found = parsegen::conflicts(&source, &Options::default().cancel(cancel));
        assert_eq!(found.has_errors(), found.conflicts.is_empty());
        found.has_errors()
    };
    assert!((0..).step_by(10).take_while(is_cancelled).count() > 2);
}

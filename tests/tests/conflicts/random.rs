//! Replays all that the reports on random grammars claim, with nothing but the rules and the
//! automaton that `--show states` prints.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use harness::random_grammar::{Features, RandomGrammar};
use harness::{Scratch, Suite, seeds};
use serde_json::{Value, json};

use crate::{array, view};

/// How often each kind of claim was checked.
type Tally = BTreeMap<String, usize>;

pub fn suite() -> Suite {
    Suite::new()
        .test(every_claim_on_an_lr_conflict_holds)
        .test(every_example_of_an_ll1_conflict_needs_its_rule)
}

fn number(value: &Value) -> usize {
    value.as_u64().expect("a number") as usize
}

fn text(value: &Value) -> &str {
    value.as_str().expect("a string")
}

fn every_claim_on_an_lr_conflict_holds() {
    let mut tally = Tally::new();
    for seed in seeds(80) {
        let features = Features { precedence: seed % 3 == 0, error_rules: seed % 5 == 0 };
        let algorithm =
            ["lalr", "lalr", "slr", "lalr", "lr0", "lalr", "ielr", "lr1"][seed as usize % 8];
        let (grammar, scratch) = (RandomGrammar::new(seed, features), Scratch::new());
        println!("seed {seed}, {algorithm}:\n{}", grammar.text());
        scratch.write("g.y", grammar.text());
        let states = view(&scratch, "g.y", "states", algorithm);
        let report = view(&scratch, "g.y", "conflicts", algorithm);
        let conflicts = array(&report["conflicts"]);
        let counted: usize = conflicts.iter().map(|it| array(&it["tokens"]).len()).sum();
        assert_eq!(counted, count(&scratch, "g.y", algorithm));

        let is_exact = algorithm == "lalr" && !features.precedence;
        let canonical = is_exact.then(|| view(&scratch, "g.y", "states", "lr1"));
        let mut cured = BTreeSet::new();
        for conflict in conflicts {
            check_conflict(&states, conflict);
            canonical.iter().for_each(|canonical| check_shortest(&states, canonical, conflict));
            *tally.entry(text(&conflict["category"]).to_owned()).or_default() += 1;
            *tally.entry(format!("ambiguous {}", conflict["ambiguous"])).or_default() += 1;
            if !conflict["cure"].is_null() && cured.insert(number(&conflict["report"])) {
                check_cure(&scratch, &grammar, &report["rules"], &conflict["cure"], algorithm);
                *tally.entry("cure".to_owned()).or_default() += 1;
            }
        }
        if let Some(cure) = report.get("combined_cure") {
            check_cure(&scratch, &grammar, &report["rules"], cure, algorithm);
        }
        if is_exact && !conflicts.is_empty() {
            *tally.entry("rejection".to_owned()).or_default() += check_rejections(&scratch);
        }
    }
    println!("{tally:?}");
    for claim in [
        "ambiguous true",
        "ambiguous false",
        "lookahead",
        "late-decision",
        "lr0",
        "cure",
        "rejection",
    ] {
        assert!(tally.get(claim) >= Some(&5), "too few of {claim}: {tally:?}");
    }
}

fn every_example_of_an_ll1_conflict_needs_its_rule() {
    let mut checked = 0;
    for seed in seeds(60) {
        let scratch = Scratch::new();
        scratch.write("g.y", RandomGrammar::new(seed, Features::default()).text());
        let report = view(&scratch, "g.y", "conflicts", "ll1");
        for conflict in array(&report["conflicts"]) {
            let position = number(&conflict["position"]);
            let before = &array(&conflict["example"])[..position];
            for choice in &array(&conflict["choices"])[..2] {
                let moves = moves_of(&report["rules"], &choice["parse"]);
                let input = with_end(&choice["parse"]["input"]);
                assert_eq!(
                    (&input[..position], &input[position]),
                    (before, &conflict["tokens"][0])
                );
                assert!(
                    moves.contains(&(position, Move::Expand(number(&choice["rule"])))),
                    "{seed}"
                );
                checked += 1;
            }
        }
    }
    assert!(checked > 100, "{checked}");
}

/// The number of conflicts that a plain run reports.
fn count(scratch: &Scratch, file: &str, algorithm: &str) -> usize {
    let run =
        scratch.parsegen(&[file, "-fsyntax-only", "--diagnostics=short", "--algorithm", algorithm]);
    let count =
        |line: &str| line.split("warning: ").nth(1)?.split(' ').next()?.parse::<usize>().ok();
    run.exits(0)
        .stderr
        .lines()
        .filter(|line| line.contains("[-Wconflicts-"))
        .filter_map(count)
        .sum()
}

#[derive(Clone, Debug, PartialEq)]
enum Move {
    Expand(usize),
    Read(Value),
    Reduce(usize),
}

fn with_end(input: &Value) -> Vec<Value> {
    [array(input), &[json!("$end")]].concat()
}

/// Checks that a tree derives its input from the start, and gives the moves that build it, each
/// with the number of symbols read before it.
fn moves_of(rules: &Value, parse: &Value) -> Vec<(usize, Move)> {
    fn walk(
        rules: &Value,
        tree: &Value,
        node: &Value,
        read: &mut Vec<Value>,
        moves: &mut Vec<(usize, Move)>,
    ) {
        let Some(rule) = node.get("rule").map(number) else {
            moves.push((read.len(), Move::Read(node["symbol"].clone())));
            return read.push(node["symbol"].clone());
        };
        let children = || array(&node["children"]).iter().map(|child| &tree[number(child)]);
        let right: Value = children().map(|child| child["symbol"].clone()).collect();
        assert_eq!(rules[rule], json!({"left": node["symbol"], "right": right}));
        moves.push((read.len(), Move::Expand(rule)));
        children().for_each(|child| walk(rules, tree, child, read, moves));
        moves.push((read.len(), Move::Reduce(rule)));
    }
    let (mut read, mut moves) = (Vec::new(), Vec::new());
    walk(rules, &parse["tree"], &parse["tree"][0], &mut read, &mut moves);
    assert_eq!((&moves[0], read), (&(0, Move::Expand(0)), with_end(&parse["input"])));
    moves
}

fn successor(states: &Value, state: usize, symbol: &Value) -> Option<usize> {
    states["states"][state]["transitions"].get(text(symbol)).map(number)
}

fn state_after(states: &Value, stack: &[Value]) -> Option<usize> {
    stack.iter().try_fold(0, |state, symbol| successor(states, state, symbol))
}

fn check_conflict(states: &Value, conflict: &Value) {
    let (state, token) = (number(&conflict["state"]), &conflict["tokens"][0]);
    for token in array(&conflict["tokens"]) {
        assert!(array(&states["states"][state]["conflicts"]).contains(token), "{conflict}");
        assert_eq!(state_after(states, array(&conflict["prefixes"][text(token)])), Some(state));
    }
    let (example, position) = (with_end(&conflict["example"]), number(&conflict["position"]));
    assert_eq!(
        (state_after(states, &example[..position]), &example[position]),
        (Some(state), token)
    );

    // After precedence has dropped shifts, a reduction may have no context left.
    let is_contrived =
        ["lr0", "slr-follow", "unreachable", "unknown"].contains(&text(&conflict["category"]));
    let choices = array(&conflict["choices"]);
    for choice in choices.iter().filter(|choice| !is_contrived || !choice["parse"].is_null()) {
        let (parse, position) = (&choice["parse"], number(&choice["parse"]["position"]));
        let (input, moves) = (with_end(&parse["input"]), moves_of(&states["rules"], parse));
        let own =
            choice.get("rule").map_or(Move::Read(token.clone()), |it| Move::Reduce(number(it)));
        // The move must come at once after the last symbol of the stack.
        let mut later =
            moves.iter().filter(|it| it.0 >= position && !matches!(it.1, Move::Expand(_)));
        let is_on_the_spot = later.next() == Some(&(position, own));
        assert!(input[position] == *token && is_on_the_spot, "{conflict}");
        assert!(
            is_contrived || state_after(states, &input[..position]) == Some(state),
            "{conflict}"
        );
    }
    if let Some(shared) = conflict["decision"]["after"].as_array() {
        let deciding = [0, 1].map(|side| array(&conflict["decision"]["tokens"][side]));
        assert!(deciding.iter().any(|tokens| !tokens.is_empty()), "{conflict}");
        for (side, choice) in choices.iter().enumerate() {
            let input = with_end(&choice["parse"]["input"]);
            assert_eq!(input[..position], example[..position]);
            let next = &input[position..].strip_prefix(&shared[..]).expect("the shared symbols")[0];
            assert!(deciding[side].first().is_none_or(|token| token == next), "{conflict}");
            assert!(!deciding[1 - side].contains(next), "{conflict}");
        }
    }
    if conflict["ambiguous"] == true {
        let [one, other] = [0, 1].map(|side| &choices[side]["parse"]);
        assert_eq!([&one["input"], &other["input"]], [&conflict["example"]; 2]);
        assert_ne!(one["tree"], other["tree"]);
    }
}

/// Canonical LR(1) has exact lookaheads. A breadth-first search of both automata in step finds the
/// shortest stack on which both moves are right, if there is one.
fn check_shortest(states: &Value, canonical: &Value, conflict: &Value) {
    let rules: Vec<&Value> =
        array(&conflict["choices"]).iter().filter_map(|it| it.get("rule")).collect();
    let reduces = |state: usize, rule: &Value, token: &Value| {
        let length = array(&canonical["rules"][number(rule)]["right"]).len();
        let is_it = |item: &&Value| item["rule"] == *rule && item["dot"] == length;
        let item = array(&canonical["states"][state]["items"]).iter().find(is_it);
        item.is_some_and(|item| array(&item["lookaheads"]).contains(token))
    };
    let (mut queue, mut seen, mut reached) = (VecDeque::from([(0, 0, 0)]), BTreeSet::new(), vec![]);
    while let Some((length, merged, exact)) = queue.pop_front() {
        if seen.insert(exact) {
            reached.extend((conflict["state"] == merged).then_some((length, exact)));
            for (symbol, target) in states["states"][merged]["transitions"].as_object().unwrap() {
                let exact = successor(canonical, exact, &json!(symbol)).unwrap();
                queue.push_back((length + 1, number(target), exact));
            }
        }
    }
    for token in array(&conflict["tokens"]) {
        let both = reached.iter().find(|it| rules.iter().all(|rule| reduces(it.1, rule, token)));
        let shown = array(&conflict["prefixes"][text(token)]).len();
        let claimed = (conflict["category"] != "lalr-merge").then_some(shown);
        assert_eq!(both.map(|it| it.0), claimed, "{conflict}");
    }
}

/// Follows the cure in the text of the grammar, as a user would.
fn check_cure(
    scratch: &Scratch,
    grammar: &RandomGrammar,
    rules: &Value,
    cure: &Value,
    algorithm: &str,
) {
    let (mut declarations, mut algorithm) = (grammar.declarations(""), algorithm);
    for line in array(&cure["declarations"]).iter().map(text) {
        let (new, place) = line.split_once("  // ").unwrap_or((line, ""));
        let Some((how, anchor)) = place.split_once(" the line of ") else {
            match new.strip_prefix("%define lr.type ") {
                Some(method) => algorithm = method,
                None => declarations += &format!("{new}\n"),
            }
            continue;
        };
        let old = declarations.lines().skip(1).find(|it| it.contains(anchor)).unwrap().to_owned();
        let kept = if how == "before" { format!("\n{old}") } else { String::new() };
        declarations = declarations.replace(&format!("\n{old}\n"), &format!("\n{new}{kept}\n"));
    }
    // Useless rules have no numbers, so the numbered ones are found by their order.
    let mut numbered = array(rules).iter().enumerate().skip(1).peekable();
    let mut cured = format!("{declarations}%start n0\n%%\n");
    for (rule, line) in grammar.rules.iter().zip(grammar.rules_text(|_, _| String::new()).lines()) {
        let number =
            numbered.next_if(|it| it.1["left"] == format!("n{}", rule.left)).map(|it| it.0);
        match array(&cure["replacements"]).iter().find(|it| it["rule"] == json!(number)) {
            Some(new) => cured.extend(array(&new["by"]).iter().flat_map(|it| [text(it), " ;\n"])),
            None => cured.extend(number.map(|_| format!("{line}\n"))),
        }
    }
    scratch.write("cured.y", &cured);
    let remaining = count(scratch, "cured.y", algorithm);
    assert_eq!(remaining, number(&cure["remaining"]), "{cure}\n{cured}");
}

/// Runs the parser on each input that the report says it rejects, and tells how many there are.
fn check_rejections(scratch: &Scratch) -> usize {
    let report = scratch.parsegen(&["g.y", "--show", "conflicts"]).success();
    let report = report.split_whitespace().collect::<Vec<_>>().join(" ");
    let claims = report.split("the parser rejects `").skip(1);
    let check = |claim: &&str| {
        let arguments = ["g.y", "--parse", "-"];
        scratch
            .run(Scratch::tool("parsegen"), &arguments, claim.split('`').next().unwrap())
            .failure();
    };
    claims.inspect(check).count()
}

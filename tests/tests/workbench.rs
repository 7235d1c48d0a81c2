//! `--show`, `--parse` and `--transform`, on the classic exercises and on hard inputs.

use harness::{Run, Scratch, assert_matches_file, repository};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

const ETF: &str = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | n\n";
const ETF_RIGHT: &str = "E -> T R\nR -> + T R | ε\nT -> F S\nS -> * F S | ε\nF -> ( E ) | n\n";
const DYCK_LEFT: &str = "S -> S a S b | ε";
const DYCK_RIGHT: &str = "S -> a S b S | ε";
const IF: &str = "S -> i E t S | i E t S e S | a\nE -> b";
const IF_FACTORED: &str = "S -> i E t S X | a\nX -> ε | e S\nE -> b";
const LR2: &str = "S -> A a a | B a b | a a c\nA -> a\nB -> a";

/// Runs `parsegen` on a grammar, which is a `.y` file if it has `%%`, and else a `.bnf` file.
fn parsegen(grammar: &str, flags: &str, input: &str) -> Run {
    let (scratch, file) = (Scratch::new(), if grammar.contains("%%") { "g.y" } else { "g.bnf" });
    let arguments: Vec<&str> = flags.split(' ').chain([file]).collect();
    let run = scratch.write(file, grammar).run(Scratch::tool("parsegen"), &arguments, input);
    assert_eq!(scratch.list(), [file]);
    run
}

fn json(grammar: &str, flags: &str, input: &str) -> Value {
    let run = parsegen(grammar, &format!("{flags} --format json"), input);
    serde_json::from_str(&run.stdout).unwrap_or_else(|error| panic!("{error}: {run:?}"))
}

fn items(value: &Value) -> &[Value] {
    value.as_array().expect("an array")
}

/// `classes` names those that hold. `lalr` is its states, shift/reduce and reduce/reduce conflicts.
#[track_caller]
fn check_grammar(grammar: &str, classes: &str, lalr: [usize; 3], lr1_states: usize) {
    let class = json(grammar, "--show class", "");
    for key in ["ll1", "lr0", "slr", "lalr", "lr1"] {
        assert_eq!(class[key], classes.contains(key), "{key}");
        assert_eq!(class["reasons"][key].is_string(), !classes.contains(key), "{key}");
    }
    let table = json(grammar, "--show table", "");
    let rows = items(&table["table"]);
    let cells = rows.iter().flat_map(|row| row["action"].as_object().unwrap().values());
    let winners = cells.filter(|cell| items(cell).len() > 1).map(|cell| {
        let shifts = usize::from(cell[0].as_str().unwrap().starts_with('s'));
        [shifts, items(cell).len() - 1 - shifts]
    });
    let [shift_reduce, reduce_reduce] =
        winners.fold([0, 0], |sum, it| [sum[0] + it[0], sum[1] + it[1]]);
    assert_eq!([rows.len(), shift_reduce, reduce_reduce], lalr);
    let states = json(grammar, "--show states --algorithm lr1", "");
    assert_eq!(items(&states["states"]).len(), lr1_states);
}

#[test]
fn classes_states_and_conflicts() {
    check_grammar("E -> ( E ) | E + E | E * E | n", "", [11, 4, 0], 19);
    check_grammar(ETF, "slr lalr lr1", [13, 0, 0], 23);
    check_grammar(ETF_RIGHT, "ll1 slr lalr lr1", [17, 0, 0], 31);
    check_grammar(DYCK_LEFT, "lr0 slr lalr lr1", [6, 0, 0], 9);
    check_grammar(DYCK_RIGHT, "ll1 slr lalr lr1", [7, 0, 0], 11);
    check_grammar(IF, "", [11, 1, 0], 18);
    check_grammar(IF_FACTORED, "", [12, 1, 0], 20);
    check_grammar("S -> A b | a a\nA -> a", "slr lalr lr1", [7, 0, 0], 7);
    check_grammar(LR2, "", [12, 1, 1], 12);
    check_grammar("S -> L = R | R\nL -> * R | i\nR -> L", "lalr lr1", [11, 0, 0], 15);
    check_grammar("S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c", "lr1", [14, 0, 2], 15);
}

#[test]
fn the_class_is_that_of_the_bare_grammar() {
    let grammar = "%left '+'\n%%\ne: e '+' e | 'n' ;";
    assert_eq!(json(grammar, "--show class", "")["lr1"], false);
    assert!(!parsegen(grammar, "--show table", "").success().contains("conflict"));
}

#[test]
fn sets_and_predictive_tables() {
    let (operand, outer) = (json!(["(", "n"]), json!(["$end", ")"]));
    let term = json!(["$end", "+", ")"]);
    let expected = json!({
        "nullable": ["R", "S"],
        "first": {"E": operand, "R": ["+"], "T": operand, "S": ["*"], "F": operand},
        "follow": {"E": outer, "R": outer, "T": term, "S": term, "F": ["$end", "+", "*", ")"]},
    });
    assert_eq!(json(ETF_RIGHT, "--show sets", ""), expected);
    let table = |grammar| json(grammar, "--show table --algorithm ll1", "")["table"].take();
    assert_eq!(table(ETF_RIGHT)["S"], json!({"*": [5], "+": [6], ")": [6], "$end": [6]}));
    let rows = json!({"S": {"i": [1], "a": [2]}, "X": {"e": [4, 3], "$end": [3]}, "E": {"b": [5]}});
    assert_eq!(table(IF_FACTORED), rows);
    let named_end = "%token END 0\n%%\ns: 'a' ;";
    assert_eq!(json(named_end, "--show sets", "")["follow"]["s"], json!(["$end"]));
}

#[test]
fn moves_of_the_dyck_grammars() {
    let steps = |grammar, method| {
        let flags = format!("--parse - --steps --algorithm {method}");
        items(&json(grammar, &flags, "a b a a b a b b")["steps"]).to_vec()
    };
    let count =
        |steps: &[Value], action: &str| steps.iter().filter(|it| it["action"] == action).count();
    let top_down = steps(DYCK_RIGHT, "ll1");
    assert_eq!(["expand", "match", "accept"].map(|action| count(&top_down, action)), [9, 8, 1]);
    let bottom_up = steps(DYCK_LEFT, "lalr");
    assert_eq!(["reduce", "shift", "accept"].map(|action| count(&bottom_up, action)), [9, 8, 1]);
    let first_handle = steps(DYCK_RIGHT, "lalr").into_iter().find(|it| it["rule"] == 1).unwrap();
    assert_eq!(first_handle["stack"], json!(Vec::from_iter("a S b a a S b a S b S".split(' '))));
}

#[test]
fn conflicts_are_settled_the_usual_way() {
    for (input, status) in [("a a c", 0), ("a a a", 1), ("a a b", 1)] {
        assert!(parsegen(LR2, "--parse -", input).exits(status).stderr.contains("conflicts"));
    }
    let parse = json(IF_FACTORED, "--parse - --tree --algorithm ll1", "i b t i b t a e a");
    let rules: Vec<_> = items(&parse["derivation"]).iter().map(|step| &step["rule"]).collect();
    assert_eq!(json!(rules), json!([1, 5, 1, 5, 2, 4, 2, 3]));
}

#[test]
fn a_rejection_lists_exactly_what_was_expected() {
    let grammar = "%%\nstmt: sum ';' ;\nsum: sum '+' prod | prod ;\nprod: prod '*' 'n' | 'n' ;";
    for method in ["lr0", "slr", "lalr", "ielr", "lr1"] {
        let expected = json!(["';'", "'+'", "'*'"]);
        assert_eq!(
            json(grammar, &format!("--parse - --algorithm {method}"), "n n"),
            json!({"accepted": false, "position": 1, "found": "'n'", "expected": expected})
        );
    }
    let message = |input| {
        parsegen(ETF_RIGHT, "--parse - --algorithm ll1 --diagnostics short", input).failure()
    };
    assert_eq!(
        message("( n\n"),
        "<stdin>:1:4: error: unexpected end of input, expected '+', '*' or ')'\n"
    );
    assert_eq!(message("n + m"), "<stdin>:1:5: error: m is not a token of the grammar\n");
    assert!(message("n n m").contains("1:3: error: unexpected n"));
}

#[test]
fn a_scanner_supplies_the_tokens() {
    let scratch = Scratch::new();
    scratch.write("g.y", "%token WORD \"word\" SPARE\n%%\nlist: WORD | list ',' WORD ;").write(
        "g.l",
        "%%\n[a-z\\x80-\\xff]+ return WORD;\n, return *yytext;\n\" \" ;\n! return BANG;\n\
         [0-9] return look_up(yytext);\n",
    );
    let parse = |input: &[u8]| {
        let flags = ["--parse=-", "--lexer=g.l", "--tree", "--diagnostics=short", "g.y"];
        scratch.run(Scratch::tool("parsegen"), &flags, input)
    };
    assert!(parse("né, b".as_bytes()).success().contains("WORD \"né\""));
    assert!(
        parse(b"\xE9\xE9 b").failure().contains("1:4: error: unexpected \"word\", expected ','")
    );
    assert!(parse(b"a!").failure().contains("1:2: error: the scanner gives BANG"));
    assert!(parse(b"a?").exits(0).stderr.contains("1:2: warning: no rule of the scanner"));
    let unknown = parse(b"a,1").failure();
    assert!(unknown.contains("g.l:6:") && unknown.contains("1:3: error: cannot tell"), "{unknown}");
}

#[track_caller]
fn check_transform(step: &str, grammar: &str, expected: &[&str]) {
    let result = parsegen(grammar, &format!("--transform {step}"), "").success();
    assert_eq!(result.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn transformations() {
    check_transform("useless", "S -> a | A B\nA -> a\nB -> B b\nC -> c", &["S -> a"]);
    check_transform(
        "epsilon",
        "S -> a X | Y | X X\nX -> ε | b | X X\nY -> a X b",
        &["S' -> ε | S", "S -> a X | a | Y | X X | X", "X -> b | X X", "Y -> a X b | a b"],
    );
    check_transform(
        "cycles",
        "A -> B | a\nB -> A | B | C | b\nC -> b A | B a",
        &["A -> a | C | b", "C -> b A | A a"],
    );
    check_transform(
        "left-recursion",
        ETF,
        &["E -> T E'", "E' -> + T E' | ε", "T -> F T'", "T' -> * F T' | ε", "F -> ( E ) | n"],
    );
    check_transform(
        "left-recursion",
        "A -> B a | d\nB -> C a | A b\nC -> A a",
        &[
            "A -> B a | d",
            "B -> C a B' | d b B'",
            "B' -> a b B' | ε",
            "C -> d b B' a a C' | d a C'",
            "C' -> a B' a a C' | ε",
        ],
    );
    check_transform("left-factor", IF, &["S -> i E t S S' | a", "S' -> ε | e S", "E -> b"]);
}

#[test]
fn a_step_tells_what_else_it_did() {
    let grammar = "%token N 300 \"n\"\n%left '+'\n%%\ne: sign e '+' { mid(); } e { end(); } | \"n\" ;\nsign: %empty | '-' ;";
    let run = parsegen(grammar, "--transform left-recursion", "").exits(0);
    for remark in ["2 actions are dropped", "ran epsilon before left-recursion", "precedence"] {
        assert!(run.stderr.contains(remark), "{}", run.stderr);
    }
    parsegen(&run.stdout, "--parse - --algorithm ll1", "n + n").success();
}

#[test]
fn a_bison_file_keeps_what_is_not_rewritten() {
    let before = "%type <a> gone <b> sum\n%type <a> lost\n%destructor { free($$); } lost <b>\n%%\n\
        list: %empty | sum YYEOF list ;\n\
        gone: lost /* why */ ;\nlost: gone\n\
        sum[r]: sum '+' one { $r = $1; } ;\n\
        /* stays */ one: 'n' { one(); }\n\
        sum: '-' { two(); } one { $sum = 0; } | lost ;\n%%\nint x;\n";
    let after = "%type <b> sum\n%destructor { free($$); } <b>\n%%\n%start list_start;\n\n\
        list\n    : sum YYEOF list\n    | sum YYEOF\n    ;\n\n\
        list_start\n    : %empty\n    | list\n    ;\n\
        sum[r]\n    : sum '+' one { $r = $1; }\n    ;\n\
        sum\n    : '-' { two(); } one { $sum = 0; }\n    ;\n\
        /* stays */ one: 'n' { one(); }\n%%\nint x;\n";
    let run = parsegen(before, "--transform useless,epsilon", "").exits(0);
    assert_eq!((run.stdout.as_str(), run.stderr.as_str()), (after, ""));
    assert_eq!(parsegen(after, "--transform useless,epsilon", "").success(), after);
}

#[test]
fn a_grammar_that_would_explode_is_refused() {
    let names = || (0..40).map(|index| format!("N{index}"));
    let rules: String = names().map(|name| format!("{name} -> x |\n")).collect();
    let grammar = format!("S -> {}\n{rules}", names().collect::<Vec<_>>().join(" "));
    let run = parsegen(&grammar, "--transform epsilon", "").exits(1);
    assert!(run.stdout.is_empty() && run.stderr.contains("--max-symbols"), "{}", run.stderr);
}

#[test]
fn deep_input_takes_linear_space() {
    let input = "a ".repeat(2_000) + &"b ".repeat(2_000);
    for method in ["ll1", "lalr"] {
        let flags = format!("--parse - --steps --tree --algorithm {method}");
        let output = parsegen(DYCK_RIGHT, &flags, &input).success();
        assert!(output.ends_with("accepted\n") && output.len() < 2_000 * input.len());
        let verdict =
            json(DYCK_RIGHT, &format!("--parse - --algorithm {method}"), &(input.repeat(2) + "b"));
        assert_eq!(
            (&verdict["position"], &verdict["expected"]),
            (&json!(8_000), &json!(["$end", "a"]))
        );
    }
}

/// The names hold all that means something in Markdown, JSON or DOT.
const AWKWARD: &str = "S -> <b> S '|' | \"&\\N\" A\nA -> * | * ` | ε\n";
const VIEWS: [&str; 10] = [
    "--show sets",
    "--show sets --steps",
    "--first A",
    "--show sentences --max-shown 4",
    "--parse - --all-trees",
    "--show table",
    "--show table --algorithm ll1",
    "--show states",
    "--show class",
    "--parse - --tree",
];

#[test]
fn every_view_in_every_format() {
    for format in ["text", "markdown", "json", "dot", "latex"] {
        let view = |flags| {
            parsegen(AWKWARD, &format!("{flags} --format {format}"), "<b> &\\N |").success()
        };
        let path = repository().join(format!("tests/cases/workbench/views.{format}.txt"));
        assert_matches_file(&VIEWS.map(view).join("\n"), &path);
    }
}

#[test]
fn flags_that_do_not_go_together() {
    for flags in [
        "--steps",
        "--show sets --tree",
        "--show sets --parse -",
        "--parse - --lexer -",
        "--show table --steps",
        "--show table --first E",
        "--all-trees",
        "--format json",
    ] {
        assert_eq!(parsegen(ETF, flags, "").exits(2).stdout, "");
    }
}

const DRAGON: &str = "E → E+T | T\nT → T*F | F\nF → (E) | id\n";

/// A row for each state, with the cells of `columns`. A dot stands for an empty one.
fn cells(table: &Value, columns: &str) -> Vec<String> {
    let row = |row: &Value| {
        let cell = |column| match (&row["action"][column][0], &row["goto"][column]) {
            (Value::String(action), _) => action.clone(),
            (_, Value::Number(state)) => state.to_string(),
            _ => ".".to_owned(),
        };
        columns.split(' ').map(cell).collect::<Vec<_>>().join(" ")
    };
    items(&table["table"]).iter().map(row).collect()
}

/// Figures 4.37 and 4.42 of the second edition.
#[test]
fn tables_are_the_dragon_books_cell_for_cell() {
    let slr = json(DRAGON, "--textbook --show table --algorithm slr", "");
    let expected = [
        "s5 . . s4 . . 1 2 3",
        ". s6 . . . acc . . .",
        ". r2 s7 . r2 r2 . . .",
        ". r4 r4 . r4 r4 . . .",
        "s5 . . s4 . . 8 2 3",
        ". r6 r6 . r6 r6 . . .",
        "s5 . . s4 . . . 9 3",
        "s5 . . s4 . . . . 10",
        ". s6 . . s11 . . . .",
        ". r1 s7 . r1 r1 . . .",
        ". r3 r3 . r3 r3 . . .",
        ". r5 r5 . r5 r5 . . .",
    ];
    assert_eq!(cells(&slr, "id + * ( ) $ E T F"), expected);
    assert_eq!(slr["rules"][0], json!({"left": "E'", "right": ["E"]}));
    let lr1 = json("S' → S\nS → CC\nC → cC | d", "--textbook --show table --algorithm lr1", "");
    let expected = "s3 s4 . 1 2, . . acc . ., s6 s7 . . 5, s3 s4 . . 8, r3 r3 . . ., \
                    . . r1 . ., s6 s7 . . 9, . . r3 . ., r2 r2 . . ., . . r2 . .";
    assert_eq!(cells(&lr1, "c d $ S C").join(", "), expected);
}

#[test]
fn every_view_of_a_textbook_has_its_states_and_its_end_marker() {
    let moves = json(DRAGON, "--textbook --parse - --steps --algorithm slr", "id*id $");
    assert_eq!(moves["steps"][5]["states"], json!([0, 2, 7, 5]));
    assert_eq!(items(&json(DRAGON, "--textbook --show states", "")["states"]).len(), 12);
    let assignment = "S → L=R | R\nL → *R | id\nR → L";
    let conflicts = json(assignment, "--textbook --show conflicts --algorithm slr", "");
    assert_eq!(conflicts["conflicts"][0]["state"], 2);
    let sets = json("S → aSbS | ε", "--textbook --show sets", "");
    assert_eq!(
        (&sets["first"]["S"], &sets["follow"]["S"]),
        (&json!(["a", "ε"]), &json!(["$", "b"]))
    );
    for view in
        ["sets", "table", "states", "conflicts", "states --format dot", "conflicts --format dot"]
    {
        let shown = parsegen("S → SS | a | ε", &format!("--textbook --show {view}"), "").success();
        assert!(!shown.contains("$end") && !shown.contains("$accept"), "{shown}");
    }
    for (input, status) in [("ab", 0), ("a b$", 0), ("", 0), ("ε", 0), ("ab$ab", 1), ("ba", 1)] {
        let _ = parsegen("S → aSbS | ε", "--textbook --parse -", input).exits(status);
    }
    assert!(parsegen("%%\ns: 'a' ;", "--textbook", "").failure().contains("makes no parser"));
}

#[test]
fn rounds_name_the_rule_that_adds_each_member() {
    let steps = json("S -> A b\nA -> B\nB -> c | ε", "--show sets --steps", "")["steps"].take();
    let line = |it: &Value| {
        ["set", "round", "rule", "nonterminal", "added"]
            .map(|key| it[key].to_string())
            .join(" ")
            .replace('"', "")
    };
    let expected = "nullable 1 4 B [ε], nullable 2 2 A [ε], \
        first 1 1 S [b], first 1 3 B [c], first 2 2 A [c], first 3 1 S [c], \
        follow 0 0 S [$end], follow 1 1 A [b], follow 1 2 B [b]";
    assert_eq!(items(&steps).iter().map(line).collect::<Vec<_>>().join(", "), expected);
    assert_eq!(json(ETF_RIGHT, "--textbook --first SR", "")["first"], json!(["+", "*", "ε"]));
    assert_eq!(
        json(ETF_RIGHT, "--textbook --show sets --first S)R", "")["first"],
        json!(["*", ")"])
    );
    assert!(parsegen(ETF, "--first X", "").failure().contains("X is not a symbol"));
}

#[test]
fn trees_are_counted_whatever_the_grammar() {
    let trees = |grammar, input: &str| json(grammar, "--parse - --all-trees", input);
    let sums = trees("E -> E + E | n", "n + n + n + n");
    assert_eq!((&sums["trees"], items(&sums["forest"]).len()), (&json!(5), 5));
    assert_eq!(trees("S -> S | a", "a")["trees"], "infinite");
    assert_eq!(trees("S -> A | b\nA -> A | a", "b")["trees"], 1);
    assert_eq!(trees(LR2, "a a b")["trees"], 1);
    assert_eq!(trees("%left '+'\n%%\ne: e '+' e | 'n' ;", "n + n + n")["trees"], 2);
    let rejected = json!({"accepted": false, "trees": 0, "position": 2, "found": "$end", "expected": ["(", "n"]});
    assert_eq!(trees(ETF, "n +"), rejected);
    let run = |flags| {
        parsegen("S -> S S | a", &format!("--parse - --all-trees {flags}"), &"a ".repeat(41))
    };
    assert!(
        run("--format=json --max-shown=0").success().contains("\"trees\": 2622127042276492108820,")
    );
    assert!(run("--max-steps=1000").failure().contains("--max-steps raises the limit"));
}

#[test]
fn the_class_tells_of_regularity_and_ambiguity() {
    let class = |grammar| json(grammar, "--show class", "");
    for (grammar, is_regular) in
        [("S -> a b S | c", true), ("S -> S a | b", true), ("S -> a S | S b | c", false)]
    {
        assert_eq!(class(grammar)["regular"], is_regular, "{grammar}");
    }
    let reason = |grammar| class(grammar)["reasons"]["regular"].to_string();
    assert!(reason("S -> A A\nA -> a A | b").contains("its language is regular"));
    assert!(!reason(DYCK_RIGHT).contains("its language is regular"));
    assert_eq!(
        class(IF)["ambiguous_sentence"],
        json!(Vec::from_iter("i b t i b t a e a".split(' ')))
    );
    assert_eq!(
        [class(ETF)["ambiguous"].take(), class(LR2)["ambiguous"].take()],
        [json!(false), json!(null)]
    );
}

#[test]
fn sentences_end_with_the_language_or_with_the_steps() {
    let finite = json("%%\ns: 'a' t | error ;\nt: %empty | 'b' ;", "--show sentences", "");
    assert_eq!(finite, json!({"sentences": [["'a'"], ["'a'", "'b'"]], "complete": true}));
    let doubling: String = (0..60).map(|it| format!("N{it} -> N{0} N{0}\n", it + 1)).collect();
    let flags = "--show sentences --max-steps 10000";
    assert!(parsegen(&doubling, flags, "").failure().contains("--max-steps"));
    let partial = parsegen(&format!("S -> a | N0\n{doubling}"), flags, "").exits(0);
    assert!(partial.stdout.ends_with("1       a\n") && partial.stderr.contains("--max-steps"));
}

#[test]
fn a_class_stands_for_characters_that_are_no_terminals_of_their_own() {
    let scratch = Scratch::new();
    scratch.write("g.ebnf", "string ::= '\"' [^\"]* '\"'");
    let parse = |input| {
        scratch.run(Scratch::tool("parsegen"), &["--textbook", "--parse=-", "g.ebnf"], input)
    };
    parse("\"aé字\"").success();
    parse("\"a\"\"").failure();
}

#[test]
fn railroad_diagrams() {
    let scratch = Scratch::new();
    let path = repository().join("tests/cases/workbench/railroad.ebnf");
    let svg = scratch.parsegen(&["--show=railroad", &scratch.copy(&path)]).success();
    assert_matches_file(&svg, &path.with_extension("svg"));
    let awkward = parsegen(AWKWARD, "--show railroad", "").success();
    assert!(awkward.contains(">&lt;b&gt;</text>") && !awkward.contains("<b>"), "{awkward}");

    // Each level would double the drawing, and add to the depth of the recursion.
    scratch.write("deep.ebnf", format!("a ::= {}x{}", "(y ".repeat(900), ")+".repeat(900)));
    assert!(scratch.parsegen(&["--show=railroad", "deep.ebnf"]).success().len() < 2_000_000);
}

#[test]
fn the_page_has_the_diagrams_and_the_table() {
    let scratch = Scratch::new();
    scratch.write("g.bnf", DRAGON).parsegen(&["--textbook", "--html", "g.bnf"]).success();
    let page = scratch.read("g.html");
    assert_eq!(page.matches("<svg").count(), 3);
    assert!(page.contains("<tr><td>1<td><td>s6<td><td><td><td>acc<td><td><td>\n"), "{page}");
}

#[test]
fn the_library_gives_what_the_command_prints_or_writes() {
    use parsegen::{Cancel, Format, Options, Source, View};
    let (scratch, text) = (Scratch::new(), "%%\ne: e '+' e | 'n' ;\n");
    let view = |view: &View, options: &Options| {
        parsegen::view(&Source::new("g.y", text), options, view, Format::Text)
    };
    scratch
        .write("g.y", text)
        .parsegen(&["--report=all", "--xml", "--graph", "--html", "g.y"])
        .success();
    let files = [
        (View::FullReport, "g.output"),
        (View::Xml, "g.xml"),
        (View::Graph, "g.gv"),
        (View::Html, "g.html"),
    ];
    let cancelled = Options::default().cancel(Cancel::when(|| true));
    for (kind, file) in &files {
        assert_eq!(view(kind, &Options::default()).text, Some(scratch.read(file)));
        let stopped = view(kind, &cancelled);
        assert!(stopped.has_errors() && stopped.text.is_none());
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_sets_every_view_within_the_page() {
    let grammar = "S -> S S | A\nA -> '\\end{tabular}' | '%&#_^~$' | [x] | -- | * | é字α | '\"|<>'";
    let views =
        VIEWS.into_iter().chain(["--show conflicts", "--show railroad", "--parse - --steps"]);
    let views =
        views.map(|flags| parsegen(grammar, &format!("{flags} --format latex"), "* [x] --"));
    let mut latex: String = views.map(|run| run.exits(0).stdout).collect();
    let tokens: Vec<String> = (0..60).map(|number| format!("t{number}")).collect();
    for view in ["table", "states", "railroad"] {
        let flags = format!("--show {view} --format latex");
        latex += &parsegen(&format!("S -> {}", tokens.join(" | ")), &flags, "").success();
        latex += &parsegen(DRAGON, &format!("--textbook {flags}"), "").success();
    }
    let log = Scratch::new().pdflatex(&latex);
    assert!(log.contains("Output written") && !log.contains("Overfull"), "{log}");
}

#[test]
#[ignore = "needs Graphviz"]
fn the_graph_of_eleven_states_fits_a_page_at_a_readable_size() {
    for view in ["states", "conflicts"] {
        let graph = parsegen(IF, &format!("--show {view} --format dot"), "").success();
        let plain = Scratch::new().run("dot", &["-Tplain"], graph).success();
        let head: Vec<f64> =
            plain.split_whitespace().skip(1).take(3).flat_map(str::parse).collect();
        let [scale, width, height] = head[..] else { panic!("{plain}") };
        assert!(scale > 0.6 && scale * width < 7.6 && scale * height < 10.1, "{head:?}");
    }
}

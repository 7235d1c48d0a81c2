//! The reader of `.y` files on damaged text: it always gives an index, finds the undefined name
//! that each grammar here is given, and blames no name that the damage has hidden.

use std::fs;

use fastrand::Rng;
use harness::{cases, repository, seeds};
use parsegen::{Checked, Diagnostic, Edit, Index, Options, Source, Span, SymbolKind};

const UNDEFINED: &str = "misspelt_name";

/// Correct grammars, each with one more rule at the end that uses [`UNDEFINED`].
fn grammars() -> Vec<Source> {
    let others = ["calc/src/calc.y", "examples/c/calc/calc.y", "examples/rust/json/src/json.y"];
    let folders = ["c-parsers", "rust-parsers", "grammar-notation"];
    let paths = folders.into_iter().flat_map(|folder| cases(folder, "y"));
    let with_rule = |path: std::path::PathBuf| {
        let source = Source::from_bytes(path.display().to_string(), &fs::read(path).unwrap());
        let index = Index::new(&source, &Options::default());
        let end = index.rules.iter().map(|rule| rule.group.end).max().unwrap();
        source.apply(&[Edit::insert(end, format!("\n;\nadded_rule: {UNDEFINED} ;\n"))])
    };
    paths.chain(others.map(|path| repository().join(path))).map(with_rule).collect()
}

fn check(source: &Source) -> Checked {
    let checked = parsegen::check(source, &Options::default());
    let Index { symbols, rules, declarations, code, .. } = &checked.index;
    let labels = checked.diagnostics.iter().flat_map(|one| &one.labels).map(|label| label.span);
    let references = rules.iter().flat_map(|rule| &rule.references).map(|one| one.span);
    let spans = symbols.iter().flat_map(|symbol| symbol.spans()).chain(labels).chain(references);
    for span in spans.chain(declarations.iter().chain(code).copied()) {
        assert!(source.text().get(span.range()).is_some(), "{span:?} in\n{}", source.text());
    }
    checked
}

fn errors(checked: &Checked) -> Vec<&Diagnostic> {
    checked.diagnostics.iter().filter(|one| one.is_error()).collect()
}

/// The names that are reported as undefined.
fn undefined(checked: &Checked) -> Vec<&str> {
    let names = errors(checked).into_iter().map(|one| one.message.strip_prefix("symbol "));
    names.filter_map(|rest| Some(rest?.split_once(" is used, but")?.0)).collect()
}

fn report(source: &Source, checked: &Checked) -> String {
    let lines: Vec<String> = errors(checked).iter().map(|one| one.short(source)).collect();
    format!("{}\n{}", source.text(), lines.join("\n"))
}

#[test]
fn every_beginning_of_a_file_has_the_rules_before_its_end() {
    let mut random = Rng::with_seed(0);
    for whole in grammars() {
        let rules = check(&whole).index.rules;
        for _ in seeds(5) {
            let cut = random.usize(..whole.text().len());
            let part = Source::from_bytes("a.y", &whole.text().as_bytes()[..cut]);
            let found: Vec<Span> = check(&part).index.rules.iter().map(|rule| rule.span).collect();
            for rule in rules.iter().filter(|rule| rule.group.end as usize <= cut) {
                assert!(found.contains(&rule.span), "{:?} is lost in\n{}", rule.span, part.text());
            }
        }
    }
}

#[test]
fn an_unclosed_action_loses_only_its_own_rule() {
    let mut tried = 0;
    for whole in grammars() {
        let index = check(&whole).index;
        let line = |offset| whole.position(offset).line;
        for rule in &index.rules {
            // Rules that share a line cannot be told from code.
            let shares_line = |other: &parsegen::Rule| {
                other.group.start >= rule.group.end
                    && line(other.group.start) == line(rule.span.end)
            };
            if !whole.slice(rule.span).ends_with('}') || index.rules.iter().any(shares_line) {
                continue;
            }
            tried += 1;
            let source =
                whole.apply(&[Edit::new(Span { start: rule.span.end - 1, ..rule.span }, " ")]);
            let checked = check(&source);
            let found = (errors(&checked).len(), undefined(&checked));
            assert_eq!(found, (2, vec![UNDEFINED]), "{}", report(&source, &checked));
            for other in index.rules.iter().filter(|other| other.group != rule.group) {
                let is_kept = checked.index.rules.iter().any(|kept| kept.span == other.span);
                assert!(is_kept, "{:?} is lost in\n{}", other.span, source.text());
            }
        }
    }
    assert!(tried > 100);
}

/// A sign is put in or taken out outside the code, or at its edge.
#[test]
fn one_slip_makes_no_cascade() {
    let (mut slips, mut single, mut revealing) = (0, 0, 0);
    for (number, whole) in (0..).zip(grammars()) {
        let (index, text) = (check(&whole).index, whole.text());
        let in_code = |at: usize| {
            index
                .code
                .iter()
                .any(|code| code.range().contains(&(at + 1)) && (code.start as usize) < at)
        };
        let in_name =
            |at: usize| text.as_bytes()[at].is_ascii_alphanumeric() || text.as_bytes()[at] == b'_';
        let limit = text.find("\n;\nadded_rule").unwrap();
        let places: Vec<usize> = (0..limit)
            .filter(|&at| text.as_bytes()[at].is_ascii() && !in_code(at) && !in_name(at))
            .collect();
        for seed in seeds(15) {
            let mut random = Rng::with_seed(seed << 8 | number);
            let at = places[random.usize(..places.len())];
            let edit = match b"{}'\"<>[]():%".contains(&text.as_bytes()[at]) {
                true => Edit::new(at..at + 1, " "),
                false => Edit::new(
                    at..at,
                    random.choice("{}'\"<>[]()$#?".chars().collect::<Vec<_>>()).unwrap(),
                ),
            };
            let source = whole.apply(&[edit]);
            let checked = check(&source);
            let is_syntax = |one: &&Diagnostic| {
                ["expected", "never closed", "invalid char"]
                    .iter()
                    .any(|it| one.message.contains(it))
            };
            if !errors(&checked).iter().any(is_syntax) {
                continue;
            }
            let others =
                errors(&checked).len() - usize::from(undefined(&checked).contains(&UNDEFINED));
            assert!(others <= 4, "{}", report(&source, &checked));
            slips += 1;
            single += usize::from(others == 1);
            revealing += usize::from(undefined(&checked).contains(&UNDEFINED));
        }
    }
    println!(
        "{slips} slips: {single} give one error, and {revealing} leave the undefined name found"
    );
    assert!(slips > 100 && single * 100 >= slips * 98 && revealing * 100 >= slips * 97);
}

#[test]
fn the_index_knows_each_place_of_a_symbol_and_of_a_named_value() {
    let text = "%token <i> NUM \"number\"\n%left '+'\n%start e\n%rule pair(X) <i>: X X { $$ = $1; };\n%%\n\
                e[sum] <i>: e[a] '+' \"number\" { $sum = $[a] + $3; @a; }\n | pair(NUM) missing ) ;\n";
    let source = Source::new("a.y", text);
    let index = check(&source).index;
    let summary = |symbol: &parsegen::Symbol| {
        (
            symbol.name.clone(),
            symbol.kind,
            [&symbol.declarations, &symbol.definitions, &symbol.uses].map(Vec::len),
        )
    };
    let expected = [
        ("NUM", SymbolKind::Token, [2, 0, 2]),
        ("'+'", SymbolKind::Token, [1, 0, 1]),
        ("e", SymbolKind::Nonterminal, [0, 1, 2]),
        ("pair", SymbolKind::Template, [0, 1, 1]),
        ("missing", SymbolKind::Undefined, [0, 0, 1]),
    ];
    let expected = expected.map(|(name, kind, counts)| (name.to_owned(), kind, counts));
    assert_eq!(index.symbols.iter().map(summary).collect::<Vec<_>>(), expected);
    assert_eq!(index.symbols[1].precedence, Some((1, parsegen::Associativity::Left)));

    let slice = |span: Option<Span>| span.map_or("-", |span| source.slice(span));
    let describe = |one: &parsegen::Reference| {
        let value_type = one.value_type.as_deref().unwrap_or("-");
        format!("{} {} {} {value_type}", slice(one.name), slice(one.target), slice(one.label))
    };
    let references: Vec<String> = index.rules[1].references.iter().map(describe).collect();
    assert_eq!(references, ["sum e sum i", "a e a i", "- \"number\" - i", "a e a -"]);
}

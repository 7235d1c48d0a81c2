//! Words, equivalence and the conversions of lexgen's views, against enumeration.

use std::collections::BTreeSet;

use fastrand::Rng;
use harness::seeds;
use lexgen::{Format, Notation, Options, Show, Source, View};
use pretty_assertions::assert_eq;
use serde_json::Value;

/// Languages are compared on the words over `a` and `b` up to this length.
const LONGEST: usize = 6;

type Words = BTreeSet<String>;

/// A description of a language, and its short words as the test itself works them out.
struct Language {
    text: String,
    options: Options,
    notation: Notation,
    words: Words,
}

fn all_words() -> Vec<String> {
    let word =
        |bits: u32| (0..bits.ilog2()).map(|bit| ['a', 'b'][(bits >> bit & 1) as usize]).collect();
    (1..2 << LONGEST).map(word).collect()
}

fn product(left: &Words, right: &Words) -> Words {
    let joined = left.iter().flat_map(|one| right.iter().map(move |other| format!("{one}{other}")));
    joined.filter(|word| word.len() <= LONGEST).collect()
}

fn star(words: &Words) -> Words {
    (0..LONGEST).fold(Words::from([String::new()]), |all, _| &all | &product(&all, words))
}

/// An expression as flex, a textbook and Wirth write it, and its words.
fn expression(rng: &mut Rng, depth: u32) -> ([String; 3], Words) {
    if depth == 0 {
        let letter = ["a", "b", "a", "b", ""][rng.usize(..5)];
        let texts = match letter {
            "" => ["\"\"".into(), "ε".into(), "\"\"".into()],
            _ => [letter.into(), letter.into(), format!("\"{letter}\"")],
        };
        return (texts, Words::from([letter.to_owned()]));
    }
    let (([a, b, c], one), ([x, y, z], other)) =
        (expression(rng, depth - 1), expression(rng, depth - 1));
    match rng.u8(..6) {
        0 | 1 => {
            ([format!("{a}{x}"), format!("{b} {y}"), format!("{c} {z}")], product(&one, &other))
        }
        2 | 3 => {
            ([format!("({a}|{x})"), format!("({b} / {y})"), format!("({c} | {z})")], &one | &other)
        }
        4 => ([format!("({a})*"), format!("({b})∗"), format!("{{ {c} }}")], star(&one)),
        _ => (
            [format!("({a})+"), format!("({b})^+"), format!("{c} {{ {c} }}")],
            product(&one, &star(&one)),
        ),
    }
}

fn automaton(rng: &mut Rng) -> (String, Words) {
    let count = rng.usize(1..5);
    let edge =
        |_| (rng.usize(..count), ["a", "b", "a", "b", "ε"][rng.usize(..5)], rng.usize(..count));
    let edges: Vec<_> = (0..2 * count + 1).map(edge).collect();
    let (starts, last) = ([0, rng.usize(..count)], edges[0].2);
    // The words that lead to each state, until no edge adds one.
    let mut leading = vec![Words::new(); count];
    for start in starts {
        leading[start].insert(String::new());
    }
    for _ in 0..count * (LONGEST + 1) {
        for &(from, symbol, to) in &edges {
            let more = product(&leading[from], &Words::from([symbol.replace('ε', "")]));
            leading[to].extend(more);
        }
    }
    let lines: String =
        edges.iter().map(|(from, symbol, to)| format!("q{from} {symbol} q{to}\n")).collect();
    (
        format!("start q{} q{}\nfinal q{last}\n{lines}", starts[0], starts[1]),
        leading.swap_remove(last),
    )
}

fn language(rng: &mut Rng) -> Language {
    let depth = rng.u32(1..4);
    let ([flex, textbook, wirth], words) = expression(rng, depth);
    let (text, notation, is_textbook, words) = match rng.u8(..5) {
        0 => (flex, Notation::Patterns, false, words),
        1 => (textbook, Notation::Patterns, true, words),
        2 => (format!("all = part. part = {wirth}."), Notation::Ebnf, false, words),
        _ => {
            let (text, words) = automaton(rng);
            (text, Notation::Automaton, rng.bool(), words)
        }
    };
    Language {
        text,
        options: Options::default().notation(notation).textbook(is_textbook),
        notation,
        words,
    }
}

fn show(source: &Source, options: &Options, view: View) -> String {
    let shown = lexgen::view(source, options, &view);
    shown.text.unwrap_or_else(|| panic!("{}\n{:?}", source.text(), shown.diagnostics))
}

fn json(source: &Source, options: &Options, view: View) -> Value {
    serde_json::from_str(&show(source, options, view.format(Format::Json))).unwrap()
}

/// The short words that `--word` says are accepted.
fn accepted(text: &str, options: &Options, stage: Show) -> Words {
    let view = all_words().into_iter().fold(View::new(stage), View::word);
    let runs = json(&Source::new("given", text), options, view);
    let runs = runs["words"].as_array().unwrap().iter().filter(|run| run["accepted"] == true);
    runs.map(|run| run["word"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn every_stage_accepts_the_words_of_the_language() {
    for seed in seeds(50) {
        let Language { text, options, words, .. } = language(&mut Rng::with_seed(seed));
        for stage in [Show::Nfa, Show::Dfa, Show::Minimal] {
            assert_eq!(accepted(&text, &options, stage), words, "{text}");
        }
    }
}

#[test]
fn the_pattern_and_the_grammar_have_the_same_words() {
    for seed in seeds(80) {
        let Language { text, options, words, .. } = language(&mut Rng::with_seed(seed));
        for (what, notation) in [(Show::Regex, Notation::Patterns), (Show::Grammar, Notation::Bnf)]
        {
            let converted = show(&Source::new("given", &text), &options, View::new(what));
            let options = options.clone().notation(notation);
            assert_eq!(accepted(&converted, &options, Show::Nfa), words, "{text}\n{converted}");
        }
    }
}

#[test]
fn the_word_that_tells_two_languages_apart_is_a_shortest() {
    for seed in seeds(150) {
        let rng = &mut Rng::with_seed(seed);
        let (first, mut second) = (language(rng), language(rng));
        let mut source = Source::new("first", &first.text);
        if seed % 3 == 0 {
            let text = show(&source, &first.options, View::new(Show::Regex));
            second = Language {
                text,
                notation: Notation::Patterns,
                words: first.words.clone(),
                ..second
            };
        }
        let view = View::new(Show::Equivalence)
            .against(source.append("second", &second.text), second.notation);
        // A textbook reads what flex writes here, too.
        let answer = json(&source, &first.options.textbook(true), view);
        let shortest = first.words.symmetric_difference(&second.words).map(String::len).min();
        match answer["word"].as_str().filter(|word| word.len() <= LONGEST) {
            Some(word) => {
                let accepts = [&first.words, &second.words].map(|words| words.contains(word));
                assert_eq!(accepts, [answer["accepted_by"] == 1, answer["accepted_by"] == 2]);
                assert_eq!(Some(word.len()), shortest, "{}", source.text());
            }
            None => assert_eq!(shortest, None, "{}", source.text()),
        }
        assert!(seed % 3 != 0 || answer["equivalent"] == true, "{}", source.text());
    }
}

#[test]
fn every_byte_survives_both_conversions() {
    let options = Options::default().notation(Notation::Patterns);
    let each: Vec<String> = (0..=255).map(|byte| format!("\\x{byte:02x}")).collect();
    for pattern in [each.concat(), each[0x20..0x60].join("|"), "[^a]é".into()] {
        for (what, notation) in [(Show::Regex, Notation::Patterns), (Show::Grammar, Notation::Bnf)]
        {
            let mut source = Source::new("pattern", &pattern);
            let converted = show(&source, &options, View::new(what));
            let view =
                View::new(Show::Equivalence).against(source.append("back", &converted), notation);
            assert_eq!(json(&source, &options, view)["word"], Value::Null, "{converted}");
        }
    }
}

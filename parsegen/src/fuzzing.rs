//! The entry points for `fuzz/`. Limits are low, so that a slow input is a finding.

use common::diagnostic::Diagnostics;
use common::fuzzing::{Choices, apply_fixes, conclude, render};
use common::source::Source;

use crate::grammar::{Grammar, Symbol, Terminal};
use crate::{
    Format, Input, Language, Method, Notation, Options, Style, Transformation, TreeCount, View,
    pipeline,
};

/// Generates a parser of any kind, and one of its views.
pub fn grammar(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a.y", bytes), Choices::new(bytes));
    let options = options(Notation::Bison, &mut choices).header(true);
    let options = options.style(choices.pick(&[Style::Direct, Style::Table]));
    // Half of the files get the parser that they ask for.
    let options = match choices.below(8) {
        0 => options.skeleton("lalr1.cc"),
        1 => options.skeleton(choices.pick(&["glr.c", "glr.cc", "glr2.cc"])),
        2 => options.language(Language::Rust),
        3 => options.language(Language::Rust).force_define("parse.recovery", "repair"),
        _ => options,
    };
    show(&source, &options, &mut choices);
    transform(&source, &options, Transformation::Expand);
    let generated = crate::generate(&source, &options);
    apply_fixes(&generated.diagnostics, &source);
    conclude(generated.parser, &generated.diagnostics, &source);
}

/// Shows a view of a textbook's grammar, and transforms it.
pub fn textbook(bytes: &[u8]) {
    use Transformation::{Chomsky, Cycles, Epsilon, LeftFactor, LeftRecursion, Useless};
    let source = Source::from_bytes("a.bnf", bytes);
    for notation in [Notation::Bnf, Notation::Ebnf] {
        let mut choices = Choices::new(bytes);
        let options = options(notation, &mut choices);
        let viewing = options.clone().textbook(choices.pick(&[false, true]));
        show(&source, &viewing, &mut choices);
        let input = Source::new("input", "a a b");
        crate::all_trees(&source, &viewing, &Input::token_names(&input)).render(choices.format());
        let step = choices.pick(&[Useless, Epsilon, Cycles, LeftRecursion, LeftFactor, Chomsky]);
        transform(&source, &options, step);
    }
}

/// Parses a sentence of the grammar, or nearly one: plainly, with each kind of recovery, and with
/// the general parser. What the tables accept must have a tree, and needs no repair.
pub fn parse(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a", bytes), Choices::new(bytes));
    let notations = [Notation::Bison, Notation::Bnf, Notation::Ebnf];
    let Some((options, grammar)) = notations.into_iter().find_map(|notation| {
        let options = options(notation, &mut choices);
        let specification = pipeline::read(&source, &options, &mut Diagnostics::new())?;
        Some((options, specification.grammar))
    }) else {
        return;
    };
    let tokens = near_sentence(&grammar, &mut choices);
    let names = Source::new("input", tokens.join(" "));
    let input = Input::token_names(&names);

    let recovering =
        if choices.below(4) == 0 { input.error_rules(true) } else { input.recover(true) };
    let [plain, recovered] = [input, recovering].map(|it| crate::run(&source, &options, &it));
    let all = crate::all_trees(&source, &options, &input);
    for parse in [&plain, &recovered] {
        parse.render(choices.format());
        assert!(parse.is_accepted() || parse.has_errors(), "a silent failure on {tokens:?}");
        render(&parse.input_diagnostics, &names);
    }
    all.render(choices.format());
    render(&all.input_diagnostics, &names);
    if plain.is_accepted() {
        assert_ne!(all.count(), Some(TreeCount::Finite("0".to_owned())), "{tokens:?}");
        assert_eq!(recovered.errors, [], "{tokens:?}");
    }
}

/// A leftmost derivation, cut short if it is long, with up to three tokens inserted or deleted.
fn near_sentence<'a>(grammar: &'a Grammar, choices: &mut Choices) -> Vec<&'a str> {
    let (mut tokens, mut pending) = (Vec::new(), vec![Symbol::from(grammar.start())]);
    for _ in 0..choices.below(100) {
        match pending.pop() {
            Some(Symbol::Terminal(token)) => tokens.push(token),
            Some(Symbol::Nonterminal(left)) => {
                let rule = choices.pick(grammar.rules_of(left));
                pending.extend(grammar.rules[rule].right.iter().rev());
            }
            None => break,
        }
    }
    for _ in 0..choices.below(4) {
        let place = choices.below(tokens.len() + 1);
        if place < tokens.len() && choices.pick(&[false, true]) {
            tokens.remove(place);
        } else {
            tokens.insert(place, Terminal::new(choices.below(grammar.terminals.len())));
        }
    }
    tokens.into_iter().map(|token| grammar.name(token)).collect()
}

fn options(notation: Notation, choices: &mut Choices) -> Options {
    let methods = [Method::Ll1, Method::Lr0, Method::Slr, Method::Lalr, Method::Ielr, Method::Lr1];
    let options = Options::default().notation(notation).method(choices.pick(&methods));
    options.max_states(300).max_symbols(2000).max_steps(100_000)
}

fn show(source: &Source, options: &Options, choices: &mut Choices) {
    use View::{
        Class, Conflicts, FullReport, Graph, Html, Railroad, Sentences, SetRounds, Sets, States,
        Table, Xml,
    };
    let views = [
        &Class,
        &Conflicts,
        &FullReport,
        &Graph,
        &Html,
        &Railroad,
        &Sentences,
        &SetRounds,
        &Sets,
        &States,
        &Table,
        &Xml,
    ];
    let viewed = crate::view(source, options, choices.pick(&views), choices.format());
    conclude(viewed.text, &viewed.diagnostics, source);
}

/// The result must be readable again.
fn transform(source: &Source, options: &Options, step: Transformation) {
    let result = crate::view(source, options, &View::Transformed(vec![step]), Format::Text);
    if let Some(text) = &result.text {
        let again = crate::view(&Source::new("b", text), options, &View::Sets, Format::Text);
        assert!(again.text.is_some(), "cannot read {text}: {:?}", again.diagnostics);
    }
    conclude(result.text, &result.diagnostics, source);
}

//! The entry points for `fuzz/`. Limits are low, so that a slow input is a finding.

use common::fuzzing::{Choices, conclude};
use common::source::Source;

use crate::{Format, Input, Method, Notation, Options, Transformation, View};

/// Generates a parser, and one of its views.
pub fn grammar(bytes: &[u8]) {
    let (source, mut choices) = (Source::from_bytes("a.y", bytes), Choices::new(bytes));
    let options = options(Notation::Bison, &mut choices).header(true);
    show(&source, &options, &mut choices);
    let generated = crate::generate(&source, &options);
    conclude(generated.parser, &generated.diagnostics, &source);
}

/// Shows a view of a textbook's grammar, and transforms it. The result must be readable again.
pub fn textbook(bytes: &[u8]) {
    use Transformation::{Chomsky, Cycles, Epsilon, LeftFactor, LeftRecursion};
    let source = Source::from_bytes("a.bnf", bytes);
    for notation in [Notation::Bnf, Notation::Ebnf] {
        let mut choices = Choices::new(bytes);
        let options = options(notation, &mut choices);
        let viewing = options.clone().textbook(choices.pick(&[false, true]));
        show(&source, &viewing, &mut choices);
        let input = Source::new("input", "a a b");
        crate::all_trees(&source, &viewing, &Input::token_names(&input)).render(choices.format());
        let step = choices.pick(&[Epsilon, Cycles, LeftRecursion, LeftFactor, Chomsky]);
        let result = crate::view(&source, &options, &View::Transformed(vec![step]), Format::Text);
        if let Some(text) = &result.text {
            let again =
                crate::view(&Source::new("b.bnf", text), &options, &View::Sets, Format::Text);
            assert!(again.text.is_some(), "cannot read {text}");
        }
        conclude(result.text, &result.diagnostics, &source);
    }
}

fn options(notation: Notation, choices: &mut Choices) -> Options {
    let methods = [Method::Ll1, Method::Lr0, Method::Slr, Method::Lalr, Method::Ielr, Method::Lr1];
    let options = Options::default().notation(notation).method(choices.pick(&methods));
    options.max_states(300).max_symbols(2000).max_steps(100_000)
}

fn show(source: &Source, options: &Options, choices: &mut Choices) {
    use View::{Class, Conflicts, Html, Railroad, Sentences, SetRounds, Sets, States, Table};
    let views =
        [&Class, &Conflicts, &Html, &Railroad, &Sentences, &SetRounds, &Sets, &States, &Table];
    let viewed = crate::view(source, options, choices.pick(&views), choices.format());
    conclude(viewed.text, &viewed.diagnostics, source);
}

//! [`all_trees`]: every parse tree of an input, by a parser that takes any grammar.

use common::choice::Format;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Source;

use super::{Input, ParseNode};
use crate::explain;
use crate::forest::{self, Count, Failure};
use crate::grammar::{Grammar, Terminal};
use crate::interpret::{AtFault, Rejection, Token};
use crate::options::Options;
use crate::pipeline::{self, Specification};
use crate::report;
use crate::sets::Sets;
use crate::tree::ParseTree;

/// How many trees are kept, unless [`Options::max_shown`] is set: of a finite number, and of an
/// infinite one.
const TREES_SHOWN: (usize, usize) = (200, 3);

/// Counts the trees of `input`, and builds the first of them, in at most cubic time. The method,
/// precedence and error rules play no part, and a grammar may be ambiguous or have cycles.
///
/// ```
/// use parsegen::{Input, Options, Source, TreeCount};
///
/// let grammar = Source::new("sums.bnf", "E -> E + E | n\n");
/// let names = Source::new("names", "n + n + n + n");
/// let all = parsegen::all_trees(&grammar, &Options::default(), &Input::token_names(&names));
/// assert_eq!(all.count(), Some(TreeCount::Finite("5".to_owned())));
/// assert!(all.trees().all(|tree| tree.children().len() == 3));
/// ```
pub fn all_trees(source: &Source, options: &Options, input: &Input) -> AllTrees {
    let [mut on_grammar, mut on_scanner, mut on_input] = [(); 3].map(|()| Diagnostics::new());
    let specification = pipeline::read(source, options, &mut on_grammar);
    on_grammar.extend(
        specification.iter().flat_map(|it| explain::grammar_warnings(&it.grammar, &it.settings)),
    );
    let diagnostics = pipeline::finish(options, on_grammar);
    let specification = specification.filter(|_| !diagnostics.iter().any(Diagnostic::is_error));
    let outcome = specification.and_then(|Specification { grammar, settings, .. }| {
        let tokens =
            input.tokens(&grammar, &settings, AtFault::Stop, &mut on_scanner, &mut on_input)?;
        let text = input.scanner.map(|_| input.source.text());
        let outcome = parse(&grammar, (&tokens, text), options, &mut on_input)?;
        Some((grammar, outcome))
    });
    let input_diagnostics = pipeline::finish(options, on_input);
    AllTrees { diagnostics, scanner_diagnostics: on_scanner.finish(), input_diagnostics, outcome }
}

/// What [`all_trees`] found. Each list of diagnostics has its spans in a source of its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AllTrees {
    /// On the grammar. After an error here, or in the scanner, the input is not parsed.
    pub diagnostics: Vec<Diagnostic>,
    /// On the scanner.
    pub scanner_diagnostics: Vec<Diagnostic>,
    /// On the input: its syntax error, or the place at which a limit was reached.
    pub input_diagnostics: Vec<Diagnostic>,
    outcome: Option<(Grammar, Outcome)>,
}

/// How many trees an input has.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TreeCount {
    /// In decimal digits, of which there may be hundreds. `0` if the input is no sentence.
    Finite(String),
    /// A nonterminal derives itself on the way to the input.
    Infinite,
}

#[derive(Clone, Debug)]
enum Outcome {
    Accepted(Count, Vec<ParseTree>),
    Rejected(Rejection, Terminal),
}

impl AllTrees {
    /// `None` if the input was not parsed.
    pub fn count(&self) -> Option<TreeCount> {
        Some(match &self.outcome.as_ref()?.1 {
            Outcome::Accepted(Count::Finite(count), _) => TreeCount::Finite(count.to_string()),
            Outcome::Accepted(Count::Infinite, _) => TreeCount::Infinite,
            Outcome::Rejected(..) => TreeCount::Finite("0".to_owned()),
        })
    }

    /// The roots of the first trees, as many as [`Options::max_shown`] and the steps allow.
    pub fn trees(&self) -> impl Iterator<Item = ParseNode<'_>> {
        self.outcome.iter().flat_map(|(grammar, outcome)| {
            let trees = if let Outcome::Accepted(_, trees) = outcome { &trees[..] } else { &[] };
            trees.iter().map(move |tree| ParseNode::root(grammar, tree))
        })
    }

    /// Whether any of the three lists of diagnostics has an error.
    pub fn has_errors(&self) -> bool {
        let lists = [&self.diagnostics, &self.scanner_diagnostics, &self.input_diagnostics];
        lists.into_iter().flatten().any(Diagnostic::is_error)
    }

    /// What `parsegen --parse --all-trees` prints. It is empty if the input was not parsed.
    pub fn render(&self, format: Format) -> String {
        match &self.outcome {
            None => String::new(),
            Some((grammar, Outcome::Accepted(count, trees))) => {
                report::all_trees::accepted(grammar, count, trees, format)
            }
            Some((grammar, Outcome::Rejected(Rejection { position, expected, .. }, found))) => {
                report::all_trees::rejected(grammar, (*position, *found), expected, format)
            }
        }
    }
}

/// `text` is the input, if a scanner has read it. Gives nothing if the steps run out.
fn parse(
    grammar: &Grammar,
    (tokens, text): (&[Token], Option<&str>),
    options: &Options,
    on_input: &mut Diagnostics,
) -> Option<Outcome> {
    let terminals: Vec<Terminal> = tokens.iter().map(|token| token.terminal).collect();
    // Parsing, counting and listing each have the whole limit.
    let fresh = options.step_limit();
    let forest = match forest::parse(grammar, &Sets::new(grammar), &terminals, &mut fresh.clone()) {
        Ok(forest) => forest,
        Err(Failure::Rejected { position, expected }) => {
            let rejection = Rejection::new(position, expected);
            on_input.push(rejection.diagnostic(grammar, tokens));
            return Some(Outcome::Rejected(rejection, terminals[position]));
        }
        Err(Failure::Stopped { position }) => {
            on_input.push(
                fresh.error("finding all trees").label(tokens[position].span, "it stopped here"),
            );
            return None;
        }
    };
    let count = forest.count(&mut fresh.clone()).map_err(|_| fresh.error("counting the trees"));
    let count = on_input.ok(count)?;
    let leaf = |tree: &mut ParseTree, index: usize| {
        let Token { terminal, span, .. } = tokens[index];
        let leaf = tree.leaf(terminal);
        tree.nodes[leaf].text = text.map(|text| text[span.range()].to_owned());
        tree.nodes[leaf].span = Some(span);
        leaf
    };
    let usual = if count == Count::Infinite { TREES_SHOWN.1 } else { TREES_SHOWN.0 };
    let trees =
        forest.trees(grammar, fresh, leaf).take(options.max_shown.unwrap_or(usual)).collect();
    on_input.ok(options.cancel_token().check())?;
    Some(Outcome::Accepted(count, trees))
}

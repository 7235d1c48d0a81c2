//! [`run`]: parses an input with a grammar's tables, without generating or compiling anything.

mod all_trees;
mod parse;

use common::diagnostic::{Diagnostic, Diagnostics, Severity};
use common::source::Source;

use crate::explain;
use crate::grammar::Grammar;
use crate::interpret::{self, AtFault, DefaultingTable, ErrorRules, Mode, Table, Token, Wording};
use crate::options::Options;
use crate::pipeline::{self, Analysis, ParseTables, Specification};
use crate::repair::captions::CaptionTable;
use crate::repair::{guide, names};
use crate::report::parse::Parts;
use crate::settings::Settings;
pub use all_trees::{AllTrees, TreeCount, all_trees};
use parse::Record;
pub use parse::{
    Parse, ParseAction, ParseError, ParseNode, ParseStep, ParseToken, RepairAction, RepairStep,
};

/// Parses `input` as the grammar's parser would, but for its actions, which do not run.
///
/// ```
/// use parsegen::{Input, Options, Source};
///
/// let grammar = Source::new("sum.y", "%token N\n%%\nsum: N | sum '+' N ;\n");
/// let scanner = Source::new("sum.l", "%%\n[0-9]+ return N;\n\"+\" return '+';\n\" \" ;\n");
/// let options = Options::default();
///
/// let text = Source::new("text", "1 + 20");
/// let parse = parsegen::run(&grammar, &options, &Input::text(&text, &scanner));
/// let last = parse.tree().unwrap().children().last().unwrap();
/// assert_eq!((last.symbol(), text.slice(last.span().unwrap())), ("N", "20"));
///
/// let names = Source::new("names", "N N");
/// let parse = parsegen::run(&grammar, &options, &Input::token_names(&names));
/// assert!(!parse.is_accepted());
/// assert_eq!(parse.errors[0].expected, ["$end", "'+'"]);
/// ```
pub fn run(source: &Source, options: &Options, input: &Input) -> Parse {
    let [mut on_grammar, mut on_scanner, mut on_input] = [(); 3].map(|()| Diagnostics::new());
    let prepared = prepare(source, options, input, &mut on_grammar);
    let mut diagnostics = pipeline::finish(options, on_grammar);
    let prepared = prepared.filter(|_| !diagnostics.iter().any(Diagnostic::is_error));
    let mut record = prepared.and_then(|(specification, analysis)| {
        parse(specification, &analysis, input, &mut on_scanner, &mut on_input)
    });
    if record.is_some()
        && let Err(cancelled) = options.cancel_token().check()
    {
        diagnostics.push(cancelled.into());
        (record, on_input) = (None, Diagnostics::new());
    }
    Parse::new(record, [diagnostics, on_scanner.finish(), pipeline::finish(options, on_input)])
}

/// What [`run`] is to parse, and what it keeps of the parse.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Input<'a> {
    source: &'a Source,
    scanner: Option<&'a Source>,
    follows_error_rules: bool,
    repairs: bool,
    /// The deepest nesting in the scanner's patterns, if the caller has made room for more than usual.
    pub(crate) scanner_nesting: Option<usize>,
    parts: Parts,
}

impl<'a> Input<'a> {
    /// Token names between white space. An alias or a literal will do, with or without its quotes.
    pub fn token_names(source: &'a Source) -> Self {
        let parts = Parts { steps: true, tree: true };
        Self {
            source,
            scanner: None,
            follows_error_rules: false,
            repairs: false,
            scanner_nesting: None,
            parts,
        }
    }

    /// Real text, and the `.l` file that scans it, whose actions are in the grammar's language.
    /// Each token is read off its rule's action, such as `return NUMBER;`.
    pub fn text(source: &'a Source, scanner: &'a Source) -> Self {
        Self { scanner: Some(scanner), ..Self::token_names(source) }
    }

    /// Whether the parser recovers by the grammar's `error` rules, as a generated one does. By
    /// default the first error ends the parse.
    pub fn error_rules(mut self, follows: bool) -> Self {
        self.follows_error_rules = follows;
        self
    }

    /// Whether the parser repairs each error and goes on, as one with `%define parse.recovery repair`
    /// does. It may insert any token. It needs an LR method, and by default it does not.
    ///
    /// ```
    /// use parsegen::{Input, Options, Source};
    ///
    /// let grammar = Source::new("call.y", "%token N\n%%\ncall: N | N '(' call ')' ;\n");
    /// let names = Source::new("names", "N ( N");
    /// let input = Input::token_names(&names).recover(true);
    /// let parse = parsegen::run(&grammar, &Options::default(), &input);
    /// assert_eq!(parse.input_diagnostics[0].message, "missing `)`");
    /// assert_eq!(parse.errors[0].repair[0].opener, Some(1));
    /// ```
    pub fn recover(mut self, repairs: bool) -> Self {
        self.repairs = repairs;
        self
    }

    /// Whether the result has [`Parse::steps`]. By default it has.
    pub fn steps(mut self, keeps: bool) -> Self {
        self.parts.steps = keeps;
        self
    }

    /// Whether the result has [`Parse::tree`]. By default it has. With neither steps nor tree, a
    /// parse takes little more space than its tokens.
    pub fn tree(mut self, keeps: bool) -> Self {
        self.parts.tree = keeps;
        self
    }

    /// Whether the parse follows all the moves of a conflict. Repair takes only the first.
    fn forks(&self, settings: &Settings) -> bool {
        settings.splits && !settings.top_down && !self.repairs
    }

    /// Gives nothing if the scanner is faulty.
    fn tokens(
        &self,
        grammar: &Grammar,
        settings: &Settings,
        at_fault: AtFault,
        on_scanner: &mut Diagnostics,
        on_input: &mut Diagnostics,
    ) -> Option<Vec<Token>> {
        let Some(scanner) = self.scanner else {
            return Some(interpret::named_tokens(grammar, self.source, at_fault));
        };
        let (scanner, text) = ((scanner, on_scanner), (self.source, on_input));
        let options = lexgen::Options::default().cancel(settings.tables.cancel.clone());
        let options = self.scanner_nesting.into_iter().fold(options, lexgen::Options::max_nesting);
        interpret::scanned_tokens(grammar, settings, options, scanner, text, at_fault)
    }
}

/// The grammar with its tables, which are followed in spite of conflicts.
fn prepare(
    source: &Source,
    options: &Options,
    input: &Input,
    diagnostics: &mut Diagnostics,
) -> Option<(Specification, Analysis)> {
    let specification = pipeline::read(source, options, diagnostics)?;
    let Specification { grammar, settings, .. } = &specification;
    diagnostics.extend(explain::grammar_warnings(grammar, settings));
    if input.repairs && settings.top_down {
        let fault = Diagnostic::error("repair needs an LR parser, and this one is LL(1)");
        diagnostics.push(fault.help("--algorithm lalr chooses one"));
    }
    let analysis = pipeline::analyse(&specification, diagnostics)?;
    let conflicts = match &analysis.tables {
        ParseTables::TopDown(table) => {
            diagnostics.extend(explain::top_down::left_recursion_errors(grammar, table));
            if table.left_recursions.is_empty() { table.conflicts.len() } else { 0 }
        }
        ParseTables::BottomUp(tables) => tables.conflicts.len(),
    };
    let expected = settings.expected_shift_reduce.map_or(0, |(count, _)| count);
    if conflicts > expected && !input.forks(settings) {
        let message = "the table has conflicts, and the parse takes the first entry of each cell";
        let note = Diagnostic::new(Severity::Note, message);
        diagnostics.push(note.help("--show table lists them, and --show conflicts explains them"));
    }
    Some((specification, analysis))
}

/// Gives nothing if the scanner is faulty.
fn parse(
    Specification { grammar, settings, .. }: Specification,
    Analysis { sets, tables }: &Analysis,
    input: &Input,
    on_scanner: &mut Diagnostics,
    on_input: &mut Diagnostics,
) -> Option<Record> {
    let goes_on = input.follows_error_rules || input.repairs;
    let at_fault = if goes_on { AtFault::GoOn } else { AtFault::Stop };
    let tokens = input.tokens(&grammar, &settings, at_fault, on_scanner, on_input)?;
    let (table, captions) = match tables {
        ParseTables::TopDown(table) => {
            (Table::TopDown(table), CaptionTable::top_down(&grammar, sets))
        }
        ParseTables::BottomUp(tables) => {
            (Table::BottomUp(tables), CaptionTable::bottom_up(&grammar, sets, &tables.automaton))
        }
    };
    let cancel = settings.tables.cancel.clone();
    let (repairs, error_rules) = match table {
        Table::BottomUp(tables) if input.repairs => {
            let guide = guide::guide(&grammar, &tables.automaton, &settings, |_| true);
            let table = DefaultingTable::new(&grammar, tables);
            let repairs = interpret::repairs(&table, (&guide, &captions), &tokens, &cancel);
            (repairs, Some(ErrorRules::BottomUp { tables, corrects_lookahead: true }))
        }
        _ => (Vec::new(), goes_on.then(|| ErrorRules::new(&grammar, sets, table, &settings))),
    };
    let (parts, has_names) = (input.parts, input.repairs || names::are_in_use(&grammar, &settings));
    let mode = Mode {
        keeps_steps: parts.steps || parts.tree,
        error_rules,
        repairs: &repairs,
        forks: input.forks(&settings),
        captions: has_names.then_some(&captions.places),
        cancel,
    };
    let run = interpret::run(&grammar, table, tokens, &mode);
    let text = input.scanner.map(|_| input.source.text());
    if has_names {
        let wording = Wording::new(&grammar, &captions.texts, &run.tokens, text);
        on_input.extend(run.errors.iter().flat_map(|error| wording.diagnostics(error)));
    } else {
        on_input.extend(run.errors.iter().map(|error| error.diagnostic(&grammar, &run.tokens)));
    }
    on_input.extend(run.merges.first().map(|&first| {
        let note = Diagnostic::new(Severity::Note, "%merge joins several trees, and this is one");
        note.label(run.tokens[first].span, "they part here").help("--all-trees shows them all")
    }));
    let tree = parts.tree.then(|| run.tree(&grammar, text)).flatten();
    Some(Record { grammar, run, tree, parts })
}

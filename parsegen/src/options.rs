//! What a caller chooses, beside what the grammar itself says.

use std::path::PathBuf;

use common::cancel::Cancel;
use common::choice::{Language, Style};
use common::diagnostic::Diagnostic;

use crate::explain::Detail;
use crate::generate::ReportRequests;
use crate::notation::{self, Notation};
use crate::settings::{Definition, Method, Overrides};
use crate::step_limit::{self, StepLimit};
use crate::transform;

/// The choices that the `parsegen` command takes as flags. The default leaves all to the grammar.
///
/// ```
/// use parsegen::{Language, Method, Options};
///
/// let options = Options::default()
///     .language(Language::Rust)
///     .method(Method::Ielr)
///     .define("parse.max-depth", "500");
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    /// `None` leaves it to the name of the source.
    pub(crate) notation: Option<Notation>,
    pub(crate) overrides: Overrides,
    pub(crate) explain_conflicts: bool,
    /// Conflicts that are only counted still bring their cures, as fixes.
    pub(crate) lists_cures: bool,
    /// A grammar that asks for a parser which cannot be generated is no error, as for `--update`.
    pub(crate) accept_unsupported: bool,
    pub(crate) max_nesting: usize,
    pub(crate) max_symbols: usize,
    pub(crate) max_steps: usize,
    /// `None` leaves it to the view.
    pub(crate) max_shown: Option<usize>,
    pub(crate) textbook: bool,
    /// `None` stands for the first start symbol.
    pub(crate) start: Option<String>,
    /// The grammar's path, if its source's name cannot spell it. Outputs are named after it.
    pub(crate) input_path: Option<PathBuf>,
    /// `--file-prefix-map`: prefixes of paths, and what the outputs have in their place.
    pub(crate) prefix_map: Vec<(String, String)>,
    pub(crate) reports: ReportRequests,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            notation: None,
            overrides: Overrides::default(),
            explain_conflicts: false,
            lists_cures: false,
            accept_unsupported: false,
            max_nesting: notation::MAX_NESTING,
            max_symbols: transform::MAX_SYMBOLS,
            max_steps: step_limit::MAX_STEPS,
            max_shown: None,
            textbook: false,
            start: None,
            input_path: None,
            prefix_map: Vec::new(),
            reports: ReportRequests::default(),
        }
    }
}

impl Options {
    /// The notation of the grammar. By default a source named `*.bnf` or `*.ebnf` has that one, and
    /// any other has Bison's.
    pub fn notation(mut self, notation: Notation) -> Self {
        self.notation = Some(notation);
        self
    }

    /// The language of the actions and of the parser, in place of `%language`.
    pub fn language(mut self, language: Language) -> Self {
        let name = match language {
            Language::Rust => "rust",
            _ => "c",
        };
        self.overrides.language = Some(name.to_owned());
        self
    }

    /// The kind of parser, in place of `%skeleton`: `lalr1.cc` makes a C++ class.
    pub fn skeleton(mut self, name: &str) -> Self {
        self.overrides.skeleton = Some(name.to_owned());
        self
    }

    /// The parsing method, in place of `%define lr.type`.
    pub fn method(mut self, method: Method) -> Self {
        self.overrides.method = Some(method);
        self
    }

    /// Which of several start symbols a run and a list of sentences begin from. By default the first.
    pub fn start(mut self, name: &str) -> Self {
        self.start = Some(name.to_owned());
        self
    }

    /// How the parser is written down, in place of `%define parse.style`.
    pub fn style(mut self, style: Style) -> Self {
        self.overrides.style = Some(style);
        self
    }

    /// As `%define name value`, which the grammar must not contradict. The value keeps its braces
    /// or quotes, as in `define("api.prefix", "{calc_}")`, and may be empty.
    pub fn define(mut self, name: &str, value: &str) -> Self {
        self.overrides.definitions.push(Definition::new(name, value));
        self
    }

    /// As [`define`](Self::define), but it overrides the grammar.
    pub fn force_define(mut self, name: &str, value: &str) -> Self {
        self.overrides.forced_definitions.push(Definition::new(name, value));
        self
    }

    /// Switches warnings, as `-W` does: `all`, `none`, `error`, a category such as `precedence`,
    /// `no-CATEGORY` or `error=CATEGORY`. Later calls override earlier ones.
    ///
    /// An unknown word is reported as an error among the diagnostics of each run.
    pub fn warning(mut self, word: &str) -> Self {
        let outcome = self.overrides.initial.warnings.set(word);
        self.overrides.unknown_warnings.extend(outcome.err().map(Diagnostic::error));
        self
    }

    /// Whether conflicts that `%expect` does not cover are explained with examples, causes and
    /// cures. By default they are only counted, which is faster.
    pub fn explain_conflicts(mut self, explain: bool) -> Self {
        self.explain_conflicts = explain;
        self
    }

    /// The name of the parser's file, which `#line` mentions and after which the header is named.
    /// `%output` overrides it. By default it follows from the name of the source.
    pub fn output(mut self, name: impl Into<PathBuf>) -> Self {
        self.overrides.initial.files.output = Some(name.into());
        self
    }

    /// Whether a C parser gets a header even if the grammar has no `%header`.
    pub fn header(mut self, header: bool) -> Self {
        self.overrides.initial.files.header = header;
        self
    }

    /// The most LR states. The default is 500,000.
    pub fn max_states(mut self, limit: usize) -> Self {
        self.overrides.initial.tables.max_states = limit;
        self
    }

    /// The deepest nesting of brackets in a `.ebnf` file. The default is 1,000.
    pub fn max_nesting(mut self, limit: usize) -> Self {
        self.max_nesting = limit;
        self
    }

    /// The most symbols that the expansion of a grammar, or a step that rewrites it, may write. The
    /// default is 1,000,000.
    pub fn max_symbols(mut self, limit: usize) -> Self {
        self.max_symbols = limit;
        self
    }

    /// The most steps of a search for trees, sentences or rounds. The default is 30,000,000.
    pub fn max_steps(mut self, limit: usize) -> Self {
        self.max_steps = limit;
        self
    }

    /// How many sentences or trees are listed. The default is 20 sentences, and 200 trees.
    pub fn max_shown(mut self, count: usize) -> Self {
        self.max_shown = Some(count);
        self
    }

    /// Whether to read and print as course notes do: symbols are single letters, the end marker is
    /// `$`, `ε` is in FIRST, and states have the Dragon Book's numbers. It makes no parser.
    pub fn textbook(mut self, textbook: bool) -> Self {
        self.textbook = textbook;
        self
    }

    /// Lets another thread stop the work. A cancelled run has an error that says so, and no result.
    pub fn cancel(mut self, cancel: Cancel) -> Self {
        self.overrides.initial.tables.cancel = cancel;
        self
    }

    /// The token that [`cancel`](Self::cancel) was given.
    pub(crate) fn cancel_token(&self) -> &Cancel {
        &self.overrides.initial.tables.cancel
    }

    pub(crate) fn step_limit(&self) -> StepLimit {
        StepLimit::new(self.max_steps, self.cancel_token())
    }

    /// What the readers of `.bnf` and `.ebnf` files need.
    pub(crate) fn reading(&self) -> notation::ReadOptions {
        let &Self { max_nesting, max_symbols, textbook: is_textbook, .. } = self;
        notation::ReadOptions { max_nesting, max_symbols, is_textbook }
    }

    /// How much is said about conflicts.
    pub(crate) fn conflict_detail(&self) -> Detail {
        if self.overrides.initial.warnings.is_requested("counterexamples") {
            Detail::All
        } else if self.explain_conflicts {
            Detail::Unexpected
        } else if self.lists_cures {
            Detail::Cures
        } else {
            Detail::Counts
        }
    }
}

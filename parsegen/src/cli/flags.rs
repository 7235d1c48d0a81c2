//! The flags: ours first, then Bison's.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Parser, ValueEnum};
use common::choice::{DiagnosticFormat, Style};
use common::diagnostic::Colour;
use common::files::{self, MAX_FILE_SIZE};
use common::memory_limit::{self, MemoryLimit};

use super::persona::Persona;
use super::report_parts::{ReportParts, ReportWord};
use crate::Options;
use crate::generate::ReportRequests;
use crate::lr::{MAX_STATES, TableOptions};
use crate::notation::MAX_NESTING;
use crate::report::output::Details;
use crate::settings::{FileSettings, Method, Overrides, Settings, Warnings};
use crate::step_limit::MAX_STEPS;
use crate::transform::MAX_SYMBOLS;

const EXAMPLES: &str = "\
Turns a Bison grammar into an LL(1), LR or GLR parser, in C, C++ or Rust.

Examples:
  parsegen -d calc.y                   write calc.tab.c and calc.tab.h
  parsegen --verbose calc.y            also write calc.output, and explain conflicts
  parsegen --show table expr.bnf       print the parse table
  parsegen --parse input.txt calc.y    try the grammar without compiling it";

const OUTPUT: &str = "Output files (as in Bison)";
const PARSER: &str = "The parser (as in Bison)";
const MESSAGES: &str = "Messages (as in Bison)";
const LIMITS: &str = "Limits";

#[derive(Debug, Parser)]
#[command(name = "parsegen", version, about = EXAMPLES)]
#[command(infer_long_args = true, args_override_self = true, disable_version_flag = true)]
pub(super) struct Flags {
    /// The grammar: a .y, .bnf or .ebnf file, or - for standard input
    #[arg(required_unless_present_any = ["version", "print_datadir", "print_localedir"])]
    pub(super) file: Option<PathBuf>,

    /// The language of the actions and of the parser: c, c++ or rust
    #[arg(short = 'L', long)]
    language: Option<String>,
    /// The parsing method, in place of `%define lr.type` [default: lalr]
    #[arg(long, value_name = "METHOD")]
    algorithm: Option<Method>,
    /// How the parser is written down; for LL(1), direct is recursive descent
    #[arg(long, value_parser = StyleParser)]
    style: Option<StyleFlag>,
    #[command(flatten)]
    pub(super) workbench: super::workbench::WorkbenchFlags,
    /// Write the .output report, and explain unexpected conflicts
    #[arg(short, long)]
    verbose: bool,
    /// The notation of errors and warnings
    #[arg(long, value_name = "FORMAT", default_value = "full")]
    diagnostics: DiagnosticFormat,
    /// Print the version
    #[arg(short = 'V', long)]
    pub(super) version: bool,

    /// The most LR states
    #[arg(long, value_name = "N", default_value_t = MAX_STATES, help_heading = LIMITS)]
    max_states: usize,
    /// The deepest nesting of brackets in a .ebnf file
    #[arg(long, value_name = "N", default_value_t = MAX_NESTING, help_heading = LIMITS)]
    max_nesting: usize,
    /// The largest file to read, in MiB
    #[arg(long, value_name = "MIB", default_value_t = MAX_FILE_SIZE, help_heading = LIMITS)]
    pub(super) max_file_size: u64,
    /// The most memory, in MiB [default: 1024, times the factor by which another limit is raised]
    #[arg(long, value_name = "MIB", help_heading = LIMITS)]
    max_memory: Option<u64>,

    /// Write the parser to FILE
    #[arg(short, long, alias = "output-file", value_name = "FILE", help_heading = OUTPUT)]
    output: Option<PathBuf>,
    /// Also write a header
    #[arg(short = 'd', help_heading = OUTPUT)]
    default_header: bool,
    /// Also write a header, to FILE if given
    #[arg(short = 'H', long, visible_alias = "defines", value_name = "FILE")]
    #[arg(require_equals = true, help_heading = OUTPUT)]
    header: Option<Option<PathBuf>>,
    /// Begin the names of the outputs with PREFIX
    #[arg(short = 'b', long, value_name = "PREFIX", help_heading = OUTPUT)]
    file_prefix: Option<PathBuf>,
    /// Write the .output report: states, itemsets, lookaheads, solved, counterexamples, all, none
    ///
    /// `no-` before a word leaves that part out.
    #[arg(short, long, value_name = "THINGS", value_delimiter = ',', help_heading = OUTPUT)]
    #[arg(value_parser = ReportWord::parse)]
    report: Vec<ReportWord>,
    /// Write the report to FILE
    #[arg(long, value_name = "FILE", help_heading = OUTPUT)]
    report_file: Option<PathBuf>,
    /// Also write the automaton as a DOT graph
    #[arg(short, long, value_name = "FILE", require_equals = true, help_heading = OUTPUT)]
    graph: Option<Option<PathBuf>>,
    /// Also write the report as a web page
    #[arg(long, value_name = "FILE", require_equals = true, help_heading = OUTPUT)]
    html: Option<Option<PathBuf>>,
    /// Also write the report as XML
    #[arg(short, long, value_name = "FILE", require_equals = true, help_heading = OUTPUT)]
    xml: Option<Option<PathBuf>>,
    /// In the paths that outputs mention, replace the prefix OLD by NEW
    #[arg(short = 'M', long, value_name = "OLD=NEW", value_parser = pair, help_heading = OUTPUT)]
    file_prefix_map: Vec<(String, String)>,

    /// As `%define NAME VALUE`
    #[arg(short = 'D', long, value_name = "NAME[=VALUE]", help_heading = PARSER)]
    define: Vec<String>,
    /// As `%define NAME VALUE`, overriding the file
    #[arg(short = 'F', long, value_name = "NAME[=VALUE]", help_heading = PARSER)]
    force_define: Vec<String>,
    /// Let the parser trace its steps
    #[arg(short = 't', long, help_heading = PARSER)]
    debug: bool,
    /// Track the locations of symbols
    #[arg(long, help_heading = PARSER)]
    locations: bool,
    /// Begin the parser's external names with PREFIX, not yy
    #[arg(short = 'p', long, value_name = "PREFIX", help_heading = PARSER)]
    name_prefix: Option<String>,
    /// Write no #line directives
    #[arg(short = 'l', long, help_heading = PARSER)]
    no_lines: bool,
    /// Include the table of token names
    #[arg(short = 'k', long, help_heading = PARSER)]
    token_table: bool,
    /// Act as POSIX yacc: write y.tab.c, and define tokens as macros
    #[arg(short, long, help_heading = PARSER)]
    yacc: bool,
    /// The kind of parser, by the name of its skeleton in Bison: yacc.c, lalr1.cc, glr.c, glr.cc or glr2.cc
    #[arg(short = 'S', long, value_name = "NAME", help_heading = PARSER)]
    skeleton: Option<String>,

    /// Switch warnings: all, none, error, CATEGORY, no-CATEGORY, error=CATEGORY
    ///
    /// The categories are conflicts-sr, conflicts-rr, counterexamples, dangling-alias, deprecated,
    /// empty-rule, midrule-values, other, precedence and yacc.
    #[arg(short = 'W', long, value_name = "CATEGORY", value_delimiter = ',', num_args = 0..=1)]
    #[arg(require_equals = true, default_missing_value = "all", value_parser = warning_word)]
    #[arg(help_heading = MESSAGES)]
    warnings: Vec<String>,
    /// Switch features
    #[arg(short, long, value_name = "FEATURES", value_delimiter = ',', num_args = 0..=1)]
    #[arg(require_equals = true, default_missing_value = "all", help_heading = MESSAGES)]
    feature: Vec<Feature>,
    /// When to colour messages
    #[arg(long, value_name = "WHEN", num_args = 0..=1, require_equals = true)]
    #[arg(default_value = "auto", default_missing_value = "always", help_heading = MESSAGES)]
    color: When,
    /// Replace obsolete directives in the grammar, and write nothing else
    #[arg(short, long, help_heading = MESSAGES)]
    pub(super) update: bool,

    #[arg(long, hide = true)]
    fixed_output_files: bool,
    #[arg(long, hide = true)]
    pub(super) print_datadir: bool,
    #[arg(long, hide = true)]
    pub(super) print_localedir: bool,
    /// Bison's traces of its own workings, which have no counterpart.
    #[arg(short = 'T', long, require_equals = true, hide = true)]
    trace: Option<Option<String>>,
}

impl Flags {
    /// What the flags say about the grammar and the parser.
    pub(super) fn options(&self, persona: Persona) -> Options {
        let mut options = self
            .workbench
            .add_to(Options::default())
            .explain_conflicts(self.verbose && persona == Persona::Parsegen)
            .max_nesting(self.max_nesting);
        options.overrides = Overrides {
            initial: self.initial_settings(persona),
            language: self.language.clone(),
            skeleton: self.skeleton.clone(),
            style: self.style.and_then(|flag| flag.0),
            method: self.algorithm,
            ..Overrides::default()
        };
        options.overrides.initial.warnings.hides_extra = persona != Persona::Parsegen;
        options.accept_unsupported = self.update;
        options.lists_cures = self.diagnostic_format() == DiagnosticFormat::Json;
        options.input_path.clone_from(&self.file);
        options.prefix_map.clone_from(&self.file_prefix_map);
        options.reports = self.report_requests(persona);
        for (name, value) in self.define.iter().map(|argument| name_and_value(argument)) {
            options = options.define(name, value);
        }
        for (name, value) in self.force_define.iter().map(|argument| name_and_value(argument)) {
            options = options.force_define(name, value);
        }
        if options.overrides.initial.yacc {
            options = options.warning("yacc");
        }
        self.warnings.iter().fold(options, |options, word| options.warning(word))
    }

    /// The flags that the file can add to, or replace.
    fn initial_settings(&self, persona: Persona) -> Settings {
        let yacc = self.yacc || persona == Persona::Yacc;
        let files = FileSettings {
            output: self.output.clone().or(self.fixed_output_files.then(|| "y.tab.c".into())),
            prefix: self.file_prefix.clone(),
            is_cxx: false,
            header: self.default_header || self.header.is_some(),
            header_name: self.header.clone().flatten(),
            report: self.verbose || !ReportParts::of(&self.report).is_empty(),
        };
        Settings {
            yacc,
            posix: yacc && std::env::var_os("POSIXLY_CORRECT").is_some(),
            locations: self.locations,
            trace: self.debug,
            token_table: self.token_table,
            no_lines: self.no_lines,
            name_prefix: self.name_prefix.clone(),
            tables: TableOptions { max_states: self.max_states, ..TableOptions::default() },
            files,
            ..Settings::default()
        }
    }

    fn report_requests(&self, persona: Persona) -> ReportRequests {
        let parts = ReportParts::of(&self.report);
        ReportRequests {
            text_path: self.report_file.clone(),
            details: Details {
                item_sets: parts.has(ReportParts::ITEM_SETS),
                lookaheads: parts.has(ReportParts::LOOKAHEADS),
                solved: parts.has(ReportParts::SOLVED),
                is_ascii: persona.reports_in_ascii(),
            },
            counterexamples: parts.has(ReportParts::COUNTEREXAMPLES),
            graph: self.graph.clone(),
            html: self.html.clone(),
            // Bison makes its page from the XML, which it leaves behind.
            xml: self
                .xml
                .clone()
                .or((persona != Persona::Parsegen && self.html.is_some()).then_some(None)),
        }
    }

    /// Whether the last word on `feature` switched it on or off.
    fn feature(&self, on: Feature, off: Feature) -> Option<bool> {
        self.feature.iter().rev().find_map(|&word| match word {
            _ if word == on || word == Feature::All => Some(true),
            _ if word == off || word == Feature::None => Some(false),
            _ => None,
        })
    }

    pub(super) fn limit_memory(&self, input: &Path, options: &Options) -> MemoryLimit {
        let others = [
            (self.max_states, MAX_STATES),
            (options.max_symbols, MAX_SYMBOLS),
            (options.max_steps, MAX_STEPS),
            (self.max_file_size as usize, MAX_FILE_SIZE as usize),
        ];
        let mib = self.max_memory.unwrap_or_else(|| memory_limit::default_beside(&others));
        MemoryLimit::enforce(mib, files::display_name(input), self.diagnostic_format(), 1)
    }

    pub(super) fn syntax_only(&self) -> bool {
        self.update || self.feature(Feature::SyntaxOnly, Feature::NoSyntaxOnly) == Some(true)
    }

    pub(super) fn lists_fixes(&self) -> bool {
        self.feature(Feature::Fixit, Feature::NoFixit) == Some(true)
    }

    /// `None` leaves it to the terminal.
    pub(super) fn colour(&self) -> Option<Colour> {
        match self.color {
            When::Always => Some(Colour::On),
            When::Never => Some(Colour::Off),
            When::Auto => None,
        }
    }

    /// `-fno-caret` asks for messages of one line.
    pub(super) fn diagnostic_format(&self) -> DiagnosticFormat {
        match (self.diagnostics, self.feature(Feature::Caret, Feature::NoCaret)) {
            (DiagnosticFormat::Full, Some(false)) => DiagnosticFormat::Short,
            (format, _) => format,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Feature {
    #[value(alias = "diagnostics-show-caret")]
    Caret,
    #[value(alias = "no-diagnostics-show-caret")]
    NoCaret,
    #[value(alias = "diagnostics-parseable-fixits")]
    Fixit,
    #[value(alias = "no-diagnostics-parseable-fixits", hide = true)]
    NoFixit,
    SyntaxOnly,
    #[value(hide = true)]
    NoSyntaxOnly,
    All,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum When {
    #[value(alias = "yes")]
    Always,
    #[value(alias = "no")]
    Never,
    #[value(alias = "tty")]
    Auto,
}

/// Our style of code, or `None` for Bison's `--style=FILE.css`, which only colours its messages.
#[derive(Clone, Copy, Debug)]
struct StyleFlag(Option<Style>);

#[derive(Clone)]
struct StyleParser;

impl TypedValueParser for StyleParser {
    type Value = StyleFlag;

    fn parse_ref(
        &self,
        command: &clap::Command,
        flag: Option<&clap::Arg>,
        value: &std::ffi::OsStr,
    ) -> Result<StyleFlag, clap::Error> {
        if value.as_encoded_bytes().ends_with(b".css") {
            return Ok(StyleFlag(None));
        }
        clap::value_parser!(Style)
            .parse_ref(command, flag, value)
            .map(|style| StyleFlag(Some(style)))
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Style::value_variants().iter().filter_map(Style::to_possible_value)))
    }
}

fn warning_word(word: &str) -> Result<String, String> {
    Warnings::default().set(word).map(|()| word.to_owned())
}

/// Splits the `NAME=VALUE` or `NAME` of `-D` and `-F`.
fn name_and_value(argument: &str) -> (&str, &str) {
    argument.split_once('=').unwrap_or((argument, ""))
}

fn pair(text: &str) -> Result<(String, String), String> {
    let (old, new) = text.split_once('=').ok_or("expected OLD=NEW")?;
    Ok((old.to_owned(), new.to_owned()))
}

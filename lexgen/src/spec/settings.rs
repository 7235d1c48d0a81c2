//! Turns `%option` words and command-line flags into [`ScannerOptions`].

use common::choice::{Language, Style};
use common::code::LineDirectives;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::source::Span;
use indexmap::IndexMap;

use super::{Input, Interactive, ScannerOptions};

/// One option as it was written, such as `noyywrap` or `prefix="zz"`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Setting {
    pub name: String,
    pub value: Option<String>,
    /// A flag has none.
    pub span: Option<Span>,
}

impl Setting {
    /// As the value of `header-file`, this asks for the name that goes with the prefix.
    pub const USUAL_HEADER: &str = "\0";

    pub fn flag(name: &str, value: Option<&str>) -> Self {
        Self { name: name.to_owned(), value: value.map(str::to_owned), span: None }
    }

    fn fault(&self, message: String) -> Diagnostic {
        placed(Diagnostic::error(message), self.span)
    }
}

/// What a command line or a caller adds to the options of a file.
#[derive(Clone, Debug, Default)]
pub(crate) struct Presets {
    /// flex's flags, which the file's options override.
    pub defaults: Vec<Setting>,
    /// These two override the file's options.
    pub language: Option<Language>,
    pub style: Option<Style>,
    pub defines: Vec<(String, String)>,
    /// Lone patterns are written as in course notes.
    pub textbook: bool,
}

impl Presets {
    /// The settings that result with the options that are `written` in a file.
    pub(super) fn with(&self, written: &[Setting], diagnostics: &mut Diagnostics) -> Settings {
        let mut settings = Settings::default();
        for setting in self.defaults.iter().chain(written) {
            if !diagnostics.is_full() {
                diagnostics.ok(settings.apply(setting));
            }
        }
        let options = &mut settings.options;
        options.language = self.language.unwrap_or(options.language);
        options.style = self.style.unwrap_or(options.style);
        options.defines.clone_from(&self.defines);
        settings.resolve(diagnostics);
        settings
    }
}

/// The options so far. A later setting replaces an earlier one.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub options: ScannerOptions,
    /// What `%option reject` and `%option yymore` say against the look at the code.
    pub reject: Option<bool>,
    pub yymore: Option<bool>,
    /// Where each option that is on was set.
    places: IndexMap<&'static str, Option<Span>>,
}

type Switch = fn(&mut Settings, bool);
/// On failure it says which values there are.
type Assign = fn(&mut ScannerOptions, &str) -> Result<(), &'static str>;

/// The options without a value. `no` before a name turns it off.
const SWITCHES: &[(&str, Switch)] = &[
    ("7bit", |s, on| s.options.seven_bit = on),
    ("8bit", |s, on| s.options.seven_bit = !on),
    ("always-interactive", |s, on| s.set_interactive(Interactive::Always, on)),
    ("array", |s, on| s.options.array = on),
    ("backup", |s, on| s.set_backup(on)),
    ("bison-bridge", |s, on| s.options.bison_bridge = on),
    ("bison-locations", |s, on| s.options.bison_locations = on),
    ("c++", |s, on| s.options.cplusplus = on),
    ("case-insensitive", |s, on| s.options.case_insensitive = on),
    ("case-sensitive", |s, on| s.options.case_insensitive = !on),
    ("caseful", |s, on| s.options.case_insensitive = !on),
    ("caseless", |s, on| s.options.case_insensitive = on),
    ("debug", |s, on| s.options.debug = on),
    ("default", |s, on| s.options.default_rule = on),
    ("extended", |s, on| s.options.extended = on),
    ("lex-compat", |s, on| s.options.lex_compat = on),
    ("line", |s, on| {
        s.options.line_directives = if on { LineDirectives::Write } else { LineDirectives::Omit };
    }),
    ("locations", |s, on| s.options.locations = on),
    ("main", |s, on| s.options.main = on),
    ("never-interactive", |s, on| s.set_interactive(Interactive::Never, on)),
    ("perf-report", |s, on| s.options.performance_report = on),
    ("pointer", |s, on| s.options.array = !on),
    ("posix", |s, on| s.options.posix_compat = on),
    ("posix-compat", |s, on| s.options.posix_compat = on),
    ("read", |s, on| s.options.read = on),
    ("reentrant", |s, on| s.options.reentrant = on),
    ("reject", |s, on| s.reject = Some(on)),
    ("stack", |s, on| s.options.stack = on),
    ("stdinit", |s, on| s.options.stdinit = on),
    ("stdout", |s, on| s.options.stdout = on),
    ("unicode", |s, on| s.options.unicode = on),
    ("unistd", |s, on| s.options.unistd = on),
    ("verbose", |s, on| s.options.verbose = on),
    ("warn", |s, on| s.options.warn = on),
    ("yylineno", |s, on| s.options.yylineno = on),
    ("yymore", |s, on| s.yymore = Some(on)),
    ("yywrap", |s, on| s.options.yywrap = on),
    // These two choose flex's layout of tables, and also its way of reading.
    ("fast", |s, on| s.options.read |= on),
    ("full", |s, on| s.options.read |= on),
];

/// ScannerOptions that choose among flex's tables and loops. The scanner behaves the same without them.
const WITHOUT_EFFECT: &[&str] =
    &["align", "ansi-definitions", "ansi-prototypes", "batch", "ecs", "interactive", "meta-ecs"];

/// The functions that `no` before their name leaves out.
#[rustfmt::skip]
const FUNCTIONS: &[&str] = &[
    "input", "unput", "yyalloc", "yyrealloc", "yyfree",
    "yy_push_state", "yy_pop_state", "yy_top_state",
    "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string",
    "yyget_column", "yyget_debug", "yyget_extra", "yyget_in", "yyget_leng", "yyget_lineno",
    "yyget_lloc", "yyget_lval", "yyget_out", "yyget_text",
    "yyset_column", "yyset_debug", "yyset_extra", "yyset_in", "yyset_lineno",
    "yyset_lloc", "yyset_lval", "yyset_out",
];

const ASSIGNMENTS: &[(&str, Assign)] = &[
    ("backup-file", |o, value| text(value).map(|file| o.backup_file = Some(file))),
    ("bufsize", |o, value| size(value).map(|size| o.buffer_size = Some(size))),
    ("error-type", |o, value| text(value).map(|name| o.error_type = Some(name))),
    ("extra-type", |o, value| text(value).map(|name| o.extra_type = Some(name))),
    ("header", |o, value| text(value).map(|file| o.header_file = Some(file))),
    ("header-file", |o, value| text(value).map(|file| o.header_file = Some(file))),
    ("input", |o, value| input(value).map(|input| o.input = input)),
    ("language", |o, value| {
        Language::from_name(value).map(|language| o.language = language).ok_or("`c` or `rust`")
    }),
    ("outfile", |o, value| text(value).map(|file| o.outfile = Some(file))),
    ("prefix", |o, value| identifier(value).map(|prefix| o.prefix = prefix)),
    ("style", |o, value| {
        Style::from_name(value).map(|style| o.style = style).ok_or("`auto`, `direct` or `table`")
    }),
    ("token-type", |o, value| text(value).map(|name| o.token_type = name)),
    ("yyclass", |o, value| text(value).map(|name| o.yyclass = Some(name))),
    ("yylmax", |o, value| size(value).map(|size| o.yylmax = Some(size))),
];

/// What flex has and we do not, with what to do instead.
const REFUSED: &[(&str, &str)] = &[
    ("tables-file", "serialised tables are left out; `style=table` compiles compact tables in"),
    ("tables-verify", "serialised tables are left out; `style=table` compiles compact tables in"),
    ("skel", "there are no custom skeletons; use `%top`, `YY_DECL` and the other macros"),
];

/// ScannerOptions of a C scanner, with what a Rust scanner has in their place.
const ONLY_IN_C: &[(&str, &str)] = &[
    ("array", "`yy.text()` borrows the token's text"),
    ("bison-bridge", "a token carries its value, and a parser takes the scanner as it is"),
    ("bison-locations", "each token comes with its span"),
    ("c++", "choose one language"),
    ("header", "a Rust module needs no header"),
    ("header-file", "a Rust module needs no header"),
    ("main", "write `fn main` after the second `%%`"),
    ("prefix", "put each scanner in a module of its own"),
    ("yyclass", "`extra-type` gives the scanner fields of your own"),
];

const ONLY_IN_RUST: &[&str] = &["error-type", "input", "token-type"];

const INCOMPATIBLE: &[(&str, &str)] = &[
    ("c++", "reentrant"),
    ("c++", "bison-bridge"),
    ("c++", "bison-locations"),
    ("lex-compat", "c++"),
    ("lex-compat", "reentrant"),
    ("lex-compat", "bison-bridge"),
    ("unicode", "7bit"),
];

/// The words that `%option` takes, for an editor to offer. One that needs a value ends in `=`.
///
/// ```
/// let names = lexgen::option_names();
/// assert!(["yylineno", "noyywrap", "prefix="].iter().all(|name| names.contains(&name.to_string())));
/// ```
pub fn option_names() -> Vec<String> {
    let switches = Settings::switches().flat_map(|name| [name.to_owned(), format!("no{name}")]);
    switches.chain(ASSIGNMENTS.iter().map(|(name, _)| format!("{name}="))).collect()
}

impl Settings {
    /// The names of all options that need no value, without `no`.
    pub fn switches() -> impl Iterator<Item = &'static str> {
        let names = SWITCHES.iter().map(|&(name, _)| name);
        names.chain(WITHOUT_EFFECT.iter().chain(FUNCTIONS).copied())
    }

    pub fn apply(&mut self, setting: &Setting) -> Result<(), Diagnostic> {
        let name = setting.name.to_ascii_lowercase();
        if let Some((_, instead)) = REFUSED.iter().find(|(refused, _)| *refused == name) {
            return Err(setting.fault(format!("lexgen does not support `{name}`")).help(*instead));
        }
        let assignment = ASSIGNMENTS.iter().find(|(known, _)| *known == name);
        match (&setting.value, assignment, switch_named(&name)) {
            (Some(value), Some(&(name, assign)), _) => {
                self.places.insert(name, setting.span);
                assign(&mut self.options, value)
                    .map_err(|wanted| setting.fault(format!("`{name}` must be {wanted}")))
            }
            (None, _, Some((name, on))) => {
                self.switch(name, on, setting.span);
                Ok(())
            }
            (Some(_), None, Some(_)) => Err(setting.fault(format!("`{name}` takes no value"))),
            (None, Some(_), None) => Err(setting
                .fault(format!("`{name}` needs a value"))
                .help(format!("write `{name}=\"...\"`"))),
            (_, None, None) => {
                let negated: Vec<String> = Self::switches().map(|on| format!("no{on}")).collect();
                let known = Self::switches().chain(ASSIGNMENTS.iter().map(|&(name, _)| name));
                let known = known.map(|name| -> &str { name }).chain(negated.iter().map(|n| &**n));
                let fault = setting.fault(format!("unknown option `{name}`"));
                Err(match setting.span {
                    Some(span) if setting.value.is_none() => fault.suggest_at(span, &name, known),
                    Some(Span { start, .. }) => fault.suggest_at(
                        Span { start, end: start + name.len() as u32 },
                        &name,
                        known,
                    ),
                    None => fault.suggest(&name, known),
                })
            }
        }
    }

    /// Applies what the options imply, and reports those that contradict each other.
    fn resolve(&mut self, diagnostics: &mut Diagnostics) {
        self.check_language(diagnostics);
        for &(one, other) in INCOMPATIBLE {
            if let (Some(&first), Some(&second)) = (self.places.get(one), self.places.get(other)) {
                let fault = Diagnostic::error(format!("`{one}` and `{other}` exclude each other"));
                diagnostics.push(placed(placed(fault, first), second));
            }
        }
        let options = &mut self.options;
        if let Some(&place) = self.places.get("yyclass").filter(|_| !options.cplusplus) {
            let fault =
                Diagnostic::error("`yyclass` is for C++ scanners").help("add `%option c++`");
            diagnostics.push(placed(fault, place));
        }
        if options.cplusplus && std::mem::take(&mut options.array) {
            let warning = Diagnostic::warning("a C++ scanner ignores `%array`");
            diagnostics.push(placed(warning, self.places.get("array").copied().flatten()));
        }
        options.array |= options.lex_compat;
        options.read &= !options.lex_compat;
        options.yylineno |= options.lex_compat || options.locations;
        options.bison_bridge |= options.bison_locations;
        options.yywrap &= !options.main;
        options.unicode |= options.language == Language::Rust && options.input == Input::Str;
    }

    fn check_language(&self, diagnostics: &mut Diagnostics) {
        for (&name, &place) in &self.places {
            let (language, help) = match self.options.language {
                Language::Rust => match ONLY_IN_C.iter().find(|(known, _)| *known == name) {
                    Some(&(_, instead)) => ("C", instead),
                    None => continue,
                },
                Language::C if ONLY_IN_RUST.contains(&name) => {
                    ("Rust", "add `%option language=\"rust\"`")
                }
                _ => continue,
            };
            let fault = Diagnostic::error(format!("`{name}` is for scanners in {language}"));
            diagnostics.push(placed(fault.help(help), place));
        }
    }

    fn switch(&mut self, name: &'static str, on: bool, place: Option<Span>) {
        if let Some((_, switch)) = SWITCHES.iter().find(|(known, _)| *known == name) {
            switch(self, on);
            if on {
                self.places.insert(name, place);
            } else {
                self.places.shift_remove(name);
            }
            // The other name of the same choice may have turned these off.
            let ScannerOptions { seven_bit, array, .. } = self.options;
            self.places
                .retain(|&name, _| (name != "7bit" || seven_bit) && (name != "array" || array));
        } else if on {
            self.options.omitted.remove(name);
        } else if FUNCTIONS.contains(&name) {
            self.options.omitted.insert(name);
        }
    }

    fn set_interactive(&mut self, choice: Interactive, on: bool) {
        if on || self.options.interactive == choice {
            self.options.interactive = if on { choice } else { Interactive::Detect };
        }
    }

    fn set_backup(&mut self, on: bool) {
        let named = self.options.backup_file.take();
        self.options.backup_file = on.then(|| named.unwrap_or_else(|| "lex.backup".to_owned()));
    }
}

/// The switch that `word` names, and whether it turns it on. Each `no` turns it over.
fn switch_named(word: &str) -> Option<(&'static str, bool)> {
    let name = word.trim_start_matches("no");
    let on = (word.len() - name.len()).is_multiple_of(4);
    // Later versions of flex spell these two with `yy`.
    let name = if matches!(name, "yyinput" | "yyunput") { &name[2..] } else { name };
    Settings::switches().find(|known| *known == name).map(|name| (name, on))
}

fn placed(diagnostic: Diagnostic, place: Option<Span>) -> Diagnostic {
    place.into_iter().fold(diagnostic, Diagnostic::at)
}

fn text(value: &str) -> Result<String, &'static str> {
    if value.trim().is_empty() { Err("a name") } else { Ok(value.to_owned()) }
}

fn identifier(value: &str) -> Result<String, &'static str> {
    let is_identifier =
        value.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte))
            && !value.starts_with(|first: char| first.is_ascii_digit());
    if is_identifier { Ok(value.to_owned()) } else { Err("the start of a C identifier") }
}

fn size(value: &str) -> Result<u32, &'static str> {
    let size = value.parse().ok().filter(|size| (1..=1 << 30).contains(size));
    size.ok_or("a number from 1 to 1073741824")
}

fn input(value: &str) -> Result<Input, &'static str> {
    match value {
        "str" => Ok(Input::Str),
        "bytes" => Ok(Input::Bytes),
        "reader" => Ok(Input::Reader),
        _ => Err("`str`, `bytes` or `reader`"),
    }
}

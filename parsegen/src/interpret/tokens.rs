//! Turns an input into a grammar's tokens: by their names, or with a scanner.
//!
//! What is no token becomes `$undefined`, so that an earlier syntax error comes first, as in a
//! generated parser. The list ends in `$end`, or if the caller likes at the first `$undefined`.
//! Trivia is left out.

use common::choice::Language;
use common::diagnostic::{Diagnostic, Diagnostics};
use common::encoding::{stand_in_byte, to_bytes};
use common::notation::bnf::Names;
use common::notation::ebnf::class_ranges;
use common::source::{Source, Span};
use lexgen::Outcome;
use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Terminal, TerminalInfo};
use crate::notation::unquoted;
use crate::settings::Settings;
use crate::typing::rust::variant;

#[derive(Clone, Debug)]
pub(crate) struct Token {
    pub(crate) terminal: Terminal,
    pub(crate) span: Span,
    /// Why it is `$undefined`.
    fault: Option<Box<Fault>>,
}

/// Whether the list ends at the first thing that is no token.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum AtFault {
    Stop,
    GoOn,
}

#[derive(Clone, Debug)]
enum Fault {
    /// A word of an input of token names.
    UnknownName(String),
    /// What the scanner gives.
    UnknownToken(String),
    /// Only running the scanner's action would tell.
    Undecided,
    Unmatched,
}

impl Token {
    fn new(found: Result<Terminal, Fault>, span: Span) -> Self {
        let terminal = *found.as_ref().unwrap_or(&Terminal::UNDEFINED);
        Self { terminal, span, fault: found.err().map(Box::new) }
    }

    /// Why it is `$undefined`, as an error without its place.
    pub(super) fn fault(&self, grammar: &Grammar) -> Option<Diagnostic> {
        let known = grammar.terminals.iter().map(|info| info.name.as_str());
        Some(match self.fault.as_deref()? {
            Fault::UnknownName(word) => Diagnostic::error(format!(
                "{word} is not a token of the grammar"
            ))
            .suggest(word, known)
            .help("the input is token names between white space; --lexer FILE.l reads real text"),
            Fault::UnknownToken(name) => Diagnostic::error(format!(
                "the scanner gives {name}, which is not a token of the grammar"
            ))
            .suggest(name, known),
            Fault::Undecided => Diagnostic::error("cannot tell which token the scanner gives here"),
            Fault::Unmatched => Diagnostic::error("no rule of the scanner matches this"),
        })
    }
}

impl AtFault {
    fn is_whole(self, tokens: &[Token]) -> bool {
        match tokens.last().map(|token| token.terminal) {
            Some(Terminal::UNDEFINED) => self == Self::Stop,
            last => last == Some(Terminal::END),
        }
    }

    /// Adds `$end` if it is needed.
    fn ended(self, mut tokens: Vec<Token>) -> Vec<Token> {
        if !self.is_whole(&tokens) {
            let end = tokens.last().map_or(0, |token| token.span.end);
            tokens.push(Token::new(Ok(Terminal::END), Span { start: end, end }));
        }
        tokens
    }
}

/// Reads names between white space. An alias or a literal will do, with or without its quotes.
/// A textbook's names need no space, and may be closed by `$`. `ε` alone is the empty input.
pub(crate) fn named_tokens(grammar: &Grammar, input: &Source, at_fault: AtFault) -> Vec<Token> {
    let spellings = spellings(grammar);
    let mut spaced: Vec<&String> = spellings.keys().filter(|it| it.trim().contains(' ')).collect();
    spaced.sort_by_key(|name| std::cmp::Reverse(name.len()));
    let mut tokens = Vec::new();
    let letters = grammar.is_textbook.then(|| Names::new(spellings.keys().map(String::as_str)));
    let class = |token| Some((class_ranges(grammar.name(token))?, token));
    let classes: Vec<_> = grammar.terminals.ids().filter_map(class).collect();
    let in_class = |word: &str| {
        let code = u32::from(word.parse::<char>().ok()?);
        Some(classes.iter().find(|(ranges, _)| ranges.iter().any(|it| it.contains(&code)))?.1)
    };
    let mut rest = input.text().trim_start();
    if rest.trim_end() == "ε" && !spellings.contains_key("ε") {
        rest = "";
    }
    while !rest.is_empty() && !at_fault.is_whole(&tokens) {
        let opens = |name: &&&String| {
            rest.strip_prefix(name.as_str()).is_some_and(|it| it.starts_with(char::is_whitespace))
        };
        let plain = || rest.find(char::is_whitespace).unwrap_or(rest.len());
        let word = &rest[..match &letters {
            Some(_) if rest.starts_with('$') => rest.trim_end().len(),
            Some(names) => {
                names.longest(rest).or(rest.chars().next().map(char::len_utf8)).unwrap_or(0)
            }
            None => spaced.iter().find(opens).map_or_else(plain, |name| name.len()),
        }];
        let start = input.text().len() - rest.len();
        let unknown = || Fault::UnknownName(word.chars().take(60).collect());
        let found = spellings.get(word).copied().or_else(|| in_class(word)).ok_or_else(unknown);
        if !is_trivia(grammar, &found) {
            tokens.push(Token::new(found, Span::new(start, start + word.len())));
        }
        rest = rest[word.len()..].trim_start();
    }
    at_fault.ended(tokens)
}

/// Scans `input`. Each source comes with the list for what is said about it. `None` if the scanner
/// is faulty.
pub(crate) fn scanned_tokens(
    grammar: &Grammar,
    settings: &Settings,
    scanner_options: lexgen::Options,
    (scanner, on_scanner): (&Source, &mut Diagnostics),
    (input, on_input): (&Source, &mut Diagnostics),
    at_fault: AtFault,
) -> Option<Vec<Token>> {
    // Without the newline that a source adds to a file that lacks one.
    let text = &input.text()[..input.offset_of_original(input.bytes().len()) as usize];
    let bytes = to_bytes(text);
    // A grammar that names no language leaves it to the scanner.
    let options = match settings.language {
        Language::Rust => scanner_options.language(Language::Rust),
        _ => scanner_options,
    };
    let run = lexgen::run(scanner, &options, &bytes);
    if run.has_errors() {
        on_scanner.extend(run.diagnostics);
        return None;
    }
    let vocabulary = Vocabulary::new(grammar, settings);
    let offsets = text_offsets(text, bytes.len());
    let place = |offset: usize| offsets.as_ref().map_or(offset, |all| all[offset] as usize);
    let mut tokens = Vec::new();
    let mut unmatched = Vec::new();
    for found in run.matches() {
        let span = Span::new(place(found.span.start), place(found.span.end));
        on_scanner.extend(found.doubt);
        let terminal = match found.outcome {
            Outcome::Skipped => continue,
            Outcome::Token(token) => vocabulary.find(&token),
            Outcome::Unmatched if settings.language == Language::Rust => Err(Fault::Unmatched),
            Outcome::Unmatched => {
                unmatched.push(span);
                continue;
            }
            _ => Err(Fault::Undecided),
        };
        if !is_trivia(grammar, &terminal) {
            tokens.push(Token::new(terminal, span));
        }
        if at_fault.is_whole(&tokens) {
            break;
        }
    }
    unmatched.retain(|span| text[span.range()] != *"\n");
    on_input.extend(unmatched.first().map(|&first| {
        let warning = Diagnostic::warning("no rule of the scanner matches this, so it is skipped");
        warning.label(first, if unmatched.len() > 1 { "the first of several" } else { "" })
    }));
    Some(at_fault.ended(tokens))
}

fn is_trivia(grammar: &Grammar, found: &Result<Terminal, Fault>) -> bool {
    found.as_ref().is_ok_and(|&terminal| grammar.terminals[terminal].is_trivia)
}

/// For each of the `length` bytes that `text` stands for, and for their end, a place in `text`
/// between two characters. `None` if every offset is its own place.
fn text_offsets(text: &str, length: usize) -> Option<Vec<u32>> {
    (!text.is_ascii()).then(|| {
        let mut offsets = Vec::with_capacity(length + 1);
        for (start, character) in text.char_indices() {
            let bytes = stand_in_byte(character).map_or(character.len_utf8(), |_| 1);
            offsets.push(start as u32);
            offsets.extend(std::iter::repeat_n((start + character.len_utf8()) as u32, bytes - 1));
        }
        offsets.push(text.len() as u32);
        offsets
    })
}

/// Where two tokens share a spelling, a name beats an alias, and both beat one without its quotes.
fn spellings(grammar: &Grammar) -> FxHashMap<String, Terminal> {
    let kinds: [fn(&TerminalInfo) -> Option<String>; 4] = [
        |info| unquoted(info.label()),
        |info| info.character.map(String::from),
        |info| info.alias.clone(),
        |info| Some(info.name.clone()),
    ];
    let tokens = || grammar.terminals.entries().filter(|&(id, _)| id != Terminal::UNDEFINED);
    kinds
        .iter()
        .flat_map(|spell| tokens().filter_map(|(id, info)| Some((spell(info)?, id))))
        .collect()
}

/// The ways in which a scanner's action can name each token.
struct Vocabulary {
    names: FxHashMap<String, Terminal>,
    characters: FxHashMap<char, Terminal>,
    codes: FxHashMap<i64, Terminal>,
}

impl Vocabulary {
    fn new(grammar: &Grammar, settings: &Settings) -> Self {
        let tokens = || grammar.terminals.entries();
        let prefix = &settings.token_prefix;
        // A textbook grammar has `id` where its scanner returns `ID`.
        let capitals = spellings(grammar).into_iter().map(|(name, id)| (name.to_uppercase(), id));
        let mut names: Vec<_> = capitals.collect();
        names.sort();
        names.extend(tokens().map(|(id, info)| (variant(info, prefix), id)));
        names.push(("YYEOF".to_owned(), Terminal::END));
        names.extend(tokens().map(|(id, info)| (format!("{prefix}{}", info.name), id)));
        let spelled =
            |info: &TerminalInfo| unquoted(&info.name).unwrap_or(info.name.clone()).parse().ok();
        let characters = tokens().filter_map(|(id, info)| Some((spelled(info)?, id)));
        let literals = tokens().filter_map(|(id, info)| Some((info.character?, id)));
        Self {
            names: names.into_iter().collect(),
            characters: characters.chain(literals).collect(),
            codes: tokens().filter_map(|(id, info)| Some((info.code?.into(), id))).collect(),
        }
    }

    fn find(&self, token: &lexgen::Token) -> Result<Terminal, Fault> {
        let by_code = |code: i64| self.codes.get(&code.max(0));
        let (found, spelling) = match token {
            lexgen::Token::Named(name) => (self.names.get(name), name.clone()),
            lexgen::Token::Number(code) => (by_code(*code), code.to_string()),
            lexgen::Token::Character(it) => {
                (self.characters.get(it).or(by_code(u32::from(*it).into())), format!("{it:?}"))
            }
            _ => return Err(Fault::Undecided),
        };
        found.copied().ok_or(Fault::UnknownToken(spelling))
    }
}

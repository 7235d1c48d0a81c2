//! Turns an input into a grammar's tokens: by their names, or with a scanner.
//!
//! The list ends in `$end`, or at the first thing that is no token, which becomes `$undefined`. An
//! earlier syntax error thus comes first, as in a generated parser.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::encoding::{stand_in_byte, to_bytes};
use common::source::{Source, Span};
use lexgen::interpret::{self as scanner, Lexer, Outcome};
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
    pub(crate) fault: Option<Box<Diagnostic>>,
}

impl Token {
    fn new(found: Result<Terminal, Diagnostic>, span: Span) -> Self {
        let terminal = *found.as_ref().unwrap_or(&Terminal::UNDEFINED);
        Self { terminal, span, fault: found.err().map(Box::new) }
    }

    fn is_last(&self) -> bool {
        matches!(self.terminal, Terminal::END | Terminal::UNDEFINED)
    }
}

/// Reads names between white space. An alias or a literal will do, with or without its quotes.
pub(crate) fn named_tokens(grammar: &Grammar, input: &Source) -> Vec<Token> {
    let spellings = spellings(grammar);
    let mut spaced: Vec<&String> = spellings.keys().filter(|it| it.trim().contains(' ')).collect();
    spaced.sort_by_key(|name| std::cmp::Reverse(name.len()));
    let mut tokens = Vec::new();
    let mut rest = input.text().trim_start();
    while !rest.is_empty() && !tokens.last().is_some_and(Token::is_last) {
        let opens = |name: &&&String| {
            rest.strip_prefix(name.as_str()).is_some_and(|it| it.starts_with(char::is_whitespace))
        };
        let plain = || rest.find(char::is_whitespace).unwrap_or(rest.len());
        let word = &rest[..spaced.iter().find(opens).map_or_else(plain, |name| name.len())];
        let start = input.text().len() - rest.len();
        let found = spellings.get(word).copied().ok_or_else(|| {
            let help =
                "the input is token names between white space; --lexer FILE.l reads real text";
            let word: String = word.chars().take(60).collect();
            let known = grammar.terminals.iter().map(|info| info.name.as_str());
            Diagnostic::error(format!("{word} is not a token of the grammar"))
                .suggest(&word, known)
                .help(help)
        });
        tokens.push(Token::new(found, Span::new(start, start + word.len())));
        rest = rest[word.len()..].trim_start();
    }
    ended(tokens)
}

/// Scans `text`. Warnings about it go to `on_input`, and those about the scanner to `on_lexer`.
pub(crate) fn scanned_tokens(
    grammar: &Grammar,
    settings: &Settings,
    lexer: &Lexer,
    text: &str,
    on_input: &mut Vec<Diagnostic>,
    on_lexer: &mut Vec<Diagnostic>,
) -> Vec<Token> {
    let vocabulary = Vocabulary::new(grammar, settings);
    let bytes = to_bytes(text);
    let offsets = text_offsets(text, bytes.len());
    let place = |offset: usize| offsets.as_ref().map_or(offset, |all| all[offset] as usize);
    let mut tokens = Vec::new();
    let mut unmatched = Vec::new();
    for found in lexer.scan(&bytes) {
        let span = Span::new(place(found.span.start), place(found.span.end));
        on_lexer.extend(found.doubt);
        let terminal = match found.outcome {
            Outcome::Skipped => continue,
            Outcome::Token(token) => vocabulary.find(&token),
            Outcome::Unknown => {
                Err(Diagnostic::error("cannot tell which token the scanner gives here"))
            }
            Outcome::Unmatched if settings.language == Language::Rust => {
                Err(Diagnostic::error("no rule of the scanner matches this"))
            }
            Outcome::Unmatched => {
                unmatched.push(span);
                continue;
            }
        };
        tokens.push(Token::new(terminal, span));
        if tokens.last().is_some_and(Token::is_last) {
            break;
        }
    }
    unmatched.retain(|span| text[span.range()] != *"\n");
    on_input.extend(unmatched.first().map(|&first| {
        let warning = Diagnostic::warning("no rule of the scanner matches this, so it is skipped");
        warning.label(first, if unmatched.len() > 1 { "the first of several" } else { "" })
    }));
    ended(tokens)
}

fn ended(mut tokens: Vec<Token>) -> Vec<Token> {
    if !tokens.last().is_some_and(Token::is_last) {
        let end = tokens.last().map_or(0, |token| token.span.end);
        tokens.push(Token::new(Ok(Terminal::END), Span { start: end, end }));
    }
    tokens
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
struct Vocabulary<'a> {
    grammar: &'a Grammar,
    names: FxHashMap<String, Terminal>,
    characters: FxHashMap<char, Terminal>,
    codes: FxHashMap<i64, Terminal>,
}

impl<'a> Vocabulary<'a> {
    fn new(grammar: &'a Grammar, settings: &Settings) -> Self {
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
            grammar,
            names: names.into_iter().collect(),
            characters: characters.chain(literals).collect(),
            codes: tokens().filter_map(|(id, info)| Some((info.code?.into(), id))).collect(),
        }
    }

    fn find(&self, token: &scanner::Token) -> Result<Terminal, Diagnostic> {
        let by_code = |code: i64| self.codes.get(&code.max(0));
        let (found, spelling) = match token {
            scanner::Token::Named(name) => (self.names.get(name), name.clone()),
            scanner::Token::Number(code) => (by_code(*code), code.to_string()),
            scanner::Token::Character(it) => {
                (self.characters.get(it).or(by_code(u32::from(*it).into())), format!("{it:?}"))
            }
        };
        found.copied().ok_or_else(|| {
            Diagnostic::error(format!(
                "the scanner gives {spelling}, which is not a token of the grammar"
            ))
            .suggest(&spelling, self.grammar.terminals.iter().map(|info| info.name.as_str()))
        })
    }
}

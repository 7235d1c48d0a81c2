//! Reads off an action what it does to the scanner and which token it gives.
//!
//! An action is taken as a row of statements. One of a known form is followed: `BEGIN(S);`,
//! `yy.less(1);`, `return '+';`, a final `Token::Number(..)`. One that has no word of the scanner's
//! in it is passed over. Any other, such as `if (deep) BEGIN(S);`, is passed over with a doubt.

use common::choice::Language;
use common::embedded::{self, PieceKind};
use common::index::IdVec;
use common::source::Span;
use rustc_hash::FxHashSet;

use super::{Outcome, Token};
use crate::spec::{ActionId, ActionKind, Block, ConditionId, Spec};

/// What an action does, in order.
#[derive(Clone, Debug, Default)]
pub(super) struct Reading {
    pub effects: Vec<Effect>,
    /// The first statement that was not followed, or the one that hides the token.
    pub doubt: Option<Span>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    Begin(ConditionId),
    Push(ConditionId),
    Pop,
    /// Keeps the first `n` bytes of the match.
    Keep(usize),
    /// Gives the last `n` bytes of the match back.
    GiveBack(usize),
    More,
    Reject,
    Terminate,
    Give(Outcome),
    GiveFirstCharacter,
}

const C_WORDS: &str = "return BEGIN REJECT yy_push_state yy_pop_state yyless yymore yyterminate \
                       unput input yyinput goto";
const RUST_WORDS: &str =
    "return begin push_state pop_state less more reject terminate input advance";

pub(super) fn read_all(spec: &Spec) -> IdVec<ActionId, Reading> {
    let reader = Reader { spec, language: spec.options.language, words: scanner_words(spec) };
    let read = |kind: &ActionKind| match kind {
        ActionKind::Code(block) => reader.read(block),
        _ => Reading { effects: vec![Effect::Give(Outcome::Unmatched)], doubt: None },
    };
    spec.actions.iter().map(|action| read(&action.kind)).collect()
}

/// The words that control a scanner, with the user's C macros that hold one.
fn scanner_words(spec: &Spec) -> FxHashSet<String> {
    let is_c = spec.options.language == Language::C;
    let known = if is_c { C_WORDS } else { RUST_WORDS };
    let mut words: FxHashSet<String> = known.split(' ').map(String::from).collect();
    for block in spec.code.top.iter().chain(&spec.code.prologue).filter(|_| is_c) {
        let text = block.text.replace("\\\n", " ");
        for line in text.lines() {
            if let ["#", "define", name, body @ ..] = &significant(line, Language::C).0[..]
                && body.iter().any(|&word| words.contains(word))
            {
                words.insert((*name).to_owned());
            }
        }
    }
    words
}

/// The pieces of `code` but for space and comments, and where each starts.
pub(super) fn significant(code: &str, language: Language) -> (Vec<&str>, Vec<usize>) {
    embedded::pieces(code, language)
        .filter(|piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment))
        .map(|piece| (piece.text, piece.range.start))
        .unzip()
}

struct Reader<'a> {
    spec: &'a Spec,
    language: Language,
    words: FxHashSet<String>,
}

impl Reader<'_> {
    fn read(&self, block: &Block) -> Reading {
        let (words, starts) = significant(&block.text, self.language);
        let mut reading = Reading::default();
        let mut hidden_token = None;
        let mut next = 0;
        while next < words.len() {
            let (first, len) = (next, statement_len(&words[next..]));
            next += len;
            let offset = |index: usize| block.span.start as usize + starts[index];
            let span = Span::new(offset(first), offset(next - 1) + words[next - 1].len());
            let statement = &words[first..next];
            let is_value = self.language == Language::Rust
                && !matches!(statement, [.., ";"] | ["{" | "}"])
                && words[next..].iter().all(|&word| word == "}");
            let statement = statement.strip_suffix(&[";"]).unwrap_or(statement);
            match self.effect(statement, is_value) {
                Some(Effect::Give(Outcome::Unknown)) => {
                    hidden_token = Some(span);
                    break;
                }
                Some(last @ (Effect::Give(_) | Effect::GiveFirstCharacter | Effect::Reject)) => {
                    reading.effects.push(last);
                    return reading;
                }
                Some(effect) => reading.effects.push(effect),
                None if self.controls_scanner(statement) => {
                    reading.doubt.get_or_insert(span);
                    if self.may_return(statement) {
                        hidden_token.get_or_insert(span);
                    }
                }
                None => {}
            }
        }
        if hidden_token.is_some() {
            reading.effects.push(Effect::Give(Outcome::Unknown));
            reading.doubt = hidden_token;
        }
        reading
    }

    fn controls_scanner(&self, statement: &[&str]) -> bool {
        let is_call = |index: usize| match self.language {
            Language::Rust => {
                statement[index] == "return" || statement[..index].ends_with(&["yy", "."])
            }
            _ => true,
        };
        (0..statement.len()).any(|index| self.words.contains(statement[index]) && is_call(index))
    }

    fn may_return(&self, statement: &[&str]) -> bool {
        let is_macro = |word: &str| {
            self.language == Language::C
                && self.words.contains(word)
                && !C_WORDS.split(' ').any(|known| known == word)
        };
        statement.iter().any(|&word| word == "return" || is_macro(word))
    }

    fn effect(&self, statement: &[&str], is_value: bool) -> Option<Effect> {
        if let ["return", value @ ..] = statement {
            return Some(self.value(value));
        }
        let call = match self.language {
            Language::Rust => statement.strip_prefix(&["yy", "."]),
            _ => Some(statement),
        };
        call.and_then(|call| self.call(call)).or_else(|| {
            let effect = is_value.then(|| self.value(statement))?;
            (effect != Effect::Give(Outcome::Skipped)).then_some(effect)
        })
    }

    /// A call of the scanner. A reentrant one has the scanner as its last argument.
    fn call(&self, call: &[&str]) -> Option<Effect> {
        let (&name, arguments) = call.split_first()?;
        let arguments = unparenthesised(arguments);
        let first = arguments.split(|&word| word == ",").next()?;
        self.words.contains(name).then_some(())?;
        Some(match name {
            "BEGIN" | "begin" => Effect::Begin(self.condition(first)?),
            "yy_push_state" | "push_state" => Effect::Push(self.condition(first)?),
            "yy_pop_state" | "pop_state" => Effect::Pop,
            "yymore" | "more" => Effect::More,
            "REJECT" | "reject" => Effect::Reject,
            "yyterminate" | "terminate" => Effect::Terminate,
            "yyless" | "less" => match first {
                [len] => Effect::Keep(len.parse().ok()?),
                ["yyleng", "-", len] | ["yy", ".", _, "(", ")", ".", "len", "(", ")", "-", len] => {
                    Effect::GiveBack(len.parse().ok()?)
                }
                _ => return None,
            },
            _ => return None,
        })
    }

    fn condition(&self, words: &[&str]) -> Option<ConditionId> {
        let name = match words {
            ["0"] => "INITIAL",
            [name] | ["StartCondition", ":", ":", name] => name,
            _ => return None,
        };
        self.spec.conditions.entries().find(|(_, known)| known.name == name).map(|(id, _)| id)
    }

    fn value(&self, value: &[&str]) -> Effect {
        match self.language {
            Language::Rust => rust_value(value),
            _ => c_value(value),
        }
    }
}

fn give(token: Option<Token>) -> Effect {
    Effect::Give(token.map_or(Outcome::Unknown, Outcome::Token))
}

pub(super) fn c_value(value: &[&str]) -> Effect {
    match without_casts(value) {
        ["0" | "YYEOF" | "YY_NULL" | "EOF"] => Effect::Terminate,
        ["*", "yytext"] | ["yytext", "[", "0", "]"] => Effect::GiveFirstCharacter,
        [word] if word.starts_with('\'') => give(character(word).map(Token::Character)),
        [word] if word.starts_with(|first: char| first.is_ascii_digit()) => {
            give(word.parse().ok().map(Token::Number))
        }
        value => give(match path(value) {
            Some((name, [])) => Some(Token::Named(name.to_owned())),
            _ => None,
        }),
    }
}

/// Casts and `Some`s are taken off a value up to this depth.
const MOST_WRAPPERS: usize = 8;

fn without_casts<'a>(mut value: &'a [&'a str]) -> &'a [&'a str] {
    let is_type = |word: &&str| ["int", "unsigned", "char"].contains(word);
    for _ in 0..MOST_WRAPPERS {
        value = unparenthesised(value);
        let len = group_len(value);
        match value[..len] {
            ["(", ref inner @ .., ")"] if inner.iter().all(is_type) => value = &value[len..],
            _ => break,
        }
    }
    value
}

pub(super) fn rust_value<'a>(mut value: &'a [&'a str]) -> Effect {
    for _ in 0..MOST_WRAPPERS {
        match path(value) {
            Some(("Some" | "Ok", rest)) if is_group(rest) => value = unparenthesised(rest),
            _ => break,
        }
    }
    let is_variant = |name: &str| name.starts_with(char::is_uppercase);
    let is_assignment =
        |words: &[&str]| words.windows(2).any(|pair| pair[1] == "=" && pair[0] != "=");
    match (value, path(value)) {
        ([] | ["None"] | ["(", ")"] | ["for" | "while", ..], _) => Effect::Give(Outcome::Skipped),
        (["if", ..], _) if !value.contains(&"else") => Effect::Give(Outcome::Skipped),
        (["if" | "match" | "loop", ..], _) => give(None),
        (_, Some(("Err", _))) => Effect::Give(Outcome::Unmatched),
        (_, Some((name, rest))) if is_variant(name) && (rest.is_empty() || is_group(rest)) => {
            give(Some(Token::Named(name.to_owned())))
        }
        (_, Some(("from_char", ["(", literal, ")", ..]))) if literal.starts_with('\'') => {
            give(character(literal).map(Token::Character))
        }
        _ if value.contains(&"from_char") => Effect::GiveFirstCharacter,
        ([_, "!", ..], _) => Effect::Give(Outcome::Skipped),
        _ if is_assignment(value) => Effect::Give(Outcome::Skipped),
        _ => give(None),
    }
}

/// The last name of the path `a::b::c` that `words` open with, and the words after it.
fn path<'a>(mut words: &'a [&'a str]) -> Option<(&'a str, &'a [&'a str])> {
    while let [_, ":", ":", rest @ ..] = words {
        words = rest;
    }
    let (&name, rest) = words.split_first()?;
    name.starts_with(|first: char| first.is_alphabetic() || first == '_').then_some((name, rest))
}

fn character(literal: &str) -> Option<char> {
    let inner = literal.strip_prefix('\'')?.strip_suffix('\'')?;
    let Some(escaped) = inner.strip_prefix('\\') else { return inner.parse().ok() };
    match escaped {
        "n" => Some('\n'),
        "t" => Some('\t'),
        "r" => Some('\r'),
        "f" => Some('\x0C'),
        "\\" | "'" | "\"" | "?" => escaped.parse().ok(),
        _ => match escaped.strip_prefix('x') {
            Some(digits) => u8::from_str_radix(digits, 16),
            None => u8::from_str_radix(escaped, 8),
        }
        .ok()
        .map(char::from),
    }
}

/// The length of the first statement. A brace that opens or closes a plain block is one by itself.
fn statement_len(words: &[&str]) -> usize {
    let is_control = ["if", "while", "for", "switch", "match", "loop"].contains(&words[0]);
    let mut len = 0;
    while let Some(&word) = words.get(len) {
        if word == "}" || word == "{" && len == 0 {
            return len.max(1);
        }
        len += group_len(&words[len..]);
        if (word == ";" || word == "{" && is_control) && words.get(len) != Some(&"else") {
            break;
        }
    }
    len
}

/// The length of the first word, or of the brackets that it opens with all that they hold.
pub(super) fn group_len(words: &[&str]) -> usize {
    let mut depth = 0;
    let closes = |&word: &&str| {
        depth += match word {
            "(" | "[" | "{" => 1,
            ")" | "]" | "}" => -1,
            _ => 0,
        };
        depth <= 0
    };
    words.iter().position(closes).map_or(words.len(), |last| last + 1)
}

fn is_group(words: &[&str]) -> bool {
    words.len() > 1 && group_len(words) == words.len()
}

fn unparenthesised<'a>(words: &'a [&'a str]) -> &'a [&'a str] {
    match words {
        ["(", inner @ .., ")"] if is_group(words) => inner,
        _ => words,
    }
}

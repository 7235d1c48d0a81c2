//! The patterns that tell the tokens of `%define api.token.type` apart.
//!
//! ```text
//! %token <(u8, u8)> PAIR = {Tok::Pair($$, $$)}     Tok::Pair(yy_0, yy_1) => (yy_0, yy_1)
//! %token <f64> NUMBER                              Tok::Number(yy_0) => yy_0
//! ```

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded::{Piece, PieceKind, pieces};
use common::index::IdVec;
use common::source::Span;

use crate::grammar::{Grammar, Pattern, Terminal};
use crate::settings::{CodeBlock, Settings};

/// One token's pattern, with its guard, in the two forms that a parser needs.
#[derive(Clone, Debug)]
pub(crate) struct TokenPattern {
    pub(crate) terminal: Terminal,
    /// It matches the token where it lies, and moves nothing.
    pub(crate) test: String,
    /// It takes the token apart, and binds the variables of `value`.
    pub(crate) binding: String,
    pub(crate) value: String,
    /// The pattern, or else the token's declaration.
    pub(crate) span: Span,
}

/// The patterns in the order of the file, in which they are tried. `variants` name the tokens that
/// have none written.
pub(super) fn read(
    grammar: &Grammar,
    settings: &Settings,
    variants: &IdVec<Terminal, Option<String>>,
    faults: &mut Vec<Diagnostic>,
) -> Vec<TokenPattern> {
    let Some(token_type) = &settings.token_type else { return Vec::new() };
    let mut in_rules = grammar.terminal_set();
    let symbols = grammar.rules.iter().flat_map(|rule| &rule.right);
    symbols.filter_map(|symbol| symbol.terminal()).for_each(|id| _ = in_rules.insert(id));

    let mut patterns = Vec::new();
    for (id, token) in grammar.terminals.entries() {
        let is_the_parsers = [Terminal::ERROR, Terminal::UNDEFINED].contains(&id);
        let written = match (&token.pattern, &variants[id]) {
            (Some(pattern), _) if is_the_parsers => {
                let fault = Diagnostic::error(format!("`{}` cannot have a pattern", token.name));
                Err(fault.at(pattern.span).note("the parser makes this token itself"))
            }
            (Some(pattern), _) => Ok(pattern.clone()),
            // A token that only names a precedence is no variant of the user's.
            (None, Some(variant)) if in_rules.contains(id) && id > Terminal::UNDEFINED => {
                implied(grammar, id, token_type, variant)
            }
            (None, _) => continue,
        };
        match written.and_then(|pattern| translate(grammar, id, &pattern)) {
            Ok(pattern) => patterns.push(pattern),
            Err(fault) => faults.push(fault),
        }
    }
    patterns.sort_by_key(|pattern| pattern.span);
    patterns
}

/// The pattern of a token that has none written: the variant that `Token` would have for it.
fn implied(
    grammar: &Grammar,
    id: Terminal,
    token_type: &CodeBlock,
    variant: &str,
) -> Result<Pattern, Diagnostic> {
    let token = &grammar.terminals[id];
    let path = token_type.text.split('<').next().unwrap_or_default().trim().trim_end_matches(':');
    let is_path = path.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | ':'));
    let text = match (token.character, grammar.tag(id)) {
        (Some(character), None) if path == "char" => format!("{character:?}"),
        _ if !is_path || path == "char" => {
            let name = &token.name;
            return Err(Diagnostic::error(format!("{name} needs a pattern"))
                .at(token.span)
                .note(format!("`{}` is not the name of an enum", token_type.text))
                .help(format!("write `%token {name} = {{pattern}}`")));
        }
        (_, Some(_)) => format!("{path}::{variant}($$)"),
        (_, None) => format!("{path}::{variant} {{ .. }}"),
    };
    Ok(Pattern { text, span: token.span })
}

fn translate(
    grammar: &Grammar,
    terminal: Terminal,
    Pattern { text, span }: &Pattern,
) -> Result<TokenPattern, Diagnostic> {
    let name = grammar.name(terminal);
    let fault = |message: String| Diagnostic::error(message).at(*span);
    let all: Vec<Piece> = pieces(text, Language::Rust).collect();
    let guard_start = all.iter().position(|piece| piece.text == "if").unwrap_or(all.len());
    let (pattern, guard) = (parts(&all[..guard_start]), parts(&all[guard_start..]));
    let (is_guarded_by_value, count) = (guard.contains(&VALUE), numbered(&pattern, |_| "").1);
    if pattern.iter().all(|part| part.trim().is_empty()) {
        return Err(fault(format!("the pattern of {name} is empty")));
    }
    match (grammar.tag(terminal), count) {
        (Some(tag), 0) => {
            return Err(fault(format!("the pattern of {name} does not say where its value is"))
                .help(format!("write `$$` in the place of the `{tag}`")));
        }
        (None, 1..) if terminal == Terminal::END => {
            return Err(fault(format!("{name} ends the input, and cannot have a value"))
                .help("write `_` in the place of `$$`"));
        }
        (None, 1..) => {
            return Err(fault(format!("the pattern of {name} has a `$$`, but {name} has no type"))
                .help(format!("write `%token <T> {name}`, or `_` in the place of `$$`")));
        }
        (_, 0 | 2..) if is_guarded_by_value => {
            return Err(fault("a guard can use `$$` only if its pattern has just one".to_owned())
                .help("name what it tests in the pattern, as in `ref text`"));
        }
        _ => {}
    }
    let variable = |number: usize| format!("yy_{number}");
    let guard = |value: &'static str| numbered(&guard, |_| value).0;
    let test = numbered(&pattern, |_| if is_guarded_by_value { "ref yy_0" } else { "_" });
    let variables = (0..count).map(variable).collect::<Vec<_>>().join(", ");
    Ok(TokenPattern {
        terminal,
        test: test.0 + &guard("(*yy_0)"),
        binding: numbered(&pattern, variable).0 + &guard("yy_0"),
        value: if count == 1 { variables } else { format!("({variables})") },
        span: *span,
    })
}

const VALUE: &str = "$$";

/// The texts of `pieces` on one line, with each `$$` as one.
fn parts<'a>(pieces: &[Piece<'a>]) -> Vec<&'a str> {
    let mut parts = Vec::new();
    for piece in pieces {
        match (parts.last_mut(), piece.kind) {
            (Some(last @ &mut "$"), _) if piece.text == "$" => *last = VALUE,
            (_, PieceKind::Space | PieceKind::Comment) => parts.push(" "),
            _ => parts.push(piece.text),
        }
    }
    parts
}

/// `parts` with what `spell` gives for the number of each `$$`, and how many numbers there are. The
/// alternatives of an `|` bind the same variables, so each starts from the same number.
fn numbered<S: AsRef<str>>(parts: &[&str], spell: impl Fn(usize) -> S) -> (String, usize) {
    let (mut text, mut next, mut count) = (String::new(), 0, 0);
    // For each open bracket, the number at which its current element began.
    let mut element_starts = Vec::new();
    for (index, &part) in parts.iter().enumerate() {
        match part {
            VALUE => {
                let binds_rest = parts[index + 1..].iter().find(|it| **it != " ") == Some(&"@");
                let spelled = spell(next);
                // `_ @ pattern` is not Rust.
                text += &match spelled.as_ref() {
                    "_" if binds_rest => format!("ref _yy_{next}"),
                    other => other.to_owned(),
                };
                next += 1;
                count = count.max(next);
                continue;
            }
            "(" | "[" | "{" => element_starts.push(next),
            ")" | "]" | "}" => _ = element_starts.pop(),
            "," => element_starts.last_mut().into_iter().for_each(|start| *start = next),
            "|" => next = element_starts.last().copied().unwrap_or(0),
            _ => {}
        }
        text += part;
    }
    (text, count)
}

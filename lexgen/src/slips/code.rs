//! Slips in the C of a scanner that the compiler misses, or reports in words that hide the cause.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded::{self, PieceKind};
use common::source::{Source, Span};

const MACROS: [&str; 3] = ["BEGIN", "ECHO", "REJECT"];

pub(super) fn check(source: &Source, code: Span, language: Language) -> Vec<Diagnostic> {
    let text = source.slice(code);
    if language != Language::C || !MACROS.iter().chain(&["EOF"]).any(|word| text.contains(word)) {
        return Vec::new();
    }
    let is_word = |kind| !matches!(kind, PieceKind::Space | PieceKind::Comment);
    let (words, starts): (Vec<&str>, Vec<usize>) = embedded::pieces(text, language)
        .filter(|piece| is_word(piece.kind))
        .map(|piece| (piece.text, code.start as usize + piece.range.start))
        .unzip();
    let span = |index: usize| Span::new(starts[index], starts[index] + words[index].len());
    let returned = (0..words.len()).filter(|&index| is_returned_macro(&words, index)).map(|index| {
        Diagnostic::warning(format!("`{}` is a macro of the scanner, and no token", words[index]))
            .at(span(index))
            .help("rename the token, or give all tokens a prefix with `%define api.token.prefix {TOK_}`")
    });
    let compared = end_of_file_test(&words).map(|index| {
        Diagnostic::warning("`input()` gives 0 at the end of the input, and never `EOF`")
            .label(span(index), "a loop that waits for this does not end")
            .help("compare with 0 too")
    });
    returned.chain(compared).collect()
}

fn is_returned_macro(words: &[&str], index: usize) -> bool {
    MACROS.contains(&words[index])
        && matches!(words[..index], [.., "return"] | [.., "return", "("])
        && matches!(words[index + 1..], [";" | ")", ..])
}

/// The `EOF` of `(c = input()) != EOF`, in code that never tests for 0.
fn end_of_file_test(words: &[&str]) -> Option<usize> {
    let is_zero_test = |three: &[&str]| {
        matches!(
            three,
            [_, "<" | ">", "0"]
                | ["=" | "!" | "<", "=", "0" | r"'\0'"]
                | [_, "case", "0" | r"'\0'"]
        )
    };
    let follows_call = |&index: &usize| match &words[..=index] {
        [before @ .., "=" | "!", "=", "EOF"] => matches!(
            before,
            [.., "input" | "yyinput", "(", ")"]
                | [.., "input" | "yyinput", "(", ")" | "yyscanner", ")"]
                | [.., "input" | "yyinput", "(", "yyscanner", ")", ")"]
        ),
        _ => false,
    };
    (0..words.len()).find(follows_call).filter(|_| !words.windows(3).any(is_zero_test))
}

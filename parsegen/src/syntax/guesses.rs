//! Guesses, from the layout of its lines, what a faulty text was meant to be.
//!
//! They only choose where reading goes on after an error, and which further errors to withhold. A
//! correct file never depends on them.

use common::source::Span;
use rustc_hash::FxHashSet;

use super::scanner::{is_letter, is_name_byte, tag_len};

/// The words that C or Rust code outside a function most often begins with.
const CODE_OPENERS: [&str; 18] = [
    "#define", "#if", "#ifdef", "#include", "char", "const", "double", "extern", "fn", "impl",
    "int", "pub", "static", "struct", "typedef", "unsigned", "use", "void",
];

/// The directives that make a name known.
const DECLARING: [&str; 9] = [
    "%binary",
    "%inline",
    "%left",
    "%nonassoc",
    "%nterm",
    "%precedence",
    "%right",
    "%rule",
    "%token",
];

/// The length of the unclosed block of code at `start`. It ends before the first line that looks
/// like grammar: a directive, a rule indented by at most `rule_indent`, or a `|` or a lone `;`
/// indented no deeper than the block's own line.
pub(super) fn unclosed_block_len(text: &str, start: usize, rule_indent: usize) -> usize {
    let own_indent = indent(&text[line_start(text, start)..]);
    len_before_line(&text[start..], |rest| {
        let (depth, content) = (indent(rest), first_line(rest).trim());
        let goes_on = content == ";" || content.starts_with('|') && !content.starts_with("||");
        begins_directive(content)
            || goes_on && depth <= own_indent
            || depth <= rule_indent && left_side(&rest[depth..]).is_some()
    })
}

/// The length of the unclosed `%{` that opens `text`. It ends before the next directive.
pub(super) fn unclosed_prologue_len(text: &str) -> usize {
    len_before_line(text, |rest| begins_directive(&rest[indent(rest)..]))
}

/// The word that opens `text`, if it is one that code often begins with.
pub(super) fn code_opener(text: &str) -> Option<&'static str> {
    let opens = |word: &&str| text.strip_prefix(word).is_some_and(|rest| rest.starts_with(' '));
    CODE_OPENERS.into_iter().find(opens)
}

/// Whether `word` is followed by a colon, a label or a type somewhere in `text`, as the left side of a rule is.
pub(super) fn may_have_rule(text: &str, word: &str) -> bool {
    let may_be_left_side = |rest: &str| rest.trim_start().starts_with([':', '[', '<']);
    text.match_indices(word).any(|(start, _)| may_be_left_side(&text[start + word.len()..]))
}

/// The name that opens `text`, if one colon follows it, perhaps after a `[label]` and a `<type>`.
pub(super) fn left_side(text: &str) -> Option<&str> {
    let (name, rest) = text.split_at(text.bytes().take_while(|&byte| is_name_byte(byte)).count());
    let mut rest = rest.trim_start_matches(' ');
    if let Some((label, _)) = rest.strip_prefix('[').and_then(|it| first_line(it).split_once(']')) {
        rest = rest[label.len() + 2..].trim_start_matches(' ');
    }
    if rest.starts_with('<') {
        rest = &rest[tag_len(first_line(rest))?..];
    }
    let has_colon = rest.trim_start().strip_prefix(':').is_some_and(|rest| !rest.starts_with(':'));
    (has_colon && name.bytes().next().is_some_and(is_letter) && name != "default").then_some(name)
}

/// The names that `text` may define although its tree does not show it: all in the parts that were
/// `skipped`, and those on lines that look like rules or declarations, which a misplaced brace or
/// quote may have turned into code.
pub(super) fn possibly_defined<'a>(text: &'a str, skipped: &[Span]) -> FxHashSet<&'a str> {
    let words = |part: &'a str| part.split(|c: char| !u8::try_from(c).is_ok_and(is_name_byte));
    let mut names: FxHashSet<&str> =
        skipped.iter().flat_map(|span| words(&text[span.range()])).collect();
    for start in [0].into_iter().chain(text.match_indices('\n').map(|(end, _)| end + 1)) {
        let rest = &text[start + indent(&text[start..])..];
        if rest.starts_with('%') && DECLARING.iter().any(|directive| rest.starts_with(directive)) {
            names.extend(words(first_line(rest)));
        } else if rest.bytes().next().is_some_and(is_letter) {
            names.extend(left_side(rest));
        }
    }
    names
}

/// The number of blanks before `offset`, if nothing else precedes it on its line.
pub(super) fn indent_before(text: &str, offset: usize) -> Option<usize> {
    let before = text[..offset].trim_end_matches([' ', '\t']);
    (before.is_empty() || before.ends_with('\n')).then(|| offset - before.len())
}

pub(super) fn first_line(text: &str) -> &str {
    text.split('\n').next().unwrap_or_default()
}

/// The length of `text` up to the first later line at which the rest of it `stops`.
fn len_before_line(text: &str, stops: impl Fn(&str) -> bool) -> usize {
    let has_content = |rest: &str| !rest[indent(rest)..].starts_with('\n');
    let mut ends = text.match_indices('\n').map(|(end, _)| end);
    ends.find(|&end| has_content(&text[end + 1..]) && stops(&text[end + 1..])).unwrap_or(text.len())
}

fn begins_directive(text: &str) -> bool {
    matches!(text.as_bytes(), [b'%', b'%' | b'{' | b'a'..=b'z', ..])
}

fn line_start(text: &str, offset: usize) -> usize {
    text[..offset].rfind('\n').map_or(0, |end| end + 1)
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}

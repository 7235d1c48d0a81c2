//! Reads just enough of the C or Rust inside a specification to tell code from comments and
//! literals: a brace in a string closes nothing, and `REJECT` in a comment is not a use of it.

use std::ops::Range;

use crate::choice::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PieceKind {
    /// An identifier, a keyword or a number.
    Word,
    /// A string or character literal.
    Literal,
    Comment,
    /// A Rust lifetime or label, with its apostrophe.
    Lifetime,
    /// A run of blanks, or one newline.
    Space,
    /// Any other single character.
    Punctuation,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece<'a> {
    pub kind: PieceKind,
    pub text: &'a str,
    /// Its place in the text given to [`pieces`].
    pub range: Range<usize>,
    /// False for a comment or a literal that lacks its end. A C literal then stops at its newline.
    pub closed: bool,
}

/// Splits `code` into pieces that cover all of it.
pub fn pieces(code: &str, language: Language) -> impl Iterator<Item = Piece<'_>> + Clone {
    let mut start = 0;
    std::iter::from_fn(move || {
        let (kind, end) = first_piece(&code[start..], language)?;
        let range = start..start + end.unwrap_or_else(|len| len);
        start = range.end;
        Some(Piece { kind, text: &code[range.clone()], range, closed: end.is_ok() })
    })
}

/// Whether `word` occurs in `code` outside comments and literals.
pub fn mentions(code: &str, language: Language, word: &str) -> bool {
    code.contains(word) && pieces(code, language).any(|piece| piece.text == word)
}

/// The places of the words in `code` that may name a token of a parser.
///
/// A word after `::` may if what precedes is `token_type`, or sounds like it, as `token::NUMBER`
/// does. In C any other word may, unless it names a member or follows a `$` or an `@`.
pub fn token_words<'a>(
    code: &'a str,
    language: Language,
    token_type: &'a str,
) -> impl Iterator<Item = Range<usize>> + 'a {
    let is_code = |piece: &Piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment);
    let mut before = [""; 3];
    pieces(code, language).filter(is_code).filter_map(move |Piece { kind, text, range, .. }| {
        let may_be_token = kind == PieceKind::Word
            && match before {
                [owner, ":", ":"] => {
                    let marks = ["tok", "Tok", "symbol_kind"];
                    owner == token_type
                        || text.starts_with("make_")
                        || marks.iter().any(|mark| owner.contains(mark))
                }
                _ if language == Language::Rust => false,
                // Under `api.value.type union`, the members of `yylval` are named after tokens.
                [_, owner, "."] | [owner, "-", ">"] => owner == "yylval",
                [.., "$" | "@"] | [_, "$" | "@", "[" | "<"] => false,
                _ => true,
            };
        before = [before[1], before[2], text];
        may_be_token.then_some(range)
    })
}

/// Whether each `#if` of the C `code` has its `#else` and `#endif` there too, and the reverse.
pub fn closes_its_conditionals(code: &str) -> bool {
    if !code.contains('#') {
        return true;
    }
    let is_blank = |piece: &Piece| matches!(piece.kind, PieceKind::Space | PieceKind::Comment);
    let words = pieces(code, Language::C).filter(|piece| !is_blank(piece)).map(|piece| piece.text);
    let mut directives = words.clone().zip(words.skip(1)).filter(|&(first, _)| first == "#");
    let depth = directives.try_fold(0_usize, |depth, (_, name)| match name {
        "if" | "ifdef" | "ifndef" => Some(depth + 1),
        "else" | "elif" | "elifdef" | "elifndef" => (depth > 0).then_some(depth),
        "endif" => depth.checked_sub(1),
        _ => Some(depth),
    });
    depth == Some(0)
}

/// What was left open in a block, and where it starts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unclosed {
    /// "`{`", "comment" or "literal".
    pub what: &'static str,
    pub offset: usize,
}

/// The length of the block that `code` opens with `{`, both braces included.
pub fn block_len(code: &str, language: Language) -> Result<usize, Unclosed> {
    let mut depth = 0_usize;
    // A lone quote is legal in text that the C preprocessor skips, so it is only a suspect.
    let mut suspect = Unclosed { what: "`{`", offset: 0 };
    // C's digraphs `<%` and `%>` are braces too, but only a real one ends the block.
    let is_digraph = |piece: &Piece, digraph: &str| {
        let is_shift = code[..piece.range.start].ends_with('<') && digraph == "<%";
        language == Language::C
            && pair_len(&code[piece.range.start..], digraph, language).is_some()
            && !is_shift
    };
    for piece in pieces(code, language) {
        match piece.text {
            "<" if is_digraph(&piece, "<%") => depth += 1,
            "%" if is_digraph(&piece, "%>") => depth = depth.saturating_sub(1),
            "{" => depth += 1,
            "}" if depth <= 1 => return Ok(piece.range.end),
            "}" => depth -= 1,
            _ if !piece.closed && suspect.offset == 0 => {
                let what = if piece.kind == PieceKind::Comment { "comment" } else { "literal" };
                suspect = Unclosed { what, offset: piece.range.start };
            }
            _ => {}
        }
    }
    Err(suspect)
}

/// The length of a piece: `Err` if it lacks its end.
type End = Result<usize, usize>;

fn first_piece(code: &str, language: Language) -> Option<(PieceKind, End)> {
    let first = code.chars().next()?;
    let rust = language == Language::Rust;
    Some(match first {
        '\n' => (PieceKind::Space, Ok(1)),
        _ if is_blank(first) => (PieceKind::Space, Ok(run_len(code, is_blank))),
        '/' if pair_len(code, "//", language).is_some() => {
            (PieceKind::Comment, Ok(line_len(code, language)))
        }
        '/' if pair_len(code, "/*", language).is_some() => {
            (PieceKind::Comment, block_comment(code, language))
        }
        '\'' if rust && is_lifetime(code) => {
            (PieceKind::Lifetime, Ok(1 + run_len(&code[1..], is_word)))
        }
        '"' | '\'' => (PieceKind::Literal, quoted(code, language)),
        '0'..='9' if !rust => (PieceKind::Word, Ok(c_number_len(code))),
        _ if is_word(first) => {
            let len = run_len(code, is_word);
            raw_string(code, len, language)
                .map_or((PieceKind::Word, Ok(len)), |end| (PieceKind::Literal, end))
        }
        _ => (PieceKind::Punctuation, Ok(first.len_utf8())),
    })
}

/// The length of the two characters of `pair` if they open `code`. C lets a backslash and a newline
/// come between them.
fn pair_len(code: &str, pair: &str, language: Language) -> Option<usize> {
    let mut rest = code.strip_prefix(&pair[..1])?;
    while language == Language::C
        && let Some(next) = rest
            .strip_prefix('\\')
            .and_then(|it| it.trim_start_matches([' ', '\t']).strip_prefix('\n'))
    {
        rest = next;
    }
    Some(code.len() - rest.strip_prefix(&pair[1..])?.len())
}

fn is_blank(character: char) -> bool {
    character != '\n' && character.is_ascii_whitespace()
}

fn is_word(character: char) -> bool {
    character == '_' || character.is_alphanumeric()
}

fn run_len(code: &str, belongs: fn(char) -> bool) -> usize {
    code.find(|character| !belongs(character)).unwrap_or(code.len())
}

fn is_lifetime(code: &str) -> bool {
    let mut rest = code.chars().skip(1);
    rest.next().is_some_and(is_word) && rest.next() != Some('\'')
}

/// C++ and C23 group digits with apostrophes.
fn c_number_len(code: &str) -> usize {
    let mut len = run_len(code, is_word);
    while matches!(code.as_bytes()[len..], [b'\'', digit, ..] if digit.is_ascii_hexdigit()) {
        len += 1 + run_len(&code[len + 1..], is_word);
    }
    len
}

fn line_len(code: &str, language: Language) -> usize {
    let continued = |end: usize| language == Language::C && code[..end].ends_with('\\');
    code.match_indices('\n').map(|(end, _)| end).find(|&end| !continued(end)).unwrap_or(code.len())
}

fn block_comment(code: &str, language: Language) -> End {
    let (mut offset, mut depth) = (pair_len(code, "/*", language).unwrap_or(2), 1_usize);
    while depth > 0 {
        match code.as_bytes()[offset..] {
            [] => return Err(offset),
            [b'*', ..] => match pair_len(&code[offset..], "*/", language) {
                Some(len) => (offset, depth) = (offset + len, depth - 1),
                None => offset += 1,
            },
            [b'/', b'*', ..] if language == Language::Rust => {
                (offset, depth) = (offset + 2, depth + 1);
            }
            _ => offset += 1,
        }
    }
    Ok(offset)
}

fn quoted(code: &str, language: Language) -> End {
    let quote = code.as_bytes()[0];
    let mut bytes = code.bytes().enumerate().skip(1);
    while let Some((offset, byte)) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            b'\n' if language == Language::C || quote == b'\'' => return Err(offset),
            _ if byte == quote => return Ok(offset + 1),
            _ => {}
        }
    }
    Err(code.len())
}

/// Rust's `r#"..."#` and C++'s `R"tag(...)tag"`, after a word of `prefix` bytes.
fn raw_string(code: &str, prefix: usize, language: Language) -> Option<End> {
    let rest = &code[prefix..];
    let (opening, closing) = match (language, &code[..prefix]) {
        (Language::Rust, "r" | "br" | "cr") => {
            let hashes = run_len(rest, |character| character == '#');
            rest[hashes..]
                .starts_with('"')
                .then(|| (hashes + 1, format!("\"{}", &rest[..hashes])))?
        }
        (Language::C, "R" | "LR" | "uR" | "UR" | "u8R") => {
            let tag = rest.strip_prefix('"')?;
            let len = tag.bytes().take(17).position(|byte| byte == b'(')?;
            (len + 2, format!("){}\"", &tag[..len]))
        }
        _ => return None,
    };
    let body = prefix + opening;
    Some(code[body..].find(&closing).map(|len| body + len + closing.len()).ok_or(code.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(block: &str, language: Language) {
        assert_eq!(block_len(&format!("{block} }} rest"), language), Ok(block.len()));
    }

    #[test]
    fn braces_in_comments_and_literals_do_not_count() {
        check("{ '}' \"\\\"}\" /* /* } */ // it's }\n 1'000 R\"x(\"})x\" {} }", Language::C);
        check("{ '}' &'a str, r#\"\"}\"# /* /* */ } */ b'\\'' 'é' 'l: loop {} }", Language::Rust);
    }

    #[test]
    fn c_has_digraphs_and_spliced_comments() {
        check("{ <% } { %> a <<% /\\\n* } *\\\n/ /\\\n/ }\n }", Language::C);
    }

    #[test]
    fn members_and_foreign_paths_name_no_tokens() {
        let words = |code: &'static str, language| -> Vec<&str> {
            token_words(code, language, "Lexeme").map(|word| &code[word]).collect()
        };
        let c = "A; p->B; yylval.C; op::D; token::E; x::make_F; $G; /* H */";
        assert_eq!(
            words(c, Language::C),
            ["A", "p", "yylval", "C", "op", "token", "E", "x", "make_F"]
        );
        assert_eq!(words("A; Op::B; Lexeme::C; TokenKind::D", Language::Rust), ["C", "D"]);
    }

    #[test]
    fn says_what_is_open() {
        assert_eq!(block_len("{ /* }", Language::C), Err(Unclosed { what: "comment", offset: 2 }));
        assert_eq!(block_len("{ { }", Language::C), Err(Unclosed { what: "`{`", offset: 0 }));
    }
}

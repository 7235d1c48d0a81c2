//! Rewrites the tokens of any dialect into those of one: Wirth's, with classes, counts and the
//! postfix operators. What has two readings draws a warning or an error here.

use rustc_hash::FxHashSet;

use super::classes::{self, Likeness};
use super::tokens::{Bracket, Kind, ON_ABNF, Token};
use crate::diagnostic::Diagnostic;
use crate::notation::{range, unquoted};
use crate::source::Span;

/// Afterwards there is no comma, ellipsis, minus or [`Kind::ClassOrOption`], unless there is an
/// error. In a file without periods, each production has been given one.
pub(super) fn normalize<'a>(
    tokens: Vec<Token<'a>>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Token<'a>> {
    let tokens = join_names(tokens);
    let heads = tokens.windows(2).filter(|pair| pair[1].kind == Kind::Defines);
    let defined: FxHashSet<&str> = heads.map(|pair| &*pair[0].text).collect();
    let mut warnings = comma_warnings(&tokens, &defined);
    warnings.extend(bracket_warnings(&tokens));
    let tokens = decide_brackets(&tokens, &defined, &mut warnings);
    let tokens = operators(&tokens, &defined, &mut warnings);
    let has_no_category = |it: Diagnostic| if it.is_error() { it } else { it.category("other") };
    diagnostics.extend(warnings.into_iter().map(has_no_category));
    let tokens = absorb_operators(tokens);
    if has(&tokens, Kind::Stop) { tokens } else { add_stops(tokens, diagnostics) }
}

fn has(tokens: &[Token], kind: Kind) -> bool {
    tokens.iter().any(|token| token.kind == kind)
}

fn touch(one: &Token, next: &Token) -> bool {
    one.span.end == next.span.start
}

/// ISO puts commas between symbols, so its names may hold spaces. A left side of several words on
/// one line shows that a file does so.
fn join_names(tokens: Vec<Token>) -> Vec<Token> {
    let has_long_name = |production: &[Token]| {
        let length = production.iter().take_while(|token| token.kind == Kind::Name).count();
        length > 1
            && production.get(length).is_some_and(|token| token.text == "=")
            && !production[1..length].iter().any(|token| token.begins_line)
    };
    let mut productions = tokens.split(|token| token.kind == Kind::Stop);
    if !has(&tokens, Kind::Comma) || !productions.any(has_long_name) {
        return tokens;
    }
    let mut joined: Vec<Token> = Vec::new();
    for token in tokens {
        match joined.last_mut() {
            Some(last) if [last.kind, token.kind] == [Kind::Name; 2] && !token.begins_line => {
                last.text.to_mut().extend([" ", &token.text]);
                last.span = last.span.to(token.span);
            }
            _ => joined.push(token),
        }
    }
    joined
}

/// A comma that may be meant as a token, or two words that may be meant as one name.
fn comma_warnings(tokens: &[Token], defined: &FxHashSet<&str>) -> Vec<Diagnostic> {
    let is_sequence =
        |pair: &&[Token]| pair[0].kind.ends_operand() && pair[1].kind.begins_operand();
    let without_comma = || tokens.windows(2).filter(is_sequence);
    let commas = || tokens.windows(3).filter(|three| three[1].kind == Kind::Comma);
    let is_usual = commas().count() >= without_comma().count();
    let is_stray = |three: &&[Token]| {
        let follows = three[0].kind.ends_operand() || three[0].kind == Kind::Minus;
        !(is_usual && follows && three[2].kind.begins_operand())
    };
    let stray = commas().find(is_stray).map(|three| {
        Diagnostic::warning("this comma is read as a separator, and ignored")
            .at(three[1].span)
            .help("if it is a token, write \",\"")
    });
    let is_word = |it: &Token| it.kind == Kind::Name && !defined.contains(&*it.text);
    let words = without_comma().find(|pair| is_usual && pair.iter().all(is_word)).map(|pair| {
        Diagnostic::warning(format!("{} {} is read as two symbols", pair[0].text, pair[1].text))
            .at(pair[0].span.to(pair[1].span))
            .help("put a comma between them, or a _ if they are one name")
    });
    stray.into_iter().chain(words).collect()
}

/// `(expr)`, whose parentheses group nothing, and the `x{2,3}` of a regular expression.
fn bracket_warnings(tokens: &[Token]) -> Vec<Diagnostic> {
    let is_number = |token: &Token| token.text.bytes().all(|byte| byte.is_ascii_digit());
    let has_literals = has(tokens, Kind::Literal);
    let check = |five: &[Token]| {
        let [before, open, inner, close, after] = five else { return None };
        let warning = match (open.kind, inner.kind, close.kind) {
            (_, _, Kind::Close(_)) if matches!(after.kind, Kind::Postfix(_)) => return None,
            (Kind::Open(Bracket::Group), Kind::Name, Kind::Close(_))
                if !has_literals || is_number(inner) =>
            {
                Diagnostic::warning("these parentheses are read as a group, not as tokens")
                    .help("if they are tokens, write \"(\" and \")\"")
            }
            (Kind::Open(Bracket::List), Kind::Name, Kind::Close(_) | Kind::Comma)
                if touch(before, open) && before.kind.ends_operand() && is_number(inner) =>
            {
                Diagnostic::warning("this is read as a repetition of a number, not as a count")
                    .help("write 3 * x for three of x, and 2 * [x] for up to two")
            }
            _ => return None,
        };
        Some(warning.at(open.span.to(close.span)))
    };
    tokens.windows(5).filter_map(check).collect()
}

/// Makes a class or an option of each `[abc]`. Unless it shows itself which, it is a class only in a
/// file like the W3C's: without periods and Wirth's brackets, and with `::=` or with other classes.
fn decide_brackets<'a>(
    tokens: &[Token<'a>],
    defined: &FxHashSet<&str>,
    warnings: &mut Vec<Diagnostic>,
) -> Vec<Token<'a>> {
    let inner = |token: &Token| token.text[1..token.text.len() - 1].to_owned();
    let is_named = |token: &Token| defined.contains(inner(token).as_str());
    let is_probable = |token: &Token| {
        let is_ranged = |(_, likeness)| likeness == Likeness::Probable;
        classes::likeness(&token.text).is_some_and(is_ranged) && !is_named(token)
    };
    let doubtful = || tokens.iter().filter(|token| token.kind == Kind::ClassOrOption);
    let has_classes = has(tokens, Kind::Class) || doubtful().any(is_probable);
    let has_options = has(tokens, Kind::Open(Bracket::Option))
        || has(tokens, Kind::Open(Bracket::List))
        || doubtful().any(is_named);
    let has_periods = has(tokens, Kind::Stop);
    let is_w3c = tokens.get(1).is_some_and(|it| it.text == "::=");
    let mut decided = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        if token.kind != Kind::ClassOrOption {
            decided.push(token.clone());
            continue;
        }
        let is_repeated =
            tokens.get(index + 1).is_some_and(|it| matches!(it.kind, Kind::Postfix(_)));
        let is_certain = is_named(token) || is_probable(token) || is_repeated;
        let is_class = match is_certain {
            true => !is_named(token),
            false => !has_periods && !has_options && (has_classes || is_w3c),
        };
        let is_word = token.text.len() > "[abc]".len() && !token.text.contains(char::is_uppercase);
        let is_doubtful = if is_class { !has_classes || is_word } else { has_classes };
        if !is_certain && is_doubtful {
            let (reading, help) = match is_class {
                true => ("a character class", format!("for an option, write {}?", inner(token))),
                false => ("an option", "for a class, write \"a\" | \"b\"".to_owned()),
            };
            let warning = Diagnostic::warning(format!("{} is read as {reading}", token.text));
            warnings.push(warning.at(token.span).help(help));
        }
        if is_class {
            decided.push(Token { kind: Kind::Class, ..token.clone() });
            continue;
        }
        let Span { start, end } = token.span;
        let part = |kind, text: String, start, end| {
            let begins_line = token.begins_line && start == token.span.start;
            Token { kind, text: text.into(), span: Span { start, end }, begins_line }
        };
        let name_kind = if inner(token) == "ε" { Kind::Empty } else { Kind::Name };
        decided.extend([
            part(Kind::Open(Bracket::Option), "[".into(), start, start + 1),
            part(name_kind, inner(token), start + 1, end - 1),
            part(Kind::Close(Bracket::Option), "]".into(), end - 1, end),
        ]);
    }
    decided
}

/// Reads ranges, counts and `-`, checks the postfix operators, and drops the commas.
fn operators<'a>(
    mut rest: &[Token<'a>],
    defined: &FxHashSet<&str>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Token<'a>> {
    let mut result: Vec<Token> = Vec::new();
    while let [token, after @ ..] = rest {
        rest = after;
        // The name of the next production is no operand.
        let is_head = after.get(1).is_some_and(|it| it.kind == Kind::Defines);
        let operand = after.first().filter(|next| next.kind.begins_operand() && !is_head);
        let outcome = match token.kind {
            Kind::Comma => Ok(()),
            Kind::Ellipsis => ellipsis(&mut result, token, &mut rest, defined),
            Kind::Minus if operand.is_none() && ends_list(&result) => {
                result.push(Token { kind: Kind::Postfix(Bracket::NonemptyList), ..token.clone() });
                Ok(())
            }
            Kind::Minus => Err(Diagnostic::error("an exception, A - B, cannot be read")
                .note("in general it is not context-free")
                .help("list what remains, or write a class like [^\"]; for a token, write \"-\"")),
            Kind::Postfix(_) => postfix(&mut result, token, operand),
            _ => {
                result.push(token.clone());
                Ok(())
            }
        };
        diagnostics.extend(outcome.err().map(|fault| fault.at(token.span)));
    }
    result
}

fn ends_list(tokens: &[Token]) -> bool {
    tokens.last().is_some_and(|last| last.kind == Kind::Close(Bracket::List))
}

/// Reads `"a" … "z"` or `"a" | … | "z"`, of which all before `dots` is in `result` already.
fn ellipsis<'a>(
    result: &mut Vec<Token<'a>>,
    dots: &Token<'a>,
    rest: &mut &[Token<'a>],
    defined: &FxHashSet<&str>,
) -> Result<(), Diagnostic> {
    let fault = || {
        Diagnostic::error("these dots are not between the ends of a range")
            .help("a range looks like \"0\" | ... | \"9\" or \"a\"..\"z\"; a repetition like {x}")
    };
    match (result.as_mut_slice(), *rest) {
        ([.., first, Token { kind: Kind::Bar, .. }], [bar, last, after @ ..])
            if bar.kind == Kind::Bar =>
        {
            let names = range::between(&first.text, &last.text, defined).ok_or_else(fault)?;
            for name in names {
                let kind = if unquoted(&name).is_some() { Kind::Literal } else { Kind::Name };
                result.extend([Token { kind, text: name.into(), ..dots.clone() }, bar.clone()]);
            }
            result.push(last.clone());
            *rest = after;
        }
        ([.., first], [last, after @ ..]) => {
            let end = |token: &Token| match token.kind {
                Kind::Class if token.text.starts_with('#') => Some(token.text.to_string()),
                Kind::Literal | Kind::Name if !defined.contains(&*token.text) => {
                    Some(format!("#x{:X}", u32::from(range::character(&token.text)?)))
                }
                _ => None,
            };
            let (low, high) = end(first).zip(end(last)).ok_or_else(fault)?;
            (first.kind, first.text) = (Kind::Class, format!("[{low}-{high}]").into());
            first.span = first.span.to(last.span);
            *rest = after;
        }
        _ => return Err(fault()),
    }
    Ok(())
}

/// Adds `sign` to `result`, as an operator or as the end of a count. `operand` follows it. A
/// warning comes back as an error does.
fn postfix<'a>(
    result: &mut Vec<Token<'a>>,
    sign: &Token<'a>,
    operand: Option<&Token>,
) -> Result<(), Diagnostic> {
    let help =
        format!("write x{0} with no space for the operator, and \"{0}\" for a token", sign.text);
    let is_prefix = sign.text == "*" && operand.is_some_and(|next| touch(sign, next));
    let fault = |message| Diagnostic::error(message).help(if is_prefix { ON_ABNF } else { &help });
    let is_operand = |it: &&mut Token| {
        it.kind.ends_operand() && !matches!(it.kind, Kind::Postfix(_) | Kind::Empty)
    };
    let Some(last) = result.last_mut().filter(is_operand) else {
        return Err(fault(format!("{} follows nothing that it could apply to", sign.text)));
    };
    let count = last.text.parse().ok().filter(|_| sign.text == "*" && operand.is_some());
    let is_infix = operand.is_some_and(|next| touch(last, sign) == touch(sign, next));
    match count {
        Some(_) if is_prefix && touch(last, sign) => {
            return Err(fault(format!("{}* has two meanings", last.text))
                .help(format!("for exactly {0} of x, write {0} * x", last.text)));
        }
        Some(count) => last.kind = Kind::Times(count),
        None if operand.is_some() && !touch(last, sign) => {
            return Err(fault(format!("this {} stands apart from what it applies to", sign.text)));
        }
        None => {
            let is_doubtful = is_infix && last.kind == Kind::Name;
            result.push(sign.clone());
            if is_doubtful {
                let message = format!("{} is read as an operator, not as a token", sign.text);
                return Err(Diagnostic::warning(message).help(help));
            }
        }
    }
    Ok(())
}

/// Turns `(a b)*` into `{a b}`, `(a b)?` into `[a b]` and `{a b}+` into `(a b)+`.
fn absorb_operators(tokens: Vec<Token>) -> Vec<Token> {
    let (mut result, mut open) = (Vec::<Token>::new(), Vec::new());
    // Where the bracket opened that the last token closed.
    let mut closed = None;
    for token in tokens {
        let brackets = closed.take().zip(result.len().checked_sub(1));
        match (token.kind, brackets) {
            (Kind::Open(_), _) => open.push(result.len()),
            (Kind::Close(kind), _) => {
                closed = open.pop().filter(|&start: &usize| result[start].kind == Kind::Open(kind));
            }
            (Kind::Postfix(operator), Some((start, end))) => {
                let (new, stays) = match (result[start].kind, operator) {
                    (Kind::Open(Bracket::List), Bracket::NonemptyList) => (Bracket::Group, true),
                    (Kind::Open(Bracket::List), _) => (Bracket::List, false),
                    (Kind::Open(Bracket::Group), Bracket::NonemptyList) => (Bracket::Group, true),
                    (Kind::Open(Bracket::Option), Bracket::NonemptyList) => (Bracket::List, false),
                    _ => (operator, false),
                };
                (result[start].kind, result[end].kind) = (Kind::Open(new), Kind::Close(new));
                if !stays {
                    result[end].span = result[end].span.to(token.span);
                    continue;
                }
            }
            _ => {}
        }
        result.push(token);
    }
    result
}

/// Without periods, a production ends where a line begins with the name of the next.
fn add_stops<'a>(tokens: Vec<Token<'a>>, diagnostics: &mut Vec<Diagnostic>) -> Vec<Token<'a>> {
    let mut result: Vec<Token> = Vec::new();
    let stop = |last: &Token<'a>| Token {
        kind: Kind::Stop,
        text: "end of the production".into(),
        ..last.clone()
    };
    for token in tokens {
        if let (Kind::Defines, [.., last, name]) = (token.kind, &result[..]) {
            if !name.begins_line {
                let fault = Diagnostic::error(format!("a second {} in one production", token.text));
                let help = "start each production on a new line, and write a token in quotes";
                diagnostics.push(fault.at(token.span).help(help));
            }
            result.insert(result.len() - 1, stop(last));
        }
        result.push(token);
    }
    result.extend(result.last().map(stop));
    result
}

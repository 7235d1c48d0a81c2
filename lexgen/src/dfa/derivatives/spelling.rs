//! Writes a term in the notation of patterns.

use super::terms::{Form, Term, Terms};

/// Terms share their parts, so a text can be exponentially longer than its term. It is cut here.
const LONGEST: usize = 200;

/// How tightly a form holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Intersection,
    Sequence,
    Complement,
    Repetition,
    Atom,
}

pub(super) fn spell(terms: &Terms, term: Term) -> String {
    let mut text = String::new();
    write(terms, term, Binding::Union, &mut text);
    if text.len() > LONGEST {
        text.truncate((0..=LONGEST).rfind(|&len| text.is_char_boundary(len)).unwrap_or(0));
        text.push('…');
    }
    text
}

fn write(terms: &Terms, term: Term, needed: Binding, text: &mut String) {
    if text.len() > LONGEST {
        return;
    }
    let form = terms.form(term);
    let binding = binding(form);
    text.extend((binding < needed).then_some('('));
    match *form {
        Form::Nothing => text.push('∅'),
        Form::Empty => text.push('ε'),
        Form::Byte(bytes) => {
            let spelled = bytes.to_string();
            let is_operator = spelled.len() == 1 && "|&!~*+?.()[]{}/^$\"<".contains(&spelled);
            text.extend([if is_operator { "\\" } else { "" }, &spelled]);
        }
        Form::Sequence(first, rest) => {
            write(terms, first, binding, text);
            write(terms, rest, binding, text);
        }
        Form::Union(ref parts) | Form::Intersection(ref parts) => {
            let operator = if binding == Binding::Union { '|' } else { '&' };
            for (index, &part) in parts.iter().enumerate() {
                text.extend((index > 0).then_some(operator));
                write(terms, part, binding, text);
            }
        }
        Form::Repetition(body, min, max) => {
            write(terms, body, Binding::Atom, text);
            text.push_str(&count(min, max));
        }
        Form::Complement(body) => {
            text.push('!');
            write(terms, body, Binding::Atom, text);
        }
        Form::Shortest(body) => {
            text.push_str("(?shortest:");
            write(terms, body, Binding::Union, text);
            text.push(')');
        }
    }
    text.extend((binding < needed).then_some(')'));
}

fn binding(form: &Form) -> Binding {
    match form {
        Form::Union(_) => Binding::Union,
        Form::Intersection(_) => Binding::Intersection,
        Form::Sequence(..) => Binding::Sequence,
        Form::Complement(_) => Binding::Complement,
        Form::Repetition(..) => Binding::Repetition,
        Form::Nothing | Form::Empty | Form::Byte(_) | Form::Shortest(_) => Binding::Atom,
    }
}

fn count(min: u32, max: Option<u32>) -> String {
    match (min, max) {
        (0, None) => "*".to_owned(),
        (1, None) => "+".to_owned(),
        (0, Some(1)) => "?".to_owned(),
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if max == min => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    }
}

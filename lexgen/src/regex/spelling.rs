//! Writes a term in the notation of patterns.

use common::encoding::to_bytes;

use super::ByteSet;
use super::terms::{Form, Term, Terms};

#[derive(Clone, Copy)]
pub(crate) struct Spelling<'a> {
    /// Write `ε` and `∅`, which only `--textbook` reads.
    pub textbook: bool,
    /// The symbol that each byte stands for, if not for itself. Then no set has two bytes.
    pub symbols: Option<&'a [String]>,
    /// The text is cut after this many bytes.
    pub longest: usize,
}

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

impl Spelling<'_> {
    pub fn of(self, terms: &Terms, term: Term) -> String {
        let mut text = String::new();
        self.write(terms, term, Binding::Union, &mut text);
        if text.len() > self.longest {
            text.truncate((0..=self.longest).rfind(|&len| text.is_char_boundary(len)).unwrap_or(0));
            text.push('…');
        }
        text
    }

    fn write(self, terms: &Terms, term: Term, needed: Binding, text: &mut String) {
        if text.len() > self.longest {
            return;
        }
        let form = terms.form(term);
        let binding = binding(form);
        text.extend((binding < needed).then_some('('));
        match *form {
            Form::Nothing => text.push_str(if self.textbook { "∅" } else { r"[^\x00-\xff]" }),
            Form::Empty => text.push_str(if self.textbook { "ε" } else { "\"\"" }),
            Form::Byte(bytes) => text.push_str(&self.atom(bytes)),
            Form::Sequence(..) => terms
                .factors(term)
                .into_iter()
                .for_each(|factor| self.write(terms, factor, binding, text)),
            Form::Union(ref parts) | Form::Intersection(ref parts) => {
                let operator = if binding == Binding::Union { '|' } else { '&' };
                for (index, &part) in parts.iter().enumerate() {
                    text.extend((index > 0).then_some(operator));
                    self.write(terms, part, binding, text);
                }
            }
            Form::Repetition(body, min, max) => {
                self.write(terms, body, Binding::Atom, text);
                text.push_str(&count(min, max));
            }
            Form::Complement(body) => {
                text.push('!');
                self.write(terms, body, Binding::Atom, text);
            }
            Form::Shortest(body) => {
                text.push_str("(?shortest:");
                self.write(terms, body, Binding::Union, text);
                text.push(')');
            }
        }
        text.extend((binding < needed).then_some(')'));
    }

    fn atom(self, mut bytes: ByteSet) -> String {
        if let Some((symbols, byte)) = self.symbols.zip(bytes.iter().next()) {
            let symbol = &symbols[usize::from(byte)];
            match to_bytes(symbol)[..] {
                [only] => bytes = ByteSet::single(only),
                _ => return format!("\"{}\"", symbol.replace('\\', r"\\").replace('"', "\\\"")),
            }
        }
        let spelled = bytes.to_string();
        let is_operator = spelled.len() == 1 && "|&!~*+?.()[]{}/^$\"<".contains(&spelled);
        if is_operator { format!("\\{spelled}") } else { spelled }
    }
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

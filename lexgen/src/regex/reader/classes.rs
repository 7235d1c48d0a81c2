//! Single characters and their escapes, and classes of them.

use common::diagnostic::{Diagnostic, Fix};
use common::source::Edit;

use super::{Reader, Result, Term};
use crate::regex::characters::{
    self, CharacterSet, POSIX_CLASSES, members, other_ascii_case, range,
};
use crate::regex::{Alphabet, quoted};

impl Reader<'_, '_> {
    /// An atom, or classes joined by `{-}` and `{+}`.
    pub(super) fn difference(&mut self) -> Result<Term> {
        let mut term = self.atom()?;
        while self.peek()? == Some(b'{') {
            let start = self.cursor.offset;
            let combine = if self.cursor.eat("{-}") {
                CharacterSet::difference
            } else if self.cursor.eat("{+}") {
                CharacterSet::union
            } else {
                break;
            };
            let operator = self.cursor.since(start);
            let right = if self.at_sequence_end()? { None } else { Some(self.atom()?) };
            let (Term::Set(left), Some(Term::Set(right))) = (&mut term, right) else {
                let name = self.cursor.slice(operator);
                return Err(Diagnostic::error(format!("`{name}` needs a class on each side"))
                    .at(operator)
                    .help(format!("write it as in `[a-z]{name}[x]`"))
                    .into());
            };
            let lost = self.example(left);
            combine(left, &right);
            if let Some(lost) = lost.filter(|_| left.ranges().is_empty()) {
                let warning = Diagnostic::warning("this leaves a class that matches nothing");
                self.diagnostics
                    .push_once(warning.label(operator, format!("not even {lost}")).extra());
            }
        }
        Ok(term)
    }

    /// A class in brackets.
    pub(super) fn class(&mut self) -> Result<CharacterSet> {
        let opening = self.here();
        self.cursor.eat("[");
        let negated = self.cursor.eat("^");
        let first = self.cursor.offset;
        let mut ranges = Vec::new();
        let mut has_warned = false;
        while self.cursor.offset == first || !self.cursor.eat("]") {
            if matches!(self.cursor.peek(), None | Some(b'\n')) {
                return Err(Diagnostic::error("this class lacks its `]`")
                    .at(opening)
                    .help(r"write `\[` to match a bracket; a `]` that comes first is a member")
                    .into());
            }
            if let Some(wide) = self.cursor.wide_character().filter(|_| !has_warned) {
                let first = quoted(&wide.to_string().as_bytes()[..1]);
                let example = format!("of the input `{wide}` it takes only {first}");
                self.warn_of_bytes(wide, "this class matches one of them at a time", example);
                has_warned = true;
            }
            ranges.extend_from_slice(self.class_item()?.ranges());
        }
        let span = self.cursor.since(opening.start as usize);
        let text = self.cursor.slice(span);
        let name = text.strip_prefix("[:").and_then(|rest| rest.strip_suffix(":]"));
        let set = CharacterSet::new(ranges);
        if let Some(mut missed) = name.and_then(characters::posix_class) {
            missed.difference(&set);
            let missed = self.example(&missed).unwrap_or_default();
            self.diagnostics.push_once(
                Diagnostic::warning(format!("`{text}` matches a colon or a letter of its name"))
                    .label(span, format!("it matches `:`, and not {missed}"))
                    .help(format!("a named class stands inside another: `[{text}]`"))
                    .with_fix(Fix::new("add brackets", [Edit::new(span, format!("[{text}]"))]))
                    .extra(),
            );
        }
        Ok(if negated { self.alphabet.all_but(&set) } else { set })
    }

    fn class_item(&mut self) -> Result<CharacterSet> {
        if let Some(set) = self.posix_class()? {
            return Ok(set);
        }
        if self.at_property() {
            return self.property();
        }
        let start = self.cursor.offset;
        let first = self.character()?;
        if !matches!(self.cursor.rest(), [b'-', next, ..] if !b"]\n".contains(next)) {
            return Ok(self.folded(range(first, first)));
        }
        self.cursor.eat("-");
        let last = self.character()?;
        let span = self.cursor.since(start);
        let text = self.cursor.slice(span);
        if first > last {
            let fault = Diagnostic::error(format!("the range `{text}` runs backwards")).at(span);
            return Err(fault
                .help(if text.is_ascii() || self.alphabet == Alphabet::Unicode {
                    "put the lower end first; a `-` that comes first or last is a member"
                } else {
                    "a range of characters beyond ASCII needs `%option unicode`"
                })
                .into());
        }
        let set = range(first, last);
        let mut folded = self.folded(set.clone());
        let same_case = other_ascii_case(first).is_some()
            && other_ascii_case(last).is_some()
            && first.is_ascii_lowercase() == last.is_ascii_lowercase();
        if self.alphabet == Alphabet::Unicode || same_case || folded == set {
            return Ok(folded);
        }
        folded.difference(&set);
        let missed = self.example(&folded).unwrap_or_default();
        self.diagnostics.push_once(
            Diagnostic::warning(format!("the range `{text}` is ambiguous when case is ignored"))
                .label(
                    span,
                    format!(
                        "it has just these characters, in the case they have here: not {missed}"
                    ),
                )
                .help("write its letters as a range of their own, which then matches both cases"),
        );
        Ok(set)
    }

    /// `[:alpha:]` or `[:^alpha:]`, inside a class.
    fn posix_class(&mut self) -> Result<Option<CharacterSet>> {
        let start = self.cursor.offset;
        if !self.cursor.eat("[:") {
            return Ok(None);
        }
        let negated = self.cursor.eat("^");
        let name = self.cursor.take(usize::MAX, u8::is_ascii_alphabetic);
        if name.is_empty() || !self.cursor.eat(":]") {
            self.cursor.offset = start;
            return Ok(None);
        }
        let span = self.cursor.since(start);
        let Some(set) = characters::posix_class(name) else {
            return Err(Diagnostic::error(format!("there is no class named `{name}`"))
                .at(span)
                .suggest(name, POSIX_CLASSES.map(|(known, _)| known))
                .into());
        };
        let has_case = ["lower", "upper"].iter().any(|case| case.eq_ignore_ascii_case(name));
        if negated && has_case && self.flags.fold_case {
            self.diagnostics.push_once(
                Diagnostic::warning(format!("`[:^{name}:]` is ambiguous when case is ignored"))
                    .label(span, "it adds nothing to the class, not even `+`")
                    .help("`[:^alpha:]` matches all but the letters"),
            );
            return Ok(Some(CharacterSet::empty()));
        }
        let set = self.folded(set);
        Ok(Some(if negated { self.alphabet.all_but(&set) } else { set }))
    }

    pub(super) fn at_property(&self) -> bool {
        self.alphabet == Alphabet::Unicode && matches!(self.cursor.rest(), [b'\\', b'p' | b'P', ..])
    }

    /// `\p{Greek}`, `\pL`, or with `\P` their complement.
    pub(super) fn property(&mut self) -> Result<CharacterSet> {
        let start = self.cursor.offset;
        let negated = self.cursor.rest()[1] == b'P';
        self.cursor.offset += 2;
        let name = if self.cursor.eat("{") {
            let belongs = |byte: &u8| byte.is_ascii_alphanumeric() || b" _-=:.".contains(byte);
            Some(self.cursor.take(usize::MAX, belongs)).filter(|_| self.cursor.eat("}"))
        } else {
            Some(self.cursor.take(1, u8::is_ascii_uppercase))
        };
        let Some(set) = name.and_then(characters::unicode_property) else {
            return Err(Diagnostic::error("unknown Unicode property")
                .at(self.cursor.since(start))
                .help(
                    r"name a category, script or property: `\p{Lu}`, `\p{Greek}`, `\p{XID_Start}`",
                )
                .into());
        };
        self.grow(set.ranges().len() / super::BYTES_PER_NODE)?;
        let set = self.folded(set);
        Ok(if negated { self.alphabet.all_but(&set) } else { set })
    }

    pub(super) fn folded(&self, mut set: CharacterSet) -> CharacterSet {
        if self.flags.fold_case {
            self.alphabet.fold_case(&mut set);
        }
        set
    }

    /// One character, plain or escaped.
    pub(super) fn character(&mut self) -> Result<char> {
        let start = self.cursor.offset;
        let character = match self.cursor.next(self.alphabet).unwrap_or_default() {
            '\\' => self.escape(start)?,
            plain => plain,
        };
        if self.file.dialect.seven_bit && !character.is_ascii() {
            return Err(Diagnostic::error("a 7-bit scanner cannot match this character")
                .at(self.cursor.since(start))
                .help("leave out `-7` or `%option 7bit`")
                .into());
        }
        Ok(character)
    }

    /// What follows a backslash.
    fn escape(&mut self, start: usize) -> Result<char> {
        // As in C, the high bit of `\777` is lost.
        let byte =
            |digits, radix| char::from(u32::from_str_radix(digits, radix).unwrap_or(0) as u8);
        let octal = self.cursor.take(3, |digit| (b'0'..=b'7').contains(digit));
        if !octal.is_empty() {
            return Ok(byte(octal, 8));
        }
        let (message, help) = ("this backslash ends its line", r"write `\\` to match a backslash");
        if self.cursor.peek() == Some(b'\n') {
            let warning = Diagnostic::warning(message).help(help);
            self.diagnostics.push_once(
                warning
                    .label(start..start + 1, r"it matches the input `\`, and joins no lines")
                    .extra(),
            );
            return Ok('\\');
        }
        Ok(match self.cursor.next(self.alphabet) {
            None => return Err(Diagnostic::error(message).at(start..start + 1).help(help).into()),
            Some('a') => '\x07',
            Some('b') => '\x08',
            Some('f') => '\x0C',
            Some('n') => '\n',
            Some('r') => '\r',
            Some('t') => '\t',
            Some('v') => '\x0B',
            Some('u') if self.alphabet == Alphabet::Unicode => self.code_point(start)?,
            Some('x') if self.alphabet == Alphabet::Unicode && self.cursor.peek() == Some(b'{') => {
                self.code_point(start)?
            }
            Some('x') => byte(self.cursor.take(2, u8::is_ascii_hexdigit), 16),
            Some(letter) => {
                self.check_perl_class(letter, start);
                letter
            }
        })
    }

    /// The rest of `\u{1F600}` or `\u00E9`.
    fn code_point(&mut self, start: usize) -> Result<char> {
        let digits = if self.cursor.eat("{") {
            Some(self.cursor.take(8, u8::is_ascii_hexdigit)).filter(|_| self.cursor.eat("}"))
        } else {
            Some(self.cursor.take(4, u8::is_ascii_hexdigit)).filter(|digits| digits.len() == 4)
        };
        let number = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        number.and_then(char::from_u32).ok_or_else(|| {
            Diagnostic::error("this is not a Unicode character")
                .at(self.cursor.since(start))
                .help(r"write it as in `\u{E9}`: at most 10FFFF, and none of D800 to DFFF")
                .into()
        })
    }

    fn check_perl_class(&mut self, letter: char, start: usize) {
        let (meant, missed) = match letter {
            'd' => ("[0-9]", "`0`"),
            'D' => ("[^0-9]", "`a`"),
            's' => ("[[:space:]]", "a space"),
            'S' => ("[^[:space:]]", "`a`"),
            'w' => ("[[:alnum:]_]", "`a`"),
            'W' => ("[^[:alnum:]_]", "`+`"),
            _ => return,
        };
        self.diagnostics.push_once(
            Diagnostic::warning(format!(r"`\{letter}` matches just the letter `{letter}`"))
                .label(self.cursor.since(start), format!("it does not match {missed}"))
                .help(format!("for the class, write `{meant}`"))
                .extra(),
        );
    }

    /// A member of `set`, quoted for a message: a letter or a digit, if it has one in ASCII.
    fn example(&self, set: &CharacterSet) -> Option<String> {
        let plain = members(set).take_while(char::is_ascii).find(char::is_ascii_alphanumeric);
        let member = plain.or_else(|| members(set).next())?;
        Some(match self.alphabet {
            Alphabet::Bytes => quoted(&[member as u8]),
            Alphabet::Unicode => quoted(member.to_string().as_bytes()),
        })
    }

    /// Warns of a character at the cursor that falls apart in a scanner of bytes.
    pub(super) fn warn_of_bytes(&mut self, wide: char, consequence: &str, example: String) {
        if self.alphabet == Alphabet::Bytes {
            let (start, len) = (self.cursor.offset, wide.len_utf8());
            self.diagnostics.push_once(
                Diagnostic::warning(format!("`{wide}` is {len} bytes, and {consequence}"))
                    .label(start..start + len, example)
                    .help("with `%option unicode`, patterns are over characters")
                    .extra(),
            );
        }
    }
}

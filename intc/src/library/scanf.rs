//! Reads as `scanf` does. The wide functions read UTF-8 too, but count characters.

use super::ctype::is_space;
use super::format::{Count, Direction, Directive, Wanted};
use super::numbers::{Field, Input};
use super::streams::StreamId;
use super::{ALL, Call, MINUS_ONE, WIDE, errno, multibyte, string};
use crate::memory::pointer;
use crate::stop::Stop;
use crate::value::{Scalar, Value};

/// Reads `file` by the format in argument number `format`, whose characters have `WIDTH` bytes.
pub fn from_stream<const WIDTH: usize>(
    call: &mut Call,
    file: Value,
    format: usize,
) -> Result<Value, Stop> {
    let stream = call.reader(file, WIDTH)?;
    let count = scan::<WIDTH>(call, Origin::Stream(stream), format)?;
    call.after_reading(count)
}

pub fn from_string<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let written = string::prefix::<WIDTH>(call.memory, call.arguments[0], ALL)?;
    let (text, size) = (multibyte::to_utf8(written, WIDTH).into_owned(), written.len() + WIDTH);
    scan::<WIDTH>(call, Origin::String(&text, size as u64), 1)
}

enum Origin<'a> {
    Stream(StreamId),
    /// What is left of the first argument, and the size of the whole in memory.
    String(&'a [u8], u64),
}

struct Scanner<'a, 'b> {
    call: &'a mut Call<'b>,
    origin: Origin<'a>,
    is_wide: bool,
    taken: u64,
    next_argument: usize,
    assigned: u64,
}

impl Input for Scanner<'_, '_> {
    fn peek(&mut self) -> Option<u8> {
        match &mut self.origin {
            Origin::String(string, _) => string.peek(),
            Origin::Stream(stream) => self.call.state.streams.peek(*stream),
        }
    }

    fn advance(&mut self) {
        self.taken +=
            u64::from(!self.is_wide || self.peek().is_some_and(multibyte::starts_character));
        match &mut self.origin {
            Origin::String(string, _) => string.advance(),
            Origin::Stream(stream) => self.call.state.streams[*stream].advance(),
        }
    }
}

fn scan<const WIDTH: usize>(call: &mut Call, origin: Origin, format: usize) -> Result<Value, Stop> {
    let written = string::prefix::<WIDTH>(call.memory, call.arguments[format], ALL)?;
    let text = multibyte::to_utf8(written, WIDTH).into_owned();
    let (is_wide, next_argument) = (WIDTH == WIDE, format + 1);
    let mut scanner = Scanner { call, origin, is_wide, taken: 0, next_argument, assigned: 0 };
    let mut rest = &text[..];
    while let Some(&byte) = rest.first() {
        let outcome = if byte == b'%' {
            let directive = Directive::take(&mut rest, Direction::Scan);
            let directive = directive.map_err(|text| scanner.call.invalid_directive(text))?;
            scanner.directive(&directive)?
        } else {
            rest.advance();
            scanner.literal(byte)
        };
        match outcome {
            Match::Found => {}
            Match::InputEnded if scanner.assigned == 0 => return Ok(MINUS_ONE),
            Match::InputEnded | Match::Failed => break,
        }
    }
    Ok(Value(scanner.assigned))
}

enum Match {
    Found,
    Failed,
    InputEnded,
}

impl Scanner<'_, '_> {
    fn skip_space(&mut self) {
        while self.next_if(is_space).is_some() {}
    }

    fn literal(&mut self, wanted: u8) -> Match {
        if is_space(wanted) {
            self.skip_space();
            return Match::Found;
        }
        match self.next_if(|byte| byte == wanted) {
            Some(_) => Match::Found,
            None if self.peek().is_none() => Match::InputEnded,
            None => Match::Failed,
        }
    }

    fn directive(&mut self, directive: &Directive) -> Result<Match, Stop> {
        let conversion = directive.conversion;
        if !b"c[n".contains(&conversion) {
            self.skip_space();
        }
        let Some(wanted) = directive.wanted else { return Ok(self.literal(b'%')) };
        let width = match directive.width {
            Count::Written(width @ 1..) => Some(width),
            _ => (conversion == b'c').then_some(1),
        };
        let stores = directive.precision != Count::Star;
        let target = if stores { Some(self.target(directive, wanted, width)?) } else { None };
        if conversion != b'n' && self.peek().is_none() {
            return Ok(Match::InputEnded);
        }
        let is_found = match conversion {
            b'c' | b's' | b'[' => self.characters(directive, target, width, wanted.scalar())?,
            _ => self.number(conversion, target, width, wanted.scalar())?,
        };
        self.assigned += u64::from(is_found && stores && conversion != b'n');
        Ok(if is_found { Match::Found } else { Match::Failed })
    }

    /// The next argument, which must have room for all that `directive` is allowed to store.
    fn target(
        &mut self,
        directive: &Directive,
        wanted: Wanted,
        width: Option<usize>,
    ) -> Result<Value, Stop> {
        let target = self.call.take_argument(&mut self.next_argument, directive, wanted)?;
        let count = match (directive.conversion, width) {
            (b'c', Some(width)) => width,
            (b's' | b'[', Some(width)) => width + 1,
            _ => 1,
        };
        let size = (count * wanted.scalar().size()) as u64;
        self.call.check_capacity(target, size)?;
        if let Origin::String(_, source_size) = self.origin {
            self.call.check_overlap((self.call.arguments[0], source_size), (target, size))?;
        }
        Ok(target)
    }

    fn number(
        &mut self,
        conversion: u8,
        target: Option<Value>,
        width: Option<usize>,
        scalar: Scalar,
    ) -> Result<bool, Stop> {
        let taken = self.taken;
        let mut field = Field::new(self, width.unwrap_or(usize::MAX));
        let value = match conversion {
            b'n' => Some(Value(taken)),
            b'p' if field.peek() == Some(b'(') => field.word("(nil)").then_some(Value::ZERO),
            b'i' => field.number(scalar, 0),
            b'o' => field.number(scalar, 8),
            b'x' | b'X' | b'p' => field.number(scalar, 16),
            _ => field.number(scalar, 10),
        };
        if field.is_out_of_range {
            self.call.fail(errno::ERANGE, Value::ZERO)?;
        }
        if let (Some(target), Some(value)) = (target, value) {
            self.call.memory.store(scalar, target, value)?;
        }
        Ok(value.is_some())
    }

    /// `%c`, `%s` or `%[`, into elements of type `scalar`.
    fn characters(
        &mut self,
        directive: &Directive,
        target: Option<Value>,
        width: Option<usize>,
        scalar: Scalar,
    ) -> Result<bool, Stop> {
        let is_to_wide = scalar != Scalar::I8;
        if (self.is_wide || is_to_wide) && !directive.set.is_ascii() {
            return Err(self.call.invalid_directive(directive.text));
        }
        let set = (directive.conversion == b'[').then(|| members(directive.set));
        let belongs = |byte: u8| match &set {
            Some(set) => set[usize::from(byte)],
            None => directive.conversion == b'c' || !is_space(byte),
        };
        let (mut count, mut next) = (0, target);
        let mut store = |call: &mut Call, unit: u32| -> Result<(), Stop> {
            let Some(place) = next else { return Ok(()) };
            next = Some(pointer::plus(place, scalar.size() as u64));
            call.memory.store(scalar, place, Value(unit.into()))
        };
        while count < width.unwrap_or(usize::MAX) && self.peek().is_some_and(belongs) {
            count += 1;
            if is_to_wide {
                let is_utf8 = self.call.state.is_utf8 || self.is_wide;
                let Some(character) = multibyte::read(self, is_utf8) else {
                    return self.call.fail(errno::EILSEQ, Value::ZERO).map(|_| false);
                };
                store(self.call, character)?;
                continue;
            }
            let (mut byte, is_wide) = (self.next_if(|_| true), self.is_wide);
            while let Some(unit) = byte {
                store(self.call, unit.into())?;
                byte = if is_wide {
                    self.next_if(|it| !multibyte::starts_character(it))
                } else {
                    None
                };
            }
        }
        if count > 0 && directive.conversion != b'c' {
            store(self.call, 0)?;
        }
        Ok(count > 0)
    }
}

/// Which bytes `^a-z` stands for.
fn members(written: &[u8]) -> [bool; 256] {
    let is_negated = written.starts_with(b"^");
    let (mut rest, mut set) = (&written[is_negated.into()..], [is_negated; 256]);
    loop {
        let (first, last, length) = match *rest {
            [first, b'-', last, ..] if first <= last => (first, last, 3),
            [only, ..] => (only, only, 1),
            [] => return set,
        };
        set[first.into()..=last.into()].fill(!is_negated);
        rest = &rest[length..];
    }
}

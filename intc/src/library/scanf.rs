//! Reads as `scanf` does, and checks each argument against its directive. `strtol` and `strtod`
//! read their numbers here too.

use super::Call;
use super::ctype::is_space;
use super::printf::{integer_type, take_count};
use super::stdio::EOF;
use crate::memory::pointer;
use crate::stop::Stop;
use crate::syntax::literal;
use crate::types::Type;
use crate::value::{Scalar, Value};

/// A number ends after this many characters, even if the input has more.
const LONGEST_NUMBER: usize = 1 << 16;

pub trait Input {
    fn peek(&mut self) -> Option<u8>;
    /// Takes the byte that `peek` has shown.
    fn advance(&mut self);

    fn next_if(&mut self, wanted: impl FnOnce(u8) -> bool) -> Option<u8> {
        self.peek().filter(|&byte| wanted(byte)).inspect(|_| self.advance())
    }
}

impl Input for &[u8] {
    fn peek(&mut self) -> Option<u8> {
        self.first().copied()
    }

    fn advance(&mut self) {
        self.split_off_first();
    }
}

/// Part of an input.
pub struct Field<'a, I> {
    input: &'a mut I,
    width: usize,
    taken: usize,
    /// How much had been taken when the text was last a whole number.
    pub valid: usize,
}

impl<I: Input> Input for Field<'_, I> {
    fn peek(&mut self) -> Option<u8> {
        if self.taken < self.width { self.input.peek() } else { None }
    }

    fn advance(&mut self) {
        self.taken += 1;
        self.input.advance();
    }
}

impl<'a, I: Input> Field<'a, I> {
    pub fn new(input: &'a mut I, width: usize) -> Self {
        Self { input, width, taken: 0, valid: 0 }
    }

    /// An integer, saturated far beyond 64 bits. Radix 0 lets the prefix decide.
    pub fn integer(&mut self, mut radix: u32) -> Option<i128> {
        let is_negative = self.one_of(b"+-") == Some(b'-');
        if matches!(radix, 0 | 16) && self.one_of(b"0").is_some() {
            self.valid = self.taken;
            radix = if self.one_of(b"xX").is_some() { 16 } else { radix.max(8) };
        }
        let radix = if radix == 0 { 10 } else { radix };
        let mut number = 0_i128;
        while let Some(digit) = self.peek().and_then(|byte| char::from(byte).to_digit(radix)) {
            self.advance();
            self.valid = self.taken;
            number = (number * i128::from(radix) + i128::from(digit)).min(1 << 100);
        }
        (self.valid > 0).then_some(if is_negative { -number } else { number })
    }

    pub fn floating(&mut self) -> Option<f64> {
        let sign = if self.one_of(b"+-") == Some(b'-') { -1.0_f64 } else { 1.0 };
        let mut text = String::new();
        let mut whole = None;
        while text.len() < LONGEST_NUMBER
            && let Some(byte) = self.next_if(|byte| continues_number(&text, byte))
        {
            text.push(byte.to_ascii_lowercase().into());
            let ends_well = if text.starts_with(['i', 'n']) {
                ["inf", "infinity", "nan"].contains(&&*text)
            } else {
                let last = text.trim_end_matches('.').chars().next_back();
                last.is_some_and(|last| last.is_digit(if text.starts_with("0x") { 16 } else { 10 }))
            };
            if ends_well {
                (whole, self.valid) = (Some(text.len()), self.taken);
            }
        }
        let text = &text[..whole?];
        let number = match text.strip_prefix("0x") {
            Some(digits) if digits.contains('p') => literal::hexadecimal(digits),
            Some(digits) => literal::hexadecimal(&format!("{digits}p0")),
            None => text.parse().ok(),
        };
        number.map(|number| number.copysign(sign))
    }

    fn one_of(&mut self, bytes: &[u8]) -> Option<u8> {
        self.next_if(|byte| bytes.contains(&byte))
    }
}

/// Whether some floating number starts with `text` and then `byte`.
fn continues_number(text: &str, byte: u8) -> bool {
    let next = char::from(byte.to_ascii_lowercase());
    let (radix, exponent) = if text.starts_with("0x") { (16, 'p') } else { (10, 'e') };
    let in_word = |word: &str| word.strip_prefix(text).is_some_and(|rest| rest.starts_with(next));
    match next {
        _ if in_word("infinity") || in_word("nan") || in_word("0x") => true,
        _ if text.starts_with(['i', 'n']) => false,
        '+' | '-' => text.ends_with(exponent),
        '0'..='9' => true,
        _ if text.contains(exponent) => false,
        '.' => !text.contains('.'),
        _ if next == exponent => !["", ".", "0x", "0x."].contains(&text),
        _ => next.is_digit(radix),
    }
}

pub fn from_stream(call: &mut Call, file: Value, format: usize) -> Result<Value, Stop> {
    call.state.streams.reader(file)?;
    scan(call, None, format)
}

pub fn from_string(call: &mut Call) -> Result<Value, Stop> {
    let text = call.string(0)?.to_vec();
    scan(call, Some(&text), 1)
}

/// A call with its input: a string, or else `stdin`.
struct Scanner<'a, 'b> {
    call: &'a mut Call<'b>,
    string: Option<&'a [u8]>,
    taken: u64,
    next_argument: usize,
    assigned: u64,
}

impl Input for Scanner<'_, '_> {
    fn peek(&mut self) -> Option<u8> {
        match &mut self.string {
            Some(string) => string.peek(),
            None => self.call.state.streams.peek(),
        }
    }

    fn advance(&mut self) {
        self.taken += 1;
        match &mut self.string {
            Some(string) => string.advance(),
            None => self.call.state.streams.advance(),
        }
    }
}

fn scan(call: &mut Call, string: Option<&[u8]>, format: usize) -> Result<Value, Stop> {
    let text = call.string(format)?.to_vec();
    let mut scanner = Scanner { call, string, taken: 0, next_argument: format + 1, assigned: 0 };
    let mut rest = &text[..];
    while let Some(&byte) = rest.first() {
        let step = if byte == b'%' {
            scanner.directive(&mut rest)?
        } else {
            rest.advance();
            scanner.literal(byte)
        };
        match step {
            Step::Matched => {}
            Step::Ended if scanner.assigned == 0 => return Ok(EOF),
            Step::Ended | Step::Mismatched => break,
        }
    }
    Ok(Value(scanner.assigned))
}

enum Step {
    Matched,
    Mismatched,
    Ended,
}

impl Scanner<'_, '_> {
    fn skip_space(&mut self) {
        while self.next_if(is_space).is_some() {}
    }

    fn literal(&mut self, wanted: u8) -> Step {
        if is_space(wanted) {
            self.skip_space();
            return Step::Matched;
        }
        match self.next_if(|byte| byte == wanted) {
            Some(_) => Step::Matched,
            None if self.peek().is_none() => Step::Ended,
            None => Step::Mismatched,
        }
    }

    fn directive(&mut self, rest: &mut &[u8]) -> Result<Step, Stop> {
        let start = *rest;
        rest.advance();
        let assigns = rest.next_if(|byte| byte == b'*').is_none();
        let width = take_count(rest).filter(|&width| width > 0);
        let length = rest.iter().take_while(|byte| b"hlLjzt".contains(byte)).count();
        let modifier = rest.split_off(..length).unwrap_or_default();
        let conversion = rest.next_if(|_| true).unwrap_or_default();
        let set = if conversion == b'[' { take_set(rest) } else { None };
        let text = &start[..start.len() - rest.len()];
        let scalar = match (conversion, modifier) {
            (b'%', b"") => {
                self.skip_space();
                return Ok(self.literal(b'%'));
            }
            (b'd' | b'i' | b'n', _) => integer_type(modifier, true),
            (b'u' | b'o' | b'x' | b'X', _) => integer_type(modifier, false),
            (b'f' | b'e' | b'g' | b'a' | b'F' | b'E' | b'G', b"") => Some(Scalar::F32),
            (b'f' | b'e' | b'g' | b'a' | b'F' | b'E' | b'G', b"l") => Some(Scalar::F64),
            (b'c' | b's', b"") => Some(Scalar::I8),
            (b'[', b"") => set.map(|_| Scalar::I8),
            _ => None,
        };
        let scalar = scalar.ok_or_else(|| self.call.unknown_directive(text))?;
        let target = if assigns { Some(self.target(text, scalar)?) } else { None };
        if !b"c[n".contains(&conversion) {
            self.skip_space();
        }
        if conversion != b'n' && self.peek().is_none() {
            return Ok(Step::Ended);
        }
        let is_matched = match (conversion, set) {
            (b'c', _) => self.characters(target, width.unwrap_or(1), |_| true)? > 0,
            (b's', _) => self.word(target, width, |byte| !is_space(byte))?,
            (_, Some(set)) => self.word(target, width, |byte| set[usize::from(byte)])?,
            _ => self.number(target, width, conversion, scalar)?,
        };
        self.assigned += u64::from(is_matched && assigns && conversion != b'n');
        Ok(if is_matched { Step::Matched } else { Step::Mismatched })
    }

    fn target(&mut self, directive: &[u8], scalar: Scalar) -> Result<Value, Stop> {
        let types = self.call.types;
        let holds = |mut target: Type| {
            // `&buffer` is as good as `buffer`.
            while let Some((element, _)) = types.array(target) {
                target = element;
            }
            let is_like =
                |it: Scalar| (it.size(), it.is_floating()) == (scalar.size(), scalar.is_floating());
            target.is_void() || target.number().is_some_and(|number| is_like(number.scalar()))
        };
        self.next_argument += 1;
        let wanted = format!("{} *", scalar.name());
        let fits = |ty| types.pointee(ty).is_some_and(holds);
        self.call.variadic(self.next_argument - 1, directive, &wanted, fits)
    }

    fn number(
        &mut self,
        target: Option<Value>,
        width: Option<usize>,
        conversion: u8,
        scalar: Scalar,
    ) -> Result<bool, Stop> {
        let taken = self.taken;
        let mut field = Field::new(self, width.unwrap_or(usize::MAX));
        let clamped = |number| clamp(number, scalar.is_signed());
        let value = match conversion {
            b'n' => Some(Value(taken)),
            b'd' | b'u' => field.integer(10).map(clamped),
            b'i' => field.integer(0).map(clamped),
            b'o' => field.integer(8).map(clamped),
            b'x' | b'X' => field.integer(16).map(clamped),
            _ => field.floating().map(Value::from),
        };
        if let (Some(target), Some(value)) = (target, value) {
            self.call.memory.store(scalar, target, value)?;
        }
        Ok(value.is_some())
    }

    fn word(
        &mut self,
        target: Option<Value>,
        width: Option<usize>,
        wanted: impl Fn(u8) -> bool,
    ) -> Result<bool, Stop> {
        let length = self.characters(target, width.unwrap_or(usize::MAX), wanted)?;
        if let Some(target) = target.filter(|_| length > 0) {
            self.call.memory.write(pointer::plus(target, length), &[0])?;
        }
        Ok(length > 0)
    }

    fn characters(
        &mut self,
        target: Option<Value>,
        most: usize,
        wanted: impl Fn(u8) -> bool,
    ) -> Result<u64, Stop> {
        let mut length = 0;
        while length < most as u64
            && let Some(byte) = self.next_if(&wanted)
        {
            if let Some(target) = target {
                self.call.memory.write(pointer::plus(target, length), &[byte])?;
            }
            length += 1;
        }
        Ok(length)
    }
}

/// What `strtol` or `strtoul` makes of `number`.
pub fn clamp(number: i128, is_signed: bool) -> Value {
    match u64::try_from(number.unsigned_abs()) {
        _ if is_signed => Value(number.clamp(i64::MIN.into(), i64::MAX.into()) as u64),
        Ok(_) => Value(number as u64),
        Err(_) => Value(u64::MAX),
    }
}

/// Reads what follows the `[` of `%[^a-z]`.
fn take_set(rest: &mut &[u8]) -> Option<[bool; 256]> {
    let is_negated = rest.next_if(|byte| byte == b'^').is_some();
    let length = 1 + rest.get(1..)?.iter().position(|&byte| byte == b']')?;
    let mut members = &rest.split_off(..=length)?[..length];
    let mut set = [is_negated; 256];
    loop {
        let (first, last, length) = match *members {
            [first, b'-', last, ..] if first <= last => (first, last, 3),
            [only, ..] => (only, only, 1),
            [] => return Some(set),
        };
        set[first.into()..=last.into()].fill(!is_negated);
        members = &members[length..];
    }
}

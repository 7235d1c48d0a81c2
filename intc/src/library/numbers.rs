//! Reads numbers for `scanf`, `strtol` and `strtod`, with one byte of lookahead.

use super::ctype::is_space;
use super::{Call, errno, string};
use crate::memory::pointer;
use crate::stop::Stop;
use crate::syntax::literal;
use crate::value::{Scalar, Value};

/// A number ends after this number of characters, even if an endless input has more.
const LONGEST_NUMBER: usize = 1 << 26;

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
    valid: usize,
    /// The number is too large or too small for its type.
    pub is_out_of_range: bool,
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
        Self { input, width: width.min(LONGEST_NUMBER), taken: 0, valid: 0, is_out_of_range: false }
    }

    /// A number of type `scalar`. An integer is saturated at 64 bits; radix 0 lets its prefix decide.
    pub fn number(&mut self, scalar: Scalar, radix: u32) -> Option<Value> {
        let is_negative = self.one_of(b"+-") == Some(b'-');
        if scalar.is_floating() {
            return Some(
                self.floating(scalar)?.copysign(if is_negative { -1.0 } else { 1.0 }).into(),
            );
        }
        let size = self.integer(radix)?;
        let number = if is_negative { -size } else { size };
        let (exact, kept) = match scalar.is_signed() {
            true => (number, number.clamp(i64::MIN.into(), i64::MAX.into())),
            false => (size, size.min(u64::MAX.into())),
        };
        self.is_out_of_range = exact != kept;
        Some(Value(if self.is_out_of_range { kept } else { number } as u64))
    }

    /// Takes as much of `word` as the input has, in either case, and tells whether that is all.
    pub fn word(&mut self, word: &str) -> bool {
        word.bytes().all(|letter| self.next_if(|byte| byte.eq_ignore_ascii_case(&letter)).is_some())
    }

    fn integer(&mut self, mut radix: u32) -> Option<i128> {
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
        (self.valid > 0).then_some(number)
    }

    fn floating(&mut self, scalar: Scalar) -> Option<f64> {
        if matches!(self.peek(), Some(b'i' | b'I' | b'n' | b'N')) {
            return self.named();
        }
        let (mut text, mut radix) = (String::new(), 10);
        if self.one_of(b"0").is_some() {
            self.valid = self.taken;
            if self.one_of(b"xX").is_some() { radix = 16 } else { text.push('0') }
        }
        self.digits(radix, &mut text);
        text.extend(self.one_of(b".").map(char::from));
        self.digits(radix, &mut text);
        if text.is_empty() || text == "." {
            return (self.valid > 0).then_some(0.0);
        }
        self.valid = self.taken;
        let is_zero = text.bytes().all(|byte| b"0.".contains(&byte));
        if let Some(letter) = self.one_of(if radix == 16 { b"pP" } else { b"eE" }) {
            let mut exponent = String::from(char::from(letter.to_ascii_lowercase()));
            exponent.extend(self.one_of(b"+-").map(char::from));
            if self.digits(10, &mut exponent) {
                self.valid = self.taken;
                text += &exponent;
            }
        }
        let number = if radix == 16 {
            literal::hexadecimal(&text, scalar)
        } else {
            literal::decimal(&text, scalar)
        }?;
        let least =
            if scalar == Scalar::F32 { f32::MIN_POSITIVE.into() } else { f64::MIN_POSITIVE };
        self.is_out_of_range =
            number.is_infinite() || !is_zero && number < least && (radix == 10 || number == 0.0);
        Some(number)
    }

    /// `inf`, `infinity`, `nan` or `nan(…)`.
    fn named(&mut self) -> Option<f64> {
        let is_nan = matches!(self.peek(), Some(b'n' | b'N'));
        self.word(if is_nan { "nan" } else { "inf" }).then(|| {
            self.valid = self.taken;
            if is_nan && self.word("(") {
                while self.next_if(|byte| byte.is_ascii_alphanumeric() || byte == b'_').is_some() {}
                self.valid = if self.word(")") { self.taken } else { self.valid };
            } else if !is_nan && self.word("inity") {
                self.valid = self.taken;
            }
            if is_nan { f64::NAN } else { f64::INFINITY }
        })
    }

    /// Appends digits to `text`, and tells whether there were any.
    fn digits(&mut self, radix: u32, text: &mut String) -> bool {
        let length = text.len();
        text.extend(
            std::iter::from_fn(|| self.next_if(|byte| char::from(byte).is_digit(radix)))
                .map(char::from),
        );
        text.len() > length
    }

    fn one_of(&mut self, bytes: &[u8]) -> Option<u8> {
        self.next_if(|byte| bytes.contains(&byte))
    }
}

/// A string in memory, of which only as much is read as the number needs.
struct Lookahead<'a, const WIDTH: usize> {
    bytes: &'a [u8],
    taken: usize,
}

impl<const WIDTH: usize> Input for Lookahead<'_, WIDTH> {
    fn peek(&mut self) -> Option<u8> {
        let unit = string::units::<WIDTH>(&self.bytes[self.taken * WIDTH..]).next()?;
        unit.try_into().ok().filter(|&byte| byte != 0)
    }

    fn advance(&mut self) {
        self.taken += 1;
    }
}

/// `strtol`, `strtod` and their like. The arguments after the first may be missing, as for `atoi`.
pub fn from_string<const WIDTH: usize>(call: &mut Call, scalar: Scalar) -> Result<Value, Stop> {
    let radix = if call.arguments.len() > 2 { call.int(2) } else { 10 };
    if radix != 0 && !(2..=36).contains(&radix) {
        return Err(Stop::fault(format!("the base must be 0 or from 2 to 36, not {radix}")));
    }
    let string = call.arguments[0];
    let mut input = Lookahead::<WIDTH> { bytes: call.memory.look_ahead(string), taken: 0 };
    while input.next_if(is_space).is_some() {}
    let spaces = input.taken;
    let mut field = Field::new(&mut input, usize::MAX);
    let number = field.number(scalar, radix as u32);
    let (length, is_out_of_range) =
        (number.map_or(0, |_| spaces + field.valid), field.is_out_of_range);
    call.memory.check_string(string, ((input.taken + 1) * WIDTH) as u64)?;
    if let Some(&end) = call.arguments.get(1).filter(|end| end.is_true()) {
        call.memory.store(Scalar::U64, end, pointer::plus(string, (length * WIDTH) as u64))?;
    }
    let number = number.unwrap_or_default();
    if is_out_of_range { call.fail(errno::ERANGE, number) } else { Ok(number) }
}

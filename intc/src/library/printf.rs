//! Formats as `printf` does. The wide functions format in UTF-8 too, but count characters.

use super::format::{Count, Direction, Directive, Wanted};
use super::{ALL, Call, NARROW, WIDE, float, multibyte, string};
use crate::stop::Stop;
use crate::types::Number;
use crate::value::{Scalar, Value};

pub struct Printed {
    pub text: Vec<u8>,
    /// The strings that were read, each with its size.
    pub sources: Vec<(Value, u64)>,
    /// A character has no form in the locale's encoding. The text ends before it.
    pub is_cut_short: bool,
}

/// The text for the format in argument number `format`, whose characters have `WIDTH` bytes, and the
/// arguments after it.
pub fn format<const WIDTH: usize>(call: &mut Call, format: usize) -> Result<Printed, Stop> {
    let written = string::prefix::<WIDTH>(call.memory, call.arguments[format], ALL)?;
    let mut sources = Vec::with_capacity(4);
    sources.push((call.arguments[format], (written.len() + WIDTH) as u64));
    let printed = Printed { text: Vec::with_capacity(64), sources, is_cut_short: false };
    let mut printer = Printer {
        call,
        is_wide: WIDTH == WIDE,
        next_argument: format + 1,
        printed,
        counts: Vec::new(),
    };
    let format = multibyte::to_utf8(written, WIDTH);
    let mut rest = &format[..];
    while let Some(at) = rest.iter().position(|&byte| byte == b'%') {
        printer.printed.text.extend_from_slice(&rest[..at]);
        rest = &rest[at..];
        let directive = Directive::take(&mut rest, Direction::Print);
        printer.directive(&directive.map_err(|text| call.invalid_directive(text))?)?;
        if printer.printed.is_cut_short {
            rest = &[];
        }
    }
    printer.printed.text.extend_from_slice(rest);
    let Printer { printed, counts, .. } = printer;
    for (target, scalar, count) in counts {
        call.memory.store(scalar, target, count)?;
    }
    Ok(printed)
}

pub fn address(call: &Call, pointer: Value) -> String {
    let pointer = call.memory.subobjects.widen(pointer);
    if pointer.is_true() { format!("{:#x}", pointer.0) } else { "(nil)".to_owned() }
}

struct Printer<'a> {
    call: &'a Call<'a>,
    is_wide: bool,
    next_argument: usize,
    printed: Printed,
    /// What `%n` stores, and where.
    counts: Vec<(Value, Scalar, Value)>,
}

/// A directive whose stars have been replaced.
struct Layout<'a> {
    flags: &'a [u8],
    is_left_aligned: bool,
    width: usize,
    precision: Option<usize>,
    conversion: u8,
}

impl Layout<'_> {
    fn has(&self, flag: u8) -> bool {
        self.flags.contains(&flag)
    }

    fn sign(&self, is_negative: bool) -> &'static str {
        match () {
            () if is_negative => "-",
            () if self.has(b'+') => "+",
            () if self.has(b' ') => " ",
            () => "",
        }
    }

    /// The zeroes that the flag `0` puts before a number of `length` characters.
    fn filling_zeroes(&self, length: usize) -> usize {
        if self.has(b'0') && !self.is_left_aligned { self.width.saturating_sub(length) } else { 0 }
    }
}

impl Printer<'_> {
    fn directive(&mut self, directive: &Directive) -> Result<(), Stop> {
        let Some(wanted) = directive.wanted else {
            self.printed.text.push(b'%');
            return Ok(());
        };
        let (flags, conversion) = (directive.flags, directive.conversion);
        let width = self.count(directive, directive.width)?.unwrap_or(0);
        let precision =
            self.count(directive, directive.precision)?.and_then(|it| it.try_into().ok());
        let is_left_aligned = width < 0 || flags.contains(&b'-');
        let layout = Layout {
            flags,
            is_left_aligned,
            width: width.unsigned_abs() as usize,
            precision,
            conversion,
        };
        // Digits are copied once on their way to the output.
        let most = layout.width.max(precision.filter(|_| conversion != b's').unwrap_or(0));
        self.call.memory.check_room(2 * (self.printed.text.len() + most) as u64)?;

        let value = self.call.take_argument(&mut self.next_argument, directive, wanted)?;
        match (conversion, wanted.scalar()) {
            (b'c', Scalar::I8) => self.pad(&layout, "", 0, &[value.0 as u8]),
            (b'c', _) => {
                let bytes = self.encode(value.0 as u32).unwrap_or_default();
                self.pad(&layout, "", 0, &bytes);
            }
            (b's', Scalar::I8) => self.string(&layout, value)?,
            (b's', _) => self.wide_string(&layout, value)?,
            (b'p', _) => self.pad(&layout, "", 0, address(self.call, value).as_bytes()),
            (b'n', scalar) => {
                self.counts.push((value, scalar, Value(self.length(&self.printed.text) as u64)))
            }
            (_, Scalar::F64) => self.floating(&layout, value.float()),
            (_, scalar) => self.integer(&layout, scalar.decode(value.0).exact(scalar)),
        }
        Ok(())
    }

    fn count(&mut self, directive: &Directive, count: Count) -> Result<Option<i64>, Stop> {
        Ok(match count {
            Count::Missing => None,
            Count::Written(count) => Some(count as i64),
            Count::Star => {
                let value = self.call.take_argument(
                    &mut self.next_argument,
                    directive,
                    Wanted::Number(Number::Int),
                )?;
                Some(Scalar::I32.decode(value.0).signed())
            }
        })
    }

    fn string(&mut self, layout: &Layout, string: Value) -> Result<(), Stop> {
        let mut most = layout.precision.map_or(ALL, |most| most as u64);
        if self.is_wide && most != ALL {
            let ahead = self.call.memory.look_ahead(string).iter().enumerate();
            let mut starts =
                ahead.take_while(|it| *it.1 != 0).filter(|it| multibyte::starts_character(*it.1));
            most = starts
                .nth(most as usize)
                .map_or(most.max(self.call.memory.look_ahead(string).len() as u64), |it| {
                    it.0 as u64
                });
        }
        let text = string::prefix::<NARROW>(self.call.memory, string, most)?;
        self.printed.sources.push((string, most.min(text.len() as u64 + 1)));
        self.pad(layout, "", 0, text);
        Ok(())
    }

    fn wide_string(&mut self, layout: &Layout, string: Value) -> Result<(), Stop> {
        let most = layout.precision.unwrap_or(usize::MAX);
        let wide = string::prefix::<WIDE>(self.call.memory, string, most as u64)?;
        self.printed.sources.push((string, wide.len() as u64));
        let mut text = Vec::new();
        for character in string::units::<WIDE>(wide) {
            match self.encode(character) {
                Some(bytes) if self.is_wide || text.len() + bytes.len() <= most => {
                    text.extend(bytes)
                }
                Some(_) => break,
                None => return Ok(()),
            }
        }
        self.pad(layout, "", 0, &text);
        Ok(())
    }

    fn encode(&mut self, character: u32) -> Option<Vec<u8>> {
        let bytes = multibyte::encode(character, self.is_wide || self.call.state.is_utf8);
        self.printed.is_cut_short = bytes.is_none();
        bytes
    }

    fn integer(&mut self, layout: &Layout, number: i128) {
        let (size, mut buffer) = (number.unsigned_abs() as u64, [0; 22]);
        let digits = match layout.conversion {
            _ if size == 0 && layout.precision == Some(0) => &[],
            b'o' => digits(size, b"01234567", &mut buffer),
            b'x' => digits(size, b"0123456789abcdef", &mut buffer),
            b'X' => digits(size, b"0123456789ABCDEF", &mut buffer),
            _ => digits(size, b"0123456789", &mut buffer),
        };
        let mut zeroes = layout.precision.unwrap_or(0).saturating_sub(digits.len());
        let prefix = match layout.conversion {
            b'd' | b'i' => layout.sign(number < 0),
            b'o' if layout.has(b'#') && zeroes == 0 && digits != b"0" => "0",
            b'x' if layout.has(b'#') && size != 0 => "0x",
            b'X' if layout.has(b'#') && size != 0 => "0X",
            _ => "",
        };
        if layout.precision.is_none() {
            zeroes = layout.filling_zeroes(prefix.len() + digits.len());
        }
        self.pad(layout, prefix, zeroes, digits);
    }

    fn floating(&mut self, layout: &Layout, number: f64) {
        let conversion = layout.conversion.to_ascii_lowercase();
        let mut prefix = layout.sign(number.is_sign_negative()).to_owned();
        let mut zeroes = 0;
        let mut digits = if number.is_nan() { "nan" } else { "inf" }.to_owned();
        if number.is_finite() {
            prefix += if conversion == b'a' { "0x" } else { "" };
            digits = float::write(number, conversion, layout.precision, layout.has(b'#'));
            zeroes = layout.filling_zeroes(prefix.len() + digits.len());
        }
        if layout.conversion.is_ascii_uppercase() {
            prefix.make_ascii_uppercase();
            digits.make_ascii_uppercase();
        }
        self.pad(layout, &prefix, zeroes, digits.as_bytes());
    }

    fn length(&self, text: &[u8]) -> usize {
        if self.is_wide { multibyte::count_characters(text) } else { text.len() }
    }

    fn pad(&mut self, layout: &Layout, prefix: &str, zeroes: usize, body: &[u8]) {
        let spaces = layout.width.saturating_sub(prefix.len() + zeroes + self.length(body));
        let (before, after) = if layout.is_left_aligned { (0, spaces) } else { (spaces, 0) };
        let text = &mut self.printed.text;
        text.resize(text.len() + before, b' ');
        text.extend(prefix.bytes());
        text.resize(text.len() + zeroes, b'0');
        text.extend_from_slice(body);
        text.resize(text.len() + after, b' ');
    }
}

/// Writes `number` at the end of `buffer`.
fn digits<'a, const RADIX: usize>(
    mut number: u64,
    alphabet: &[u8; RADIX],
    buffer: &'a mut [u8; 22],
) -> &'a [u8] {
    let mut start = buffer.len();
    loop {
        start -= 1;
        buffer[start] = alphabet[(number % RADIX as u64) as usize];
        number /= RADIX as u64;
        if number == 0 {
            return &buffer[start..];
        }
    }
}

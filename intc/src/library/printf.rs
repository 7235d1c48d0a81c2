//! Formats as `printf` does, and checks each argument against its directive.

use super::{Call, float};
use crate::stop::Stop;
use crate::types::Type;
use crate::value::{Scalar, Value};

/// The text for the format in argument number `format` and the arguments after it.
pub fn format(call: &Call, format: usize) -> Result<Vec<u8>, Stop> {
    let mut printer = Printer { call, next_argument: format + 1, output: Vec::with_capacity(64) };
    let mut rest = call.string(format)?;
    while let Some(at) = rest.iter().position(|&byte| byte == b'%') {
        printer.output.extend(&rest[..at]);
        let is_inner = |byte: &&u8| b"-+ #0123456789.*hlLjzt".contains(byte);
        let length = 2 + rest[at + 1..].iter().take_while(is_inner).count();
        let Some((directive, after)) = rest[at..].split_at_checked(length) else {
            return Err(call.unknown_directive(&rest[at..]));
        };
        printer.directive(directive)?;
        rest = after;
    }
    printer.output.extend(rest);
    Ok(printer.output)
}

pub fn address(pointer: Value) -> String {
    if pointer.is_true() { format!("{:#x}", pointer.0) } else { "(nil)".to_owned() }
}

/// The integer type that a length modifier such as `hh` or `z` names.
pub fn integer_type(modifier: &[u8], is_signed: bool) -> Option<Scalar> {
    let (signed, unsigned) = match modifier {
        b"hh" => (Scalar::I8, Scalar::U8),
        b"h" => (Scalar::I16, Scalar::U16),
        b"" => (Scalar::I32, Scalar::U32),
        b"l" | b"ll" | b"j" | b"z" | b"t" => (Scalar::I64, Scalar::U64),
        _ => return None,
    };
    Some(if is_signed { signed } else { unsigned })
}

/// Takes the digits that `text` starts with.
pub fn take_count(text: &mut &[u8]) -> Option<usize> {
    let digits = text.split_off(..text.iter().take_while(|byte| byte.is_ascii_digit()).count())?;
    let add =
        |count: usize, digit: &u8| count.saturating_mul(10).saturating_add((digit - b'0').into());
    (!digits.is_empty()).then(|| digits.iter().fold(0, add))
}

struct Printer<'a> {
    call: &'a Call<'a>,
    next_argument: usize,
    output: Vec<u8>,
}

struct Directive<'a> {
    text: &'a [u8],
    flags: &'a [u8],
    is_left_aligned: bool,
    width: usize,
    precision: Option<usize>,
    conversion: u8,
}

impl Directive<'_> {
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
}

impl Printer<'_> {
    fn directive(&mut self, text: &[u8]) -> Result<(), Stop> {
        let (inner, conversion) = (&text[1..text.len() - 1], text[text.len() - 1]);
        let (flags, mut rest) =
            inner.split_at(inner.iter().take_while(|it| b"-+ #0".contains(it)).count());
        let width = self.count(&mut rest, text)?;
        let mut precision = None;
        if let Some(after) = rest.strip_prefix(b".") {
            rest = after;
            precision = usize::try_from(self.count(&mut rest, text)?).ok();
        }
        let is_left_aligned = flags.contains(&b'-') || width < 0;
        let width = width.unsigned_abs() as usize;
        let directive = Directive { text, flags, is_left_aligned, width, precision, conversion };
        // Digits are copied once on their way to the output.
        let most = width.max(precision.filter(|_| conversion != b's').unwrap_or(0));
        self.call.memory.check_room(2 * (self.output.len() + most) as u64)?;

        let types = self.call.types;
        match (conversion, rest) {
            (b'%', b"") => self.output.push(b'%'),
            (b'd' | b'i' | b'u' | b'o' | b'x' | b'X', modifier) => {
                let scalar = integer_type(modifier, b"di".contains(&conversion));
                self.integer(&directive, scalar.ok_or_else(|| self.call.unknown_directive(text))?)?;
            }
            (b'f' | b'e' | b'g' | b'a' | b'F' | b'E' | b'G' | b'A', b"" | b"l") => {
                let number = self.argument(text, "double", Type::is_floating)?.float();
                self.floating(&directive, number);
            }
            (b'c', b"") => {
                let byte = self.integer_argument(text, Scalar::I32)?.0 as u8;
                self.pad(&directive, "", 0, &[byte]);
            }
            (b's', b"") => {
                let is_text = |target: Type| target.is_character() || target.is_void();
                let string =
                    self.argument(text, "char *", |ty| types.pointee(ty).is_some_and(is_text))?;
                let most = precision.map_or(u64::MAX, |most| most as u64);
                self.pad(&directive, "", 0, self.call.memory.string_prefix(string, most)?);
            }
            (b'p', b"") => {
                let pointer = self.argument(text, "void *", |ty| types.pointee(ty).is_some())?;
                self.pad(&directive, "", 0, address(pointer).as_bytes());
            }
            _ => return Err(self.call.unknown_directive(text)),
        }
        Ok(())
    }

    /// A width or a precision.
    fn count(&mut self, rest: &mut &[u8], directive: &[u8]) -> Result<i64, Stop> {
        if let Some(after) = rest.strip_prefix(b"*") {
            *rest = after;
            return Ok(self.integer_argument(directive, Scalar::I32)?.signed());
        }
        Ok(take_count(rest).unwrap_or(0).min(i32::MAX as usize) as i64)
    }

    fn argument(
        &mut self,
        directive: &[u8],
        wanted: &str,
        fits: impl Fn(Type) -> bool,
    ) -> Result<Value, Stop> {
        self.next_argument += 1;
        self.call.variadic(self.next_argument - 1, directive, wanted, fits)
    }

    /// The sign of the argument's type may differ, but not its size.
    fn integer_argument(&mut self, directive: &[u8], scalar: Scalar) -> Result<Value, Stop> {
        let types = self.call.types;
        let fits =
            |ty: Type| ty.is_integer() && types.size(ty) == Some(scalar.size().max(4) as u64);
        Ok(scalar.decode(self.argument(directive, scalar.name(), fits)?.0))
    }

    fn integer(&mut self, directive: &Directive, scalar: Scalar) -> Result<(), Stop> {
        let number = self.integer_argument(directive.text, scalar)?.exact(scalar);
        let size = number.unsigned_abs() as u64;
        let digits = match directive.conversion {
            _ if size == 0 && directive.precision == Some(0) => String::new(),
            b'o' => format!("{size:o}"),
            b'x' => format!("{size:x}"),
            b'X' => format!("{size:X}"),
            _ => size.to_string(),
        };
        let mut zeroes = directive.precision.unwrap_or(0).saturating_sub(digits.len());
        let prefix = match directive.conversion {
            b'd' | b'i' => directive.sign(number < 0),
            b'o' if directive.has(b'#') && zeroes == 0 && digits != "0" => "0",
            b'x' if directive.has(b'#') && size != 0 => "0x",
            b'X' if directive.has(b'#') && size != 0 => "0X",
            _ => "",
        };
        if directive.precision.is_none() {
            zeroes = filling_zeroes(directive, prefix.len() + digits.len());
        }
        self.pad(directive, prefix, zeroes, digits.as_bytes());
        Ok(())
    }

    fn floating(&mut self, directive: &Directive, number: f64) {
        let conversion = directive.conversion.to_ascii_lowercase();
        let mut prefix = directive.sign(number.is_sign_negative()).to_owned();
        let mut zeroes = 0;
        let mut digits = if number.is_nan() { "nan" } else { "inf" }.to_owned();
        if number.is_finite() {
            prefix += if conversion == b'a' { "0x" } else { "" };
            digits = float::write(number, conversion, directive.precision, directive.has(b'#'));
            zeroes = filling_zeroes(directive, prefix.len() + digits.len());
        }
        if directive.conversion.is_ascii_uppercase() {
            prefix.make_ascii_uppercase();
            digits.make_ascii_uppercase();
        }
        self.pad(directive, &prefix, zeroes, digits.as_bytes());
    }

    fn pad(&mut self, directive: &Directive, prefix: &str, zeroes: usize, body: &[u8]) {
        let spaces = directive.width.saturating_sub(prefix.len() + zeroes + body.len());
        let (before, after) = if directive.is_left_aligned { (0, spaces) } else { (spaces, 0) };
        self.output.extend(std::iter::repeat_n(b' ', before));
        self.output.extend(prefix.as_bytes());
        self.output.extend(std::iter::repeat_n(b'0', zeroes));
        self.output.extend(body);
        self.output.extend(std::iter::repeat_n(b' ', after));
    }
}

/// The zeroes that the flag `0` puts before a number of `length` characters.
fn filling_zeroes(directive: &Directive, length: usize) -> usize {
    let fills = directive.has(b'0') && !directive.is_left_aligned;
    if fills { directive.width.saturating_sub(length) } else { 0 }
}

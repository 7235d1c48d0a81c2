//! The directives of `printf` and `scanf`, and the arguments that they need. The checker reads a
//! literal format here before the run, and the library reads every format here during it.

use super::Call;
use super::numbers::Input;
use crate::stop::Stop;
use crate::types::{Number, Type, Types};
use crate::value::{Scalar, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Print,
    Scan,
}

/// A width or a precision.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Count {
    Missing,
    Written(usize),
    /// `*`: for `printf` it is in an argument, and for `scanf` nothing is stored.
    Star,
}

/// What an argument must be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// This number, after the default promotions. Its sign may differ.
    Number(Number),
    PointerTo(Number),
    Pointer,
    PointerToPointer,
}

pub struct Directive<'a> {
    pub text: &'a [u8],
    pub flags: &'a [u8],
    pub width: Count,
    /// For `scanf`, only a `*`.
    pub precision: Count,
    pub conversion: u8,
    /// What stands between the brackets of `%[…]`.
    pub set: &'a [u8],
    /// `None` for `%%`.
    pub wanted: Option<Wanted>,
}

impl<'a> Directive<'a> {
    /// Takes the directive that `rest` starts with. If it is invalid, gives its text.
    pub fn take(rest: &mut &'a [u8], direction: Direction) -> Result<Self, &'a [u8]> {
        let (start, prints) = (*rest, direction == Direction::Print);
        rest.advance();
        let flags =
            take_while(rest, |byte| prints && matches!(byte, b'-' | b'+' | b' ' | b'#' | b'0'));
        let mut precision =
            rest.next_if(|byte| !prints && byte == b'*').map_or(Count::Missing, |_| Count::Star);
        let width = take_count(rest, prints).unwrap_or(Count::Missing);
        if rest.next_if(|byte| prints && byte == b'.').is_some() {
            precision = take_count(rest, true).unwrap_or(Count::Written(0));
        }
        let modifier =
            take_while(rest, |byte| matches!(byte, b'h' | b'l' | b'L' | b'j' | b'z' | b't'));
        let conversion = rest.next_if(|_| true).unwrap_or_default();
        let set = if conversion == b'[' { take_set(rest) } else { Some(&[][..]) };
        let text = &start[..start.len() - rest.len()];
        let wanted = match text {
            b"%%" => None,
            _ => Some(wanted(conversion, modifier, direction).ok_or(text)?),
        };
        Ok(Self { text, flags, width, precision, conversion, set: set.ok_or(text)?, wanted })
    }
}

fn take_while<'a>(rest: &mut &'a [u8], belongs: impl Fn(u8) -> bool) -> &'a [u8] {
    rest.split_off(..rest.iter().take_while(|&&byte| belongs(byte)).count()).unwrap_or_default()
}

fn take_count(rest: &mut &[u8], allows_star: bool) -> Option<Count> {
    if rest.next_if(|byte| allows_star && byte == b'*').is_some() {
        return Some(Count::Star);
    }
    let digits = take_while(rest, |byte| byte.is_ascii_digit());
    let add = |count: u64, digit: &u8| (count * 10 + u64::from(digit - b'0')).min(i32::MAX as u64);
    (!digits.is_empty()).then(|| Count::Written(digits.iter().fold(0, add) as usize))
}

/// Takes what follows the `[` of `%[^]a-z]`.
fn take_set<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let first = usize::from(rest.starts_with(b"^")) + 1;
    let length = first + rest.get(first..)?.iter().position(|&byte| byte == b']')?;
    Some(&rest.split_off(..=length)?[..length])
}

fn wanted(conversion: u8, modifier: &[u8], direction: Direction) -> Option<Wanted> {
    use Number::*;
    let prints = direction == Direction::Print;
    let by_sign = |signed, unsigned| if b"din".contains(&conversion) { signed } else { unsigned };
    let number = match (conversion, modifier) {
        (b'd' | b'i' | b'n' | b'u' | b'o' | b'x' | b'X', _) => match modifier {
            b"hh" => by_sign(SignedChar, UnsignedChar),
            b"h" => by_sign(Short, UnsignedShort),
            b"" => by_sign(Int, Unsigned),
            b"l" | b"j" | b"z" | b"t" => by_sign(Long, UnsignedLong),
            b"ll" => by_sign(LongLong, UnsignedLongLong),
            _ => return None,
        },
        (b'f' | b'e' | b'g' | b'a' | b'F' | b'E' | b'G' | b'A', _) => match modifier {
            b"" if !prints => Float,
            b"" | b"l" => Double,
            b"L" => LongDouble,
            _ => return None,
        },
        (b'[', _) if prints => return None,
        (b'c' | b's' | b'[', b"") => Char,
        (b'c' | b's' | b'[', b"l") => Int,
        (b'p', b"") => {
            return Some(if prints { Wanted::Pointer } else { Wanted::PointerToPointer });
        }
        _ => return None,
    };
    Some(if prints && !b"sn".contains(&conversion) {
        Wanted::Number(number)
    } else {
        Wanted::PointerTo(number)
    })
}

impl Wanted {
    /// How the number that is printed or stored is represented.
    pub fn scalar(self) -> Scalar {
        match self {
            Self::Number(number) | Self::PointerTo(number) => number.scalar(),
            Self::Pointer | Self::PointerToPointer => Scalar::U64,
        }
    }

    #[inline]
    fn accepts(self, ty: Type, types: &Types) -> bool {
        let is_like = |ty: Type, number: Number| {
            let like = Type::of(number);
            ty.number().is_some()
                && (types.size(ty), ty.is_floating()) == (types.size(like), like.is_floating())
        };
        match (self, types.pointee(ty)) {
            (Self::Number(number), _) => is_like(ty, number.promoted()),
            (_, None) => false,
            (Self::Pointer, Some(_)) => true,
            (Self::PointerToPointer, Some(target)) => {
                target.is_void() || types.pointee(target).is_some()
            }
            (Self::PointerTo(number), Some(mut target)) => {
                // `&buffer` is as good as `buffer`.
                while let Some((element, _)) = types.array(target) {
                    target = element;
                }
                target.is_void() || is_like(target, number)
            }
        }
    }

    fn name(self, types: &Types) -> String {
        match self {
            Self::Number(number) => types.name(Type::of(number)),
            Self::PointerTo(number) => types.name(Type::of(number)) + " *",
            Self::Pointer => "void *".to_owned(),
            Self::PointerToPointer => "void **".to_owned(),
        }
    }
}

/// What is known of a call before it is made.
pub struct FormatCall<'a> {
    pub name: &'a str,
    pub types: &'a Types,
    pub arguments: &'a [Type],
}

impl FormatCall<'_> {
    /// What is wrong with the arguments from number `next` on, each with the number that it is about.
    pub fn mismatches(
        &self,
        direction: Direction,
        format: &[u8],
        mut next: usize,
    ) -> Vec<(usize, String)> {
        let mut rest = format.split(|&byte| byte == 0).next().unwrap_or_default();
        let (mut found, at_format) = (Vec::new(), next - 1);
        while let Some(at) = memchr::memchr(b'%', rest) {
            rest = &rest[at..];
            let directive = match Directive::take(&mut rest, direction) {
                Ok(directive) => directive,
                Err(text) => {
                    return found.into_iter().chain([(at_format, self.invalid(text))]).collect();
                }
            };
            let stars = [directive.width, directive.precision]
                .iter()
                .filter(|&&it| it == Count::Star)
                .count();
            if direction == Direction::Scan && stars > 0 {
                continue;
            }
            for wanted in
                std::iter::repeat_n(Wanted::Number(Number::Int), stars).chain(directive.wanted)
            {
                found.extend(
                    self.check(next, &directive, wanted).err().map(|message| (next, message)),
                );
                next += 1;
            }
        }
        if next < self.arguments.len() {
            found.push((
                next,
                format!("the format of `{}` has no directive for argument {}", self.name, next + 1),
            ));
        }
        found
    }

    #[inline]
    fn check(&self, argument: usize, directive: &Directive, wanted: Wanted) -> Result<(), String> {
        let problem = match self.arguments.get(argument) {
            Some(&ty) if wanted.accepts(ty, self.types) => return Ok(()),
            Some(&ty) => {
                let lacks_address = self.name.ends_with("scanf") && ty.number().is_some();
                let cure = if lacks_address { ": `&` is missing" } else { "" };
                format!("argument {} is `{}`{cure}", argument + 1, self.types.name(ty))
            }
            None => "no argument is left".to_owned(),
        };
        let (name, text, wanted) =
            (self.name, directive.text.escape_ascii(), wanted.name(self.types));
        Err(format!("`{text}` in `{name}` needs `{wanted}`, but {problem}"))
    }

    fn invalid(&self, directive: &[u8]) -> String {
        format!("`{}` in `{}` is not supported", directive.escape_ascii(), self.name)
    }
}

impl Call<'_> {
    fn as_format_call(&self) -> FormatCall<'_> {
        FormatCall { name: self.name, types: self.types, arguments: self.argument_types }
    }

    /// Takes the argument number `next` for `directive`, if it is what is `wanted`.
    pub(super) fn take_argument(
        &self,
        next: &mut usize,
        directive: &Directive,
        wanted: Wanted,
    ) -> Result<Value, Stop> {
        self.as_format_call().check(*next, directive, wanted).map_err(Stop::fault)?;
        *next += 1;
        Ok(self.arguments[*next - 1])
    }

    pub(super) fn invalid_directive(&self, text: &[u8]) -> Stop {
        Stop::fault(self.as_format_call().invalid(text))
    }
}

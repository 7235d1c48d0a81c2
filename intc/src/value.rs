//! Scalar values and C's arithmetic on them. Constant folding and both engines compute here.
//!
//! A value is 64 bits with no tag: the checker has settled every type. A signed integer is kept
//! sign-extended and an unsigned one zero-extended, so widening costs nothing and one comparison
//! serves all widths. A `float` is kept as the `double` of the same value.

use std::ops::RangeInclusive;

use crate::stop::Stop;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(pub u64);

impl Value {
    pub const ZERO: Self = Self(0);

    pub fn signed(self) -> i64 {
        self.0 as i64
    }

    pub fn float(self) -> f64 {
        f64::from_bits(self.0)
    }

    /// For integers and pointers.
    pub fn is_true(self) -> bool {
        self.0 != 0
    }

    /// The number that an integer of type `scalar` stands for.
    pub fn exact(self, scalar: Scalar) -> i128 {
        if scalar.is_signed() { self.signed().into() } else { self.0.into() }
    }

    pub fn show(self, scalar: Scalar) -> String {
        match scalar {
            Scalar::F32 => format!("{:?}", self.float() as f32),
            Scalar::F64 => format!("{:?}", self.float()),
            _ => self.exact(scalar).to_string(),
        }
    }
}

impl From<i64> for Value {
    fn from(number: i64) -> Self {
        Self(number as u64)
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self(number.to_bits())
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self(truth.into())
    }
}

/// How a value is represented. A pointer is a `U64`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Bool,
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    F32,
    F64,
}

impl Scalar {
    #[inline(always)]
    pub fn size(self) -> usize {
        match self {
            Self::Bool | Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::I64 | Self::U64 | Self::F64 => 8,
        }
    }

    #[inline(always)]
    pub fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32 | Self::I64)
    }

    #[inline(always)]
    pub fn is_floating(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }

    /// The values of an integer type.
    #[inline(always)]
    pub fn range(self) -> RangeInclusive<i128> {
        let bits = self.size() * 8;
        match self {
            Self::Bool => 0..=1,
            _ if self.is_signed() => -(1 << (bits - 1))..=(1 << (bits - 1)) - 1,
            _ => 0..=(1 << bits) - 1,
        }
    }

    /// The value whose bytes in memory are the low bytes of `bits`.
    #[inline(always)]
    pub fn decode(self, bits: u64) -> Value {
        match self {
            Self::I8 => Value(bits as i8 as u64),
            Self::Bool | Self::U8 => Value(bits as u8 as u64),
            Self::I16 => Value(bits as i16 as u64),
            Self::U16 => Value(bits as u16 as u64),
            Self::I32 => Value(bits as i32 as u64),
            Self::U32 => Value(bits as u32 as u64),
            Self::F32 => f64::from(f32::from_bits(bits as u32)).into(),
            Self::I64 | Self::U64 | Self::F64 => Value(bits),
        }
    }

    /// The inverse of [`decode`](Self::decode).
    #[inline(always)]
    pub fn encode(self, value: Value) -> u64 {
        if self == Self::F32 { (value.float() as f32).to_bits().into() } else { value.0 }
    }

    /// Whether a conversion to `target` leaves the bits of every value as they are.
    pub fn is_kept_by(self, target: Self) -> bool {
        if self.is_floating() || target.is_floating() {
            return self == target || (self, target) == (Self::F32, Self::F64);
        }
        let (from, to) = (self.range(), target.range());
        target.size() == 8 || to.contains(from.start()) && to.contains(from.end())
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Bool => "_Bool",
            Self::I8 => "char",
            Self::U8 => "unsigned char",
            Self::I16 => "short",
            Self::U16 => "unsigned short",
            Self::I32 => "int",
            Self::U32 => "unsigned int",
            Self::I64 => "long",
            Self::U64 => "unsigned long",
            Self::F32 => "float",
            Self::F64 => "double",
        }
    }
}

/// Where a bit-field lies, from the first byte that it has a bit in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BitField {
    pub shift: u8,
    pub width: u8,
    pub is_signed: bool,
}

impl BitField {
    /// The number of bytes that it has a bit in.
    pub fn size(self) -> usize {
        usize::from(self.shift + self.width).div_ceil(8)
    }

    pub fn mask(self) -> u64 {
        u64::MAX >> (64 - self.width) << self.shift
    }

    /// What the field holds after `value` has been stored in it.
    pub fn truncate(self, value: Value) -> Value {
        let unused = 64 - self.width;
        let high = Value(value.0 << unused);
        if self.is_signed { (high.signed() >> unused).into() } else { Value(high.0 >> unused) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
}

impl Operator {
    pub const ALL: [Self; 10] = {
        use Operator::*;
        [Add, Subtract, Multiply, Divide, Remainder, And, Or, Xor, ShiftLeft, ShiftRight]
    };

    pub fn symbol(self) -> &'static str {
        ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"][self as usize]
    }

    pub fn name(self) -> &'static str {
        ["add", "subtract", "multiply", "divide", "remainder", "and", "or", "xor", "shl", "shr"]
            [self as usize]
    }

    pub fn is_shift(self) -> bool {
        matches!(self, Self::ShiftLeft | Self::ShiftRight)
    }

    pub fn needs_integers(self) -> bool {
        !matches!(self, Self::Add | Self::Subtract | Self::Multiply | Self::Divide)
    }

    /// The result in the promoted type `scalar`, or `None` where C leaves it undefined.
    /// Inlined with a constant operator and type, this is a few machine instructions.
    #[inline(always)]
    pub fn apply(self, scalar: Scalar, left: Value, right: Value) -> Option<Value> {
        macro_rules! integer {
            ($type:ty, $add:expr, $subtract:expr, $multiply:expr) => {{
                let (a, b) = (left.0 as $type, right.0 as $type);
                let count = (right.0 < u64::from(<$type>::BITS)).then_some(right.0 as u32);
                let result = match self {
                    Self::Add => $add(a, b)?,
                    Self::Subtract => $subtract(a, b)?,
                    Self::Multiply => $multiply(a, b)?,
                    Self::Divide => a.checked_div(b)?,
                    Self::Remainder => a.checked_rem(b)?,
                    Self::And => a & b,
                    Self::Or => a | b,
                    Self::Xor => a ^ b,
                    Self::ShiftRight => a >> count?,
                    // A bit may move into the sign, as in `1 << 31`, but none may be lost.
                    Self::ShiftLeft if scalar.is_signed() => {
                        let count = count?;
                        let is_exact = a << count >> count == a || count <= a.leading_zeros();
                        is_exact.then_some(a << count)?
                    }
                    Self::ShiftLeft => a << count?,
                };
                Some(Value(result as u64))
            }};
        }
        macro_rules! signed {
            ($type:ty) => {
                integer!($type, <$type>::checked_add, <$type>::checked_sub, <$type>::checked_mul)
            };
        }
        macro_rules! unsigned {
            ($type:ty) => {
                integer!(
                    $type,
                    |a: $type, b| Some(a.wrapping_add(b)),
                    |a: $type, b| Some(a.wrapping_sub(b)),
                    |a: $type, b| Some(a.wrapping_mul(b))
                )
            };
        }
        match scalar {
            Scalar::I64 => signed!(i64),
            Scalar::U32 => unsigned!(u32),
            Scalar::U64 => unsigned!(u64),
            Scalar::F64 => Some(self.floating(left.float(), right.float()).into()),
            // A double is wide enough that rounding twice gives the correctly rounded float.
            Scalar::F32 => {
                Some(f64::from(self.floating(left.float(), right.float()) as f32).into())
            }
            _ => signed!(i32),
        }
    }

    #[inline(always)]
    fn floating(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            _ => left / right,
        }
    }

    pub fn checked(self, scalar: Scalar, left: Value, right: Value) -> Result<Value, Stop> {
        self.apply(scalar, left, right).ok_or_else(|| Stop::fault(self.fault(scalar, left, right)))
    }

    /// Why [`apply`](Self::apply) gave no result.
    #[cold]
    pub fn fault(self, scalar: Scalar, left: Value, right: Value) -> String {
        let (name, bits) = (scalar.name(), scalar.size() as u64 * 8);
        let operation = format!("{} {} {}", left.show(scalar), self.symbol(), right.signed());
        match self {
            Self::Divide | Self::Remainder if right == Value::ZERO => "division by zero".to_owned(),
            _ if self.is_shift() && right.0 >= bits => {
                format!("bad shift: in {operation}, the count must be from 0 to {}", bits - 1)
            }
            _ => format!("signed overflow: {operation} does not fit in `{name}`"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Relation {
    pub fn symbol(self) -> &'static str {
        ["==", "!=", "<", "<=", ">", ">="][self as usize]
    }

    pub fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::Unequal)
    }

    /// The relation that holds between two integers when this one does not.
    pub fn negated(self) -> Self {
        use Relation::*;
        [Unequal, Equal, AtLeast, Greater, AtMost, Less][self as usize]
    }

    #[inline(always)]
    pub fn holds(self, scalar: Scalar, left: Value, right: Value) -> bool {
        match scalar {
            Scalar::F32 | Scalar::F64 => self.between(left.float(), right.float()),
            Scalar::U64 => self.between(left.0, right.0),
            _ => self.between(left.signed(), right.signed()),
        }
    }

    #[inline(always)]
    fn between<T: PartialOrd>(self, left: T, right: T) -> bool {
        match self {
            Self::Equal => left == right,
            Self::Unequal => left != right,
            Self::Less => left < right,
            Self::AtMost => left <= right,
            Self::Greater => left > right,
            Self::AtLeast => left >= right,
        }
    }
}

/// `-value`, or `None` if it overflows.
#[inline(always)]
pub fn negate(scalar: Scalar, value: Value) -> Option<Value> {
    if scalar.is_floating() {
        Some((-value.float()).into())
    } else {
        Operator::Subtract.apply(scalar, Value::ZERO, value)
    }
}

pub fn checked_negate(scalar: Scalar, value: Value) -> Result<Value, Stop> {
    negate(scalar, value).ok_or_else(|| {
        let (number, name) = (value.signed(), scalar.name());
        Stop::fault(format!("signed overflow: -({number}) does not fit in `{name}`"))
    })
}

/// `(to) value`, or `None` if a floating value is outside the integer type.
#[inline(always)]
pub fn convert(from: Scalar, to: Scalar, value: Value) -> Option<Value> {
    Some(match (from.is_floating(), to) {
        (true, Scalar::Bool) => (value.float() != 0.0).into(),
        (true, Scalar::F32) => f64::from(value.float() as f32).into(),
        (true, Scalar::F64) => value,
        (true, Scalar::U64) => {
            let number = value.float();
            (number > -1.0 && number < u64::MAX as f64).then_some(Value(number as u64))?
        }
        (true, _) => {
            let number = value.float();
            let whole = Value::from(number as i64);
            let is_long = number >= i64::MIN as f64 && number < i64::MAX as f64;
            (is_long && to.decode(whole.0) == whole).then_some(whole)?
        }
        (false, Scalar::Bool) => value.is_true().into(),
        (false, Scalar::F32) if from == Scalar::U64 => f64::from(value.0 as f32).into(),
        (false, Scalar::F32) => f64::from(value.signed() as f32).into(),
        (false, Scalar::F64) if from == Scalar::U64 => (value.0 as f64).into(),
        (false, Scalar::F64) => (value.signed() as f64).into(),
        (false, _) => to.decode(value.0),
    })
}

pub fn checked_convert(from: Scalar, to: Scalar, value: Value) -> Result<Value, Stop> {
    convert(from, to, value).ok_or_else(|| {
        let (number, name) = (value.show(from), to.name());
        Stop::fault(format!("overflow in a conversion: {number} does not fit in `{name}`"))
    })
}

//! `time.h`. Local time is that of the system, or of `TZ`.

use std::sync::LazyLock;
use std::time::{Duration, SystemTime};

use tz::{LocalTimeType, TimeZone, UtcDateTime};

use super::{ALL, Call, MINUS_ONE, NARROW, Native, errno, multibyte, native, string};
use crate::memory::pointer;
use crate::stop::Stop;
use crate::value::{Scalar, Value};

pub const FUNCTIONS: &[Native] = &[
    native("time", "l(L)", |call| {
        let now = Value(now().as_secs());
        if call.arguments[0].is_true() {
            call.memory.store(Scalar::I64, call.arguments[0], now)?;
        }
        Ok(now)
    }),
    native("timespec_get", "i(Ti)", |call| {
        let (now, is_utc) = (now(), call.int(1) == 1);
        if is_utc {
            call.memory.write(
                call.arguments[0],
                [now.as_secs(), now.subsec_nanos().into()].map(u64::to_le_bytes).as_flattened(),
            )?;
        }
        Ok(is_utc.into())
    }),
    native("clock", "l()", |call| Ok(Value(call.state.started.elapsed().as_micros() as u64))),
    native("difftime", "d(ll)", |call| {
        Ok((call.arguments[0].signed() as f64 - call.arguments[1].signed() as f64).into())
    }),
    native("gmtime", "T(P)", |call| split(call, None)),
    native("localtime", "T(P)", |call| split(call, Some(&ZONE))),
    native("mktime", "l(T)", mktime),
    native("asctime", "s(T)", |call| asctime(call, call.arguments[0])),
    native("ctime", "s(T)", |call| match split(call, Some(&ZONE))? {
        Value::ZERO => Ok(Value::ZERO),
        time => asctime(call, time),
    }),
    native("strftime", "z(szST)", strftime::<NARROW>),
];

static ZONE: LazyLock<TimeZone> = LazyLock::new(|| {
    let zone = std::env::var("TZ")
        .map_or_else(|_| TimeZone::local(), |name| TimeZone::from_posix_tz(&name));
    zone.unwrap_or_else(|_| TimeZone::utc())
});

/// The members of `struct tm`, in order. All but the last two are `int`s.
#[derive(Clone, Copy)]
enum Field {
    Second,
    Minute,
    Hour,
    Day,
    Month,
    Year,
    Weekday,
    Yearday,
    IsSummer,
    Offset,
}

const OFFSET_AT: u64 = 40;
const ZONE_AT: u64 = 48;
const TM_SIZE: u64 = 56;
const DAY: i64 = 24 * 60 * 60;

const WEEKDAYS: [&str; 7] =
    ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// A broken-down time. Only the members that are asked for need have a value.
trait Time {
    fn get(&self, field: Field) -> Result<i64, Stop>;
    fn zone(&self) -> Result<Vec<u8>, Stop>;
}

struct Computed {
    fields: [i64; 10],
    zone: String,
}

impl Computed {
    /// `None` if the year does not fit in an `int`.
    fn new(seconds: i64, zone: Option<&TimeZone>) -> Option<Self> {
        let kind = zone.map(|zone| kind_at(zone, seconds));
        let offset = kind.map_or(0, |it| it.ut_offset().into());
        let time = UtcDateTime::from_timespec(seconds.checked_add(offset)?, 0).ok()?;
        let [second, minute, hour, day, month, weekday] = [
            time.second(),
            time.minute(),
            time.hour(),
            time.month_day(),
            time.month() - 1,
            time.week_day(),
        ]
        .map(i64::from);
        let (year, is_summer) =
            (time.year().checked_sub(1900)?.into(), kind.is_some_and(|it| it.is_dst()));
        let fields = [
            second,
            minute,
            hour,
            day,
            month,
            year,
            weekday,
            time.year_day().into(),
            is_summer.into(),
            offset,
        ];
        let zone = kind.as_ref().map_or("GMT", LocalTimeType::time_zone_designation);
        Some(Self { fields, zone: if zone.is_empty() { "UTC" } else { zone }.to_owned() })
    }

    fn store(&self, call: &mut Call, target: Value) -> Result<(), Stop> {
        let mut bytes: Vec<u8> =
            self.fields[..9].iter().flat_map(|&it| (it as i32).to_le_bytes()).collect();
        bytes.resize(OFFSET_AT as usize, 0);
        bytes.extend(self.fields[Field::Offset as usize].to_le_bytes());
        bytes.extend(call.constant(&self.zone)?.0.to_le_bytes());
        call.memory.write(target, &bytes)
    }
}

impl Time for Computed {
    fn get(&self, field: Field) -> Result<i64, Stop> {
        Ok(self.fields[field as usize])
    }

    fn zone(&self) -> Result<Vec<u8>, Stop> {
        Ok(self.zone.clone().into_bytes())
    }
}

/// A `struct tm` of the program's.
struct Stored<'a>(&'a Call<'a>, Value);

impl Time for Stored<'_> {
    fn get(&self, field: Field) -> Result<i64, Stop> {
        let (scalar, offset) = if let Field::Offset = field {
            (Scalar::I64, OFFSET_AT)
        } else {
            (Scalar::I32, 4 * field as u64)
        };
        Ok(self.0.memory.load(scalar, pointer::plus(self.1, offset))?.signed())
    }

    fn zone(&self) -> Result<Vec<u8>, Stop> {
        match self.0.memory.load(Scalar::U64, pointer::plus(self.1, ZONE_AT))? {
            Value::ZERO => Ok(kind_at(&ZONE, 0).time_zone_designation().into()),
            name => Ok(self.0.memory.string(name)?.to_vec()),
        }
    }
}

/// The time at which `intc` first needed it, in a `format` of `strftime`.
pub fn start_time(format: &str) -> String {
    static START: LazyLock<i64> = LazyLock::new(|| now().as_secs() as i64);
    let text =
        Computed::new(*START, Some(&ZONE)).and_then(|time| write(&time, format.as_bytes()).ok());
    String::from_utf8_lossy(&text.unwrap_or_default()).into_owned()
}

fn now() -> Duration {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default()
}

fn kind_at(zone: &TimeZone, seconds: i64) -> LocalTimeType {
    zone.find_local_time_type(seconds).copied().unwrap_or(LocalTimeType::utc())
}

fn split(call: &mut Call, zone: Option<&TimeZone>) -> Result<Value, Stop> {
    let seconds = call.memory.load(Scalar::I64, call.arguments[0])?.signed();
    let Some(time) = Computed::new(seconds, zone) else {
        return call.fail(errno::EOVERFLOW, Value::ZERO);
    };
    let target = call.buffer("struct tm", TM_SIZE)?;
    time.store(call, target).map(|()| target)
}

fn mktime(call: &mut Call) -> Result<Value, Stop> {
    use Field::*;
    let time = Stored(call, call.arguments[0]);
    let (month, summer) = (time.get(Month)?, time.get(IsSummer)?);
    let year = i32::try_from(time.get(Year)? + 1900 + month.div_euclid(12)).ok();
    let first = year.and_then(|year| {
        UtcDateTime::new(year, month.rem_euclid(12) as u8 + 1, 1, 0, 0, 0, 0).ok()
    });
    let in_month = (time.get(Day)? - 1) * DAY
        + time.get(Hour)? * 3600
        + time.get(Minute)? * 60
        + time.get(Second)?;
    let Some(wall) = first.map(|first| first.unix_time() + in_month) else {
        return call.fail(errno::EOVERFLOW, MINUS_ONE);
    };
    // Near a change of the clocks, the time on the wall may come twice, or never.
    let is_real =
        |kind: &LocalTimeType| kind_at(&ZONE, wall - i64::from(kind.ut_offset())) == *kind;
    let is_wanted = |kind: &LocalTimeType| summer < 0 || kind.is_dst() == (summer > 0);
    let [before, after] = [wall - DAY, wall + DAY].map(|seconds| kind_at(&ZONE, seconds));
    let kind = if (is_wanted(&after), is_real(&after)) > (is_wanted(&before), is_real(&before)) {
        after
    } else {
        before
    };
    let shift = if is_wanted(&kind) {
        0
    } else if summer > 0 {
        3600
    } else {
        -3600
    };
    let seconds = wall - i64::from(kind.ut_offset()) - shift;
    let Some(normal) = Computed::new(seconds, Some(&ZONE)) else {
        return call.fail(errno::EOVERFLOW, MINUS_ONE);
    };
    normal.store(call, call.arguments[0]).map(|()| seconds.into())
}

fn asctime(call: &mut Call, time: Value) -> Result<Value, Stop> {
    let (text, target) = (write(&Stored(call, time), b"%c\n")?, call.buffer("asctime", 128)?);
    call.memory.write_string(target, &text).map(|()| target)
}

pub fn strftime<const WIDTH: usize>(call: &mut Call) -> Result<Value, Stop> {
    let (target, room) = (call.arguments[0], call.size(1, WIDTH));
    call.check_capacity(target, room)?;
    let format = string::prefix::<WIDTH>(call.memory, call.arguments[2], ALL)?;
    let text = write(&Stored(call, call.arguments[3]), &multibyte::to_utf8(format, WIDTH))?;
    let text = multibyte::from_utf8(&text, WIDTH);
    if text.len() as u64 >= room {
        return Ok(Value::ZERO);
    }
    call.check_overlap(
        (call.arguments[2], (format.len() + WIDTH) as u64),
        (target, (text.len() + WIDTH) as u64),
    )?;
    string::write::<WIDTH>(call.memory, target, &text).map(|()| Value((text.len() / WIDTH) as u64))
}

fn write(time: &impl Time, mut format: &[u8]) -> Result<Vec<u8>, Stop> {
    let mut text = Vec::new();
    while let Some(&byte) = format.split_off_first() {
        if byte != b'%' {
            text.push(byte);
            continue;
        }
        // These ask for a locale's other forms, and the C locale has none.
        format = format.strip_prefix(b"E").or(format.strip_prefix(b"O")).unwrap_or(format);
        text.extend(conversion(time, format.split_off_first().copied().unwrap_or(b'%'))?);
    }
    Ok(text)
}

fn conversion(time: &impl Time, letter: u8) -> Result<Vec<u8>, Stop> {
    use Field::*;
    let name = |names: &[&'static str], field, length: usize| -> Result<String, Stop> {
        Ok(names.get(time.get(field)? as usize).unwrap_or(&"?").chars().take(length).collect())
    };
    let two = |number: i64| format!("{number:02}");
    let year = || time.get(Year).map(|year| year + 1900);
    let since_monday = || time.get(Weekday).map(|day| (day + 6).rem_euclid(7));
    let iso_week = || -> Result<(i64, i64), Stop> {
        // A week belongs to the year that has its Thursday.
        let (year, thursday) = (year()?, time.get(Yearday)? - since_monday()? + 3);
        let length =
            |year: i64| 365 + i64::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
        Ok(match thursday {
            ..0 => (year - 1, (thursday + length(year - 1)) / 7 + 1),
            _ if thursday >= length(year) => (year + 1, 1),
            _ => (year, thursday / 7 + 1),
        })
    };
    let text = match letter {
        b'c' => return write(time, b"%a %b %e %T %Y"),
        b'D' | b'x' => return write(time, b"%m/%d/%y"),
        b'F' => return write(time, b"%Y-%m-%d"),
        b'r' => return write(time, b"%I:%M:%S %p"),
        b'R' => return write(time, b"%H:%M"),
        b'T' | b'X' => return write(time, b"%H:%M:%S"),
        b'Z' => return time.zone(),
        b'a' => name(&WEEKDAYS, Weekday, 3)?,
        b'A' => name(&WEEKDAYS, Weekday, usize::MAX)?,
        b'b' | b'h' => name(&MONTHS, Month, 3)?,
        b'B' => name(&MONTHS, Month, usize::MAX)?,
        b'C' => two(year()?.div_euclid(100)),
        b'd' => two(time.get(Day)?),
        b'e' => format!("{:2}", time.get(Day)?),
        b'g' => two(iso_week()?.0.rem_euclid(100)),
        b'G' => iso_week()?.0.to_string(),
        b'H' => two(time.get(Hour)?),
        b'I' => two((time.get(Hour)? + 11) % 12 + 1),
        b'j' => format!("{:03}", time.get(Yearday)? + 1),
        b'm' => two(time.get(Month)? + 1),
        b'M' => two(time.get(Minute)?),
        b'p' => if time.get(Hour)? < 12 { "AM" } else { "PM" }.to_owned(),
        b'S' => two(time.get(Second)?),
        b'u' => (since_monday()? + 1).to_string(),
        b'U' => two((time.get(Yearday)? + 7 - time.get(Weekday)?) / 7),
        b'V' => two(iso_week()?.1),
        b'w' => time.get(Weekday)?.to_string(),
        b'W' => two((time.get(Yearday)? + 7 - since_monday()?) / 7),
        b'y' => two(year()?.rem_euclid(100)),
        b'Y' => year()?.to_string(),
        b'z' => time
            .get(Offset)
            .map(|offset| format!("{:+05}", offset / 3600 * 100 + offset / 60 % 60))?,
        b'n' => "\n".to_owned(),
        b't' => "\t".to_owned(),
        b'%' => "%".to_owned(),
        _ => {
            return Err(Stop::fault(format!(
                "`%{}` in `strftime` is not supported",
                letter.escape_ascii()
            )));
        }
    };
    Ok(text.into_bytes())
}

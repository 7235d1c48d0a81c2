//! `errno`, with the numbers of Linux.

use std::io;

use common::files;

use super::{Call, Native, native};
use crate::stop::Stop;
use crate::value::{Scalar, Value};

pub const ENOENT: i32 = 2;
pub const EIO: i32 = 5;
pub const EBADF: i32 = 9;
pub const ENOMEM: i32 = 12;
pub const EINVAL: i32 = 22;
pub const ESPIPE: i32 = 29;
pub const EDOM: i32 = 33;
pub const ERANGE: i32 = 34;
pub const EOVERFLOW: i32 = 75;
pub const EILSEQ: i32 = 84;

pub const FUNCTIONS: &[Native] = &[native("__errno_address", "I()", |call| Ok(call.state.errno))];

/// What `strerror` says.
pub fn describe(number: i32) -> String {
    files::reason(&io::Error::from_raw_os_error(number))
}

impl Call<'_> {
    pub(super) fn errno(&self) -> Result<i32, Stop> {
        Ok(self.memory.load(Scalar::I32, self.state.errno)?.0 as i32)
    }

    /// Sets `errno` to `number`, and gives `result`.
    pub(super) fn fail(&mut self, number: i32, result: Value) -> Result<Value, Stop> {
        self.memory.store(Scalar::I32, self.state.errno, i64::from(number).into()).map(|()| result)
    }

    /// The value of `outcome`, or else `failure` with `errno` set.
    pub(super) fn or_fail(
        &mut self,
        outcome: io::Result<Value>,
        failure: Value,
    ) -> Result<Value, Stop> {
        outcome.or_else(|error| self.fail(error.raw_os_error().unwrap_or(EIO), failure))
    }
}

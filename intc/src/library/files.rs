//! The part of `stdio.h` that opens, positions and closes streams.

use std::fs::{self, OpenOptions};
use std::io::{self, SeekFrom};
use std::path::PathBuf;

use super::folders::LastLink;
use super::streams::{Buffering, Device, STDERR, STDOUT, Stream, StreamId};
use super::{Call, MINUS_ONE, Native, errno, native};
use crate::memory::{Class, Contents};
use crate::stop::Stop;
use crate::value::{Scalar, Value};

/// `L_tmpnam` and `BUFSIZ` in the header.
const LONGEST_NAME: u64 = 4096;
const BUFSIZ: u64 = 8192;

pub const FUNCTIONS: &[Native] = &[
    native("fopen", "p(SS)", |call| {
        let device = open(call)?;
        add_stream(call, device)
    }),
    native("freopen", "p(SSp)", freopen),
    native("tmpfile", "p()", |call| {
        let file = tempfile::tempfile_in(call.state.folders.first(call.name)?);
        add_stream(call, file.map(|file| Device::File { file, can_read: true, can_write: true }))
    }),
    native("tmpnam", "s(s)", tmpnam),
    native("fclose", "i(p)", |call| {
        let (id, result) = (call.stream(call.arguments[0])?, fflush(call)?);
        close(call, id);
        Ok(result)
    }),
    native("fflush", "i(p)", fflush),
    native("remove", "i(S)", |call| {
        let remove = |path: PathBuf| {
            if path.is_dir() && !path.is_symlink() {
                fs::remove_dir(path)
            } else {
                fs::remove_file(path)
            }
        };
        let outcome = path(call, 0, LastLink::Keep)?.and_then(remove);
        status(call, outcome)
    }),
    native("rename", "i(SS)", |call| {
        let (from, to) = (path(call, 0, LastLink::Keep)?, path(call, 1, LastLink::Keep)?);
        status(call, from.and_then(|from| fs::rename(from, to?)))
    }),
    native("setbuf", "v(ps)", |call| {
        set_buffering(
            call,
            if call.arguments[1].is_true() { Buffering::Full } else { Buffering::None },
            BUFSIZ,
        )
    }),
    native("setvbuf", "i(psiz)", |call| {
        match [Buffering::Full, Buffering::Lines, Buffering::None].get(call.int(2) as usize) {
            Some(&buffering) => set_buffering(call, buffering, call.arguments[3].0),
            None => Ok(MINUS_ONE),
        }
    }),
    native("fseek", "i(pli)", |call| match (call.int(2), call.arguments[1].signed()) {
        (0, offset @ 0..) => seek(call, SeekFrom::Start(offset as u64)),
        (1, offset) => seek(call, SeekFrom::Current(offset)),
        (2, offset) => seek(call, SeekFrom::End(offset)),
        _ => call.stream(call.arguments[0]).and_then(|_| call.fail(errno::EINVAL, MINUS_ONE)),
    }),
    native("rewind", "v(p)", |call| {
        stream(call)?.has_failed = false;
        seek(call, SeekFrom::Start(0))
    }),
    native("ftell", "l(p)", ftell),
    native("fgetpos", "i(pp)", |call| match ftell(call)? {
        MINUS_ONE => Ok(MINUS_ONE),
        position => {
            call.memory.store(Scalar::I64, call.arguments[1], position).map(|()| Value::ZERO)
        }
    }),
    native("fsetpos", "i(pP)", |call| {
        seek(call, SeekFrom::Start(call.memory.load(Scalar::I64, call.arguments[1])?.0))
    }),
    native("feof", "i(p)", |call| Ok(stream(call)?.is_at_end.into())),
    native("ferror", "i(p)", |call| Ok(stream(call)?.has_failed.into())),
    native("clearerr", "v(p)", |call| {
        let stream = stream(call)?;
        (stream.is_at_end, stream.has_failed) = (false, false);
        Ok(Value::ZERO)
    }),
];

/// The stream in the first argument.
fn stream<'a>(call: &'a mut Call) -> Result<&'a mut Stream, Stop> {
    let id = call.stream(call.arguments[0])?;
    Ok(&mut call.state.streams[id])
}

fn status(call: &mut Call, outcome: io::Result<()>) -> Result<Value, Stop> {
    call.or_fail(outcome.map(|()| Value::ZERO), MINUS_ONE)
}

fn path(call: &Call, argument: usize, last_link: LastLink) -> Result<io::Result<PathBuf>, Stop> {
    let bytes = call.string(argument)?;
    #[cfg(unix)]
    let name = <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes);
    #[cfg(not(unix))]
    let name = &*String::from_utf8_lossy(bytes);
    call.state.folders.resolve(call.name, name.as_ref(), last_link)
}

/// Opens the file in the first argument, in the mode in the second.
fn open(call: &Call) -> Result<io::Result<Device>, Stop> {
    let mode = call.string(1)?;
    let Some((&kind @ (b'r' | b'w' | b'a'), rest)) = mode.split_first() else {
        let mode = mode.escape_ascii();
        return Err(Stop::fault(format!(
            "the mode of `{}` must start with r, w or a, and \"{mode}\" does not",
            call.name
        )));
    };
    let (can_read, can_write) =
        (kind == b'r' || rest.contains(&b'+'), kind != b'r' || rest.contains(&b'+'));
    let mut options = OpenOptions::new();
    options.read(can_read).write(can_write).append(kind == b'a').truncate(kind == b'w');
    options.create(kind != b'r').create_new(kind != b'r' && rest.contains(&b'x'));
    Ok(path(call, 0, LastLink::Follow)?.and_then(|path| {
        let mut file = options.open(path)?;
        if kind == b'a' && !can_read {
            io::Seek::seek(&mut file, SeekFrom::End(0))?;
        }
        Ok(Device::File { file, can_read, can_write })
    }))
}

fn add_stream(call: &mut Call, device: io::Result<Device>) -> Result<Value, Stop> {
    let device = match device {
        Ok(device) => device,
        Err(error) => return call.or_fail(Err(error), Value::ZERO),
    };
    let file = call.memory.create(Class::Stream, 0, Contents::Zeroes, call.span)?;
    call.state.streams.open(file, device);
    Ok(file)
}

fn close(call: &mut Call, id: StreamId) {
    call.state.streams.close(id);
    if id.0 > STDERR {
        call.memory.destroy(id.0, call.span);
    }
}

fn freopen(call: &mut Call) -> Result<Value, Stop> {
    let id = call.stream(call.arguments[2])?;
    let _ = call.state.streams[id].flush();
    // C lets an implementation choose which changes of mode it allows. This one allows none.
    if !call.arguments[0].is_true() {
        return call.fail(errno::EINVAL, Value::ZERO);
    }
    let outcome = open(call)?.map(|device| call.state.streams.open(id.0, device));
    if outcome.is_err() {
        close(call, id);
    }
    call.or_fail(outcome.map(|()| id.0), Value::ZERO)
}

fn tmpnam(call: &mut Call) -> Result<Value, Stop> {
    // The file is removed again at once: only its name is wanted.
    let Ok(file) = tempfile::NamedTempFile::new_in(call.state.folders.first(call.name)?) else {
        return Ok(Value::ZERO);
    };
    let target = if call.arguments[0].is_true() {
        call.arguments[0]
    } else {
        call.buffer("tmpnam", LONGEST_NAME)?
    };
    call.memory.write_string(target, file.path().as_os_str().as_encoded_bytes()).map(|()| target)
}

fn fflush(call: &mut Call) -> Result<Value, Stop> {
    match call.arguments[0] {
        Value::ZERO => call.state.streams.flush_all().map(|()| Value::ZERO),
        STDOUT => call
            .stream(STDOUT)
            .and_then(|_| call.state.streams.flush_output())
            .map(|()| Value::ZERO),
        _ => {
            let outcome = stream(call)?.flush();
            status(call, outcome)
        }
    }
}

/// The program's own buffer is checked, but not used.
fn set_buffering(call: &mut Call, buffering: Buffering, size: u64) -> Result<Value, Stop> {
    stream(call)?.buffering = buffering;
    if call.arguments[1].is_true() {
        call.check_capacity(call.arguments[1], size)?;
    }
    Ok(Value::ZERO)
}

fn seek(call: &mut Call, to: SeekFrom) -> Result<Value, Stop> {
    let outcome = stream(call)?.seek(to);
    status(call, outcome)
}

fn ftell(call: &mut Call) -> Result<Value, Stop> {
    let position = stream(call)?.position();
    call.or_fail(position.map(Value), MINUS_ONE)
}

//! Streams and their buffers. The `FILE *` of a standard stream is the number 1, 2 or 3; that of a
//! file points to an object without bytes, which dies at `fclose`.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Seek, SeekFrom, Write};
use std::ops::{Index, IndexMut};

use common::files;
use rustc_hash::FxHashMap;

use super::{Call, errno};
use crate::stop::Stop;
use crate::value::Value;

pub const STDIN: Value = Value(1);
pub const STDOUT: Value = Value(2);
pub const STDERR: Value = Value(3);

/// What a shell reports for a program that `SIGPIPE` has ended.
const BROKEN_PIPE: u8 = 141;
const BUFFER_SIZE: usize = 1 << 16;
/// A file is read in smaller pieces, since a seek discards them.
const FILE_BUFFER_SIZE: usize = 1 << 12;

/// A `FILE *` that is known to be open.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct StreamId(pub Value);

pub enum Device {
    Input,
    Output,
    Error,
    File {
        file: File,
        can_read: bool,
        can_write: bool,
    },
    /// Standard output, when a trace has taken its place.
    Trace(Vec<u8>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Buffering {
    Full,
    Lines,
    None,
}

pub struct Stream {
    device: Device,
    /// What has been read ahead or put back, the next byte last.
    unread: Vec<u8>,
    unwritten: Vec<u8>,
    pub buffering: Buffering,
    /// The size of its characters, once it has been read or written.
    pub orientation: Option<usize>,
    pub is_at_end: bool,
    pub has_failed: bool,
}

impl Stream {
    pub fn new(device: Device) -> Self {
        let buffering = match device {
            Device::Output if io::stdout().is_terminal() => Buffering::Lines,
            Device::Error | Device::Trace(_) => Buffering::None,
            _ => Buffering::Full,
        };
        let (unread, unwritten, orientation, is_at_end, has_failed) = Default::default();
        Self { device, unread, unwritten, buffering, orientation, is_at_end, has_failed }
    }

    /// Takes the byte that [`Streams::peek`] has shown.
    pub fn advance(&mut self) {
        self.unread.pop();
    }

    /// Tells whether there was room for the bytes.
    pub fn put_back(&mut self, bytes: &[u8]) -> bool {
        let has_room = self.unread.len() < 2 * BUFFER_SIZE;
        self.unread.extend(bytes.iter().rev().filter(|_| has_room));
        self.is_at_end = false;
        has_room
    }

    pub fn flush(&mut self) -> io::Result<()> {
        let bytes = &self.unwritten;
        let outcome = match &mut self.device {
            _ if bytes.is_empty() => Ok(()),
            Device::Input => Ok(()),
            Device::Output => io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()),
            Device::Error => io::stderr().write_all(bytes),
            Device::File { file, .. } => file.write_all(bytes),
            Device::Trace(output) => output.write_all(bytes),
        };
        self.unwritten.clear();
        self.has_failed |= outcome.is_err();
        outcome
    }

    pub fn position(&mut self) -> io::Result<u64> {
        self.flush()?;
        Ok(self.file()?.stream_position()?.saturating_sub(self.unread.len() as u64))
    }

    pub fn seek(&mut self, mut to: SeekFrom) -> io::Result<()> {
        self.flush()?;
        if let SeekFrom::Current(distance) = &mut to {
            *distance = distance.saturating_sub(self.unread.len() as i64);
        }
        self.file()?.seek(to)?;
        self.unread.clear();
        self.is_at_end = false;
        Ok(())
    }

    fn file(&mut self) -> io::Result<&mut File> {
        match &mut self.device {
            Device::File { file, .. } => Ok(file),
            _ => Err(io::Error::from_raw_os_error(errno::ESPIPE)),
        }
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        if let Device::File { can_write: false, .. } = self.device {
            self.has_failed = true;
            return Err(io::Error::from_raw_os_error(errno::EBADF));
        }
        if !self.unread.is_empty() {
            self.seek(SeekFrom::Current(0))?;
        }
        self.unwritten.extend_from_slice(bytes);
        match self.buffering {
            Buffering::None => self.flush(),
            Buffering::Lines if bytes.contains(&b'\n') => self.flush(),
            _ if self.unwritten.len() >= BUFFER_SIZE => self.flush(),
            _ => Ok(()),
        }
    }

    fn fill(&mut self) -> io::Result<()> {
        self.flush()?;
        let (device, size): (&mut dyn Read, _) = match &mut self.device {
            Device::Input => (&mut io::stdin(), BUFFER_SIZE),
            Device::File { file, can_read: true, .. } => (file, FILE_BUFFER_SIZE),
            _ => return Err(io::Error::from_raw_os_error(errno::EBADF)),
        };
        self.unread.resize(size, 0);
        let outcome = device.read(&mut self.unread);
        self.unread.truncate(*outcome.as_ref().unwrap_or(&0));
        self.unread.reverse();
        outcome.map(|length| self.is_at_end = length == 0)
    }
}

pub struct Streams {
    open: FxHashMap<Value, Stream>,
    /// Why a read has failed, until the call that made it has set `errno`.
    read_error: Option<io::Error>,
}

impl Index<StreamId> for Streams {
    type Output = Stream;

    fn index(&self, id: StreamId) -> &Stream {
        &self.open[&id.0]
    }
}

impl IndexMut<StreamId> for Streams {
    fn index_mut(&mut self, id: StreamId) -> &mut Stream {
        self.open.get_mut(&id.0).expect("it is open")
    }
}

impl Streams {
    pub fn new() -> Self {
        let standard = [(STDIN, Device::Input), (STDOUT, Device::Output), (STDERR, Device::Error)];
        let open = standard.into_iter().map(|(file, device)| (file, Stream::new(device))).collect();
        Self { open, read_error: None }
    }

    pub fn open(&mut self, file: Value, device: Device) {
        self.open.insert(file, Stream::new(device));
    }

    pub fn close(&mut self, id: StreamId) {
        self.open.remove(&id.0);
    }

    /// Keeps standard output from now on, for [`take_output`](Self::take_output).
    pub fn keep_output(&mut self) {
        self.open(STDOUT, Device::Trace(Vec::new()));
    }

    pub fn take_output(&mut self) -> Vec<u8> {
        match self.open.get_mut(&STDOUT).map(|stream| &mut stream.device) {
            Some(Device::Trace(output)) => std::mem::take(output),
            _ => Vec::new(),
        }
    }

    pub fn peek(&mut self, id: StreamId) -> Option<u8> {
        let stream = &self[id];
        if !stream.unread.is_empty() || stream.is_at_end {
            return stream.unread.last().copied();
        }
        if let Device::Input = stream.device {
            // A prompt must be seen before the wait. A failure comes back at the next write.
            let _ = self.flush_output();
        }
        if let Err(error) = self[id].fill() {
            (self[id].has_failed, self.read_error) = (true, Some(error));
        }
        self[id].unread.last().copied()
    }

    /// The inner error is one that the program is told of.
    pub fn write(&mut self, id: StreamId, bytes: &[u8]) -> Result<io::Result<()>, Stop> {
        if id.0 == STDERR {
            self.flush_output()?;
        }
        let stream = &mut self[id];
        match (stream.write(bytes), &stream.device) {
            (Err(error), Device::Output | Device::Error) => Err(write_failure(error)),
            (outcome, _) => Ok(outcome),
        }
    }

    pub fn flush_output(&mut self) -> Result<(), Stop> {
        self.open.get_mut(&STDOUT).map_or(Ok(()), Stream::flush).map_err(write_failure)
    }

    pub fn flush_all(&mut self) -> Result<(), Stop> {
        let outcomes: Vec<_> = self.open.values_mut().map(Stream::flush).collect();
        outcomes.into_iter().collect::<io::Result<()>>().map_err(write_failure)
    }
}

pub fn write_failure(error: io::Error) -> Stop {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Stop::Exit(BROKEN_PIPE),
        _ => Stop::fault(format!("cannot write the output: {}", files::reason(&error))),
    }
}

impl Call<'_> {
    pub(super) fn stream(&self, file: Value) -> Result<StreamId, Stop> {
        match file {
            _ if self.state.streams.open.contains_key(&file) => Ok(StreamId(file)),
            STDIN | STDOUT | STDERR => Err(Stop::fault(format!(
                "use after fclose: `{}` gets a stream that is closed",
                self.name
            ))),
            _ => Err(self.memory.bad_stream(file, self.name).into()),
        }
    }

    /// The stream `file`, for reading characters of `width` bytes.
    pub(super) fn reader(&mut self, file: Value, width: usize) -> Result<StreamId, Stop> {
        let id = self.oriented(file, width)?;
        match self.state.streams[id].device {
            Device::Input | Device::File { .. } => Ok(id),
            _ => Err(Stop::fault("`stdout` and `stderr` cannot be read")),
        }
    }

    pub(super) fn writer(&mut self, file: Value, width: usize) -> Result<StreamId, Stop> {
        let id = self.oriented(file, width)?;
        match self.state.streams[id].device {
            Device::Input => Err(Stop::fault("`stdin` cannot be written to")),
            _ => Ok(id),
        }
    }

    /// Gives `result`, and sets `errno` if a read has failed.
    pub(super) fn after_reading(&mut self, result: Value) -> Result<Value, Stop> {
        let outcome = self.state.streams.read_error.take().map_or(Ok(result), Err);
        self.or_fail(outcome, result)
    }

    /// C17 7.21.2 allows a stream to be used for bytes or for wide characters, not both.
    fn oriented(&mut self, file: Value, width: usize) -> Result<StreamId, Stop> {
        let id = self.stream(file)?;
        match *self.state.streams[id].orientation.get_or_insert(width) {
            earlier if earlier == width => Ok(id),
            earlier => {
                let used = if earlier == 1 { "bytes" } else { "wide characters" };
                Err(Stop::fault(format!(
                    "`{}` gets a stream that has been used for {used}",
                    self.name
                )))
            }
        }
    }
}

/// A stream as the input of one call.
pub struct Reader<'a>(pub &'a mut Streams, pub StreamId);

impl super::numbers::Input for Reader<'_> {
    fn peek(&mut self) -> Option<u8> {
        self.0.peek(self.1)
    }

    fn advance(&mut self) {
        self.0[self.1].advance();
    }
}

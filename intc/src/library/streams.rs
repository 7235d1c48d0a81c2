//! The three standard streams. A `FILE *` is the number 1, 2 or 3.

use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Write};

use common::files;

use super::scanf::Input;
use crate::stop::Stop;
use crate::value::Value;

/// What a shell reports for a program that `SIGPIPE` has ended.
const BROKEN_PIPE: u8 = 141;
const BUFFER_SIZE: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stream {
    Input,
    Output,
    Error,
}

impl Stream {
    pub fn of(file: Value) -> Result<Self, Stop> {
        match file.0 {
            1 => Ok(Self::Input),
            2 => Ok(Self::Output),
            3 => Ok(Self::Error),
            _ => Err(Stop::fault("a stream must be `stdin`, `stdout` or `stderr`")),
        }
    }
}

pub struct Streams {
    input: BufReader<io::Stdin>,
    /// What `ungetc` has put back, the next byte last.
    put_back: Vec<u8>,
    pub is_at_end: bool,
    output: BufWriter<io::Stdout>,
    is_terminal: bool,
}

impl Streams {
    pub fn new() -> Self {
        Self {
            input: BufReader::with_capacity(BUFFER_SIZE, io::stdin()),
            put_back: Vec::new(),
            is_at_end: false,
            output: BufWriter::with_capacity(BUFFER_SIZE, io::stdout()),
            is_terminal: io::stdout().is_terminal(),
        }
    }

    pub fn write(&mut self, stream: Stream, bytes: &[u8]) -> Result<(), Stop> {
        match stream {
            Stream::Input => Err(Stop::fault("`stdin` cannot be written to")),
            Stream::Output => {
                self.output.write_all(bytes).map_err(write_failure)?;
                if self.is_terminal && bytes.contains(&b'\n') { self.flush() } else { Ok(()) }
            }
            Stream::Error => {
                self.flush()?;
                io::stderr().write_all(bytes).map_err(write_failure)
            }
        }
    }

    pub fn flush(&mut self) -> Result<(), Stop> {
        self.output.flush().map_err(write_failure)
    }

    /// Gives itself, as the input, if `file` is `stdin`.
    pub fn reader(&mut self, file: Value) -> Result<&mut Self, Stop> {
        match Stream::of(file)? {
            Stream::Input => Ok(self),
            _ => Err(Stop::fault("only `stdin` can be read")),
        }
    }

    /// Tells whether there was room for the byte.
    pub fn put_back(&mut self, byte: u8) -> bool {
        let has_room = self.put_back.len() < BUFFER_SIZE;
        self.put_back.extend(has_room.then_some(byte));
        self.is_at_end = false;
        has_room
    }
}

impl Input for Streams {
    fn peek(&mut self) -> Option<u8> {
        if let Some(&byte) = self.put_back.last().or(self.input.buffer().first()) {
            return Some(byte);
        }
        if self.is_at_end {
            return None;
        }
        // A prompt must be seen before the wait. A failure comes back at the next write.
        let _ = self.output.flush();
        let byte = self.input.fill_buf().ok().and_then(|bytes| bytes.first().copied());
        self.is_at_end = byte.is_none();
        byte
    }

    fn advance(&mut self) {
        if self.put_back.pop().is_none() {
            self.input.consume(1);
        }
    }
}

fn write_failure(error: io::Error) -> Stop {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Stop::Exit(BROKEN_PIPE),
        _ => Stop::fault(format!("cannot write the output: {}", files::reason(&error))),
    }
}

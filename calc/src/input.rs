//! The three sources of lines.

use std::collections::VecDeque;
use std::ffi::OsString;
use std::io::{self, BufRead, IsTerminal, Read};

use common::{encoding, files};
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

pub enum Input {
    Arguments(VecDeque<String>),
    /// Read a line at a time, so that another program can hold a dialogue.
    Pipe(VecDeque<String>),
    Prompt(Box<DefaultEditor>),
}

impl Input {
    pub fn open(arguments: Vec<OsString>) -> io::Result<Self> {
        if !arguments.is_empty() {
            let text = encoding::decode(arguments.join("\n".as_ref()).as_encoded_bytes());
            Ok(Self::Arguments(text.lines().map(str::to_owned).collect()))
        } else if io::stdin().is_terminal() {
            let config = rustyline::Config::builder().auto_add_history(true).build();
            Ok(Self::Prompt(DefaultEditor::with_config(config).map_err(io::Error::other)?.into()))
        } else {
            Ok(Self::Pipe(VecDeque::new()))
        }
    }

    /// What an error calls this input.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Arguments(_) => "<arguments>",
            Self::Pipe(_) | Self::Prompt(_) => "<stdin>",
        }
    }

    pub fn next_line(&mut self) -> io::Result<Option<String>> {
        match self {
            Self::Arguments(lines) => Ok(lines.pop_front()),
            Self::Pipe(lines) => {
                if lines.is_empty() {
                    lines.extend(read_some()?.lines().map(str::to_owned));
                }
                Ok(lines.pop_front())
            }
            Self::Prompt(editor) => match editor.readline("> ") {
                Ok(line) => Ok(Some(line)),
                Err(ReadlineError::Interrupted) => Ok(Some(String::new())),
                Err(ReadlineError::Eof) => Ok(None),
                Err(error) => Err(io::Error::other(error)),
            },
        }
    }
}

/// Reads one line, or everything if it is UTF-16, in which a newline is not one byte.
fn read_some() -> io::Result<String> {
    let mut stdin = io::stdin().lock().take(files::MAX_FILE_SIZE << 20);
    let mut bytes = Vec::new();
    stdin.read_until(b'\n', &mut bytes)?;
    if encoding::is_utf16(&bytes) {
        stdin.read_to_end(&mut bytes)?;
    }
    if stdin.limit() == 0 {
        let message = format!("a line is longer than the limit of {} MiB", files::MAX_FILE_SIZE);
        return Err(io::Error::other(message));
    }
    Ok(encoding::decode(&bytes))
}

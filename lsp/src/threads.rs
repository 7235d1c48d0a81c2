//! Runs the [`Server`] on four threads, so that a quick question never waits for a slow one.
//!
//! | Thread | Does |
//! |---|---|
//! | input | reads messages |
//! | server | applies edits, and answers what concerns one place |
//! | checker | finds the diagnostics of each snapshot that is not yet stale |
//! | answerer | answers what concerns a whole file: the outline and the highlighting |

use std::io::{self, BufReader, Read, Write};
use std::process::ExitCode;
use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{self, JoinHandle};

use crate::check::{self, Report};
use crate::server::{Effect, Server};
use crate::settings::MAX_NESTING;
use crate::transport::{self, Incoming};

/// lexgen reads patterns by recursion, and asks for 32 KiB a level. Unused pages are free.
const STACK_SIZE: usize = MAX_NESTING * (32 << 10);

enum Event {
    Received(Incoming),
    Checked(Box<Report>),
    /// The input has ended, or the output is closed.
    Disconnected,
}

/// Serves one client until it says `exit`, or is gone.
pub fn serve(
    input: impl Read + Send + 'static,
    output: impl Write + Send + 'static,
) -> io::Result<ExitCode> {
    let (events, inbox) = mpsc::channel();
    let send = sender(output, events.clone());
    let send_answer = send.clone();
    let answerer = worker("answerer", move |answer: Box<dyn FnOnce() -> _ + Send>| {
        send_answer(Ok(answer()));
    })?;
    let reports = events.clone();
    let checker = worker("checker", move |snapshot| {
        check::run(&snapshot, &|report| drop(reports.send(Event::Checked(Box::new(report)))));
    })?;
    spawn("input", move || {
        let mut input = BufReader::new(input);
        while let Ok(Some(incoming)) = transport::read(&mut input) {
            drop(events.send(Event::Received(incoming)));
        }
        drop(events.send(Event::Disconnected));
    })?;

    let serving = spawn("server", move || {
        let mut server = Server::default();
        for event in inbox {
            match event {
                Event::Received(Ok(message)) => server.receive(message),
                Event::Received(refusal) => send(refusal),
                Event::Checked(report) => server.accept(*report),
                Event::Disconnected => break,
            }
            for effect in server.take_effects() {
                match effect {
                    Effect::Send(message) => send(Ok(message)),
                    Effect::Check(snapshot) => drop(checker.send(snapshot)),
                    Effect::Answer(answer) => drop(answerer.send(answer)),
                    Effect::Exit => return server.exit_code(),
                }
            }
        }
        server.exit_code()
    })?;
    Ok(serving.join().unwrap_or(ExitCode::FAILURE))
}

/// A function by which any thread can write one whole message.
fn sender(
    output: impl Write + Send + 'static,
    events: Sender<Event>,
) -> impl Fn(Incoming) + Clone + Send + 'static {
    let output = Arc::new(Mutex::new(output));
    move |message| {
        let bytes = transport::frame(&message);
        let mut output = output.lock().unwrap_or_else(PoisonError::into_inner);
        if output.write_all(&bytes).and_then(|()| output.flush()).is_err() {
            drop(events.send(Event::Disconnected));
        }
    }
}

/// A thread that does `work` on all that is sent to it, in order.
fn worker<T: Send + 'static>(
    name: &str,
    work: impl FnMut(T) + Send + 'static,
) -> io::Result<Sender<T>> {
    let (sender, jobs) = mpsc::channel();
    spawn(name, move || jobs.into_iter().for_each(work))?;
    Ok(sender)
}

fn spawn<T: Send + 'static>(
    name: &str,
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<JoinHandle<T>> {
    thread::Builder::new().name(name.to_owned()).stack_size(STACK_SIZE).spawn(work)
}

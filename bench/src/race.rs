//! Runs contenders in turn, so that a change in the machine's load meets them all alike.
//!
//! A contender prints its answer, such as a checksum of its tokens, on standard output. Its time is
//! the CPU time of its process, unless it prints `seconds 0.123` on standard error: a parser does,
//! to leave out the making of its token array.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

use crate::workshop::{Object, Workshop};

pub struct Contender {
    pub name: String,
    pub command: Command,
    /// The file on its standard input.
    pub input: Option<PathBuf>,
    pub object: Option<Object>,
}

impl Contender {
    pub fn new(name: &str, command: Command) -> Self {
        Self { name: name.to_owned(), command, input: None, object: None }
    }

    pub fn compiled(self, object: Object) -> Self {
        Self { object: Some(object), ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub peak_bytes: u64,
}

/// A contender's best round.
pub struct Score {
    pub name: String,
    pub cost: Cost,
    pub object: Option<Object>,
    /// How many times as long it takes as on a tenth of the input.
    pub growth: Option<f64>,
}

/// A [`race`], and a second one after `shrink` has given each contender a tenth of its input.
pub fn race_with_growth(
    workshop: &Workshop,
    contenders: &mut [Contender],
    rounds: u32,
    shrink: impl FnMut(&mut Contender),
) -> Result<Vec<Score>> {
    let mut scores = race(workshop, contenders, rounds)?;
    contenders.iter_mut().for_each(shrink);
    for (score, small) in scores.iter_mut().zip(race(workshop, contenders, rounds)?) {
        score.growth = Some(score.cost.seconds / small.cost.seconds);
    }
    Ok(scores)
}

/// The same for contenders that read `texts`: the whole input, and a tenth of it.
pub fn race_on<Text: AsRef<[u8]>>(
    workshop: &Workshop,
    contenders: &mut [Contender],
    rounds: u32,
    [whole, tenth]: [Text; 2],
) -> Result<Vec<Score>> {
    let (whole, tenth) = (workshop.input("whole", whole)?, workshop.input("tenth", tenth)?);
    contenders.iter_mut().for_each(|contender| contender.input = Some(whole.clone()));
    race_with_growth(workshop, contenders, rounds, |it| it.input = Some(tenth.clone()))
}

/// Runs all `contenders` for some `rounds`. Fails unless every run gives the same answer.
pub fn race(workshop: &Workshop, contenders: &mut [Contender], rounds: u32) -> Result<Vec<Score>> {
    let mut costs: Vec<Cost> = Vec::new();
    let mut agreed: Option<String> = None;
    for _ in 0..rounds {
        for (index, contender) in contenders.iter_mut().enumerate() {
            let Outcome { answer, cost } =
                measure(workshop, &mut contender.command, contender.input.as_deref())?;
            let agreed = agreed.get_or_insert_with(|| answer.clone());
            ensure!(answer == *agreed, "{} answers {answer:?}, not {agreed:?}", contender.name);
            match costs.get_mut(index) {
                Some(best) if cost.seconds < best.seconds => *best = cost,
                Some(_) => {}
                None => costs.push(cost),
            }
        }
    }
    let score = |(it, cost): (&Contender, _)| Score {
        name: it.name.clone(),
        cost,
        object: it.object,
        growth: None,
    };
    Ok(contenders.iter().zip(costs).map(score).collect())
}

pub struct Outcome {
    pub answer: String,
    pub cost: Cost,
}

/// Runs `command` once. It must succeed.
pub fn measure(
    workshop: &Workshop,
    command: &mut Command,
    input: Option<&Path>,
) -> Result<Outcome> {
    let (stdout, stderr) = (workshop.path("stdout"), workshop.path("stderr"));
    command.stdin(input.map(File::open).transpose()?.map_or_else(Stdio::null, Stdio::from));
    command.stdout(File::create(&stdout)?).stderr(File::create(&stderr)?);
    // On Linux a child starts with our own peak of memory as its peak, unless that is reset.
    let _ = fs::write("/proc/self/clear_refs", "5");
    let ended = command.spawn().with_context(|| format!("cannot start {command:?}"))?.wait4()?;
    let read = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    let remarks = read(&stderr)?;
    ensure!(ended.status.success(), "{command:?} failed: {}\n{remarks}", ended.status);
    let seconds = match remarks.lines().find_map(|line| line.strip_prefix("seconds ")) {
        Some(own) => own.parse()?,
        None => (ended.rusage.utime + ended.rusage.stime).as_secs_f64(),
    };
    Ok(Outcome { answer: read(&stdout)?, cost: Cost { seconds, peak_bytes: ended.rusage.maxrss } })
}

//! Runs contenders in turn, so that a change in the machine's load meets them all alike.
//!
//! A contender prints its answer, such as a checksum of its tokens, on standard output.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::meter::{Cost, Outcome, measure};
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
pub fn race(workshop: &Workshop, contenders: &[Contender], rounds: u32) -> Result<Vec<Score>> {
    let mut costs: Vec<Cost> = Vec::new();
    let mut agreed: Option<String> = None;
    for _ in 0..rounds {
        for (index, contender) in contenders.iter().enumerate() {
            let Outcome { answer, cost } =
                measure(workshop, &contender.command, contender.input.as_deref())?;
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

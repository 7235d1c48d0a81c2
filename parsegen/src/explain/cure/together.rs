//! Tries the cures of several causes as one change.

use super::trial::{Effect, Trials};
use super::{Cure, Revision};
use crate::explain::conflict_pair::ConflictPair;
use crate::grammar::Grammar;

/// One cure that stands for several.
pub(in crate::explain) struct CombinedCure {
    /// The indices of the reports whose cures it holds.
    pub(in crate::explain) reports: Vec<usize>,
    pub(in crate::explain) cure: Cure,
}

/// A report's index, its cure, and the conflicts that this removes.
pub(in crate::explain) type Part<'a> = (usize, &'a Cure, Vec<ConflictPair>);

/// All the `parts` as one, or failing that, each that works with those that were taken before it.
/// `None` if fewer than two go together.
pub(in crate::explain) fn combine(
    grammar: &Grammar,
    trials: &mut Trials,
    parts: &[Part],
) -> Option<CombinedCure> {
    /// Beyond the trial of all, the most trials that look for those that agree.
    const MOST_TRIALS: usize = 8;
    let (mut merged, cures) = (Revision::default(), parts.len());
    let parts: Vec<&Part> =
        parts.iter().filter(|part| merged.merge(grammar, &part.1.revision)).collect();
    // One change of method is the same cure for every report that has it.
    if parts.len() < 2 || parts.iter().all(|part| part.1.revision.method.is_some()) {
        return None;
    }
    trials.allow_one_more();
    if let Some(all) = check(grammar, trials, &parts, cures) {
        return Some(all);
    }
    let (mut taken, mut best) = (vec![parts[0]], None);
    // A part that fails is found by halving, so that a few trials serve many parts.
    let mut pending = vec![&parts[1..]];
    for _ in 0..MOST_TRIALS {
        let Some(batch) = pending.pop() else { break };
        let tried = [&taken[..], batch].concat();
        let is_new = tried.len() < parts.len();
        if let Some(combined) = is_new.then(|| check(grammar, trials, &tried, cures)).flatten() {
            (taken, best) = (tried, Some(combined));
        } else if batch.len() > 1 {
            let (first, second) = batch.split_at(batch.len() / 2);
            pending.extend([second, first]);
        }
    }
    best
}

/// Tries `parts`, which are some of all the `cures`.
fn check(
    grammar: &Grammar,
    trials: &mut Trials,
    parts: &[&Part],
    cures: usize,
) -> Option<CombinedCure> {
    let mut revision = Revision::default();
    parts.iter().all(|part| revision.merge(grammar, &part.1.revision)).then_some(())?;
    let targets: Vec<ConflictPair> = parts.iter().flat_map(|part| part.2.iter().copied()).collect();
    let ranking = parts.iter().filter(|part| part.1.effect == Effect::Ranks);
    let ranked: Vec<ConflictPair> = ranking.flat_map(|part| part.2.iter().copied()).collect();
    let reports: Vec<usize> = parts.iter().map(|part| part.0).collect();
    let advice = match reports.len() == cures {
        true if reports.len() == 2 => "apply both cures together".to_owned(),
        true => format!("apply all {} cures together", reports.len()),
        false => {
            let numbers: Vec<String> =
                reports.iter().map(|index| (index + 1).to_string()).collect();
            format!(
                "counting from the first report, apply the cures of {} together",
                numbers.join(", ")
            )
        }
    };
    let cure = trials.check_together(advice, revision, &targets, &ranked)?;
    Some(CombinedCure { reports, cure })
}

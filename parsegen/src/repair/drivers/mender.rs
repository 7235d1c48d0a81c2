//~ Chooses the repair for each error of one parse, and keeps the time for all of them linear.
//~
//~ A parse has a credit of steps, to which each token of the input adds. A search may use half of
//~ what is left. A parse that is in debt skips input until the debt is paid.
use super::*; //~

/// The steps of one search, and again those of comparing what it has found.
const MOST_STEPS: usize = 500_000;
const FIRST_CREDIT: u64 = 10_000_000;
const CREDIT_PER_TOKEN: u64 = 100;
/// Before the end of the input, at most this many tokens are inserted to close what is open.
const MOST_CLOSERS: usize = 50;

/// What the repairs of one parse have been so far.
#[derive(Clone, Copy, Default)]
pub struct Mender {
    /// The steps that they have taken.
    spent: u64,
    /// How many tokens lay before the last error.
    pub last_error: Option<usize>,
}

/// What is to be done about an error.
pub struct Mending {
    pub expected: Vec<Expectation>,
    /// How many symbols go first, if an `error` rule takes over.
    pub given_up: usize,
    /// They end with an edit. If an `error` rule takes over, `error` is inserted after the tokens
    /// that are deleted.
    pub changes: Vec<Change>,
    /// One for each insertion.
    pub insertions: Vec<Insertion>,
    /// False if the input ends and cannot be closed, so that the parse fails.
    pub goes_on: bool,
}

/// What a message can tell of an inserted token.
#[derive(Clone, Copy, Debug)]
pub struct Insertion {
    /// The number of the label of a symbol for which it stands alone.
    pub caption: Option<usize>,
    /// Which symbol of the stack at the error, from the bottom, is the bracket that it closes.
    pub opener: Option<usize>,
}

impl Mender {
    /// Mends the error at `site`, which has `position` tokens of the input behind it.
    pub fn mend<T: Table>(&mut self, mut site: Site<'_, T>, position: usize) -> Mending {
        let expected = site.expected();
        let earned = |skipped: usize| FIRST_CREDIT + CREDIT_PER_TOKEN * (position + skipped) as u64;
        let credit = earned(0).saturating_sub(self.spent);
        let allowance = (credit / 2).min(MOST_STEPS as u64) as usize;
        let follows_error = self.last_error.replace(position).is_some();
        let cheapest = site.cheapest(allowance, follows_error);
        let error_rule = if cheapest.is_none() { site.error_rule() } else { None };
        let is_stuck =
            cheapest.as_ref().map_or(error_rule.is_none(), |(_, lasts)| follows_error && !lasts);
        // Where errors are truly dense, these searches are in vain. They leave credit for the others.
        let escape =
            if is_stuck && credit > FIRST_CREDIT / 2 { site.escape(allowance) } else { None };
        let found = escape.or(cheapest.map(|(changes, _)| changes));
        let can_pay = |skipped, steps| earned(skipped) >= self.spent + steps as u64;
        let (given_up, (mut changes, goes_on)) = match (found, error_rule) {
            (Some(changes), _) => (0, (changes, true)),
            (_, Some((given_up, start))) => (given_up, site.skip_and_close(&start, true, can_pay)),
            _ => (0, site.skip_and_close(&site.fork(0), false, can_pay)),
        };
        while changes.last() == Some(&Change::Keep) {
            changes.pop();
        }
        let insertions = site.insertions(site.fork(given_up), &changes);
        self.spent += site.steps as u64;
        Mending { expected, given_up, changes, insertions, goes_on }
    }
}

impl<T: Table> Trial<'_, T> {
    /// Feeds `terminal`, and if it fits, tells of the outermost labelled symbol that it begins.
    pub fn expect(&mut self, terminal: Terminal, captions: &Captions) -> Option<Expectation> {
        let mut caption = None;
        let note = |state: State, _| caption = caption.or(captions.at(state as usize, terminal));
        self.feed(terminal, note).then_some((terminal, caption))
    }
}

impl<T: Table> Site<'_, T> {
    fn expected(&mut self) -> Vec<Expectation> {
        let (mut expected, mut own) = (Vec::new(), Vec::new());
        for terminal in (0..self.terminal_count).filter(|&terminal| terminal != ERROR) {
            own.clear();
            let mut trial = Trial::new(self.table, self.below, &mut own, self.top);
            expected.extend(trial.expect(terminal, self.captions));
            self.steps += trial.steps;
        }
        expected
    }

    /// How many symbols must go until `error` can be shifted, and the stack after that shift.
    fn error_rule(&mut self) -> Option<(usize, Fork)> {
        for given_up in 0..=self.below.len() {
            self.steps += 1;
            let mut fork = self.fork(given_up);
            if let Action::Shift(_) = self.table.action(fork.top, ERROR) {
                return self.feed(&mut fork, ERROR).then_some((given_up, fork));
            }
        }
        None
    }

    /// Skips tokens, and inserts the first tokens of the closing of `start`: as few of both as let
    /// the parser read on. Tells whether it can. A `start` that `is_after_error` is closed only at
    /// the end. `can_pay` tells whether so many skipped tokens pay for so many steps.
    fn skip_and_close(
        &mut self,
        start: &Fork,
        is_after_error: bool,
        can_pay: impl Fn(usize, usize) -> bool,
    ) -> (Vec<Change>, bool) {
        let closers = if is_after_error { None } else { self.closing(start) }.unwrap_or_default();
        let (mut forks, mut fork) = (Vec::new(), start.clone());
        forks.push(fork.clone());
        for &terminal in closers.iter().take(MOST_CLOSERS) {
            if !self.feed(&mut fork, terminal) {
                break;
            }
            forks.push(fork.clone());
        }
        let (mut best, mut skipped) = (None, 0);
        let cost = |best: Option<(usize, usize)>| best.map_or(usize::MAX, |it| it.0 + it.1);
        while skipped < cost(best) && (self.upcoming)(skipped) != END {
            if can_pay(skipped, self.steps) {
                let closed = forks.iter().take(cost(best) - skipped).position(|closed| {
                    fork.copy(closed);
                    self.reads_on(&mut fork, skipped)
                });
                best = closed.map(|closed| (skipped, closed)).or(best);
            }
            skipped += 1;
        }
        let (skipped, inserted) = match best {
            Some((skipped, closed)) => (skipped, Some(closers[..closed].to_vec())),
            None => (skipped, self.checked_closing(start)),
        };
        let error = is_after_error.then_some(&ERROR).into_iter();
        let insertions = error.chain(inserted.iter().flatten()).map(|&it| Change::Insert(it));
        ((0..skipped).map(|_| Change::Delete).chain(insertions).collect(), inserted.is_some())
    }

    /// Makes the `changes` once more, to see what the inserted tokens stand for.
    fn insertions(&mut self, mut start: Fork, changes: &[Change]) -> Vec<Insertion> {
        let mut trial =
            Trial::new(self.table, &self.below[..start.shared], &mut start.own, start.top);
        let (mut insertions, mut position) = (Vec::new(), 0);
        // The symbols from the bottom up to here are still those of the stack at the error.
        let mut untouched = start.shared;
        for &change in changes {
            let terminal = match change {
                Change::Insert(terminal) => terminal,
                _ => (self.upcoming)(position),
            };
            position += usize::from(change != Change::Insert(terminal));
            if change == Change::Delete {
                continue;
            }
            let caption = trial.expect(terminal, self.captions).and_then(|(_, caption)| caption);
            untouched = untouched.min(trial.depth() - 1);
            if change != Change::Keep {
                let distance = self.guide.openers[trial.top as usize] as usize;
                let opener =
                    Some(trial.depth() - 1 - distance).filter(|&at| at < untouched && distance > 0);
                let caption = caption.filter(|it| it.is_whole).map(|it| it.number);
                insertions.push(Insertion { caption, opener });
            }
        }
        insertions
    }
}

//~ Looks into a match, for the end of its token and for its captures. Both take an automaton that
//~ reads backwards from the end, and then one that reads forwards. See dfa/parts.rs.
/// A match of fewer bytes is simply read twice.
const LONG_MATCH: usize = 64;

/// A small DFA. Its tables are not packed.
struct Automaton {
    start: usize,
    /// The number of classes of bytes.
    width: usize,
    classes: &'static [u8; 256],
    targets: &'static [u32],
    accepts: &'static [bool],
}

impl Automaton {
    #[inline(always)]
    fn step(&self, state: usize, byte: u8) -> usize {
        self.targets[state * self.width + self.classes[byte as usize] as usize] as usize
    }
}

struct CaptureFinder {
    rule: usize,
    backward: &'static Automaton,
    /// For a row and a state of `backward`: the next row, and the marks that are set here.
    forward: &'static [(u32, &'static [u16])],
}

/// What is known about the long matches of one rule that end at one offset. Many tokens in a row
/// can share such an end, and none of them reads all the way to it again.
#[derive(Clone, Default)]
struct LongMatch {
    /// The rule, whether this is about its captures, and the end.
    key: (usize, bool, usize),
    /// The states of the backward automaton after the last 0, 1, 2 ... bytes.
    backward: Vec<u32>,
    /// The places that forward runs have passed. For trailing context, those from which no end of
    /// the token is reached. For captures, the range of `marks` that the run ended with.
    notes: Notes,
    marks: Vec<usize>,
}

impl LongMatch {
    /// The one with that `key` among `all`, read backwards through `text`.
    fn find<'all>(
        all: &'all mut Vec<Self>,
        key: (usize, bool, usize),
        text: &[u8],
        backward: &Automaton,
    ) -> &'all mut Self {
        all.retain(|known| known.key.2 > key.2 - text.len());
        let index = all.iter().position(|known| known.key == key).unwrap_or_else(|| {
            all.push(Self { key, backward: Vec::from([backward.start as u32]), ..Self::default() });
            all.len() - 1
        });
        let states = &mut all[index].backward;
        let mut state = states[states.len() - 1] as usize;
        for &byte in text.iter().rev().skip(states.len() - 1) {
            state = backward.step(state, byte);
            states.push(state as u32);
        }
        &mut all[index]
    }
}

/// The end of the longest head that leaves a tail; `None` for a long match.
fn search_short([head, tail]: [&Automaton; 2], input: &[u8], span: Range<usize>) -> Option<usize> {
    let text = input.get(span.clone()).filter(|text| text.len() < LONG_MATCH)?;
    let (mut state, mut head_ends) = (head.start, 0_u64);
    for (index, &byte) in text.iter().enumerate() {
        state = head.step(state, byte);
        head_ends |= u64::from(head.accepts[state]) << (index + 1);
    }
    let (mut state, mut len) = (tail.start, text.len());
    while len > 0 && ((head_ends >> len) & 1 == 0 || !tail.accepts[state]) {
        len -= 1;
        state = tail.step(state, text[len]);
    }
    Some(span.start + len)
}

/// The end of `span` without the last bytes that `belongs` holds for.
#[inline(always)]
fn trim_end(input: &[u8], span: Range<usize>, belongs: impl Fn(u8) -> bool) -> usize {
    span.end - input[span].iter().rev().take_while(|&&byte| belongs(byte)).count()
}

impl<I: Input, R: Rules> Matcher<I, R> {
    /// The end of the longest head that leaves a tail, in a match of any length.
    fn search_token_end(
        &mut self,
        [head, tail]: [&Automaton; 2],
        rule: usize,
        Range { start, end }: Range<usize>,
    ) -> usize {
        let text = self.input.slice(start..end);
        if let Some(len) = search_short([head, tail], text, 0..text.len()) {
            return start + len;
        }
        let known = LongMatch::find(&mut self.long_matches, (rule, false, end), text, tail);
        let (mut state, mut token_end) = (head.start, start);
        for (&byte, at) in text.iter().zip(start + 1..) {
            state = head.step(state, byte);
            let has_notes = at.is_multiple_of(STRIDE);
            if state == DEAD || has_notes && known.notes.contains_key(&(at, state)) {
                break;
            }
            if head.accepts[state] && tail.accepts[known.backward[end - at] as usize] {
                token_end = at;
                self.trail.clear();
            } else if has_notes {
                self.trail.push((at, state));
            }
        }
        known.notes.extend(self.trail.drain(..).map(|place| (place, (0, 0))));
        token_end
    }

    /// The start and the end of each capture; `usize::MAX` for one that took no part.
    fn captures<const N: usize>(&mut self, finder: &CaptureFinder) -> [usize; N] {
        let (start, end) = (self.from.max(self.start), self.end);
        let (text, backward) = (self.input.slice(start..end), finder.backward);
        let mut marks = [usize::MAX; N];
        let step = |marks: &mut [usize; N], row: usize, state: u32, at: usize| {
            let (next, slots) = finder.forward[row * backward.accepts.len() + state as usize];
            slots.iter().for_each(|&slot| marks[slot as usize] = at);
            next as usize
        };
        let mut row = 0;
        if text.len() < LONG_MATCH {
            let mut states = [backward.start as u32; LONG_MATCH];
            for (index, &byte) in text.iter().enumerate().rev() {
                states[index] = backward.step(states[index + 1] as usize, byte) as u32;
            }
            for (&state, at) in states.iter().zip(start..=end) {
                row = step(&mut marks, row, state, at);
            }
            return marks;
        }

        let known =
            LongMatch::find(&mut self.long_matches, (finder.rule, true, end), text, backward);
        for at in start..=end {
            if at.is_multiple_of(STRIDE) && at <= self.careful_until {
                if let Some(&(first, last)) = known.notes.get(&(at, row)) {
                    let later = marks.iter_mut().zip(&known.marks[first..last]);
                    let later = later.filter(|(_, offset)| (at..=end).contains(offset));
                    later.for_each(|(mark, &offset)| *mark = offset);
                    break;
                }
                self.trail.push((at, row));
            }
            row = step(&mut marks, row, known.backward[end - at], at);
        }
        if !self.trail.is_empty() {
            let range = (known.marks.len(), known.marks.len() + N);
            known.marks.extend(marks);
            known.notes.extend(self.trail.drain(..).map(|place| (place, range)));
        }
        marks
    }
}

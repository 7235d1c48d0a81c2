//~ The quick way to a match: blocks of code, and then the table loop. It takes ordinary tokens, and
//~ gives up on all that is rare: the end of the buffer, a long way back, an error. The careful way
//~ then scans the same text again.
//~
//~ The blocks run the automaton from `at`, and leave in one of five ways. They return a match; they
//~ continue `'token` after a match with an empty action; they break `'blocks` to go on in the table
//~ loop from `state`; they break `'run` to take the last match that they passed; or they break
//~ `'token` to give up.
#[inline(always)]
fn match_quickly<I: Input>(matcher: &mut Matcher<I, Dfa>, condition: usize) -> Found {
    if matcher.must_be_careful() {
        return Found::Nothing;
    }
    let (input, base) = matcher.input.window();
    let mut start = matcher.end - base;
    'token: loop {
        let (mut at, mut block) = (start, 0);
        let mut state = matcher.first_state(condition, base + start);
        let (mut rule, mut end) = (NO_RULE, start);
        'run: {
            'blocks: {
                //~ hole blocks
                let Some(&byte) = input.get(at) else { break 'token };
                match byte {
                    b' ' => {
                        start = at + 1;
                        continue 'token;
                    }
                    b'\n' => break 'run,
                    _ => break 'blocks,
                }
                //~ end
            }
            let Some(run) = run_tables(state, input, at, (rule, end)) else { break 'token };
            (at, (rule, end)) = run;
        }
        if !(1..=Dfa::LAST_RULE).contains(&rule) {
            break 'token;
        }
        let rule = Dfa::keyword_or(rule, input, start..end);
        let Some(end) = Dfa::token_end(rule, input, start..end) else { break 'token };
        if at - end > FREE_LOOKAHEAD {
            break 'token;
        }
        return matcher.found(Found::Rule(rule), condition, base + start..base + end);
    }
    matcher.end = base + start;
    Found::Nothing
}

/// The table loop. Gives how far it has read, and the rule and the end of the `last` match; or
/// nothing, if it meets the end of the bytes at hand.
//~ hole inlining
#[inline(never)]
//~ end
fn run_tables(
    mut state: usize,
    input: &[u8],
    mut at: usize,
    mut last: (usize, usize),
) -> Option<(usize, (usize, usize))> {
    loop {
        if Dfa::rule_of(state) != NO_RULE {
            last = (Dfa::rule_of(state), at);
        }
        state = Dfa::step(state, *input.get(at)?);
        if state == DEAD {
            return Some((at, last));
        }
        at = Dfa::end_of_run(state, input, at + 1);
    }
}

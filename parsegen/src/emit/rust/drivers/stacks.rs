//~ The values and spans of the symbols parsed so far, and the rules that combine them.

const YY_MAX_DEPTH: usize = hole!(max_depth);
/// Whether anything needs the trail: a span, `$-n`, or recovery.
const YY_KEEPS_TRAIL: bool = hole!(keeps_trail);

/// An action's error, with the span of its rule.
type YyFailure<E> = Box<(E, YySpan)>;

/// `yy` in an action.
#[derive(Default)]
struct YyControl {
    errok: bool,
    clearin: bool,
}

#[allow(dead_code)]
impl YyControl {
    /// Ends the quiet after a syntax error: the next one is reported, however soon it comes.
    fn errok(&mut self) {
        self.errok = true;
    }

    /// Drops the lookahead token, if the parser holds one.
    fn clearin(&mut self) {
        self.clearin = true;
    }
}

/// A symbol on the trail.
struct YyEntry {
    span: YySpan,
    /// The stack that holds its value; 0 if it has none.
    stack: usize,
}

/// Each type of value has a stack of its own. So no value is wrapped in an enum, a symbol without a
/// value costs nothing, and a rule that only hands a value on moves nothing.
#[derive(Default)]
#[allow(dead_code, clippy::type_complexity, clippy::vec_box)]
struct YyStackshole!(generics) {
    hole!(stack_fields);
    /// Every symbol, in order.
    trail: Vec<YyEntry>,
    /// Where the last consumed token ends.
    end: usize,
    control: YyControl,
    lifetimes: hole!(phantom),
}

#[allow(dead_code, unused_variables, clippy::all)]
implhole!(generics) YyStackshole!(generics) {
    /// Shifts the lookahead token, whatever it is.
    #[inline(always)]
    fn shift<YyL>(&mut self, input: &mut YyInput<hole!(lifetimes)YyL>) {
        match &input.token {
            hole!(shift_arms);
            _ => self.shift_plain(input),
        }
    }

    /// Shifts a token without a value.
    #[inline(always)]
    fn shift_plain<YyL>(&mut self, input: &YyInput<hole!(lifetimes)YyL>) {
        input.trace_shift();
        self.track(&input.span, 0);
    }
    hole!(shift_functions);

    #[inline(always)]
    fn track(&mut self, span: &YySpan, stack: usize) {
        if YY_KEEPS_TRAIL {
            self.end = span.end;
            self.trail.push(YyEntry { span: span.clone(), stack });
        }
    }

    /// Puts `error` in the place of the last `count` symbols. It covers their text, and all that
    /// was discarded after them. If that is nothing, it is an empty span at `otherwise`.
    fn shift_error(&mut self, count: usize, otherwise: usize) {
        yy_trace(|| format!("shift error in the place of {count} symbols"));
        let mut start = otherwise;
        for entry in self.trail.split_off(self.trail.len() - count).into_iter().rev() {
            if !entry.span.is_empty() {
                start = entry.span.start;
            }
            match entry.stack {
                hole!(drop_arms);
                _ => {}
            }
        }
        self.trail.push(YyEntry { span: start..self.end.max(start), stack: 0 });
    }

    /// The span of the last `count` symbols, from their first token to their last.
    #[inline]
    fn span_of_last(&self, count: usize) -> YySpan {
        let symbols = &self.trail[self.trail.len() - count..];
        let first = symbols.iter().find(|entry| !entry.span.is_empty());
        first.map_or(self.end, |entry| entry.span.start)..self.end
    }

    /// The span of the symbol that has `above` others on it.
    #[inline]
    fn span_at(&self, above: usize) -> YySpan {
        self.trail.iter().nth_back(above).map_or(0..0, |entry| entry.span.clone())
    }

    /// How many of the last `count` symbols have their value on `stack`.
    fn count_on(&self, stack: usize, count: usize) -> usize {
        self.trail.iter().rev().take(count).filter(|entry| entry.stack == stack).count()
    }

    /// Puts a rule's left side in the place of its `count` symbols.
    #[inline]
    fn replace(&mut self, count: usize, stack: usize, span: YySpan) {
        self.trail.truncate(self.trail.len() - count);
        self.trail.push(YyEntry { span, stack });
    }

    fn start_value(&mut self) -> Option<hole!(start)> {
        hole!(start_value)
    }
}

#[inline(always)]
#[allow(dead_code)]
fn yy_pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("every symbol's value is on the stack of its type")
}

/// Borrows the values that have these numbers of others above them.
#[allow(dead_code)]
fn yy_borrow<T, const N: usize>(stack: &mut [T], above: [usize; N]) -> [&mut T; N] {
    let places = above.map(|above| stack.len() - 1 - above);
    stack.get_disjoint_mut(places).expect("the grammar was checked for these values")
}

#[cold]
#[allow(dead_code)]
fn yy_failure<E>(error: E, span: &YySpan) -> YyFailure<E> {
    Box::new((error, span.clone()))
}

// A rule takes its values from the stacks, calls its action, and leaves the result there.
#[allow(dead_code, unused_variables, clippy::all)]
implhole!(generics) YyStackshole!(generics) {
    hole!(rules);
}

// The grammar's actions. The lints that are allowed here would concern their wrapping.
#[allow(dead_code, unreachable_code, unused_assignments, unused_braces, unused_mut, unused_variables)]
#[allow(clippy::boxed_local, clippy::borrowed_box, clippy::diverging_sub_expression)]
#[allow(clippy::let_unit_value, clippy::needless_late_init, clippy::needless_lifetimes)]
#[allow(clippy::ptr_arg, clippy::result_large_err, clippy::too_many_arguments)]
#[allow(clippy::type_complexity, clippy::vec_box)]
implhole!(generics) YyStackshole!(generics) {
    hole!(actions);
}

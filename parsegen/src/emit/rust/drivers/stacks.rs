//~ The values and spans of the symbols parsed so far, and the rules that combine them.

const YY_MAX_DEPTH: usize = hole!(max_depth);
/// Whether anything needs the trail: a span, `$-n`, recovery, or a top-down engine.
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

    /// Drops the last `count` symbols after an error. Tells where their text begins, or gives
    /// `otherwise` if they have none.
    fn give_up(&mut self, count: usize, otherwise: usize) -> usize {
        let mut start = otherwise;
        for _ in 0..count {
            let entry = yy_pop(&mut self.trail);
            if !entry.span.is_empty() {
                start = entry.span.start;
            }
            self.drop_value(entry.stack, 0);
        }
        start
    }

    /// Shifts `error`, which covers the text from `start` to the last token consumed.
    fn push_error(&mut self, start: usize) {
        yy_trace(|| "shift error".into());
        self.trail.push(YyEntry { span: start..self.end.max(start), stack: 0 });
    }

    /// Drops the value that has `above` others on it.
    fn drop_value(&mut self, stack: usize, above: usize) {
        match stack {
            hole!(drop_arms);
            _ => {}
        }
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

#[allow(dead_code)]
fn yy_remove<T>(stack: &mut Vec<T>, above: usize) {
    stack.remove(stack.len() - 1 - above);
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
#[allow(clippy::explicit_auto_deref, clippy::type_complexity, clippy::vec_box)]
implhole!(generics) YyStackshole!(generics) {
    hole!(actions);
}

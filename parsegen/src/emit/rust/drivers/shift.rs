//~ Shifts a token whose value goes on one stack.

#[inline(always)]
fn shift_hole!(stack)<YyL>(&mut self, input: &mut YyInput<hole!(lifetimes)YyL>) {
    input.trace_shift();
    if let Some(hole!(pattern)) = input.token.take() {
        self.values_hole!(stack).push(value);
    }
    self.track(&input.span, hole!(stack));
}

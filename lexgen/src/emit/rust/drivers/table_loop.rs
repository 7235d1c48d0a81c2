//~ The states of `quick.rs`, in the table style.
state = self.first_state(base + start);
loop {
    let Some(&byte) = input.get(at) else { break 'token };
    state = step(state, byte);
    if state == DEAD {
        break 'back;
    }
    at += 1;
    if rule_of(state) != NO_RULE {
        (rule, end) = (rule_of(state), at);
    }
}

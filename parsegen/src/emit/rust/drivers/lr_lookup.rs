//~ One step of the bottom-up engine in the table style.
if lookahead == YY_UNREAD && YY_ACTION_BASES[state as usize] as usize != YY_NO_LOOKAHEAD {
    break 'stuck;
}
state = match yy_action(state, lookahead) {
    YyAction::Shift(target) => {
        depth = self.push(state, depth, input)?;
        stacks.shift(input);
        lookahead = YY_UNREAD;
        target
    }
    YyAction::Reduce(rule) => {
        depth = match YY_RULE_LENGTHS[rule] as usize {
            0 => self.push_empty(state, depth, input)?,
            length => depth + 1 - length,
        };
        hole!(reduce);
        yy_goto(self.stack[depth - 1], rule)
    }
    YyAction::Accept => return Ok(()),
    YyAction::Error => break 'stuck,
};

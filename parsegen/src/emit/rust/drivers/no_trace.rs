//~ Stands for the trace in a parser without `%define parse.trace`.

#[inline(always)]
fn yy_trace(_line: impl FnOnce() -> String) {}

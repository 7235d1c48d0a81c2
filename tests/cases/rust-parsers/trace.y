/* Also LL(1). The test compares what this writes to standard error with trace.err. */
%language "rust"
%define parse.trace
%%
start: item ';' ;
item: 'a' ;
%%
pub fn check() {
    parse(tokens!("a;")).unwrap();
    set_trace(true);
    parse(tokens!("a;")).unwrap();
}

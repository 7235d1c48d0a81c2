/* Also LL(1). Values move, need not be `Clone`, and are dropped once on every path. */
%language "rust"
%define api.token.derive {Debug}
%code {
use std::rc::Rc;

#[derive(Debug)]
pub struct Owned(Rc<()>);
}
%token <Owned> OWNED
%type <Vec<Owned>> list
%type <usize> start
%%
start: list[all] '.' { $<usize>$ = $all.len(); } ignored { $<usize>3 + Rc::strong_count(&$all[0].0) } ;
list: %empty { Vec::new() } | OWNED list { $2.push($1); $2 } ;
ignored: OWNED OWNED | '!' ;
%%
pub fn check() {
    let counter = Rc::new(());
    let run = |text: &str| {
        let token = |c| Token::from_char(c).unwrap_or_else(|| Token::Owned(Owned(counter.clone())));
        parse(text.chars().map(|c| (token(c), 0..0))).ok()
    };
    assert_eq!(run("ooo.oo"), Some(3 + 4));
    assert_eq!(run("ooo.o!"), None);
    assert_eq!(Rc::strong_count(&counter), 1);
}

/* Start conditions, the end of the input, and the methods that move a match's ends. */
%option token-type=String extra-type=usize
%x COMMENT STRING type
%%
    yy.extra += 1;
"/*"                yy.push_state(COMMENT);
<COMMENT>{
    "/*"            yy.push_state(COMMENT);
    "*/"            yy.pop_state();
    .|\n            ;
    <<EOF>>         { let below = yy.top_state(); yy.pop_state(); format!("open above {below:?}") }
}
\"                  { yy.begin(STRING); yy.more(); }
<STRING>[^"]        yy.more();
<STRING>\"          { yy.begin(INITIAL); yy.text().to_owned() }
^:                  yy.begin(r#type);
<type>[a-z]+        { yy.begin(INITIAL); format!("type {}", yy.text()) }
é+                  { yy.less(1); yy.text().to_owned() }
\\                  { format!("escaped {:?}", yy.input()) }
[0-9]H              { yy.advance(yy.text()[..1].parse()?); yy.text().to_owned() }
[a-z]+/[ ]*\(       { format!("call {}", yy.text()) }
[a-z]+$             { format!("last {}", yy.text()) }
[a-z]+|.|\n         ;
<INITIAL><<EOF>>    { format!("end after {} calls", yy.extra) }
%%
fn main() {
    let mut scanner = Scanner::new("a /* /* b */ c( */ \"d é\" f  (éé\\€3Hx\"y z\n:int :no 9Hab");
    scanner.next();
    let copy = scanner.clone();
    assert!(scanner.clone().eq(copy));
    let unclosed = Scanner::new("/* /* ");
    for (token, span) in Scanner::new("\"d é\"").take(1).chain(scanner).chain(unclosed) {
        println!("{span:?} {}", token.unwrap());
    }
}

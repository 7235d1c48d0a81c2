/* Bytes, `reject`, and the trace. */
%option input=bytes debug token-type="&'input [u8]"
%%
she|he      { println!("saw {}", yy.text()); yy.reject(); }
[a-z]{2}    { if yy.bytes() == b"sh" { yy.reject(); } yy.bytes() }
[a-z]       ;
%%
fn main() {
    for (token, span) in Scanner::new(b"she\xFF") {
        println!("{span:?} {:?}", token.map_err(|error| error.to_string()));
    }
}

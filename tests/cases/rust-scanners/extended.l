/* Captures and the extended operators. */
%option extended token-type=String
%%
(?<key>[a-zé]+)=(?<value>[0-9]+)(?<unit>px)?    |
(?<value>[0-9]+)@(?<key>[a-z]+)                 |
"-"                                             { format!("{key:?} {value:?} {unit:?}") }
"<"(?<type>[a-z]*)">"/"!"                       { format!("tag of {}", r#type.len()) }
"/*"~"*/"                                       { format!("comment {}", yy.text()) }
.                                               ;
%%
fn main() {
    let long = "x".repeat(200);
    let text = format!("é=1px b=22 3@c - <{long}>! <b> /* € */ */");
    Scanner::new(&text).for_each(|(token, span)| println!("{span:?} {}", token.unwrap()));
}

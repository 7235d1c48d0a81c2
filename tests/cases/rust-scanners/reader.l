/* A reader: asked only when it must be, with invalid UTF-8, failures, and more than a buffer. */
%option input=reader unicode token-type=usize
%%
[^ \n]+     yy.text().chars().count()
" "+        ;
\n          0
%%
use std::io::{Error, ErrorKind, Read};

struct Script(Vec<Result<&'static [u8], ErrorKind>>);

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        println!("read");
        self.0.remove(0).map_err(|kind| Error::new(kind, "gone"))?.read(buffer)
    }
}

fn main() {
    let script = vec![
        Ok(&b"ab \xC3"[..]),
        Err(ErrorKind::Interrupted),
        Ok(b"\xA9\n"),
        Ok(b"\xE2\x82 \xFFc\nunfinis"),
        Err(ErrorKind::Other),
    ];
    let mut scanner = Scanner::new(Script(script));
    while let Some((token, span)) = scanner.next() {
        let token = token.map_err(|error| error.to_string());
        println!("{span:?} {}:{} {token:?}", scanner.line(), scanner.column());
    }

    let text = "é ab\n".repeat(50_000) + &"é".repeat(100_000) + " z";
    let mut scanner = Scanner::new(text.as_bytes());
    let characters: usize = scanner.by_ref().map(|(token, _)| token.unwrap()).sum();
    println!("{characters} {}", scanner.location().end);
}

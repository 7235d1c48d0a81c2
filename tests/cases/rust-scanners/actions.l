/* Every kind of value that an action can have, and an error type of the user's. */
%option token-type="Token<'input>" error-type=Fault extra-type="Vec<&'input str>"
%{
#[derive(Debug)]
pub enum Token<'input> {
    Number(u8),
    Name(&'input str),
    Sign(char),
    End,
}

#[derive(Debug)]
pub struct Fault(String);

impl From<std::num::ParseIntError> for Fault {
    fn from(error: std::num::ParseIntError) -> Self {
        Self(error.to_string())
    }
}

impl std::fmt::Display for Fault {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.0)
    }
}
%}
%%
" "         ;
\n
#.*         yy.extra.push(yy.text()); // A comment ends the action's line.
[0-9]+      { Token::Number(yy.text().parse()?) }
"+"         |
"-"         yy.text().chars().next().map(Token::Sign)
"!"         { Err(Fault("no shouting".into())) }
"?"         { None }
never       { unreachable!() }
stop        { yy.terminate(); Token::End }
[a-zé]+     {
                if yy.text() == "skip" {
                    return;
                }
                if yy.text().len() > 5 {
                    return Err(Fault(format!("`{}` is too long", yy.text())));
                }
                Token::Name(yy.text())
            }
%%
fn main() {
    let mut scanner = Scanner::new("12 300 # one\n+é-!?\nskip toolong € # two\nstop never");
    while let Some((token, span)) = scanner.next() {
        let token = token.map_err(|error| error.to_string());
        println!("{span:?} {:?} {token:?}", scanner.location().start.to_string());
    }
    println!("{:?}, then {:?}", scanner.as_mut().clone(), scanner.rest());
    println!("{} {} {:?}", scanner.locate(16), scanner.locate(999), scanner.next());
}

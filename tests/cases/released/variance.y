%language "rust"
%token <&'input str> WORD
%type <Vec<&'input str>> words
%%
words: %empty { Vec::new() } | words WORD { $1.push($2); $1 } ;
%%
fn shorten<'short>(parser: PushParser<'static>) -> PushParser<'short> {
    parser
}

fn main() {
    let mut parser = PushParser::new();
    parser.push((Token::Word("static"), 0..6));
    let word = String::from("local");
    let mut parser = shorten(parser);
    parser.push((Token::Word(&word), 7..12));
    std::thread::scope(|scope| drop(scope.spawn(|| println!("{:?}", parser.finish().value))));
}

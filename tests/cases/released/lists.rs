mod parser {
    include!("out/lists.tab.rs");
}
mod scanner {
    include!("out/lists.lex.rs");
}

use parser::{ParseError, PushParser, Recovered, SyntaxError, Token, TokenKind};
use scanner::{ScanError, Scanner, StartCondition};

fn main() {
    let mut names = Vec::new();
    for text in ["[1..3, été] (* (* *) *); [7u]", "[1 2]", "[3..1]", "[?]", "[99999999999]"] {
        match parser::parse(Scanner::new(text), &mut names) {
            Ok(numbers) => println!("{numbers:?} {names:?}"),
            Err(ParseError::Syntax(SyntaxError { span, found, expected, .. })) => {
                let expected: Vec<_> = expected.iter().map(|kind| kind.name()).collect();
                println!("{span:?} {found:?} {expected:?}");
            }
            Err(ParseError::Action { error, span }) => println!("{span:?} backwards {error}"),
            Err(ParseError::Lexical { error: ScanError::Unmatched(c), span }) => println!("{span:?} {c}"),
            Err(ParseError::Lexical { error: ScanError::Action(why), span }) => println!("{span:?} {why}"),
            Err(ParseError::TooDeep { span }) => println!("{span:?}"),
        }
    }

    let Recovered { value, errors } = parser::parse_recovering(Scanner::new("[1]; , ; [2]"), &mut names);
    println!("{value:?} {:?} {}", errors[0].span(), errors[0]);

    let mut pushed = PushParser::new();
    for (at, token) in [Token::LeftBracket, Token::Number(5), Token::RightBracket].into_iter().enumerate() {
        let _ = pushed.push((token, at..at + 1), &mut names);
    }
    println!("{:?} {}", pushed.expected(), pushed.errors().len());
    println!("{:?}", pushed.finish(&mut names).value);
    println!("{} {}", TokenKind::ALL.contains(&TokenKind::DotDot), Token::Number(1).kind());

    let mut scanner = Scanner::with_extra("(* *)\n ab [", 10);
    let (token, span) = scanner.next().unwrap();
    println!("{:?} {span:?} {:?} {:?}", token.unwrap(), scanner.rest(), scanner.bytes());
    println!("{} {} {} {}", scanner.extra, scanner.line(), scanner.column(), scanner.clone().count());
    scanner.begin(StartCondition::COMMENT);
    println!("{:?} {}", scanner.state(), scanner.count());
}

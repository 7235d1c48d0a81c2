/* Also LL(1). Each start symbol has a plain, a recovering and a push interface. */
%language "rust"
%start SumList sum nothing
%token <u32> DIGIT
%%
SumList <Vec<u32>>: terminated(entry, ';')* ;
entry <u32>: sum | error { 0 } ;
sum <u32>: separated_nonempty_list('+', DIGIT) { assert_eq!(@$.start, @1.start); $1.iter().sum() } ;
nothing: %empty | '!' ;
%%
pub fn check() {
    fn digit(it: char) -> Token {
        Token::Digit(it.to_digit(10).unwrap())
    }
    assert_eq!(parse_sum_list(tokens!("1+2;3;", digit)), Ok(vec![3, 3]));
    assert_eq!(parse(tokens!("4;", digit)), Ok(vec![4]));
    assert_eq!(parse_sum(tokens!(" 1+2", digit)), Ok(3));
    assert_eq!(parse_nothing(tokens!("")), Ok(()));
    let error = parse_sum(tokens!("1;", digit)).unwrap_err();
    assert_eq!(error.to_string(), "unexpected ';', expected end of input or '+'");
    assert_eq!(parse_sum_list_recovering(tokens!("+;3;", digit)).value, Some(vec![0, 3]));
    assert_eq!(parse_recovering(tokens!("3;+;", digit)).value, Some(vec![3, 0]));
    assert_eq!(parse_sum_recovering(tokens!("+", digit)).value, None);
    assert_eq!(TokenKind::ALL.len(), 5);

    assert_eq!(PushParser::<()>::new().expected(), [TokenKind::EndOfInput, TokenKind::Digit]);
    assert_eq!(NothingPushParser::<()>::new().expected(), [TokenKind::EndOfInput, TokenKind::Bang]);
    let mut parser = SumPushParser::new();
    assert_eq!(parser.expected(), [TokenKind::Digit]);
    assert!(tokens!("4+5", digit).all(|token| parser.push(token)));
    assert_eq!(parser.clone().finish().into_result(), Ok(9));
}

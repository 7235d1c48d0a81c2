/* Also LL(1). A push parser runs each action as soon as it can, and tells what may come. */
%language "rust"
%parse-param {seen: &mut String}
%type <usize> list
%%
list: '.' { 0 } | item list { $2 + 1 } ;
item: 'a' 'b' { seen.push('!') } ;
%%
pub fn check() {
    let (mut parser, mut seen) = (PushParser::new(), String::new());
    assert_eq!(parser.expected(), [TokenKind::Dot, TokenKind::A]);
    for token in tokens!("abab") {
        seen.push_str(token.0.kind().name());
        assert!(parser.push(token, &mut seen));
    }
    assert_eq!(seen, "'a''b'!'a''b'!");
    let mut fork = parser.clone();
    assert!(tokens!("ab.").all(|token| fork.push(token, &mut seen)));
    assert_eq!(fork.finish(&mut seen).into_result(), Ok(3));
    assert!(parser.push((Token::Dot, 4..5), &mut seen));
    assert_eq!(parser.expected(), [TokenKind::EndOfInput]);
    assert_eq!(parser.finish(&mut seen).into_result(), Ok(2));

    let mut parser = PushParser::default();
    assert!(!parser.push((Token::B, 0..1), &mut seen));
    assert_eq!((parser.errors().len(), parser.expected().len()), (1, 0));
}

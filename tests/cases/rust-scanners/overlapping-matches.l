/* Matches that overlap share what is known of their captures and of their ends. */
%option extended token-type="usize"
%%
(?<first>a)(?<rest>a*)(?<tail>b+)c  {
    assert_eq!((first, rest.len() + yy.span().start, tail.len()), ("a", 299, 100));
    assert_eq!(yy.location().end, yy.locate(yy.span().end));
    yy.less(1);
    assert_eq!(yy.location().end, yy.locate(yy.span().end));
    1
}
b+c     ;
[xé\n]{3}  {
    assert_eq!(yy.location().end, yy.locate(yy.span().end));
    yy.less(yy.bytes().len() - 2);
    yy.more();
    assert_eq!(yy.location().end, yy.locate(yy.span().end));
    1000
}
[xé\n]  ;
%%
fn main() {
    for text in ["a".repeat(300) + &"b".repeat(100) + "c", "xxx\nxxxxx".repeat(10)] {
        println!("{}", Scanner::new(&text).map(|(token, _)| token.unwrap()).sum::<usize>());
    }
}

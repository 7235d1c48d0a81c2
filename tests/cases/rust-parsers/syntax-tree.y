/* The lossless tree: its nodes and fields, its trivia, and what repair leaves in it. */
%language "rust"
%define api.tree lossless
%define api.location.type {std::ops::Range<u32>}
%token NAME "name"
%trivia '#'
%label NAME "name"
%start file value
%%
file: item*[items] ;
item: flags[flags] NAME[name] ('=' value)?[value] ';' | '!' names[names] ';' ;
flags: '*'* ;
names: NAME | names ',' NAME ;
value
    : NAME
    | '(' separated_list(',', value)[parts] ')'
    | '[' value[left] sign[sign] value[right] ']'
    ;
%inline sign: '+' | '-' ;
%%
fn tokens(text: &str) -> impl Iterator<Item = (Result<Token, char>, std::ops::Range<u32>)> {
    let token = |it: char| Token::from_char(it).or(it.is_alphabetic().then_some(Token::Name)).ok_or(it);
    (0..).zip(text.chars()).filter(|it| it.1 != ' ').map(move |(at, it)| (token(it), at..at + 1))
}

/// A node as `field:Kind(children)`, with `?` for a missing token and `~` before a skipped one.
fn show(node: SyntaxNode, text: &str) -> String {
    let field = node.field().map_or(String::new(), |field| format!("{field:?}:"));
    let own = &text[node.span().start as usize..node.span().end as usize];
    let children: Vec<String> = node.children().map(|child| show(child, text)).collect();
    field + &match node.kind() {
        SyntaxKind::Node(kind) => format!("{kind:?}({})", children.join(" ")),
        SyntaxKind::Gap => "_".into(),
        _ if node.is_missing() => "?".into(),
        _ if node.is_skipped() => format!("~{own}"),
        _ => own.into(),
    }
}

pub fn check() {
    let file = |text: &str| show(parse_tree(tokens(text), text.len() as u32).0.root(), text);
    let value = |text: &str| show(parse_value_tree(tokens(text), text.len() as u32).0.root(), text);
    assert_eq!(file(""), "File()");
    assert_eq!(
        file("#a;# *b#=c; "),
        "File(# Items:Item(Flags:Flags() Name:a ;) # _ Items:Item(Flags:Flags(*) Name:b # = Value:Value(c) ;) _)"
    );
    assert_eq!(file("!a,b,c;"), "File(Items:Item(! Names:Names(a , b , c) ;))");
    assert_eq!(value("(a,#b)"), "Value(( Parts:Value(a) , # Parts:Value(b) ))");
    assert_eq!(value("[a-]"), "Value([ Left:Value(a) Sign:- Right:Value(?) ])");
    assert_eq!(value("(a%#,b"), "Value(( Parts:Value(a) ~% # , Parts:Value(b) ?)");

    let (tree, errors) = parse_value_tree(tokens("[a + b"), 6);
    let ParseError::Syntax(error) = &errors[0] else { panic!() };
    assert_eq!((error.to_string(), error.repair[0].opener.clone()), ("missing `]`".into(), Some(0..1)));
    let leaf = tree.leaf_at(5).unwrap();
    assert_eq!((leaf.parent(), leaf.ancestors().count()), (tree.root().child(FieldName::Right), 2));
    assert_eq!(SyntaxKind::from_number(leaf.kind().number()), Some(TokenKind::Name.into()));
    assert_eq!(tree.leaf_at(6), None);

    // To build, close, walk and drop this takes no recursion.
    let (deep, errors) = parse_value_tree(tokens(&"(".repeat(50_000)), 50_000);
    assert_eq!(errors[0].to_string(), "missing `)`, `)`, `)` and 49997 more tokens");
    assert_eq!(deep.root().events().count(), 200_000);
}

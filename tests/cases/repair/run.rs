pub fn run(text: &str) -> String {
    let tokens = || {
        let characters = text.char_indices().filter(|&(_, it)| it != '_');
        characters.map(|(at, it)| (Token::from_char(it).ok_or("lexical"), at..at + 1))
    };
    let (mut log, mut pushed_log) = (Vec::new(), Vec::new());
    let first = parse(tokens(), &mut Vec::new()).err().map(|error| error.to_string());
    let Recovered { value, errors } = parse_recovering(tokens(), &mut log);

    let mut parser = PushParser::new();
    for token in tokens() {
        parser.push(token, &mut pushed_log);
        parser = parser.clone();
    }
    let pushed = parser.finish(&mut pushed_log);
    assert_eq!((pushed.value, &pushed.errors, &pushed_log), (value, &errors, &log), "{text:?}");

    let (tree, tree_errors) = parse_tree(tokens(), text.len());
    assert_eq!(tree_errors, errors, "{text:?}");
    check_tree(&tree, text, value.is_some());

    let index = |at: usize| text[..at].replace([' ', '_'], "").len();
    let mut edits = Vec::new();
    for error in &errors {
        let ParseError::Syntax(error) = error else { continue };
        for edit in &error.repair {
            let opener = edit.opener.as_ref().map(|span| index(span.start));
            assert_eq!(index(error.span.start) + edit.offset, index(edit.span.start));
            edits.push((edit.action, index(edit.span.start), edit.kind.name(), opener));
        }
    }
    let messages: Vec<String> = errors.iter().map(ToString::to_string).collect();
    format!("{:?} {log:?} {messages:?} {edits:?} {}", Vec::from_iter(first), value.is_some())
}

fn check_tree(tree: &SyntaxTree, text: &str, is_finished: bool) {
    let leaves = || tree.root().descendants().filter(|node| node.is_leaf());
    assert_eq!(leaves().map(|leaf| leaf.text(text)).collect::<String>(), text, "{tree:?}");
    assert_eq!((tree.root().span(), tree.root().parent()), (0..text.len(), None));
    for node in tree.root().descendants().filter(|node| !node.is_leaf()) {
        let end = node.children().fold(node.span().start, |at, child| {
            assert_eq!((child.parent(), child.span().start), (Some(node), at), "{tree:?}");
            child.span().end
        });
        assert_eq!(end, node.span().end, "{tree:?}");
        let mut ends = node.children().take(1).chain(node.children().last());
        assert!(node == tree.root() || !ends.any(|child| child.is_trivia()), "{tree:?}");
    }
    if is_finished && !tree.root().descendants().any(|node| node.is(SyntaxKind::Error)) {
        let token = |leaf: SyntaxNode| {
            let mut all = ('a'..='z').chain([' ']).filter_map(Token::from_char);
            Some((all.find(|token| leaf.is(token.kind()) && !leaf.is_skipped())?, leaf.span()))
        };
        assert!(parse(leaves().filter_map(token), &mut Vec::new()).is_ok(), "{tree:?}");
    }
}

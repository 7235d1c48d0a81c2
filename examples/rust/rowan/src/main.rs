//! Reads settings from standard input into a rowan tree. Without arguments it prints that tree.
//! With `NAME VALUE` it prints the text, in which the first setting of that name has a new value.

use std::{env, io};

use parser::{NodeKind, SyntaxKind, TokenKind, TreeEvent};
use rowan::{GreenNodeBuilder, NodeOrToken};

mod parser {
    include!(concat!(env!("OUT_DIR"), "/settings.tab.rs"));
}
mod scanner {
    include!(concat!(env!("OUT_DIR"), "/settings.lex.rs"));
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Settings {}

impl rowan::Language for Settings {
    type Kind = SyntaxKind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
        SyntaxKind::from_number(raw.0).expect("each number comes from a kind")
    }

    fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
        rowan::SyntaxKind(kind.number())
    }
}

type Node = rowan::SyntaxNode<Settings>;

/// Any text has a tree. Its errors go to standard error.
fn parse(text: &str) -> Node {
    let (tree, errors) = parser::parse_tree(scanner::Scanner::new(text), text.len());
    errors.iter().for_each(|error| eprintln!("{:?}: {error}", error.span()));
    let raw = <Settings as rowan::Language>::kind_to_raw;
    let mut builder = GreenNodeBuilder::new();
    for event in tree.root().events() {
        match event {
            TreeEvent::Start(node) => builder.start_node(raw(node.kind())),
            TreeEvent::Leaf(leaf) => builder.token(raw(leaf.kind()), leaf.text(text)),
            TreeEvent::Finish(_) => builder.finish_node(),
        }
    }
    Node::new_root(builder.finish())
}

/// The value of the first setting that has this `name`.
fn value_of(root: &Node, name: &str) -> Option<Node> {
    let is_name = |child| {
        matches!(child, NodeOrToken::<Node, rowan::SyntaxToken<Settings>>::Token(token)
            if token.kind() == TokenKind::Name.into() && token.text() == name)
    };
    let mut settings = root.descendants().filter(|node| node.kind() == NodeKind::Setting.into());
    settings.find(|setting| setting.children_with_tokens().any(is_name))?.first_child()
}

fn main() -> io::Result<()> {
    let root = parse(&io::read_to_string(io::stdin())?);
    let (Some(name), Some(value)) = (env::args().nth(1), env::args().nth(2)) else {
        print!("{root:#?}");
        return Ok(());
    };
    match value_of(&root, &name).zip(value_of(&parse(&format!("new = {value};")), "new")) {
        Some((old, new)) => print!("{}", old.replace_with(new.green().to_owned())),
        None => print!("{root}"),
    }
    Ok(())
}

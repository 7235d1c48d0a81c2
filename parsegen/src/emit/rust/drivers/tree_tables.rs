//~ The kinds of a syntax tree, and the shape that each rule gives it. `plan::Shape` tells more.
use super::*; //~

/// The nonterminal that a node of the syntax tree stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NodeKind {
    //~ hole node_kinds
    Sum = 5,
    //~ end
}

/// A `[name]` in a rule, by which a child of a node is found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum FieldName {
    //~ hole field_names
    Right = 1,
    //~ end
}

/// By their numbers.
pub const SYNTAX_KINDS: &[SyntaxKind] = &[
    //~ hole syntax_kinds
    SyntaxKind::Gap,
    SyntaxKind::Error,
    SyntaxKind::Invalid,
    SyntaxKind::Token(TokenKind::Digit),
    SyntaxKind::Token(TokenKind::Plus),
    SyntaxKind::Node(NodeKind::Sum),
    //~ end
];

/// By their numbers, of which 0 stands for none.
pub const FIELDS: &[Option<FieldName>] = &[
    None,
    //~ hole fields
    Some(FieldName::Right),
    //~ end
];

//~ hole arrays
static RULE_KINDS: [u8; 2] = [0, 0];
static RULE_PLACES: [u8; 3] = [0, 0, 3];
static PLACE_KINDS: [u8; 3] = [0, 0, 0];
static PLACE_FIELDS: [u8; 3] = [0, 0, 1];
static IS_SPELLED: [u8; 6] = [0, 0, 0, 0, 1, 0];
//~ end

//~ hole guide
pub static TREE_GUIDE: Guide = SAMPLE_GUIDE;
//~ end

/// The kind of the node that `rule` makes, or 0 for none.
#[inline(always)]
pub fn rule_kind(rule: usize) -> u16 {
    RULE_KINDS[rule] as u16
}

/// For each symbol of `rule`, the kind of a node to be made of it and its field, or 0 for none. A
/// rule in which all are 0 has no places.
#[inline(always)]
pub fn places(rule: usize) -> impl Iterator<Item = (u16, u16)> {
    let places = RULE_PLACES[rule] as usize..RULE_PLACES[rule + 1] as usize;
    places.map(|place| (PLACE_KINDS[place] as u16, PLACE_FIELDS[place] as u16))
}

/// Whether `kind` is that of a keyword or a sign.
pub fn is_spelled(kind: u16) -> bool {
    IS_SPELLED[kind as usize] == 1
}

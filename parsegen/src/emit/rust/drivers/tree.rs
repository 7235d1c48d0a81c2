//~ The lossless syntax tree, and the ways to walk it. None of them recurses.
use super::*; //~

/// The index of a node in its tree.
pub type NodeIndex = u32;
/// Stands for no node.
pub const NO_NODE: NodeIndex = NodeIndex::MAX;
/// The marks of a token that repair has inserted, and of one that it has deleted. The bits of a
/// node's marks below these are the number of its field.
pub const INSERTED: u16 = 1 << 15;
pub const SKIPPED: u16 = 1 << 14;

/// A node as it lies in the tree.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct StoredNode {
    pub start: Position,
    pub end: Position,
    pub parent: NodeIndex,
    pub first_child: NodeIndex,
    pub next_sibling: NodeIndex,
    pub kind: u16,
    pub marks: u16,
}

/// A concrete syntax tree, whose leaves cover every byte of the text once, in order.
#[derive(Clone, PartialEq, Eq)]
pub struct SyntaxTree {
    /// The root is the last.
    pub(super) nodes: Vec<StoredNode>,
}

/// What a node of the syntax tree is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SyntaxKind {
    /// A nonterminal.
    Node(NodeKind),
    /// A token, which may be trivia, missing or skipped.
    Token(TokenKind),
    /// All that the `error` of a rule stands for.
    Error,
    /// Text that the scanner failed on, or a token that the grammar lacks.
    Invalid,
    /// Text for which the scanner gave no token.
    Gap,
}

impl SyntaxKind {
    /// A number for this kind, as other builders of trees want one.
    pub fn number(self) -> u16 {
        match self {
            Self::Node(kind) => kind as u16,
            Self::Token(kind) => kind as u16,
            Self::Error => ERROR as u16,
            Self::Invalid => INVALID as u16,
            Self::Gap => END as u16,
        }
    }

    /// The kind that has this [`number`](Self::number).
    pub fn from_number(number: u16) -> Option<Self> {
        SYNTAX_KINDS.get(usize::from(number)).copied()
    }
}

impl From<NodeKind> for SyntaxKind {
    fn from(kind: NodeKind) -> Self {
        Self::Node(kind)
    }
}

impl From<TokenKind> for SyntaxKind {
    fn from(kind: TokenKind) -> Self {
        Self::Token(kind)
    }
}

impl SyntaxTree {
    /// The node of the start symbol, which covers the whole text.
    pub fn root(&self) -> SyntaxNode<'_> {
        SyntaxNode { tree: self, index: (self.nodes.len() - 1) as NodeIndex }
    }

    /// The leaf that has the text at `position`. There is none at the end of the text.
    pub fn leaf_at(&self, position: Position) -> Option<SyntaxNode<'_>> {
        let mut node = self.root();
        while !node.is_leaf() {
            node = node.children().find(|child| position < child.stored().end)?;
        }
        Some(node)
    }
}

/// A node of a [`SyntaxTree`]: a nonterminal, or a leaf.
#[derive(Clone, Copy)]
pub struct SyntaxNode<'tree> {
    tree: &'tree SyntaxTree,
    index: NodeIndex,
}

/// A step of a walk through a tree, in the order of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeEvent<'tree> {
    /// A node that is no leaf begins.
    Start(SyntaxNode<'tree>),
    /// A leaf.
    Leaf(SyntaxNode<'tree>),
    /// All children of this node have been passed.
    Finish(SyntaxNode<'tree>),
}

impl<'tree> SyntaxNode<'tree> {
    /// What it is.
    pub fn kind(self) -> SyntaxKind {
        SYNTAX_KINDS[usize::from(self.stored().kind)]
    }

    /// Whether it has this `NodeKind`, `TokenKind` or `SyntaxKind`.
    pub fn is(self, kind: impl Into<SyntaxKind>) -> bool {
        self.kind() == kind.into()
    }

    /// Where it is. Only the root begins or ends with trivia.
    pub fn span(self) -> Span {
        ParserSpan::between(self.stored().start, self.stored().end)
    }

    /// Its part of the `text` that was parsed, such as a `str` or a `[u8]`.
    pub fn text<T: core::ops::Index<Span> + ?Sized>(self, text: &T) -> &T::Output {
        &text[self.span()]
    }

    /// Whether it is a token, invalid text or a gap. Another node may have no children too.
    pub fn is_leaf(self) -> bool {
        !core::matches!(self.kind(), SyntaxKind::Node(_) | SyntaxKind::Error)
    }

    /// Whether it is a `%trivia` token or a gap.
    pub fn is_trivia(self) -> bool {
        let terminal = Terminal::from(self.stored().kind);
        terminal == END || is_trivia(terminal)
    }

    /// Whether it is a token that repair has inserted. It has no text.
    pub fn is_missing(self) -> bool {
        self.stored().marks & INSERTED != 0
    }

    /// Whether it is a token or invalid text that repair has passed over.
    pub fn is_skipped(self) -> bool {
        self.stored().marks & SKIPPED != 0
    }

    /// The `[name]` that it has in the rule of its parent.
    pub fn field(self) -> Option<FieldName> {
        FIELDS[usize::from(self.stored().marks % SKIPPED)]
    }

    /// `None` for the root.
    pub fn parent(self) -> Option<Self> {
        self.at(self.stored().parent)
    }

    /// The next child of its parent.
    pub fn next_sibling(self) -> Option<Self> {
        self.at(self.stored().next_sibling)
    }

    /// Its children in order, trivia and skipped tokens among them.
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        core::iter::successors(self.at(self.stored().first_child), |child| child.next_sibling())
    }

    /// Its first child that has this `[name]`.
    pub fn child(self, name: FieldName) -> Option<Self> {
        self.children_named(name).next()
    }

    /// Its children that have this `[name]`, such as the items of a list.
    pub fn children_named(self, name: FieldName) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(move |child| child.field() == Some(name))
    }

    /// Its parent, the parent of that, and so on up to the root.
    pub fn ancestors(self) -> impl Iterator<Item = Self> + Clone {
        core::iter::successors(self.parent(), |node| node.parent())
    }

    /// It and all below it, each node before its children.
    pub fn descendants(self) -> impl Iterator<Item = Self> + Clone {
        self.events().filter_map(|event| match event {
            TreeEvent::Start(node) | TreeEvent::Leaf(node) => Some(node),
            TreeEvent::Finish(_) => None,
        })
    }

    /// A walk through it and all below it, which can feed another builder of trees.
    pub fn events(self) -> impl Iterator<Item = TreeEvent<'tree>> + Clone {
        let enter = |node: Self| {
            if node.is_leaf() { TreeEvent::Leaf(node) } else { TreeEvent::Start(node) }
        };
        core::iter::successors(Some(enter(self)), move |&event| match event {
            TreeEvent::Start(node) => {
                Some(node.children().next().map_or(TreeEvent::Finish(node), enter))
            }
            TreeEvent::Leaf(node) | TreeEvent::Finish(node) if node == self => None,
            TreeEvent::Leaf(node) | TreeEvent::Finish(node) => {
                node.next_sibling().map(enter).or_else(|| node.parent().map(TreeEvent::Finish))
            }
        })
    }

    fn stored(self) -> &'tree StoredNode {
        &self.tree.nodes[self.index as usize]
    }

    fn at(self, index: NodeIndex) -> Option<Self> {
        (index != NO_NODE).then_some(Self { index, ..self })
    }
}

/// Two nodes are equal if they are the same one of the same tree.
impl PartialEq for SyntaxNode<'_> {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.tree, other.tree) && self.index == other.index
    }
}

impl Eq for SyntaxNode<'_> {}

/// Such as `Right: Digit 2..2 missing`.
impl core::fmt::Debug for SyntaxNode<'_> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        if let Some(field) = self.field() {
            core::write!(formatter, "{field:?}: ")?;
        }
        match self.kind() {
            SyntaxKind::Node(kind) => core::write!(formatter, "{kind:?}"),
            SyntaxKind::Token(kind) => core::write!(formatter, "{kind:?}"),
            other => core::write!(formatter, "{other:?}"),
        }?;
        core::write!(formatter, " {:?}", self.span())?;
        formatter.write_str(if self.is_missing() { " missing" } else { "" })?;
        formatter.write_str(if self.is_skipped() { " skipped" } else { "" })
    }
}

/// A line for each node, indented by its depth up to 100.
impl core::fmt::Debug for SyntaxTree {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let mut depth = 0_usize;
        for event in self.root().events() {
            if let TreeEvent::Start(node) | TreeEvent::Leaf(node) = event {
                core::writeln!(formatter, "{:1$}{node:?}", "", 2 * depth.min(100))?;
            }
            match event {
                TreeEvent::Start(_) => depth += 1,
                TreeEvent::Leaf(_) => {}
                TreeEvent::Finish(_) => depth -= 1,
            }
        }
        Ok(())
    }
}

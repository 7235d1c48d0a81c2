//~ Puts the nodes of a syntax tree together, from the leaves up.
//~
//~ A symbol on the parser's stack is a linked run of siblings. So a symbol that leaves no node just
//~ hands its run on, and to lengthen a list takes one link.
use super::*; //~

/// Nodes that follow each other and have no parent yet.
#[derive(Clone, Copy)]
pub struct Siblings {
    first: NodeIndex,
    last: NodeIndex,
}

const NO_SIBLINGS: Siblings = Siblings { first: NO_NODE, last: NO_NODE };

/// What a symbol stands for.
#[derive(Clone, Copy)]
pub struct Piece {
    /// The trivia and the skipped tokens before its first token. They go to the first node that
    /// also has a token before them.
    before: Siblings,
    own: Siblings,
    /// Without a token, it gets its position when it is joined to a piece that has one.
    has_token: bool,
}

pub const NO_PIECE: Piece = Piece { before: NO_SIBLINGS, own: NO_SIBLINGS, has_token: false };

#[derive(Default)]
pub struct TreeBuilder {
    nodes: Vec<StoredNode>,
    /// Where the last leaf that was read ends.
    cursor: Position,
}

impl TreeBuilder {
    /// Adds a leaf for the text at `span` to `piece`, and one for any gap before that. The leaf
    /// is that of the piece's token, or else trivia.
    #[inline(always)]
    pub fn read(&mut self, piece: &mut Piece, kind: Terminal, span: &Span, is_token: bool) {
        self.read_gap(piece, ParserSpan::start(span));
        let end = ParserSpan::end(span).max(self.cursor);
        let leaf = self.add(kind as u16, self.cursor, end, NO_NODE);
        self.cursor = end;
        match is_token {
            true => (piece.own, piece.has_token) = (leaf, true),
            false => self.append(&mut piece.before, leaf),
        }
    }

    /// Adds a leaf for the text up to `end`, if there is any, to the trivia of `piece`.
    #[inline(always)]
    pub fn read_gap(&mut self, piece: &mut Piece, end: Position) {
        if self.cursor < end {
            let gap = self.add(END as u16, self.cursor, end, NO_NODE);
            self.append(&mut piece.before, gap);
            self.cursor = end;
        }
    }

    /// An inserted token at `position`.
    pub fn missing(&mut self, terminal: Terminal, position: Position) -> Piece {
        let own = self.add(terminal as u16, position, position, NO_NODE);
        self.nodes[own.first as usize].marks = INSERTED;
        Piece { own, has_token: true, ..NO_PIECE }
    }

    /// Marks `token` as skipped, and adds it to `skipped`.
    pub fn skip(&mut self, skipped: &mut Piece, token: Piece) {
        self.nodes[token.own.first as usize].marks = SKIPPED;
        self.join(skipped, token);
    }

    /// `token`, with all of `skipped` before its trivia.
    pub fn after(&mut self, mut skipped: Piece, token: Piece) -> Piece {
        self.append(&mut skipped.before, skipped.own);
        self.append(&mut skipped.before, token.before);
        Piece { before: skipped.before, ..token }
    }

    /// The span of a piece that is a token.
    pub fn span(&self, token: &Piece) -> Span {
        let leaf = &self.nodes[token.own.first as usize];
        ParserSpan::between(leaf.start, leaf.end)
    }

    /// Where a piece that is a token ends.
    #[inline(always)]
    pub fn end(&self, token: &Piece) -> Position {
        self.nodes[token.own.first as usize].end
    }

    /// Puts the left side of `rule` in the place of its symbols on `stack`.
    #[inline(always)]
    pub fn reduce(&mut self, stack: &mut Vec<Piece>, rule: usize) {
        let first = stack.len() - left_and_length(rule).1;
        for (piece, (kind, field)) in stack[first..].iter_mut().zip(places(rule)) {
            self.wrap(piece, kind);
            self.name(piece.own, field);
        }
        if first == stack.len() {
            stack.push(NO_PIECE);
        }
        if let [left, others @ ..] = &mut stack[first..] {
            for &mut other in others {
                self.join(left, other);
            }
            self.wrap(left, rule_kind(rule));
        }
        stack.truncate(first + 1);
    }

    /// The tree whose root has the `kind`, all of `stack`, and the trivia of `last`.
    pub fn finish(mut self, stack: &[Piece], last: Piece, kind: u16) -> SyntaxTree {
        let mut all = NO_PIECE;
        stack.iter().for_each(|&piece| self.join(&mut all, piece));
        let mut root = Piece { own: self.after(all, last).before, ..NO_PIECE };
        self.wrap(&mut root, kind);
        self.nodes.shrink_to_fit();
        SyntaxTree { nodes: self.nodes }
    }

    /// Adds `next` to `piece`.
    #[inline(always)]
    pub fn join(&mut self, piece: &mut Piece, next: Piece) {
        match (piece.has_token, next.has_token) {
            (true, true) => self.append(&mut piece.own, next.before),
            (true, false) => self.place(next.own, self.nodes[piece.own.last as usize].end),
            (false, true) => {
                self.place(piece.own, self.nodes[next.own.first as usize].start);
                (piece.before, piece.has_token) = (next.before, true);
            }
            (false, false) => {}
        }
        self.append(&mut piece.own, next.own);
    }

    /// Makes the nodes of `piece` the children of a new one, unless its `kind` is 0.
    #[inline(always)]
    pub fn wrap(&mut self, piece: &mut Piece, kind: u16) {
        if kind == 0 {
            return;
        }
        let (parent, mut next) = (self.nodes.len() as NodeIndex, piece.own.first);
        let start = self.nodes.get(next as usize).map(|first| first.start).unwrap_or_default();
        let mut end = start;
        while let Some(child) = self.nodes.get_mut(next as usize) {
            (child.parent, end, next) = (parent, child.end, child.next_sibling);
        }
        piece.own = self.add(kind, start, end, piece.own.first);
    }

    /// Gives `field` to those of `siblings` that are part of a rule and have none yet. Keywords and
    /// signs get it only if there is nothing else, so that it passes over the commas of a list.
    #[inline]
    fn name(&mut self, siblings: Siblings, field: u16) {
        if field == 0 {
            return;
        }
        for &takes_spelled in &[false, true] {
            let (mut next, mut has_any) = (siblings.first, false);
            while let Some(node) = self.nodes.get_mut(next as usize) {
                let is_beside_rules = node.kind == END as u16
                    || is_trivia(node.kind.into())
                    || node.marks & SKIPPED != 0;
                if !is_beside_rules && is_spelled(node.kind) == takes_spelled {
                    node.marks |= if node.marks % SKIPPED == 0 { field } else { 0 };
                    has_any = true;
                }
                next = node.next_sibling;
            }
            if has_any {
                break;
            }
        }
    }

    /// Moves `siblings`, which have no token, to `position`.
    #[inline]
    fn place(&mut self, siblings: Siblings, position: Position) {
        let mut next = siblings.first;
        while let Some(node) = self.nodes.get_mut(next as usize) {
            (node.start, node.end) = (position, position);
            let mut passed = *node;
            while passed.first_child == NO_NODE
                && passed.next_sibling == NO_NODE
                && passed.parent != NO_NODE
            {
                passed = StoredNode { first_child: NO_NODE, ..self.nodes[passed.parent as usize] };
            }
            next = if passed.first_child == NO_NODE {
                passed.next_sibling
            } else {
                passed.first_child
            };
        }
    }

    #[inline(always)]
    fn append(&mut self, siblings: &mut Siblings, more: Siblings) {
        if more.first == NO_NODE {
            return;
        }
        match self.nodes.get_mut(siblings.last as usize) {
            Some(last) => last.next_sibling = more.first,
            None => siblings.first = more.first,
        }
        siblings.last = more.last;
    }

    #[inline(always)]
    fn add(
        &mut self,
        kind: u16,
        start: Position,
        end: Position,
        first_child: NodeIndex,
    ) -> Siblings {
        core::assert!(self.nodes.len() < NO_NODE as usize, "a tree has fewer than 2^32 nodes");
        let (index, parent, next_sibling) = (self.nodes.len() as NodeIndex, NO_NODE, NO_NODE);
        self.nodes.push(StoredNode {
            start,
            end,
            parent,
            first_child,
            next_sibling,
            kind,
            marks: 0,
        });
        Siblings { first: index, last: index }
    }
}

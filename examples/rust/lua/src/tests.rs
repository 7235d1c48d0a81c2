//! The lossless tree holds any bytes at all.

use crate::{parser, scanner};

const PROGRAM: &[u8] = include_bytes!("../queue.lua");

#[test]
fn the_leaves_of_the_tree_spell_the_input() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        // Pieces of a real program, between runs of arbitrary bytes.
        let mut text = Vec::new();
        for _ in 0..random.usize(..6) {
            let start = random.usize(..PROGRAM.len());
            text.extend(PROGRAM[start..].iter().take(random.usize(..60)));
            text.extend((0..random.usize(..8)).map(|_| random.u8(..)));
        }
        let (tree, _) = parser::parse_chunk_tree(scanner::Scanner::new(&text), text.len());
        let leaves = tree.root().descendants().filter(|node| node.is_leaf());
        let spelled: Vec<u8> = leaves.flat_map(|leaf| &text[leaf.span()]).copied().collect();
        assert_eq!(spelled, text);
    }
}

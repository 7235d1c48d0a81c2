//! Finds out whether the user's code needs `REJECT` or `yymore`, which make a scanner slower.

use common::choice::Language;
use common::embedded::{self, PieceKind};

use super::{ActionKind, Block, Spec};

/// Whether the code names a C macro, or calls a method of a Rust scanner.
pub(super) fn is_used(spec: &Spec, c_macro: &str, method: &str) -> bool {
    let actions = spec.actions.iter().flat_map(|action| {
        let code = if let ActionKind::Code(block) = &action.kind { Some(block) } else { None };
        code.into_iter().chain(&action.following)
    });
    let mut in_rules = actions.chain(&spec.code.entry);
    let mut elsewhere = spec.code.top.iter().chain(&spec.code.prologue);
    match spec.options.language {
        Language::Rust => {
            in_rules.chain(elsewhere).chain(&spec.code.epilogue).any(|block| calls(block, method))
        }
        _ => {
            in_rules.any(|block| expands(block, c_macro, |_| true))
                || elsewhere
                    .any(|block| expands(block, c_macro, |line| line.starts_with(&["#", "define"])))
        }
    }
}

/// Whether the preprocessor would expand `name` in `block`, on a line whose first words `count`.
fn expands(block: &Block, name: &str, count: fn(&[&str]) -> bool) -> bool {
    if !block.text.contains(name) {
        return false;
    }
    let mut line: Vec<&str> = Vec::new();
    embedded::pieces(&block.text, Language::C).any(|piece| {
        let is_subject = matches!(line[..], ["#", _] | [.., "defined"] | [.., "defined", "("]);
        let found = piece.text == name && !is_subject && count(&line);
        match piece.kind {
            PieceKind::Space if piece.text == "\n" && line.pop() != Some("\\") => line.clear(),
            PieceKind::Space | PieceKind::Comment => {}
            _ => line.push(piece.text),
        }
        found
    })
}

fn calls(block: &Block, method: &str) -> bool {
    let pieces = embedded::pieces(&block.text, Language::Rust);
    let code = pieces.filter(|piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment));
    let words: Vec<&str> = code.map(|piece| piece.text).collect();
    words.windows(4).any(|call| call == [".", method, "(", ")"])
}

//! `--leaks`: the blocks and streams that are still alive at the end, by where they were made.

use std::collections::BTreeMap;

use common::diagnostic::Diagnostic;

use crate::memory::{Class, Memory};
use crate::words::counted;

pub fn report(memory: &Memory) -> Vec<Diagnostic> {
    let mut places = BTreeMap::new();
    for object in memory.live_objects().filter(|it| matches!(it.class, Class::Heap | Class::Stream))
    {
        let (count, bytes) =
            places.entry((object.created, object.class == Class::Heap)).or_insert((0, 0));
        (*count, *bytes) = (*count + 1, *bytes + object.size);
    }
    let warning = |((span, is_heap), (count, bytes)): (_, (u64, u64))| {
        let verb = if count == 1 { "is" } else { "are" };
        if is_heap {
            let (blocks, bytes) = (counted(count, "block"), counted(bytes, "byte"));
            let size =
                if count == 1 { format!(" of {bytes}") } else { format!(", {bytes} in all,") };
            Diagnostic::warning(format!("leak: {blocks}{size} {verb} never freed"))
                .label(span, "allocated here")
        } else {
            Diagnostic::warning(format!("leak: {} {verb} never closed", counted(count, "stream")))
                .label(span, "opened here")
        }
    };
    places.into_iter().map(warning).collect()
}

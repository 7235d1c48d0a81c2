//! Phrases that several kinds of message share.

/// `1 byte`, `2 bytes`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn wrong_count(callee: &str, wanted: usize, given: usize) -> String {
    format!("`{callee}` takes {}, not {given}", counted(wanted as u64, "argument"))
}

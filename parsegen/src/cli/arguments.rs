//! Rewrites what `getopt` takes and clap does not.
//!
//! A short flag's optional value is attached without `=`, so `-dWall` becomes `-dW=all`. A
//! required value is the next word whatever that looks like, so `-o -x` becomes `-o=-x`.

use std::ffi::OsString;

use clap::Command;

pub(super) fn for_clap(
    command: &Command,
    arguments: impl IntoIterator<Item = OsString>,
) -> Vec<OsString> {
    let mut arguments = arguments.into_iter().peekable();
    let mut rewritten = Vec::new();
    while let Some(mut argument) = arguments.next() {
        if argument == "--" {
            rewritten.push(argument);
            rewritten.extend(arguments);
            break;
        }
        let is_cluster = |text: &&str| text.starts_with('-') && !text.starts_with("--");
        let found = argument.to_str().filter(is_cluster).and_then(|text| {
            text.char_indices().find_map(|(offset, letter)| {
                let flag = command.get_arguments().find(|flag| flag.get_short() == Some(letter))?;
                let optional = flag.is_require_equals_set();
                flag.get_action().takes_values().then(|| (text.split_at(offset + 1), optional))
            })
        });
        match found {
            Some(((_, ""), false)) if arguments.peek().is_some() => {
                argument.push("=");
                argument.extend(arguments.next());
            }
            Some(((flags, value), true)) if !value.is_empty() && !value.starts_with('=') => {
                argument = format!("{flags}={value}").into();
            }
            _ => {}
        }
        rewritten.push(argument);
    }
    rewritten
}

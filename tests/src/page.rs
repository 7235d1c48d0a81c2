//! Runs what a Markdown page shows.
//!
//! A block whose info string has `file=NAME` is written to that file. In a `console` block, a line
//! that opens with `$ ` is a shell command, and the lines up to the next are all that it prints;
//! `...` stands for any number of lines. Other blocks are not run.

use std::ffi::OsString;
use std::fs;
use std::path::Path;
use std::process::Command;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use crate::Scratch;

/// Runs `page` in `scratch`, with these `variables` in the environment. Tells how many commands ran.
pub fn run_page(page: &Path, scratch: &Scratch, variables: &[(&str, OsString)]) -> usize {
    let mut commands = 0;
    for (info, text) in blocks(&fs::read_to_string(page).expect("the page is there")) {
        if let Some(name) = info.split(' ').find_map(|word| word.strip_prefix("file=")) {
            fs::create_dir_all(scratch.path(name).parent().expect("a folder")).expect("a folder");
            scratch.write(name, text);
        } else if info == "console" {
            for (command, shown) in session(&text) {
                let mut shell = Command::new("sh");
                shell.args(["-c", &format!("exec 2>&1\n{command}")]).envs(variables.to_vec());
                let printed = scratch.run_command(&mut shell, "").stdout;
                let printed: Vec<&str> = printed.trim_end().lines().map(str::trim_end).collect();
                if !shows(&shown, &printed) {
                    let (shown, printed) = (shown.join("\n"), printed.join("\n"));
                    pretty_assertions::assert_eq!(shown, printed, "{page:?}: {command}");
                }
                commands += 1;
            }
        }
    }
    commands
}

/// The targets of the links and pictures of `page`.
pub fn links(page: &Path) -> Vec<String> {
    let text = fs::read_to_string(page).expect("the page is there");
    let target = |event| match event {
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
            Some(dest_url.to_string())
        }
        _ => None,
    };
    Parser::new(&text).filter_map(target).collect()
}

/// Each fenced block, as (info string, text).
fn blocks(markdown: &str) -> Vec<(String, String)> {
    let mut events = Parser::new(markdown);
    let mut blocks = Vec::new();
    while let Some(event) = events.next() {
        if let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event {
            let pieces = events.by_ref().map_while(|event| match event {
                Event::Text(text) => Some(text.to_string()),
                _ => None,
            });
            blocks.push((info.to_string(), pieces.collect()));
        }
    }
    blocks
}

/// Each command with the lines shown after it. A backslash continues a command.
fn session(text: &str) -> Vec<(String, Vec<&str>)> {
    let mut steps: Vec<(String, Vec<&str>)> = Vec::new();
    for line in text.lines().map(str::trim_end) {
        match (line.strip_prefix("$ "), steps.last_mut()) {
            (Some(command), _) => steps.push((command.into(), Vec::new())),
            (None, Some((command, _))) if command.ends_with('\\') => {
                *command += &format!("\n{line}");
            }
            (None, Some((_, shown))) => shown.push(line),
            (None, None) => panic!("a console block opens with a command, not with {line:?}"),
        }
    }
    for (_, shown) in &mut steps {
        while shown.pop_if(|line| line.is_empty()).is_some() {}
    }
    steps
}

fn shows(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        ([gap, rest @ ..], _) if gap.trim() == "..." => {
            (0..=printed.len()).any(|skipped| shows(rest, &printed[skipped..]))
        }
        ([one, shown @ ..], [other, printed @ ..]) => one == other && shows(shown, printed),
        _ => shown.is_empty() && printed.is_empty(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_stands_for_lines_and_nothing_else_does() {
        assert!(shows(&["a", "...", "d"], &["a", "b", "c", "d"]));
        assert!(!shows(&["a", "...", "c"], &["a", "b", "c", "d"]));
        assert!(!shows(&[], &["error"]));
    }
}

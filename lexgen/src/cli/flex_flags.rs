//! flex's flags. Each is another way to write an `%option`, so they are a table and not a struct.

use std::ffi::OsString;

use clap::{Arg, ArgAction, ArgMatches, Command};

use crate::Options;
use crate::spec::{Setting, Settings};

const HEADING: &str = "Flags of flex";
const TABLES: &str = "tables";
const DEFINE: &str = "define";

/// Whether a flag has a value, and what `--help` calls it.
#[derive(Clone, Copy)]
enum Value {
    No,
    Required(&'static str),
    /// Only `--flag=value` gives one. Without it the flag has the second text.
    Optional(&'static str, &'static str),
}

use Value::{No, Optional, Required};

/// The letter, the long name, the value and the help, which hides the flag if it is empty.
type Flag = (Option<char>, &'static str, Value, &'static str);

/// The long name is the name of the option.
const FLAGS: &[Flag] = &[
    (Some('o'), "outfile", Required("FILE"), "Write the scanner to FILE"),
    (Some('t'), "stdout", No, "Write the scanner to standard output"),
    (None, "header-file", Optional("FILE", Setting::USUAL_HEADER), "Also write a C header"),
    (Some('P'), "prefix", Required("NAME"), "Start external names with NAME, not with yy"),
    (Some('R'), "reentrant", No, "Keep the scanner's state in a yyscan_t"),
    (None, "bison-bridge", No, "Pass yylval to yylex, for a pure parser"),
    (None, "bison-locations", No, "Pass yylloc too"),
    (Some('+'), "c++", No, "Write a C++ class"),
    (None, "yyclass", Required("NAME"), "Write yylex as a member of the class NAME"),
    (Some('i'), "case-insensitive", No, "Ignore case in patterns"),
    (Some('s'), "nodefault", No, "Make unmatched input an error, and warn if there can be any"),
    (None, "yylineno", No, "Count lines in yylineno"),
    (Some('L'), "noline", No, "Write no #line directives"),
    (Some('l'), "lex-compat", No, "Behave as AT&T lex"),
    (Some('X'), "posix-compat", No, "Read ab{3} as (ab){3}, as POSIX does"),
    (Some('7'), "7bit", No, "Refuse patterns beyond ASCII"),
    (Some('8'), "8bit", No, "Allow all bytes (the default)"),
    (Some('d'), "debug", No, "Trace each match when the scanner runs"),
    (Some('v'), "verbose", No, "Print statistics"),
    (Some('p'), "perf-report", No, "Point at the features that slow the scanner"),
    (Some('b'), "backup", No, "List the states that back up, in lex.backup"),
    (None, "backup-file", Required("FILE"), "List them in FILE"),
    (Some('w'), "nowarn", No, "Give no warnings"),
    (Some('B'), "batch", No, ""),
    (Some('I'), "interactive", No, ""),
    (Some('f'), "full", No, ""),
    (Some('F'), "fast", No, ""),
    (Some('S'), "skel", Required("FILE"), ""),
    (None, "tables-file", Optional("FILE", "-"), ""),
    (None, "tables-verify", No, ""),
];

/// Adds the flags to `command`. Every `%option` without a value is a long flag too.
pub(super) fn add_to(command: Command) -> Command {
    let listed = FLAGS.iter().map(|&(short, long, value, help)| {
        let flag = Arg::new(long).short(short).long(long).help(help).hide(help.is_empty());
        let flag = if long == "header-file" { flag.alias("header") } else { flag };
        match value {
            No => flag.action(ArgAction::SetTrue),
            Required(name) => flag.value_name(name),
            Optional(name, missing) => flag
                .value_name(name)
                .num_args(0..=1)
                .require_equals(true)
                .default_missing_value(missing),
        }
    });
    let hidden = |flag: Arg| flag.action(ArgAction::SetTrue).hide(true);
    let unlisted = unlisted_options().map(|name| hidden(Arg::new(name.clone()).long(name)));
    let others = [
        Arg::new(DEFINE)
            .short('D')
            .value_name("NAME[=TEXT]")
            .action(ArgAction::Append)
            .help("Define a macro in the scanner"),
        Arg::new(TABLES)
            .short('C')
            .value_name("aefFmr")
            .action(ArgAction::Append)
            .value_parser(table_letters)
            .help("Accepted, like -f, -F, -B and -I; --style chooses the tables. -Cr uses read(2)"),
        hidden(Arg::new("posix-c").short('c')),
        hidden(Arg::new("posix-n").short('n')),
        hidden(Arg::new("hex").long("hex")),
    ];
    command.args(listed.chain(others).chain(unlisted).map(|flag| flag.help_heading(HEADING)))
}

/// `options` with the flags in `matches`.
pub(super) fn apply(matches: &ArgMatches, mut options: Options) -> Options {
    for define in matches.get_many::<String>(DEFINE).into_iter().flatten() {
        let (name, text) = define.split_once('=').unwrap_or((define, "1"));
        options = options.define(name, text);
    }
    settings(matches).iter().fold(options, |options, setting| options.option(setting))
}

/// The options that the flags in `matches` stand for, in the order in which they were given.
fn settings(matches: &ArgMatches) -> Vec<String> {
    let listed = FLAGS.iter().map(|&(_, long, value, _)| (long.to_owned(), value));
    let given =
        listed.chain(unlisted_options().map(|name| (name, No))).filter_map(|(name, value)| {
            let setting = match value {
                No => matches.get_flag(&name).then(|| name.clone())?,
                _ => format!("{name}={}", matches.get_one::<String>(&name)?),
            };
            Some((matches.index_of(&name), setting))
        });
    let mut given: Vec<_> = given.collect();
    if matches.get_many::<String>(TABLES).into_iter().flatten().any(|set| set.contains('r')) {
        given.push((matches.index_of(TABLES), "read".to_owned()));
    }
    given.sort_by_key(|&(index, _)| index);
    given.into_iter().map(|(_, setting)| setting).collect()
}

/// The letters of `-C` must touch it, and may be missing. clap would take the next word for them,
/// so a bare `-C` gets a letter that changes nothing.
pub(super) fn complete_table_flag(argument: OsString) -> OsString {
    let is_switch =
        |letter| FLAGS.iter().any(|flag| matches!(flag, (Some(l), _, No, _) if *l == letter));
    let before = argument.to_str().and_then(|word| word.strip_prefix('-')?.strip_suffix('C'));
    match before {
        Some(letters) if letters.chars().all(is_switch) => format!("-{letters}Ce").into(),
        _ => argument,
    }
}

fn unlisted_options() -> impl Iterator<Item = String> {
    let names = Settings::switches().flat_map(|name| [name.to_owned(), format!("no{name}")]);
    names.filter(|name| FLAGS.iter().all(|(_, long, ..)| long != name))
}

fn table_letters(letters: &str) -> Result<String, String> {
    match letters.chars().find(|&letter| !"aefFmr".contains(letter)) {
        Some(unknown) => Err(format!("`{unknown}` is none of a, e, f, F, m and r")),
        None => Ok(letters.to_owned()),
    }
}

//! The tokens of a language, from which each contender's specification is written.
//!
//! A file in `workloads/scanners` has a rule or a list of rules on each line, in order of priority:
//!
//! ```text
//! words if else ++        a kind of token for each word
//! any-case select from    the same, in upper or lower case
//! token [0-9]+            a kind of token for a pattern
//! skip [\x20\n]+          no token
//! phrases order+by        a kind of token for each row of words with blanks between, in any case
//! followed [a-z]+ ( =     a kind for the pattern before each of these bytes, with blanks between
//! rejected [a-z]+[(]      like `token`, but `REJECT` is called if a capital letter opens it
//! include sql             all rules of that file
//! ```
//!
//! Patterns use only classes, groups and repetition, which all contenders spell alike. Any other
//! byte is a token of one last kind.

use anyhow::{Context, Result, bail};

use crate::workshop::workload;

pub enum Rule {
    Word(String),
    AnyCase(String),
    Token(String),
    Skip(String),
    /// A pattern, with blanks and this byte as its trailing context.
    Followed(String, char),
    Rejected(String),
}

pub struct Lexicon {
    pub rules: Vec<Rule>,
}

impl Lexicon {
    pub fn read(language: &str) -> Result<Self> {
        let path = workload(&format!("scanners/{language}.tokens"));
        let text = std::fs::read_to_string(&path).with_context(|| format!("cannot read {path}"))?;
        let mut rules = Vec::new();
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let mut words = line.split(' ').map(str::to_owned);
            let rule = match words.next().as_deref() {
                Some("words") => Rule::Word,
                Some("any-case") => Rule::AnyCase,
                Some("token") => Rule::Token,
                Some("skip") => Rule::Skip,
                Some("rejected") => Rule::Rejected,
                Some("phrases") => |words: String| {
                    let words: Vec<_> = words.split('+').map(either_case).collect();
                    Rule::Token(words.join("[\\x20\\n]+"))
                },
                Some("followed") => {
                    let head = words.next().unwrap_or_default();
                    let bytes = words.filter_map(|word| word.chars().next());
                    rules.extend(bytes.map(|byte| Rule::Followed(head.clone(), byte)));
                    continue;
                }
                Some("include") => {
                    rules.extend(Self::read(&words.next().unwrap_or_default())?.rules);
                    continue;
                }
                _ => bail!("{path}: no such kind of rule: {line}"),
            };
            rules.extend(words.map(rule));
        }
        Ok(Self { rules })
    }

    /// Each rule with the number of its tokens, from 1.
    pub fn numbered(&self) -> impl Iterator<Item = (usize, &Rule)> {
        (1..).zip(&self.rules)
    }

    /// The number of the tokens that no rule matches.
    pub fn other(&self) -> usize {
        self.rules.len() + 1
    }

    /// A specification for flex and lexgen, with actions in C.
    pub fn flex(&self) -> String {
        let line = |(number, rule): (usize, &Rule)| match rule {
            Rule::Word(word) => format!("\"{word}\" return {number};\n"),
            Rule::AnyCase(word) => format!("(?i:{word}) return {number};\n"),
            Rule::Token(pattern) => format!("{pattern} return {number};\n"),
            Rule::Skip(pattern) => format!("{pattern} ;\n"),
            Rule::Followed(head, byte) => format!("{} return {number};\n", followed(head, *byte)),
            Rule::Rejected(pattern) => {
                format!("{pattern} {{ if (yytext[0] <= 'Z') REJECT; return {number}; }}\n")
            }
        };
        let rules: String = self.numbered().map(line).collect();
        format!("%option noyywrap 8bit\n%%\n{rules}.|\\n return {};\n", self.other())
    }

    pub fn re2c(&self) -> String {
        let line = |(number, rule): (usize, &Rule)| match rule {
            Rule::Word(word) => format!("\"{word}\" {{ TOKEN({number}); }}\n"),
            Rule::AnyCase(word) => format!("'{word}' {{ TOKEN({number}); }}\n"),
            Rule::Token(pattern) => format!("{pattern} {{ TOKEN({number}); }}\n"),
            Rule::Skip(pattern) => format!("{pattern} {{ goto next; }}\n"),
            Rule::Followed(..) | Rule::Rejected(_) => unreachable!("re2c has no such workload"),
        };
        let rules: String = self.numbered().map(line).collect();
        let rules = format!("{rules}* {{ TOKEN({}); }}", self.other());
        include_str!("../workloads/scanners/frame.re").replace("RULES", &rules)
    }
}

/// The pattern of a [`Rule::Followed`], for flex and lexgen.
pub fn followed(head: &str, byte: char) -> String {
    format!("{head}/[\\x20\\t]*\"{byte}\"")
}

/// Over Unicode, `(?i:k)` also matches the Kelvin sign, which no keyword of SQL has.
pub fn either_case(word: &str) -> String {
    word.chars().map(|letter| format!("[{letter}{}]", letter.to_ascii_uppercase())).collect()
}

//! The texts that scanners are measured on. All are ASCII without NULs.
//!
//! The C is real. The others are generated from a fixed seed, with far more variety than a branch
//! predictor can learn.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;

use crate::Options;
use crate::lexicon::{Lexicon, Rule};
use crate::suites::json_text;

/// About how long a text is.
const BYTES: usize = 16_000_000;

pub struct Text {
    pub name: &'static str,
    /// The name of its [`Lexicon`].
    pub language: &'static str,
    make: fn(&Options) -> Result<String>,
}

pub const ALL: [Text; 5] = [
    Text { name: "C", language: "c", make: c },
    Text { name: "bare C", language: "c", make: |options| Ok(without_comments(&c(options)?)) },
    Text { name: "JSON", language: "json", make: |_| Ok(json_text()) },
    Text { name: "SQL", language: "sql", make: |_| sql() },
    Text { name: "log", language: "log", make: |_| Ok(log()) },
];

/// For scanners that are too large to be all code, or that flex needs its `REJECT` machinery for.
pub const FOR_LARGE_SCANNERS: [Text; 3] = [
    Text { name: "SQL with phrases", language: "phrases", make: |_| sql() },
    Text { name: "bare C with context", language: "context", make: ALL[1].make },
    Text { name: "SQL with REJECT", language: "reject", make: |_| sql() },
];

impl Text {
    /// The whole text, and the lines in its first tenth.
    pub fn at_two_sizes(&self, options: &Options) -> Result<[String; 2]> {
        let whole = (self.make)(options)?;
        let end = whole[..whole.len() / 10].rfind('\n').map_or(0, |newline| newline + 1);
        let tenth = whole[..end].to_owned();
        Ok([whole, tenth])
    }
}

/// A worst case, at 10 MB and at 1 MB: `unit` again and again, and then `end`.
pub fn repeated(unit: &str, end: &str) -> [String; 2] {
    [10_000_000, 1_000_000].map(|bytes| unit.repeat(bytes / unit.len()) + end)
}

/// The C files under `--c-sources`, end to end.
fn c(options: &Options) -> Result<String> {
    let mut text = String::new();
    append_c_files(&options.c_sources, &mut text)
        .with_context(|| format!("cannot read {}", options.c_sources.display()))?;
    ensure!(text.len() > 1_000_000, "{} has too little C", options.c_sources.display());
    Ok(text)
}

fn append_c_files(folder: &Path, text: &mut String) -> std::io::Result<()> {
    let mut entries: Vec<_> = fs::read_dir(folder)?.collect::<Result<_, _>>()?;
    entries.sort_by_key(fs::DirEntry::path);
    for entry in entries {
        let (path, kind) = (entry.path(), entry.file_type()?);
        if text.len() >= BYTES {
            break;
        } else if kind.is_dir() && !path.ends_with("c++") {
            append_c_files(&path, text)?;
        } else if kind.is_file() && path.extension().is_some_and(|it| it == "c" || it == "h") {
            let bytes = fs::read(path)?;
            text.extend(bytes.into_iter().filter(|byte| matches!(byte, 1..128)).map(char::from));
        }
    }
    Ok(())
}

fn without_comments(mut text: &str) -> String {
    let mut bare = String::new();
    while let Some((before, after)) = text.split_once('/') {
        bare += before;
        text = match after.as_bytes().first() {
            Some(b'*') => after[1..].split_once("*/").map_or("", |(_, rest)| rest),
            Some(b'/') => after.find('\n').map_or("", |end| &after[end..]),
            _ => {
                bare.push('/');
                after
            }
        };
    }
    bare + text
}

/// Draws words as prose has them: a few often, and most seldom.
struct Words {
    random: Rng,
    vocabulary: Vec<String>,
}

impl Words {
    fn new() -> Self {
        let mut random = Rng::with_seed(1);
        let mut word = || -> String {
            let letters = b"eeeeeetttttaaaaoooiiinnnsssrrrllddccuummpphgfbywvkx";
            let len = random.usize(2..10);
            (0..len).map(|_| char::from(letters[random.usize(..letters.len())])).collect()
        };
        Self { vocabulary: (0..3000).map(|_| word()).collect(), random }
    }

    fn word(&mut self) -> String {
        let rank = (self.vocabulary.len() as f64).powf(self.random.f64()) as usize;
        self.vocabulary[rank - 1].clone()
    }

    fn joined(&mut self, most: usize, separator: &str) -> String {
        let count = self.random.usize(1..=most);
        (0..count).map(|_| self.word()).collect::<Vec<_>>().join(separator)
    }

    fn number(&mut self) -> u32 {
        self.random.u32(..1_000_000) >> self.random.u8(..20)
    }

    fn one_of<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.random.usize(..choices.len())]
    }

    /// `template`, with each `@` and the letter after it replaced by what `field` gives.
    fn expand(&mut self, template: &str, field: &dyn Fn(&mut Self, u8) -> String) -> String {
        let mut parts = template.split('@');
        let mut text = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let inner = field(self, part.as_bytes()[0]);
            text += &self.expand(&inner, field);
            text += &part[1..];
        }
        text
    }
}

fn sql() -> Result<String> {
    let keyword = |rule| if let Rule::AnyCase(word) = rule { Some(word) } else { None };
    let keywords: Vec<_> = Lexicon::read("sql")?.rules.into_iter().filter_map(keyword).collect();
    let field = |words: &mut Words, letter: u8| {
        let choices: &[&str] = match letter {
            b'n' => return words.joined(2, "_"),
            b'0' => return words.number().to_string(),
            b's' => return words.joined(4, " "),
            b'k' => return keywords[words.random.usize(..keywords.len())].to_uppercase(),
            b'v' => &["@n", "@n", "@n.@n", "@0", "'@s'", "$@0", "NULL", "@n(@v)", "@n + @0.5"],
            b'l' => &["@v", "@v, @l", "@v AS @n,\n    @l"],
            b'c' => &["@v = @v", "@v >= @v", "@n IS NOT NULL", "@n IN (@l)", "@c AND @c"],
            b't' => &["INTEGER", "TEXT NOT NULL", "VARCHAR(@0)", "TIMESTAMP WITH TIME ZONE"],
            _ => &[
                "SELECT @l\n  FROM @n\n  WHERE @c;",
                "SELECT @l FROM @n LEFT JOIN @n ON @c ORDER BY @n DESC LIMIT @0;",
                "INSERT INTO @n (@n, @n) VALUES (@l);",
                "UPDATE @n SET @n = @v WHERE @c;",
                "CREATE TABLE @n (\n    @n @t PRIMARY KEY,\n    @n @t,\n    @n @t\n);",
                "-- @s @s\nALTER @k @n @k @k @n;",
                "@k @k @n @k (@l);",
            ],
        };
        words.one_of(choices).to_owned()
    };
    let (mut words, mut text) = (Words::new(), String::new());
    while text.len() < BYTES {
        let statement = words.expand("@q\n", &field);
        text += &if words.random.u8(..3) == 0 { statement.to_lowercase() } else { statement };
    }
    Ok(text)
}

fn log() -> String {
    let field = |words: &mut Words, letter: u8| match letter {
        b'w' => words.word(),
        b's' => words.joined(8, " "),
        b'p' => words.joined(4, "/"),
        b'0' => words.number().to_string(),
        b'b' => words.random.u8(..).to_string(),
        b'v' => words.one_of(&["GET", "GET", "GET", "POST", "PUT", "DELETE"]).to_owned(),
        b'l' => words.one_of(&["INFO", "INFO", "INFO", "DEBUG", "WARN", "ERROR"]).to_owned(),
        _ => {
            let messages = [
                "@b.@b.@b.@b @v /@p?@w=@0 200 @0 \"@s\"",
                "@s: @w=@0 @w=\"@s\"",
                "@s (took @0.@b ms)",
                "@s from @b.@b.@b.@b:@0, @s.",
            ];
            words.one_of(&messages).to_owned()
        }
    };
    let (mut words, mut text, mut millis) = (Words::new(), String::new(), 0_u64);
    while text.len() < BYTES {
        millis += words.random.u64(..400);
        let (hour, minute) = (millis / 3_600_000 % 24, millis / 60_000 % 60);
        let (second, rest) = (millis / 1000 % 60, millis % 1000);
        let line = words.expand("@l [@w] @m", &field);
        let _ = writeln!(text, "2024-03-09T{hour:02}:{minute:02}:{second:02}.{rest:03}Z {line}");
    }
    text
}

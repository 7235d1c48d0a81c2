//! C parsers on an array of tokens, and a scanner with a parser on JSON text.

use anyhow::Result;
use fastrand::Rng;

use crate::race::race_on;
use crate::report::Report;
use crate::workshop::{Workshop, workload};
use crate::{Options, sentences};

/// A contender's name, its generator, and that one's flags.
const GENERATORS: [(&str, &str, &[&str]); 3] = [
    ("parsegen", "parsegen", &[]),
    ("parsegen --style table", "parsegen", &["--style", "table"]),
    ("Bison", "bison", &[]),
];

/// Makes a sentence of so many tokens.
type Language = fn(usize) -> Vec<u8>;

pub fn run(workshop: &Workshop, options: &Options) -> Result<Report> {
    let workloads: [(&str, &str, Language); 3] = [
        ("ladder", "c_like", sentences::c_like),
        ("precedence", "c_like", sentences::c_like),
        ("json", "json", sentences::json),
    ];
    let mut report = Report::new("C parsers");
    for (name, codes, language) in workloads.into_iter().filter(|it| it.0.contains(&options.only)) {
        let grammar = workload(&format!("c-parsers/{name}.y"));
        let reader = workload("c-parsers/token_array.c");
        let codes = format!("-DCODES=\"{codes}_codes.h\"");
        let mut contenders = Vec::new();
        for (index, (title, generator, flags)) in GENERATORS.into_iter().enumerate() {
            workshop.run(generator, &[flags, &["-d", "-o", "parser.c", &grammar]].concat())?;
            let object = workshop.compile("parser.c", &["-I", &workload("c-parsers")])?;
            let program = format!("./parser{index}");
            workshop.run("cc", &["-O2", "-I.", &codes, &reader, "parser.c.o", "-o", &program])?;
            contenders.push(workshop.contender(title, &program).compiled(object));
        }
        let inputs = sentences::SIZES.map(language);
        report.add(name, race_on(workshop, &mut contenders, options.rounds, inputs)?);
    }
    Ok(report.comparing(&[("parsegen", "Bison"), ("parsegen --style table", "Bison")]))
}

/// How JSON tokens are written out.
struct Layout {
    name: &'static str,
    /// The spaces for each level of nesting; `None` for one long line.
    indentation: Option<usize>,
    /// The most words in a string that is no key.
    words: usize,
}

const LAYOUTS: [Layout; 3] = [
    Layout { name: "compact", indentation: None, words: 2 },
    Layout { name: "indented", indentation: Some(2), words: 2 },
    Layout { name: "prose", indentation: Some(4), words: 20 },
];

/// Indented JSON, for the scanners' suites.
pub fn json_text() -> String {
    LAYOUTS[1].text(&sentences::json(sentences::TOKENS / 2))
}

pub fn run_pair(workshop: &Workshop, options: &Options) -> Result<Report> {
    let tools = [["lexgen", "parsegen"], ["flex", "bison"]];
    let names = ["lexgen with parsegen", "flex with Bison"];
    let folder = workload("c-parsers");
    let mut contenders = Vec::new();
    for (name, [scanners, parsers]) in names.into_iter().zip(tools) {
        workshop.run(parsers, &["-d", "-o", "parser.c", &format!("{folder}/json.y")])?;
        workshop.run(scanners, &["-o", "scanner.c", &format!("{folder}/json.l")])?;
        let program = format!("./{scanners}_pair");
        let flags = ["-O2", "-DOWN_SCANNER", "-I", &folder];
        workshop.run("cc", &[&flags[..], &["scanner.c", "parser.c", "-o", &program]].concat())?;
        contenders.push(workshop.contender(name, &program));
    }
    let mut report = Report::new("JSON in C");
    for layout in LAYOUTS.iter().filter(|layout| layout.name.contains(&options.only)) {
        let inputs = sentences::SIZES.map(|tokens| layout.text(&sentences::json(tokens)));
        report.add(layout.name, race_on(workshop, &mut contenders, options.rounds, inputs)?);
    }
    Ok(report.comparing(&[names.into()]))
}

impl Layout {
    fn text(&self, tokens: &[u8]) -> String {
        let (mut text, mut random, mut depth) = (String::new(), Rng::with_seed(1), 0);
        for (index, &token) in tokens.iter().enumerate() {
            if b"]}".contains(&token) {
                depth -= 1;
                self.new_line(depth, &mut text);
            }
            match token {
                b's' if tokens[index + 1] == b':' => string(1, &mut random, &mut text),
                b's' => string(random.usize(1..=self.words), &mut random, &mut text),
                b'n' if random.u8(..4) == 0 => {
                    text += &format!("{:.5}", random.f64() * 360. - 180.)
                }
                b'n' => text += &(random.u32(..) >> random.u8(..32)).to_string(),
                b't' => text += "true",
                b'f' => text += "false",
                b'z' => text += "null",
                b':' if self.indentation.is_some() => text += ": ",
                _ => text.push(token.into()),
            }
            depth += usize::from(b"[{".contains(&token));
            if b"[{,".contains(&token) {
                self.new_line(depth, &mut text);
            }
        }
        text
    }

    fn new_line(&self, depth: usize, text: &mut String) {
        if let Some(width) = self.indentation {
            text.push('\n');
            text.extend(std::iter::repeat_n(' ', depth * width));
        }
    }
}

fn string(words: usize, random: &mut Rng, text: &mut String) {
    text.push('"');
    for word in 0..words {
        if word > 0 {
            text.push_str(if random.u8(..40) == 0 { "\\n" } else { " " });
        }
        text.extend((0..random.usize(2..11)).map(|_| random.lowercase()));
    }
    text.push('"');
}

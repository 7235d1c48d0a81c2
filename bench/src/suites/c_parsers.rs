//! C parsers on an array of tokens, and a scanner with a parser on JSON text.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use fastrand::Rng;

use crate::race::race_on;
use crate::report::Report;
use crate::workshop::{Workshop, workload};
use crate::{Options, outside_grammar, sentences};

/// A contender's name, its generator, and that one's flags.
type Generator = (&'static str, &'static str, &'static [&'static str]);

const PUSH: &[&str] = &["-Dapi.push-pull=both"];
const GLR: &[&str] = &["-S", "glr.c"];
const CORRECTION: &[&str] = &["-Dparse.lac=full"];

/// With default options, and in the table style.
const PULLING: [Generator; 3] = [
    ("parsegen", "parsegen", &[]),
    ("parsegen --style table", "parsegen", &["--style", "table"]),
    ("Bison", "bison", &[]),
];
const PUSHED: [Generator; 2] = [("parsegen", "parsegen", PUSH), ("Bison", "bison", PUSH)];
const CORRECTING: [Generator; 2] =
    [("parsegen", "parsegen", CORRECTION), ("Bison", "bison", CORRECTION)];

const SPLITTING: [Generator; 2] = [("parsegen", "parsegen", GLR), ("Bison", "bison", GLR)];

/// A grammar, and what to parse with it.
pub(super) struct Workload {
    pub(super) name: String,
    pub(super) grammar: String,
    /// The compiler's arguments that add a `main`.
    pub(super) main: Vec<String>,
    /// The whole input, and a tenth of it.
    pub(super) inputs: [Vec<u8>; 2],
}

pub fn run_small(workshop: &Workshop, options: &Options) -> Result<Report> {
    compare(workshop, options, "C parsers", &PULLING, own_workloads())
}

pub fn run_large(workshop: &Workshop, options: &Options) -> Result<Report> {
    compare(workshop, options, "Large C parsers", &PULLING, outside_workloads(workshop, options)?)
}

pub fn run_pushed(workshop: &Workshop, options: &Options) -> Result<Report> {
    compare(workshop, options, "C push parsers", &PUSHED, all_workloads(workshop, options)?)
}

pub fn run_correcting(workshop: &Workshop, options: &Options) -> Result<Report> {
    let workloads = all_workloads(workshop, options)?;
    compare(workshop, options, "C parsers with parse.lac", &CORRECTING, workloads)
}

/// The small grammars, which never split, and three variants of them that do.
pub fn run_glr(workshop: &Workshop, options: &Options) -> Result<Report> {
    // A type is a name, so that `a * b` may open a declaration or an expression.
    let untyped = |name: &str| {
        fs::read_to_string(workload(&format!("c-parsers/{name}.y"))).map(|text| {
            text.replace("type: TYPE", "type: NAME")
                .replace("| expression ';'", "| expression ';' %dprec 1")
                .replace("| type NAME ';'", "| type NAME ';' %dprec 3")
                // The dangling else would be a second ambiguity.
                .replace("%expect 1", "%precedence ')' %precedence ELSE")
        })
    };
    let (ladder, precedence) = (untyped("ladder")?, untyped("precedence")?);
    // An assignment to a name is also a statement of its own, and so is parsed twice to its end.
    let assignment = "| target '=' expression ';' %dprec 2 { $<hash>$ = MIX($<hash>1, $3, 57); }";
    let twice = precedence.replace("| BREAK ';'", &format!("{assignment}\n| BREAK ';'"))
        + "target: NAME { $<hash>$ = $1; } ;\n";
    let mut workloads = own_workloads();
    for (name, text) in
        [("untyped-ladder", ladder), ("untyped-precedence", precedence), ("assignments", twice)]
    {
        workloads.push(Workload {
            name: name.to_owned(),
            grammar: workshop
                .input(&format!("{name}.y"), format!("%glr-parser\n{text}"))?
                .display()
                .to_string(),
            main: vec![
                "-DCODES=\"untyped_codes.h\"".to_owned(),
                workload("c-parsers/token_array.c"),
            ],
            inputs: sentences::SIZES.map(sentences::c_like),
        });
    }
    compare(workshop, options, "GLR parsers in C", &SPLITTING, workloads)
}

fn compare(
    workshop: &Workshop,
    options: &Options,
    title: &str,
    generators: &[Generator],
    workloads: Vec<Workload>,
) -> Result<Report> {
    let mut report = Report::new(title);
    for Workload { name, grammar, main, inputs } in workloads {
        if !name.contains(&options.only) {
            continue;
        }
        let main: Vec<&str> = main.iter().map(String::as_str).collect();
        let mut contenders = Vec::new();
        for (index, &(title, generator, flags)) in generators.iter().enumerate() {
            workshop.run(generator, &[flags, &["-d", "-o", "parser.c", &grammar]].concat())?;
            let object = workshop.compile("parser.c", &["-I", &workload("c-parsers")])?;
            let program = format!("./parser{index}");
            let link = ["-O2", "-I.", "parser.c.o", "-o", &program];
            workshop.run("cc", &[&main[..], &link].concat())?;
            contenders.push(workshop.contender(title, &program).compiled(object));
        }
        report.add(&name, race_on(workshop, &mut contenders, options.rounds, inputs)?);
    }
    let ours = generators.iter().filter(|generator| generator.1 == "parsegen");
    Ok(report.comparing(&ours.map(|generator| (generator.0, "Bison")).collect::<Vec<_>>()))
}

fn all_workloads(workshop: &Workshop, options: &Options) -> Result<Vec<Workload>> {
    Ok(own_workloads().into_iter().chain(outside_workloads(workshop, options)?).collect())
}

pub(super) fn own_workloads() -> Vec<Workload> {
    let own = |name: &str, codes, sentence: fn(usize) -> Vec<u8>| Workload {
        name: name.to_owned(),
        grammar: workload(&format!("c-parsers/{name}.y")),
        main: vec![format!("-DCODES=\"{codes}_codes.h\""), workload("c-parsers/token_array.c")],
        inputs: sentences::SIZES.map(sentence),
    };
    vec![
        own("ladder", "c_like", sentences::c_like),
        own("precedence", "c_like", sentences::c_like),
        own("json", "json", sentences::json),
    ]
}

fn outside_workloads(workshop: &Workshop, options: &Options) -> Result<Vec<Workload>> {
    let read = |path: &Path| {
        fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
    };
    let outside = |path: &Path| {
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let locations = read(&path.with_extension("h")).ok();
        let grammar = outside_grammar::with_checksums(&read(path)?, locations.as_deref())?;
        let grammar = workshop.input(&format!("{name}.y"), grammar)?.display().to_string();
        let lines = read(&path.with_extension("tokens"))?;
        let inputs = sentences::SIZES.map(|tokens| repeated_sentences(&lines, tokens));
        Ok(Workload { name, grammar, main: vec![workload("c-parsers/sentences.c")], inputs })
    };
    options.parsers.iter().map(|path| outside(path)).collect()
}

/// The sentences in `lines`, each with a 0 after it, over and over until there are enough `tokens`.
fn repeated_sentences(lines: &str, tokens: usize) -> Vec<u8> {
    let (mut text, mut count) = (String::new(), 0);
    for line in lines.lines().cycle() {
        for code in line.split_whitespace().chain(["0"]) {
            text.extend([code, " "]);
            count += 1;
        }
        if count >= tokens {
            break;
        }
    }
    text.into_bytes()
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

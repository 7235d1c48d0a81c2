//! C scanners on text in memory, and their worst cases at two sizes.

use anyhow::Result;

use crate::lexicon::Lexicon;
use crate::race::{Contender, race_on};
use crate::report::Report;
use crate::texts::Text;
use crate::workshop::{Workshop, workload};
use crate::{Options, texts};

/// A contender's command, which is also its name.
const GENERATORS: [&str; 8] = [
    "lexgen",
    "lexgen --style table",
    "flex",
    "flex -CF",
    "re2c -W",
    "re2c -s",
    "re2c -b",
    "re2c -g",
];

pub fn run(workshop: &Workshop, options: &Options) -> Result<Report> {
    Ok(race_all("C scanners", workshop, options, &texts::ALL, &GENERATORS)?.comparing(&[
        ("lexgen", "flex"),
        ("lexgen", "flex -CF"),
        ("lexgen", "re2c"),
        ("lexgen --style table", "flex"),
    ]))
}

/// re2c and `flex -CF` take no part: they lack `REJECT`.
pub fn run_large(workshop: &Workshop, options: &Options) -> Result<Report> {
    let (texts, generators) = (&texts::FOR_LARGE_SCANNERS, &GENERATORS[..3]);
    let report = race_all("Large C scanners", workshop, options, texts, generators)?;
    Ok(report.comparing(&[("lexgen", "flex"), ("lexgen --style table", "flex")]))
}

fn race_all(
    title: &str,
    workshop: &Workshop,
    options: &Options,
    texts: &[Text],
    generators: &[&str],
) -> Result<Report> {
    let mut report = Report::new(title);
    let (mut language, mut contenders) = ("", Vec::new());
    for text in texts.iter().filter(|text| text.name.contains(&options.only)) {
        if language != text.language {
            (language, contenders) = (text.language, build(workshop, text.language, generators)?);
        }
        let inputs = text.at_two_sizes(options)?;
        report.add(text.name, race_on(workshop, &mut contenders, options.rounds, inputs)?);
    }
    Ok(report)
}

/// Builds a program for each generator.
fn build(workshop: &Workshop, language: &str, generators: &[&str]) -> Result<Vec<Contender>> {
    let lexicon = Lexicon::read(language)?;
    let (flex, re2c) = (format!("{language}.l"), format!("{language}.re"));
    workshop.input(&flex, lexicon.flex())?;
    if generators.iter().any(|command| command.starts_with("re2c")) {
        workshop.input(&re2c, lexicon.re2c())?;
    }
    let driver = workload("scanners/tokenize.c");
    let mut contenders = Vec::new();
    for (index, command) in generators.iter().enumerate() {
        let words: Vec<_> = command.split(' ').collect();
        let file = if words[0] == "re2c" { &re2c } else { &flex };
        workshop.run(words[0], &[&words[1..], &["-o", "scanner.c", file]].concat())?;
        let (object, program) = (workshop.compile("scanner.c", &[])?, format!("./scanner{index}"));
        workshop.run("cc", &["-O2", &driver, "scanner.c.o", "-o", &program])?;
        contenders.push(workshop.contender(command, &program).compiled(object));
    }
    Ok(contenders)
}

/// A file in `workloads/growth`, the text that its input repeats, and the end of that input.
const WORST_CASES: [(&str, &str, &str); 6] = [
    ("backing-up", "a", ""),
    ("open-strings", "\\\"", ""),
    ("long-token", "a", ""),
    ("long-context", "a", "b"),
    ("variable-context", "a", "b"),
    ("more", "a", ""),
];

/// flex takes no part: most of these inputs would take it hours.
pub fn run_growth(workshop: &Workshop, options: &Options) -> Result<Report> {
    let mut report = Report::new("The worst cases of C scanners");
    for (name, unit, end) in WORST_CASES.into_iter().filter(|it| it.0.contains(&options.only)) {
        let mut contenders = Vec::new();
        for style in ["direct", "table"] {
            workshop.run("lexgen", &["--style", style, &workload(&format!("growth/{name}.l"))])?;
            workshop.run("cc", &["-O2", "lex.yy.c", "-o", style])?;
            contenders.push(workshop.contender(style, &format!("./{style}")));
        }
        let inputs = texts::repeated(unit, end);
        report.add(name, race_on(workshop, &mut contenders, options.rounds, inputs)?);
    }
    Ok(report)
}

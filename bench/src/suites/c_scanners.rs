//! C scanners on text in memory, and their worst cases at two sizes.

use anyhow::Result;
use common::grid::Grid;

use crate::lexicon::Lexicon;
use crate::race::{Contender, race};
use crate::report::Report;
use crate::workshop::{Object, Workshop, workload};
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

pub fn run(workshop: &Workshop, options: &Options) -> Result<()> {
    let mut report = Report::new("C scanners");
    let mut built: Option<(&str, Vec<Object>)> = None;
    for text in texts::ALL.iter().filter(|text| text.name.contains(&options.only)) {
        let objects = match built.take() {
            Some((language, objects)) if language == text.language => objects,
            _ => build(workshop, text.language)?,
        };
        let input = workshop.input(&format!("{}.txt", text.name), (text.make)(options)?)?;
        let contenders =
            GENERATORS.iter().zip(&objects).enumerate().map(|(index, (name, size))| {
                let command = workshop.command::<&str>(&format!("./{}{index}", text.language), []);
                Contender::new(name, command).reading(&input).compiled(*size)
            });
        report.add(text.name, race(workshop, contenders.collect(), options.rounds)?);
        built = Some((text.language, objects));
    }
    report.print(&[
        ("lexgen", "flex"),
        ("lexgen", "flex -CF"),
        ("lexgen", "re2c"),
        ("lexgen --style table", "flex"),
    ]);
    Ok(())
}

/// Builds a program for each generator.
fn build(workshop: &Workshop, language: &str) -> Result<Vec<Object>> {
    let lexicon = Lexicon::read(language)?;
    let (flex, re2c) = (format!("{language}.l"), format!("{language}.re"));
    workshop.input(&flex, lexicon.flex())?;
    workshop.input(&re2c, lexicon.re2c())?;
    let driver = workload("scanners/tokenize.c");
    let mut objects = Vec::new();
    for (index, command) in GENERATORS.into_iter().enumerate() {
        let words: Vec<_> = command.split(' ').collect();
        let file = if words[0] == "re2c" { &re2c } else { &flex };
        workshop.run(words[0], &[&words[1..], &["-o", "scanner.c", file]].concat())?;
        objects.push(workshop.compile("scanner.c", &[])?);
        workshop
            .run("cc", &["-O2", &driver, "scanner.c.o", "-o", &format!("{language}{index}")])?;
    }
    Ok(objects)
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

/// The bytes of the smaller input.
const SMALL: usize = 1_000_000;

/// flex takes no part: most of these inputs would take it hours.
pub fn run_growth(workshop: &Workshop, options: &Options) -> Result<()> {
    let mut grid = Grid::new(["Worst case", "Style", "ms at 1 MB", "ms at 10 MB", "Growth"]);
    for (name, unit, end) in WORST_CASES.into_iter().filter(|it| it.0.contains(&options.only)) {
        let styles = ["direct", "table"];
        for style in styles {
            workshop.run("lexgen", &["--style", style, &workload(&format!("growth/{name}.l"))])?;
            workshop.run("cc", &["-O2", "lex.yy.c", "-o", style])?;
        }
        let measure = |bytes: usize| {
            let input = workshop.input("worst.txt", unit.repeat(bytes / unit.len()) + end)?;
            let contenders = styles.map(|style| {
                let command = workshop.command::<&str>(&format!("./{style}"), []);
                Contender::new(style, command).reading(&input)
            });
            race(workshop, contenders.into(), options.rounds)
        };
        for (small, large) in measure(SMALL)?.into_iter().zip(measure(10 * SMALL)?) {
            let [before, after] = [small.cost.seconds, large.cost.seconds];
            let times = [before, after].map(|seconds| format!("{:.1}", seconds * 1e3));
            let growth = format!("{:.1}x", after / before);
            grid.row([name.to_owned(), small.name].into_iter().chain(times).chain([growth]));
        }
    }
    println!("## C scanners at ten times the input\n\n{}", grid.markdown());
    Ok(())
}

//! Repair against grmtools, and the syntax tree against tree-sitter, on a folder of Lua files.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use common::grid::Grid;

use crate::Options;
use crate::meter::measure;
use crate::race::{Contender, race};
use crate::report::Report;
use crate::workshop::{Peers, Workshop, workload};

/// The ways in which files are broken, as the program calls them and as the table does.
const DAMAGES: [(&str, &str); 4] =
    [("one", "one token"), ("two", "two tokens"), ("cut", "cut short"), ("", "all")];

pub fn run_trees(workshop: &Workshop, options: &Options) -> Result<Report> {
    let mut report = Report::new("Syntax trees");
    if let Some(folder) = &options.lua_sources {
        let input = Some(workshop.input("lua_files", valid_files(workshop, folder)?)?);
        for (title, fate) in [("Lua, each tree dropped", "drop"), ("Lua, all trees kept", "keep")] {
            let contenders = ["parsegen", "tree-sitter"].map(|name| Contender {
                input: input.clone(),
                ..Contender::new(name, workshop.command("./editors", [name, fate]))
            });
            report.add(title, race(workshop, &contenders, options.rounds)?);
        }
    }
    Ok(report.comparing(&[("parsegen", "tree-sitter")]))
}

/// Prints a table of its own, since the contenders give different answers.
pub fn run_repair(workshop: &Workshop, options: &Options) -> Result<Report> {
    if let Some(folder) = &options.lua_sources {
        let files = workshop.input("lua_files", valid_files(workshop, folder)?)?;
        let command = workshop.command("./editors", ["repair"]);
        let lines = measure(workshop, &command, Some(&files))?.answer;
        let attempts = lines.lines().map(Attempt::read).collect::<Option<Vec<_>>>();
        println!("## Repair\n\n{}", table(&attempts.context("a strange line")?).markdown());
    }
    Ok(Report::new("Repair"))
}

/// Builds the program, and gives the Lua files under `folder` that every contender accepts.
fn valid_files(workshop: &Workshop, folder: &Path) -> Result<String> {
    for (name, copy) in [("lua.y", "lua.y"), ("lua.l", "lua.l"), ("main.rs", "editors.rs")] {
        workshop.input(copy, fs::read(workload(&format!("editors/{name}")))?)?;
    }
    workshop.run("parsegen", &["-o", "lua.tab.rs", "lua.y"])?;
    workshop.run("lexgen", &["-o", "lua.lex.rs", "lua.l"])?;
    workshop.rustc("editors", &Peers::editors()?)?;
    let (mut paths, mut folders) = (Vec::new(), vec![folder.canonicalize()?]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let (kind, path) = (entry.file_type()?, entry.path());
            if kind.is_dir() {
                folders.push(path);
            } else if kind.is_file() && path.extension().is_some_and(|it| it == "lua") {
                paths.push(format!("{}\n", path.display()));
            }
        }
    }
    paths.sort();
    let all = workshop.input("lua_files", paths.concat())?;
    Ok(measure(workshop, &workshop.command("./editors", ["valid"]), Some(&all))?.answer)
}

/// What one contender made of one broken file.
struct Attempt<'a> {
    damage: &'a str,
    contender: &'a str,
    is_repaired: bool,
    errors: usize,
    seconds: f64,
}

impl<'a> Attempt<'a> {
    fn read(line: &'a str) -> Option<Self> {
        let mut words = line.split(' ');
        Some(Self {
            damage: words.next()?,
            contender: words.next()?,
            is_repaired: words.next()?.parse().ok()?,
            errors: words.next()?.parse().ok()?,
            seconds: words.next()?.parse().ok()?,
        })
    }
}

/// Each file has two `attempts` in a row. A contender that gives up reports no more errors, so
/// they are counted in the files that both repair.
fn table(attempts: &[Attempt]) -> Grid {
    let mut grid = Grid::new([
        "Damage",
        "Contender",
        "Files",
        "Repaired",
        "Errors where both repair",
        "Mean ms",
        "Median ms",
        "99th percentile ms",
    ]);
    for (damage, title) in DAMAGES {
        let files: Vec<_> = attempts.chunks(2).filter(|it| it[0].damage.contains(damage)).collect();
        for side in (0..2).filter(|_| !files.is_empty()) {
            let by_both = files.iter().filter(|both| both.iter().all(|it| it.is_repaired));
            let mut times: Vec<f64> = files.iter().map(|both| both[side].seconds * 1e3).collect();
            times.sort_by(f64::total_cmp);
            grid.row([
                title.to_owned(),
                files[0][side].contender.to_owned(),
                files.len().to_string(),
                files.iter().filter(|both| both[side].is_repaired).count().to_string(),
                by_both.map(|both| both[side].errors).sum::<usize>().to_string(),
                format!("{:.2}", times.iter().sum::<f64>() / times.len() as f64),
                format!("{:.2}", times[times.len() / 2]),
                format!("{:.2}", times[times.len() * 99 / 100]),
            ]);
        }
    }
    grid
}

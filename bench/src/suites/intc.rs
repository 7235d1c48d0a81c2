//! `intc`, with every check on, against the same programs in Lua 5.4.

use anyhow::Result;

use crate::Options;
use crate::race::{Contender, race_with_growth};
use crate::report::Report;
use crate::workshop::{Workshop, workload};

const PROGRAMS: [&str; 6] = ["calls", "loops", "arrays", "floats", "strings", "structs"];
/// How often a program does its work. It takes this number as its argument.
const REPEATS: u32 = 10;

pub fn run(workshop: &Workshop, options: &Options) -> Result<Report> {
    let mut report = Report::new("intc");
    for name in PROGRAMS.into_iter().filter(|name| name.contains(&options.only)) {
        let command = |interpreter: &str, repeats: u32| {
            let extension = if interpreter == "intc" { "c" } else { "lua" };
            let arguments = [workload(&format!("intc/{name}.{extension}")), repeats.to_string()];
            workshop.command(interpreter, arguments)
        };
        let mut contenders = ["intc", "lua5.4"].map(|it| Contender::new(it, command(it, REPEATS)));
        let shrink = |it: &mut Contender| it.command = command(&it.name, REPEATS / 10);
        report.add(name, race_with_growth(workshop, &mut contenders, options.rounds, shrink)?);
    }
    Ok(report.comparing(&[("intc", "lua5.4")]))
}

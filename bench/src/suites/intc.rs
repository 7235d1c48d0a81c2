//! `intc`, with every check on, against the same programs in Lua 5.4.

use anyhow::Result;

use crate::Options;
use crate::race::{Contender, race};
use crate::report::Report;
use crate::workshop::{Workshop, workload};

const PROGRAMS: [&str; 6] = ["calls", "loops", "arrays", "floats", "strings", "structs"];
/// How often a program does its work. It takes this number as its argument.
const REPEATS: u32 = 10;

pub fn run(workshop: &Workshop, options: &Options) -> Result<()> {
    let mut report = Report::new("intc");
    for name in PROGRAMS.into_iter().filter(|name| name.contains(&options.only)) {
        let contenders = [("intc", "c"), ("lua5.4", "lua")].map(|(interpreter, extension)| {
            let arguments = [workload(&format!("intc/{name}.{extension}")), REPEATS.to_string()];
            Contender::new(interpreter, workshop.command(interpreter, arguments))
        });
        report.add(name, race(workshop, contenders.into(), options.rounds)?);
    }
    report.print(&[("intc", "lua5.4")]);
    Ok(())
}

//! C++ parser classes on an array of tokens: the grammars of the C parsers with a union and with
//! variants, and JSON with objects and locations.

use std::fs;

use anyhow::Result;

use super::c_parsers::{Workload, own_workloads};
use crate::Options;
use crate::race::race_on;
use crate::report::Report;
use crate::workshop::{Workshop, workload};

const UNION: &str = "%union { hash hash; const char *text; }";
const VARIANTS: &str = "%define api.value.type variant\n%define api.token.constructor";

pub fn run(workshop: &Workshop, options: &Options) -> Result<Report> {
    let mut report = Report::new("C++ classes");
    for Workload { name, grammar, main, inputs } in own_workloads() {
        // The program that times a class takes the codes of tokens from the C parser's header.
        workshop.run("parsegen", &["-d", "-o", "parser.c", &grammar])?;
        let main = main.iter().map(String::as_str);
        workshop.run("cc", &Vec::from_iter(main.chain(["-O2", "-I.", "-c", "-o", "main.o"])))?;

        let with_union = format!("%language \"c++\"\n{}", fs::read_to_string(&grammar)?);
        let untyped = if name == "json" { "-DUNTYPED=TRUE" } else { "-DUNTYPED=IF" };
        let mut classes = vec![
            // In C++ the name of a member must not hide that of its type.
            ("union", with_union.replace("{ hash hash;", "{ ::hash hash;"), None),
            ("variants", with_union.replace(UNION, VARIANTS), Some(untyped)),
        ];
        if name == "json" {
            classes.push((
                "objects",
                fs::read_to_string(workload("cxx-parsers/objects.yy"))?,
                None,
            ));
        }
        for (values, text, flag) in classes {
            let title = format!("{name}, {values}");
            if !title.contains(&options.only) {
                continue;
            }
            workshop.input("class.yy", text)?;
            let mut contenders = Vec::new();
            for (contender, generator) in [("parsegen", "parsegen"), ("Bison", "bison")] {
                workshop.run(generator, &["-o", "class.cc", "class.yy"])?;
                let folder = workload("cxx-parsers");
                let object =
                    workshop.compile("class.cc", &[&["-I", &folder], flag.as_slice()].concat())?;
                let program = format!("./{generator}_class");
                workshop.run("c++", &["class.cc.o", "main.o", "-o", &program])?;
                contenders.push(workshop.contender(contender, &program).compiled(object));
            }
            report.add(
                &title,
                race_on(workshop, &mut contenders, options.rounds, inputs.each_ref())?,
            );
        }
    }
    Ok(report.comparing(&[("parsegen", "Bison")]))
}

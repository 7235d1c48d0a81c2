//! Rust parsers on an array of tokens. Ours come from the grammars of the C suite.

use std::fs;

use anyhow::{Context, Result};

use crate::race::race_on;
use crate::report::Report;
use crate::workshop::{Peers, Workshop, workload};
use crate::{Options, sentences};

/// Each token's byte and its variant of `Token`. A `(` marks those with a value.
const C_LIKE_TOKENS: &str = "iName( nNumber( sString( tType( fIf eElse wWhile oFor rReturn bBreak \
    AAnd OOr EEqual NUnequal LAtMost GAtLeast lLeft gRight PIncrement MDecrement DArrow aAddTo \
    (LeftParen )RightParen [LeftBracket ]RightBracket {LeftBrace }RightBrace ,Comma :Colon \
    ;Semicolon =Equals ?Question |Pipe ^Caret &Ampersand <Less >Greater +Plus -Minus *Star /Slash \
    %Percent !Bang ~Tilde .Dot";
const JSON_TOKENS: &str = "sString( nNumber( tTrue fFalse zNil \
    [LeftBracket ]RightBracket {LeftBrace }RightBrace ,Comma :Colon";

const RUN_OURS: &str = "fn run(tokens: &[Token]) -> u64 {
    ours::parse(tokens.iter().zip(0..).map(|(token, at)| (*token, at..at + 1))).unwrap()
}";
const RUN_LALRPOP: &str = "mod parser;
fn run(tokens: &[Token]) -> u64 {
    let tokens = tokens.iter().zip(0..).map(|(token, at)| (at, *token, at + 1));
    parser::StartParser::new().parse(tokens).unwrap()
}";

struct Workload {
    name: &'static str,
    start: &'static str,
    tokens: &'static str,
    /// The parts of LALRPOP's grammar.
    parts: &'static [&'static str],
    sentence: fn(usize) -> Vec<u8>,
}

const LADDER: Workload = Workload {
    name: "ladder",
    start: "program",
    tokens: C_LIKE_TOKENS,
    parts: &["statements", "ladder"],
    sentence: sentences::c_like,
};
const WORKLOADS: [Workload; 3] = [
    LADDER,
    Workload { name: "precedence", parts: &["statements", "precedence"], ..LADDER },
    Workload {
        name: "json",
        start: "text",
        tokens: JSON_TOKENS,
        parts: &["json"],
        sentence: sentences::json,
    },
];

pub fn run(workshop: &Workshop, options: &Options) -> Result<Report> {
    let peers = Peers::build()?;
    let mut report = Report::new("Rust parsers");
    for workload in WORKLOADS.iter().filter(|workload| workload.name.contains(&options.only)) {
        let mut contenders = Vec::new();
        let mut enter = |name: &str, run: &str| -> Result<()> {
            let program = format!("rust_parser{}", contenders.len());
            workshop.input(&format!("{program}.rs"), workload.main()? + run)?;
            let object = workshop.rustc(&program, &peers)?;
            contenders.push(workshop.contender(name, &format!("./{program}")).compiled(object));
            Ok(())
        };
        workshop.input("ours.y", workload.our_grammar()?)?;
        for (name, style) in [("parsegen", "auto"), ("parsegen --style table", "table")] {
            workshop.run("parsegen", &["--style", style, "-o", "ours.rs", "ours.y"])?;
            enter(name, RUN_OURS)?;
        }
        for back_end in ["table_driven", "recursive_ascent"] {
            workshop.input("parser.lalrpop", workload.lalrpop_grammar(back_end)?)?;
            workshop.run(&peers.program("lalrpop"), &[])?;
            enter(&format!("LALRPOP {back_end}"), RUN_LALRPOP)?;
        }
        let inputs = sentences::SIZES.map(workload.sentence);
        report.add(workload.name, race_on(workshop, &mut contenders, options.rounds, inputs)?);
    }
    Ok(report
        .comparing(&[("parsegen", "LALRPOP"), ("parsegen --style table", "LALRPOP table_driven")]))
}

impl Workload {
    /// Each token's byte, and its variant with `value` as its value.
    fn tokens(&self, value: &str) -> impl Iterator<Item = (&str, String)> {
        let tokens = self.tokens.split(' ').map(|token| token.split_at(1));
        tokens.map(move |(byte, variant)| (byte, variant.replace('(', &format!("({value})"))))
    }

    fn main(&self) -> Result<String> {
        let arm = |(byte, variant)| format!("b'{byte}' => Token::{variant},\n");
        let arms: String = self.tokens("value").map(arm).collect();
        let token = format!("match byte {{\n{arms}_ => panic!(\"no token is {{byte}}\") }}");
        let timer = read("rust-parsers/token_array.rs")?;
        Ok(format!(
            "{timer}mod ours;\nuse ours::Token;\nfn token(byte: u8, value: u64) -> Token {{ {token} }}\n"
        ))
    }

    fn our_grammar(&self) -> Result<String> {
        let in_c = read(&format!("c-parsers/{}.y", self.name))?;
        let (_, grammar) = in_c.split_at(in_c.find("%token").context("no tokens")?);
        let grammar = grammar.replace("checksum =", "$$ =").replace("MIX", "crate::mix");
        let derive = "%define api.token.derive {Clone, Copy, Debug}";
        let grammar = grammar.replace("<hash>", "<u64>");
        Ok(format!("%language \"rust\"\n{derive}\n%nterm <u64> {}\n{grammar}", self.start))
    }

    fn lalrpop_grammar(&self, back_end: &str) -> Result<String> {
        let line = |(byte, variant)| format!("\"{byte}\" => Token::{variant},\n");
        let tokens: String = self.tokens("<u64>").map(line).collect();
        let mut grammar = format!("use crate::{{Token, mix}};\n#[LALR] #[{back_end}] grammar;\n");
        grammar += &format!("extern {{ type Location = usize; enum Token {{\n{tokens}}} }}\n");
        for part in self.parts {
            grammar += &read(&format!("rust-parsers/{part}.lalrpop"))?;
        }
        Ok(grammar)
    }
}

fn read(name: &str) -> Result<String> {
    Ok(fs::read_to_string(workload(name))?)
}

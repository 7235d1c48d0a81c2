//! Rust parsers on an array of tokens: for the small grammars of the C suite, and for a large one.

mod sql;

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

const MIX: &str = "/// The actions only fold the parse tree into one number.
#[inline(always)]
pub fn mix(left: u64, right: u64, rule: u64) -> u64 {
    (left * 31 + right) ^ rule
}\n";
const RUN_OURS: &str = "fn run(tokens: &[Token]) -> impl Hash {
    ours::parse(tokens.iter().zip(0..).map(|(token, at)| (*token, at..at + 1))).unwrap()
}";
const RUN_LALRPOP: &str = "mod parser;
fn run(tokens: &[Token]) -> impl Hash {
    let tokens = tokens.iter().zip(0..).map(|(token, at)| (at, *token, at + 1));
    parser::StartParser::new().parse(tokens).unwrap()
}";

struct Token {
    /// What stands for it in an input.
    byte: u8,
    variant: String,
    has_value: bool,
}

struct Workload {
    tokens: Vec<Token>,
    /// The Rust items that the actions use.
    support: String,
    /// Our grammar, from the declarations of its symbols on.
    ours: String,
    /// LALRPOP's rules. They name a token by its variant, in quotes.
    lalrpop: String,
    /// The whole input, and a tenth of it.
    inputs: [Vec<u8>; 2],
}

pub fn run(workshop: &Workshop, options: &Options) -> Result<Report> {
    let peers = Peers::build()?;
    let mut report = Report::new("Rust parsers");
    let names = ["ladder", "precedence", "json", "sql"];
    for name in names.into_iter().filter(|name| name.contains(&options.only)) {
        let workload = match name {
            "sql" => sql::workload()?,
            "json" => Workload::small(&[name], "text", JSON_TOKENS, sentences::json)?,
            _ => {
                Workload::small(&[name, "statements"], "program", C_LIKE_TOKENS, sentences::c_like)?
            }
        };
        let mut contenders = Vec::new();
        let mut enter = |name: &str, run: &str| -> Result<()> {
            let program = format!("rust_parser{}", contenders.len());
            workshop.input(&format!("{program}.rs"), workload.main()? + run)?;
            let object = workshop.rustc(&program, &peers)?;
            contenders.push(workshop.contender(name, &format!("./{program}")).compiled(object));
            Ok(())
        };
        workshop.input("ours.y", workload.our_grammar())?;
        for (name, style) in [("parsegen", "auto"), ("parsegen --style table", "table")] {
            workshop.run("parsegen", &["--style", style, "-o", "ours.rs", "ours.y"])?;
            enter(name, RUN_OURS)?;
        }
        // On the large grammar, recursive ascent compiles for minutes and is slower than the tables.
        let back_ends =
            ["table_driven"].into_iter().chain((name != "sql").then_some("recursive_ascent"));
        for back_end in back_ends {
            workshop.input("parser.lalrpop", workload.lalrpop_grammar(back_end))?;
            workshop.run(&peers.program("lalrpop"), &[])?;
            enter(&format!("LALRPOP {back_end}"), RUN_LALRPOP)?;
        }
        report.add(name, race_on(workshop, &mut contenders, options.rounds, workload.inputs)?);
    }
    Ok(report
        .comparing(&[("parsegen", "LALRPOP"), ("parsegen --style table", "LALRPOP table_driven")]))
}

impl Workload {
    /// A grammar of the C suite. It has the name of the first of LALRPOP's `parts`.
    fn small(
        parts: &[&str],
        start: &str,
        tokens: &str,
        sentence: fn(usize) -> Vec<u8>,
    ) -> Result<Self> {
        let token = |word: &str| Token {
            byte: word.as_bytes()[0],
            variant: word[1..].trim_end_matches('(').to_owned(),
            has_value: word.ends_with('('),
        };
        let tokens: Vec<Token> = tokens.split(' ').map(token).collect();
        let in_c = read(&format!("c-parsers/{}.y", parts[0]))?;
        let (_, ours) = in_c.split_at(in_c.find("%token").context("no tokens")?);
        let ours =
            ours.replace("checksum =", "$$ =").replace("MIX", "mix").replace("<hash>", "<u64>");
        let parts = parts.iter().map(|part| read(&format!("rust-parsers/{part}.lalrpop")));
        let mut lalrpop = parts.collect::<Result<String>>()?;
        for Token { byte, variant, .. } in &tokens {
            lalrpop = lalrpop.replace(&format!("\"{}\"", *byte as char), &format!("{variant:?}"));
        }
        let ours = format!("%nterm <u64> {start}\n{ours}");
        Ok(Self {
            tokens,
            support: MIX.into(),
            ours,
            lalrpop,
            inputs: sentences::SIZES.map(sentence),
        })
    }

    fn main(&self) -> Result<String> {
        let arm = |token: &Token| format!("{} => {},\n", token.byte, token.with("value"));
        let arms: String = self.tokens.iter().map(arm).collect();
        let token = format!("match byte {{\n{arms}_ => panic!(\"no token is {{byte}}\") }}");
        let (timer, support) = (read("rust-parsers/token_array.rs")?, &self.support);
        Ok(format!("{timer}{support}fn token(byte: u8, value: u64) -> Token {{ {token} }}\n"))
    }

    fn our_grammar(&self) -> String {
        let derive = "%define api.token.derive {Clone, Copy, Debug}";
        format!("%language \"rust\"\n%code {{ use crate::*; }}\n{derive}\n{}", self.ours)
    }

    fn lalrpop_grammar(&self, back_end: &str) -> String {
        let line = |token: &Token| format!("{:?} => {},\n", token.variant, token.with("<u64>"));
        let tokens: String = self.tokens.iter().map(line).collect();
        let mut grammar = format!("use crate::*;\n#[LALR] #[{back_end}] grammar;\n");
        grammar += &format!("extern {{ type Location = usize; enum Token {{\n{tokens}}} }}\n");
        grammar + &self.lalrpop
    }
}

impl Token {
    /// The path of its variant, with `value` if it has one.
    fn with(&self, value: &str) -> String {
        let value = if self.has_value { format!("({value})") } else { String::new() };
        format!("Token::{}{value}", self.variant)
    }
}

fn read(name: &str) -> Result<String> {
    Ok(fs::read_to_string(workload(name))?)
}

//! Rust scanners on a `&str`, and their worst cases at two sizes.

use std::mem::take;

use anyhow::Result;

use crate::lexicon::{Lexicon, Rule, either_case, followed};
use crate::race::race_on;
use crate::report::Report;
use crate::texts::Text;
use crate::workshop::{Object, Peers, Workshop};
use crate::{Options, texts};

const TIMER: &str = include_str!("../../workloads/rust-scanners/tokenize.rs");
const TOKENS: &str =
    "fn tokens(text: &str) -> impl Iterator<Item = (usize, std::ops::Range<usize>)>";
const KINDS: &str = ".map(|(token, span)| (token.map_or(0, |token| token as usize), span))";

enum Generator {
    /// With this `--style`.
    Lexgen(&'static str),
    /// With these features of `bench/logos`.
    Logos(&'static str),
}

const GENERATORS: [(&str, Generator); 4] = [
    ("lexgen", Generator::Lexgen("auto")),
    ("lexgen --style table", Generator::Lexgen("table")),
    ("logos, tail calls", Generator::Logos("")),
    ("logos, state machine", Generator::Logos("state-machine")),
];

/// With more rules, as SQL has, rustc takes many minutes over the state machine of logos.
const MOST_RULES: usize = 200;

pub fn run(workshop: &Workshop, options: &Options) -> Result<Report> {
    race_all("Rust scanners", workshop, options, &texts::ALL)
}

/// The last text is left out: logos lacks `REJECT`.
pub fn run_large(workshop: &Workshop, options: &Options) -> Result<Report> {
    race_all("Large Rust scanners", workshop, options, &texts::FOR_LARGE_SCANNERS[..2])
}

fn race_all(title: &str, workshop: &Workshop, options: &Options, texts: &[Text]) -> Result<Report> {
    let mut report = Report::new(title);
    for text in texts.iter().filter(|text| text.name.contains(&options.only)) {
        let lexicon = Lexicon::read(text.language)?;
        let mut contenders = Vec::new();
        for (index, (name, generator)) in GENERATORS.iter().enumerate() {
            let program = format!("rust_{}{index}", text.language);
            let object = match generator {
                Generator::Lexgen(style) => {
                    ours(workshop, &program, &specification(&lexicon), style)?
                }
                Generator::Logos("state-machine") if lexicon.rules.len() > MOST_RULES => continue,
                Generator::Logos(features) => {
                    workshop.input(&format!("{program}.rs"), with_logos(&lexicon))?;
                    workshop.rustc(&program, &Peers::logos(features)?)?
                }
            };
            contenders.push(workshop.contender(name, &format!("./{program}")).compiled(object));
        }
        let inputs = text.at_two_sizes(options)?;
        report.add(text.name, race_on(workshop, &mut contenders, options.rounds, inputs)?);
    }
    Ok(report.comparing(&[("lexgen", "logos"), ("lexgen --style table", "logos")]))
}

fn ours(workshop: &Workshop, program: &str, specification: &str, style: &str) -> Result<Object> {
    let main = format!("{TIMER}{TOKENS} {{ Scanner::new(text){KINDS} }}\n");
    workshop.input("ours.l", format!("{specification}%%\n{main}"))?;
    let output = format!("{program}.rs");
    workshop.run("lexgen", &["--language=rust", "--style", style, "-o", &output, "ours.l"])?;
    workshop.rustc(program, &Peers::default())
}

fn specification(lexicon: &Lexicon) -> String {
    let (mut variants, mut rules) = (String::new(), String::new());
    for (number, rule) in lexicon.numbered() {
        let pattern = match rule {
            Rule::Word(word) => format!("\"{word}\""),
            Rule::AnyCase(word) => either_case(word),
            Rule::Token(pattern) => pattern.clone(),
            Rule::Followed(head, byte) => followed(head, *byte),
            Rule::Rejected(_) => unreachable!("no Rust workload rejects"),
            Rule::Skip(pattern) => {
                rules += &format!("{pattern} ;\n");
                continue;
            }
        };
        variants += &format!("T{number}, ");
        rules += &format!("{pattern} Token::T{number}\n");
    }
    format!("%{{\npub enum Token {{ {variants}Other }}\n%}}\n%%\n{rules}.|\\n Token::Other\n")
}

/// logos lacks trailing context. So the token that follows such rules, and has their pattern, gets
/// a callback that looks ahead, as a user would write it.
fn with_logos(lexicon: &Lexicon) -> String {
    let (mut skips, mut variants, mut arms) = (String::new(), String::new(), String::new());
    for (number, rule) in lexicon.numbered() {
        let priority = format!("priority = {}", lexicon.other() - number);
        let attribute = match rule {
            Rule::Word(word) => format!("token({word:?}, {priority})"),
            Rule::AnyCase(word) => format!("regex({:?}, {priority})", either_case(word)),
            Rule::Followed(_, byte) => {
                arms += &format!("Some(b{byte:?}) => Token::T{number}, ");
                variants += &format!("T{number},\n");
                continue;
            }
            Rule::Token(pattern) if !arms.is_empty() => {
                let next = "lexer.remainder().bytes().find(|byte| !matches!(byte, b' ' | b'\\t'))";
                let choice = format!("match {next} {{ {}_ => Token::T{number} }}", take(&mut arms));
                format!("regex({pattern:?}, |lexer| {choice}, {priority})")
            }
            Rule::Rejected(_) => unreachable!("no Rust workload rejects"),
            Rule::Token(pattern) => format!("regex({pattern:?}, {priority}, allow_greedy = true)"),
            Rule::Skip(pattern) => {
                skips += &format!("#[logos(skip({pattern:?}, {priority}, allow_greedy = true))]\n");
                continue;
            }
        };
        variants += &format!("#[{attribute}] T{number},\n");
    }
    format!(
        "use logos::Logos;\n#[derive(Logos)]\n{skips}enum Token {{\n{variants}\
         #[regex(\"(?s:.)\", priority = 0)] Other }}\n\
         {TIMER}{TOKENS} {{ Token::lexer(text).spanned(){KINDS} }}\n"
    )
}

/// A name, rules, and the end of an input that is otherwise all `a`.
const WORST_CASES: [(&str, &str, &str); 6] = [
    ("backing-up", "a|a*b 1", ""),
    ("long-token", "a+ 1", ""),
    ("long-context", "a/a*b 1", "b"),
    ("variable-context", "(a|a*c)/a*b 1", "b"),
    ("less", "a+ { yy.less(1); 1 }", ""),
    ("more", "a yy.more();\nb 1", "b"),
];

/// logos takes no part: it lacks most of these features.
pub fn run_growth(workshop: &Workshop, options: &Options) -> Result<Report> {
    let mut report = Report::new("The worst cases of Rust scanners");
    for (name, rules, end) in WORST_CASES.into_iter().filter(|it| it.0.contains(&options.only)) {
        ours(workshop, "worst", &format!("%option token-type=u8\n%%\n{rules}\n"), "auto")?;
        let contenders = &mut [workshop.contender("lexgen", "./worst")];
        report.add(name, race_on(workshop, contenders, options.rounds, texts::repeated("a", end))?);
    }
    Ok(report)
}

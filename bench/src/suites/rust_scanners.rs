//! Rust scanners on a `&str`, and their worst cases at two sizes.

use anyhow::Result;
use common::grid::Grid;

use crate::lexicon::{Lexicon, Rule};
use crate::race::{Contender, race};
use crate::report::Report;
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

pub fn run(workshop: &Workshop, options: &Options) -> Result<()> {
    let mut report = Report::new("Rust scanners");
    for text in texts::ALL.iter().filter(|text| text.name.contains(&options.only)) {
        let lexicon = Lexicon::read(text.language)?;
        let input = workshop.input(&format!("{}.txt", text.name), (text.make)(options)?)?;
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
            let command = workshop.command::<&str>(&format!("./{program}"), []);
            contenders.push(Contender::new(name, command).reading(&input).compiled(object));
        }
        report.add(text.name, race(workshop, contenders, options.rounds)?);
    }
    report.print(&[("lexgen", "logos"), ("lexgen --style table", "logos")]);
    Ok(())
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

fn with_logos(lexicon: &Lexicon) -> String {
    let (mut skips, mut variants) = (String::new(), String::new());
    for (number, rule) in lexicon.numbered() {
        let priority = format!("priority = {}", lexicon.other() - number);
        let attribute = match rule {
            Rule::Word(word) => format!("token({word:?}, {priority})"),
            Rule::AnyCase(word) => format!("regex({:?}, {priority})", either_case(word)),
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

/// Over Unicode, `(?i:k)` also matches the Kelvin sign, which no keyword of SQL has.
fn either_case(word: &str) -> String {
    word.chars().map(|letter| format!("[{letter}{}]", letter.to_ascii_uppercase())).collect()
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

/// The bytes of the smaller input.
const SMALL: usize = 1_000_000;

/// logos takes no part: it lacks most of these features.
pub fn run_growth(workshop: &Workshop, options: &Options) -> Result<()> {
    let mut grid = Grid::new(["Worst case", "ms at 1 MB", "ms at 10 MB", "Growth"]);
    for (name, rules, end) in WORST_CASES.into_iter().filter(|it| it.0.contains(&options.only)) {
        ours(workshop, "worst", &format!("%option token-type=u8\n%%\n{rules}\n"), "auto")?;
        let seconds = |bytes: usize| -> Result<f64> {
            let input = workshop.input("worst.txt", "a".repeat(bytes) + end)?;
            let contender = Contender::new(name, workshop.command::<&str>("./worst", []));
            Ok(race(workshop, vec![contender.reading(&input)], options.rounds)?[0].cost.seconds)
        };
        let (small, large) = (seconds(SMALL)?, seconds(10 * SMALL)?);
        let [before, after] = [small, large].map(|seconds| format!("{:.2}", seconds * 1e3));
        grid.row([name.to_owned(), before, after, format!("{:.1}x", large / small)]);
    }
    println!("## Rust scanners at ten times the input\n\n{}", grid.markdown());
    Ok(())
}

//! Random grammars in the whole notation, against a reference that expands nothing: it matches the
//! terms themselves by backtracking. Each rule's value spells out the values and spans of its parts.

use std::fmt::Write;

use fastrand::Rng;
use harness::{Scratch, seeds};
use parsegen::{Language, Method, Options, Source, Style};
use pretty_assertions::assert_eq;

/// The tokens that are capitals have a value, and the others have none.
const TOKENS: &[u8] = b"ABCDEFGHIJKLabcdefghijkl";
const GROUPS: usize = 5;

#[derive(Clone)]
enum Term {
    Token(u8),
    /// The group at this index, with its argument if it has a parameter.
    Rule(usize, Option<Box<Term>>),
    Parameter,
    Optional(Box<Term>),
    List {
        item: Box<Term>,
        separator: Option<u8>,
        may_be_empty: bool,
    },
    Choice(Vec<Vec<Term>>),
    Delimited(u8, Box<Term>, u8),
    Midrule,
}

struct Group {
    is_inline: bool,
    has_parameter: bool,
    alternatives: Vec<Vec<Term>>,
}

/// Each group uses only later ones, so there is no recursion but in lists.
struct Grammar {
    language: Language,
    groups: Vec<Group>,
}

/// Where a match ends, and its value.
type Match = (usize, Option<String>);

impl Grammar {
    fn new(random: &mut Rng, language: Language) -> Self {
        let shape = |index| Group {
            is_inline: index > 0 && random.bool(),
            has_parameter: index > 0 && random.bool(),
            alternatives: Vec::new(),
        };
        let mut grammar = Self { language, groups: (0..GROUPS).map(shape).collect() };
        for index in 0..GROUPS {
            for _ in 0..random.usize(1..3) {
                let length =
                    random.usize(usize::from(index == 0) * 3..4 + usize::from(index == 0) * 3);
                let mut terms: Vec<Term> =
                    (0..length).map(|_| grammar.term(random, index, 2)).collect();
                if length > 1 && random.u8(..6) == 0 {
                    terms.insert(1, Term::Midrule);
                }
                grammar.groups[index].alternatives.push(terms);
            }
        }
        grammar
    }

    fn term(&self, random: &mut Rng, owner: usize, depth: usize) -> Term {
        let token = |random: &mut Rng| TOKENS[random.usize(..TOKENS.len())];
        let inner = |random: &mut Rng| self.term(random, owner, depth - 1);
        match random.u8(..if depth == 0 { 5 } else { 11 }) {
            0 if self.groups[owner].has_parameter => Term::Parameter,
            1 | 2 if owner + 1 < GROUPS => {
                let index = random.usize(owner + 1..GROUPS);
                let argument = match self.groups[owner].has_parameter && random.bool() {
                    true => Term::Parameter,
                    false => Term::Token(token(random).to_ascii_uppercase()),
                };
                Term::Rule(index, self.groups[index].has_parameter.then(|| Box::new(argument)))
            }
            5 | 6 => Term::Optional(Box::new(inner(random))),
            7 => Term::List {
                item: Box::new(inner(random)),
                separator: random.bool().then(|| token(random)),
                may_be_empty: random.bool(),
            },
            8 => Term::Choice(vec![vec![inner(random), inner(random)]]),
            9 => Term::Choice(vec![
                vec![inner(random)],
                vec![Term::Token(token(random)), inner(random)],
            ]),
            10 => Term::Delimited(token(random), Box::new(inner(random)), token(random)),
            _ => Term::Token(token(random)),
        }
    }

    fn is_rust(&self) -> bool {
        self.language == Language::Rust
    }

    fn value_type(&self, term: &Term) -> Option<String> {
        match term {
            Term::Token(token) => token.is_ascii_uppercase().then(|| "S".into()),
            Term::Rule(..) | Term::Parameter | Term::Midrule => Some("S".into()),
            Term::Delimited(_, inner, _) => self.value_type(inner),
            Term::Optional(inner) if !self.is_rust() => self.value_type(inner),
            Term::Optional(inner) => Some(format!("option {:?}", self.value_type(inner))),
            Term::List { item, .. } => {
                self.is_rust().then(|| format!("list {:?}", self.value_type(item)))
            }
            Term::Choice(alternatives) => {
                let mut types = alternatives.iter().map(|terms| {
                    self.tuple(terms.iter().filter_map(|term| self.value_type(term)).collect())
                });
                let first = types.next()?;
                types.all(|other| other == first).then_some(first)?
            }
        }
    }

    fn tuple(&self, mut values: Vec<String>) -> Option<String> {
        match values.len() {
            0 | 1 => values.pop(),
            _ => self.is_rust().then(|| format!("({})", values.join(", "))),
        }
    }

    fn rules_text(&self) -> String {
        let mut text = String::new();
        for (index, Group { is_inline, has_parameter, alternatives }) in
            self.groups.iter().enumerate()
        {
            let alternative = |terms: &Vec<Term>| {
                let (mut format, mut arguments) = (String::new(), String::new());
                for (position, term) in (1..).zip(terms) {
                    if self.value_type(term).is_some() {
                        format += if self.is_rust() { "{:?}" } else { "%s" };
                        let value = if self.is_rust() {
                            format!("${position}")
                        } else {
                            format!("text(${position})")
                        };
                        arguments += &format!(", {value}");
                    }
                    format += if self.is_rust() { "@{}..{} " } else { "@%d..%d " };
                    arguments += &format!(", @{position}.start, @{position}.end");
                }
                let action = match self.is_rust() {
                    true => format!(
                        "S(format!(\"r{index}<{format}{{}}..{{}}>\"{arguments}, @$.start, @$.end))"
                    ),
                    false => format!(
                        "$$ = format(\"r{index}<{format}%d..%d>\"{arguments}, @$.start, @$.end);"
                    ),
                };
                format!("{} {{ {action} }}", self.sequence_text(terms))
            };
            let alternatives: Vec<String> = alternatives.iter().map(alternative).collect();
            let opening = [(*has_parameter, "%rule "), (*is_inline, "%inline ")]
                .map(|(has, text)| if has { text } else { "" });
            let parameters = if *has_parameter { "(X)" } else { "" };
            let _ = writeln!(
                text,
                "{}r{index}{parameters} <S>\n: {};",
                opening.concat(),
                alternatives.join("\n| ")
            );
        }
        text
    }

    fn sequence_text(&self, terms: &[Term]) -> String {
        terms.iter().map(|term| self.text(term)).collect::<Vec<_>>().join(" ")
    }

    fn text(&self, term: &Term) -> String {
        let token = |token: &u8| format!("'{}'", char::from(*token));
        match term {
            Term::Token(one) => token(one),
            Term::Rule(index, None) => format!("r{index}"),
            Term::Rule(index, Some(argument)) => format!("r{index}({})", self.text(argument)),
            Term::Parameter => "X".into(),
            Term::Optional(inner) => self.text(inner) + "?",
            Term::List { item, separator: None, may_be_empty } => {
                self.text(item) + if *may_be_empty { "*" } else { "+" }
            }
            Term::List { item, separator: Some(separator), may_be_empty } => {
                let name = if *may_be_empty { "separated_list" } else { "separated_nonempty_list" };
                format!("{name}({}, {})", token(separator), self.text(item))
            }
            Term::Choice(all) => format!(
                "({})",
                all.iter().map(|terms| self.sequence_text(terms)).collect::<Vec<_>>().join(" | ")
            ),
            Term::Delimited(open, inner, close) => {
                format!("delimited({}, {}, {})", token(open), self.text(inner), token(close))
            }
            Term::Midrule if self.is_rust() => "<S>{ S(\"m\".into()) }".into(),
            Term::Midrule => "<S>{ $$ = \"m\"; }".into(),
        }
    }

    /// Adds a random sentence of `term` to `text`. `argument` is the token that `X` stands for.
    fn derive(&self, term: &Term, argument: u8, random: &mut Rng, text: &mut Vec<u8>) {
        let mut one_of = |all: &[Vec<Term>], argument| {
            let terms = &all[random.usize(..all.len())];
            terms.iter().for_each(|term| self.derive(term, argument, random, text));
        };
        match term {
            Term::Rule(index, own) => {
                one_of(&self.groups[*index].alternatives, passed(own, argument))
            }
            Term::Choice(alternatives) => one_of(alternatives, argument),
            Term::Optional(inner) => one_of(&[vec![], vec![*inner.clone()]], argument),
            Term::Delimited(open, inner, close) => {
                one_of(&[vec![Term::Token(*open), *inner.clone(), Term::Token(*close)]], argument)
            }
            Term::Token(token) => text.push(*token),
            Term::Parameter => text.push(argument),
            Term::Midrule => {}
            Term::List { item, separator, may_be_empty } => {
                for round in 0..random.usize(usize::from(!may_be_empty)..4) {
                    text.extend(separator.filter(|_| round > 0));
                    self.derive(item, argument, random, text);
                }
            }
        }
    }

    /// Every way in which `term` matches `input` from `start` on.
    fn matches(&self, term: &Term, argument: u8, input: &[u8], start: usize) -> Vec<Match> {
        let sequences = |terms: &[Term], argument| self.sequences(terms, argument, input, start);
        let end_of = |parts: &[Match]| parts.last().map_or(start, |last| last.0);
        let mut found = match term {
            Term::Token(token) if input.get(start) == Some(token) => {
                vec![(start + 1, Some(format!("t{start}")))]
            }
            Term::Token(_) => Vec::new(),
            Term::Parameter => self.matches(&Term::Token(argument), 0, input, start),
            Term::Midrule => vec![(start, Some("m".into()))],
            Term::Rule(index, own) => {
                let alternatives = self.groups[*index].alternatives.iter();
                let all = alternatives.flat_map(|terms| sequences(terms, passed(own, argument)));
                all.map(|parts| {
                    let (mut text, mut from) = (String::new(), start);
                    for (end, value) in &parts {
                        text +=
                            &format!("{}@{} ", value.as_deref().unwrap_or(""), span(from, *end));
                        from = *end;
                    }
                    (from, Some(format!("r{index}<{text}{}>", span(start, from))))
                })
                .collect()
            }
            Term::Optional(inner) => {
                let (absent, present): (&str, fn(Option<String>) -> String) =
                    match self.value_type(inner) {
                        _ if !self.is_rust() => ("0", Option::unwrap_or_default),
                        Some(_) => ("None", |value| format!("Some({})", value.unwrap())),
                        None => ("false", |_| "true".into()),
                    };
                let all = self.matches(inner, argument, input, start).into_iter();
                all.map(|(end, value)| (end, Some(present(value))))
                    .chain([(start, Some(absent.into()))])
                    .collect()
            }
            Term::Choice(alternatives) => {
                let all = alternatives.iter().flat_map(|terms| sequences(terms, argument));
                all.map(|parts| {
                    (
                        end_of(&parts),
                        self.tuple(parts.into_iter().filter_map(|part| part.1).collect()),
                    )
                })
                .collect()
            }
            Term::Delimited(open, inner, close) => {
                let all =
                    sequences(&[Term::Token(*open), *inner.clone(), Term::Token(*close)], argument);
                all.into_iter().map(|parts| (end_of(&parts), parts[1].1.clone())).collect()
            }
            Term::List { item, separator, may_be_empty } => {
                let (mut terms, mut found) = (Vec::new(), Vec::new());
                for count in 0..=input.len() + 1 {
                    let all = sequences(&terms, argument);
                    if all.is_empty() {
                        break;
                    }
                    for parts in all.iter().filter(|_| count > 0 || *may_be_empty) {
                        let items = parts.iter().step_by(1 + usize::from(separator.is_some()));
                        let values: Vec<&str> =
                            items.filter_map(|part| part.1.as_deref()).collect();
                        let value = self
                            .value_type(item)
                            .map_or(count.to_string(), |_| format!("[{}]", values.join(", ")));
                        found.push((end_of(parts), Some(value)));
                    }
                    terms.extend(separator.filter(|_| count > 0).map(Term::Token));
                    terms.push(*item.clone());
                }
                found
            }
        };
        if self.value_type(term).is_none() {
            found.iter_mut().for_each(|one| one.1 = None);
        }
        found
    }

    fn sequences(
        &self,
        terms: &[Term],
        argument: u8,
        input: &[u8],
        start: usize,
    ) -> Vec<Vec<Match>> {
        terms.iter().fold(vec![Vec::new()], |prefixes, term| {
            let longer = prefixes.iter().flat_map(|prefix: &Vec<Match>| {
                let next =
                    self.matches(term, argument, input, prefix.last().map_or(start, |last| last.0));
                next.into_iter().map(|one| [&prefix[..], &[one]].concat())
            });
            longer.collect()
        })
    }

    /// Sentences and near misses, and the line that a parser must print for each.
    fn inputs(&self, random: &mut Rng) -> (String, String) {
        let (start, mut inputs, mut expected) = (Term::Rule(0, None), String::new(), String::new());
        for round in 0..30 {
            let mut input = Vec::new();
            self.derive(&start, 0, random, &mut input);
            input.truncate(200);
            if round % 3 == 0 && !input.is_empty() {
                input.remove(random.usize(..input.len()));
            }
            let whole =
                self.matches(&start, 0, &input, 0).into_iter().filter(|one| one.0 == input.len());
            let values: Vec<String> = whole.filter_map(|one| one.1).collect();
            assert!(values.len() < 2, "ambiguous, yet without a conflict:\n{}", self.rules_text());
            inputs += &format!("{}\n", String::from_utf8(input).unwrap());
            expected += &format!("{}\n", values.first().map_or("error", String::as_str));
        }
        (inputs, expected)
    }

    /// The parser, if `method` finds no conflict.
    fn parser(&self, method: Method, style: Style) -> Option<String> {
        let literals = |range: std::ops::Range<usize>| -> String {
            TOKENS[range].iter().map(|&token| format!(" '{}'", char::from(token))).collect()
        };
        let (head, top, tail) = if self.is_rust() {
            ("%code { use crate::S; }", "top <S>: r0;", RUST_TAIL)
        } else {
            (C_HEAD, "top: r0 { result = $1; };", C_TAIL)
        };
        let typed_arms: String = TOKENS[..12]
            .iter()
            .map(|&it| format!("'{0}' => Token::Capital{0}(value),", char::from(it)))
            .collect();
        let text = format!(
            "{head}\n%token <S>{}\n%token{}\n%%\n{top}\n{}%%\n{}",
            literals(0..12),
            literals(12..24),
            self.rules_text(),
            tail.replace("ARMS", &typed_arms)
        );
        let options = Options::default().language(self.language).method(method).style(style);
        let generated = parsegen::generate(&Source::new("a.y", &text), &options);
        let is_refusal = |message: &str| {
            ["conflict", "itself", "recursion", "FIRST"].iter().any(|it| message.contains(it))
        };
        let is_conflict = |one: &parsegen::Diagnostic| {
            one.category.is_some_and(|it| it.starts_with("conflicts")) || is_refusal(&one.message)
        };
        let has_conflict = generated.diagnostics.iter().any(is_conflict);
        assert!(has_conflict || !generated.has_errors(), "{text}\n{:?}", generated.diagnostics);
        generated.parser.filter(|_| !has_conflict).map(|file| file.text)
    }
}

fn passed(own: &Option<Box<Term>>, argument: u8) -> u8 {
    if let Some(Term::Token(token)) = own.as_deref() { *token } else { argument }
}

/// The span of the tokens from `start` to `end`. Token `n` lies at `2n + 1..2n + 2`.
fn span(start: usize, end: usize) -> String {
    format!("{}..{}", 2 * start + usize::from(start < end), 2 * end)
}

struct Sample {
    rules: String,
    parser: String,
    inputs: String,
    expected: String,
}

/// For each seed, the first grammar that its method and style can take.
fn samples(language: Language, count: u64) -> Vec<Sample> {
    let sample = |seed: u64| {
        let method =
            [Method::Lalr, Method::Ll1, Method::Ielr, Method::Slr, Method::Ll1][seed as usize % 5];
        let (style, mut random) =
            ([Style::Direct, Style::Table][seed as usize % 2], Rng::with_seed(seed));
        let attempt = |_| {
            let grammar = Grammar::new(&mut random, language);
            let parser = grammar.parser(method, style)?;
            let (inputs, expected) = grammar.inputs(&mut random);
            Some(Sample {
                rules: format!("{method:?} {style:?}\n{}", grammar.rules_text()),
                parser,
                inputs,
                expected,
            })
        };
        (0..1000).find_map(attempt).expect("some grammar has no conflict")
    };
    seeds(count).map(sample).collect()
}

pub fn c_parsers_give_the_values_of_the_reference() {
    for Sample { rules, parser, inputs, expected } in samples(Language::C, 10) {
        let scratch = Scratch::new();
        scratch.write("p.c", parser).cc(&["-O0", "-o", "program", "p.c"]).success();
        assert_eq!(scratch.run("./program", &[], inputs).success(), expected, "{rules}");
    }
}

pub fn rust_parsers_give_the_values_of_the_reference() {
    for batch in samples(Language::Rust, 5).chunks(10) {
        let (scratch, mut program, mut arms) =
            (Scratch::new(), RUST_HEAD.to_owned(), String::new());
        for (number, sample) in batch.iter().enumerate() {
            program += &format!("mod p{number} {{\n{}\n}}\n", sample.parser);
            arms += &format!("\"{number}\" => p{number}::run,");
        }
        program += &format!(
            "fn main() {{ let run = match &*std::env::args().nth(1).unwrap() {{ {arms} _ => panic!() }};
             std::io::stdin().lines().for_each(|line| run(&line.unwrap())); }}"
        );
        scratch.write("main.rs", program).rustc(&["main.rs"]).success();
        for (number, Sample { rules, inputs, expected, .. }) in batch.iter().enumerate() {
            assert_eq!(
                &scratch.run("./main", &[&number.to_string()], inputs).success(),
                expected,
                "{rules}"
            );
        }
    }
}

const RUST_HEAD: &str = "
#[derive(Clone, PartialEq)]
pub struct S(pub String);
impl std::fmt::Debug for S {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result { formatter.write_str(&self.0) }
}
";

const RUST_TAIL: &str = r#"
pub fn run(line: &str) {
    let tokens = line.char_indices().map(|(at, letter)| {
        let value = S(format!("t{at}"));
        (match letter { ARMS _ => Token::from_char(letter).unwrap() }, 2 * at + 1..2 * at + 2)
    });
    println!("{}", parse(tokens).map_or("error".into(), |value| value.0));
}
"#;

/// Locations skip empty symbols, as spans do in Rust.
const C_HEAD: &str = r#"
%code requires { typedef struct { int start, end; } Span; }
%define api.location.type {Span}
%union { const char *S; }
%initial-action { @$.start = @$.end = 0; }
%code {
#include <stdarg.h>
#include <stdio.h>
#define YYLLOC_DEFAULT(Current, Rhs, N) do { \
    int at = (N), end = YYRHSLOC(Rhs, at).end, start = end; \
    for (; at > 0; at--) if (YYRHSLOC(Rhs, at).start < YYRHSLOC(Rhs, at).end) start = YYRHSLOC(Rhs, at).start; \
    (Current).start = start; (Current).end = end; } while (0)
#define text(value) ((value) ? (value) : "0")
static char line[300], heap[1 << 22], *top = heap;
static const char *result;
static int position;
static const char *format(const char *pattern, ...) {
    char *start = top;
    va_list arguments;
    va_start(arguments, pattern);
    top += vsprintf(top, pattern, arguments) + 1;
    va_end(arguments);
    return start;
}
static int yylex(void);
static void yyerror(const char *message) { (void) message; }
}
"#;

const C_TAIL: &str = r#"
static int yylex(void) {
    if (line[position] == '\n') return 0;
    yylval.S = format("t%d", position);
    yylloc.start = 2 * position + 1;
    yylloc.end = 2 * position + 2;
    return line[position++];
}
int main(void) {
    for (; fgets(line, sizeof line, stdin); position = 0, top = heap) puts(yyparse() ? "error" : result);
    return 0;
}
"#;

//! On random grammars and inputs, a Rust parser reads, reduces and recovers as Bison's C parser
//! does, with lookahead correction and without, and expects the tokens that the correction finds.

use fastrand::Rng;
use harness::random_grammar::{Features, RandomGrammar};
use harness::{STYLES, Scratch, seeds};

const INPUTS: usize = 60;
/// Conflicts can make a parser reduce by empty rules until its stack is full.
const OVERFLOW: &str = "overflow";

#[test]
#[ignore = "needs Bison"]
fn random_grammars_behave_as_with_bison() {
    for batch in seeds(30).collect::<Vec<_>>().chunks(30) {
        let scratch = Scratch::new();
        let (mut c_files, mut c_calls) = (String::new(), String::new());
        let (mut modules, mut calls) = (String::new(), String::new());
        let mut inputs = Vec::new();
        for &seed in batch {
            let features = Features { precedence: seed % 2 == 0, error_rules: seed % 3 != 0 };
            let grammar = RandomGrammar::new(seed, features);
            let mut random = Rng::with_seed(seed);
            let texts: Vec<_> = (0..INPUTS).map(|_| grammar.input(&mut random)).collect();
            let correction = if seed % 5 < 2 { "%define parse.lac full\n" } else { "" };
            for (name, exact) in [(format!("plain{seed}"), false), (format!("exact{seed}"), true)] {
                let options = if exact { "" } else { correction };
                scratch.write("c.y", options.to_owned() + &c_grammar(&grammar, &name, exact));
                scratch.run("bison", &["-o", &format!("{name}.c"), "c.y"], "").success();
                c_files += &format!(" {name}.c");
            }
            c_calls += &format!("int plain{seed}parse(void), exact{seed}parse(void);\n");
            scratch.write("rust.y", correction.to_owned() + &rust_grammar(&grammar));
            for style in STYLES {
                let output = format!("{style}{seed}.rs");
                scratch.parsegen(&["--style", style, "-o", &output, "rust.y"]).success();
                modules += &format!("mod {style}{seed} {{ include!({output:?}); }}\n");
                c_calls += &format!("RUN(plain{seed}, exact{seed}, {});\n", quoted(&texts));
                calls += &format!("[{}].map({style}{seed}::run);\n", quoted(&texts));
                inputs.extend(texts.iter().map(|text| format!("seed {seed}, {style}: {text}")));
            }
        }
        scratch.write("main.c", format!("{C_MAIN}int main(void) {{\n{c_calls}}}\n"));
        scratch.run("sh", &["-c", &format!("cc -w -o bison main.c{c_files}")], "").success();
        scratch.write("main.rs", format!("{modules}fn main() {{\n{calls}}}\n"));
        scratch.run("rustc", &["--edition=2024", "main.rs"], "").success();

        let [ours, theirs] = ["./main", "./bison"].map(|it| scratch.run(it, &[], "").success());
        assert_eq!([ours.lines().count(), theirs.lines().count()], [inputs.len(); 2]);
        for ((ours, theirs), input) in ours.lines().zip(theirs.lines()).zip(inputs) {
            if !(ours.contains(OVERFLOW) && theirs.contains(OVERFLOW)) {
                assert_eq!(ours, theirs, "{input}");
            }
        }
    }
}

fn quoted(texts: &[String]) -> String {
    texts.iter().map(|text| format!("{text:?}")).collect::<Vec<_>>().join(", ")
}

/// A line for each input: reads and reductions, the place of each error, the outcome, and what was
/// expected at the first error.
const C_MAIN: &str = r#"
#include <stdio.h>
#include <string.h>
const char *text;
int next, errors;
char places[999];
#define RUN(plain, exact, ...) do { \
    const char *texts[] = {__VA_ARGS__}; \
    for (unsigned i = 0; i < sizeof texts / sizeof *texts; i++) { \
        text = texts[i], next = errors = places[0] = 0; \
        int status = plain##parse(); \
        printf("|%s %s", places, status == 0 ? "value" : status == 1 ? "none" : "overflow"); \
        next = 0; \
        if (exact##parse() == 2) printf(" overflow"); \
        puts(""); \
    } \
} while (0)
"#;

fn c_grammar(grammar: &RandomGrammar, name: &str, exact: bool) -> String {
    let options = if exact { "%define parse.lac full\n%define parse.error custom" } else { "" };
    let action =
        |rule, _: &_| if exact { String::new() } else { format!(r#"{{ printf("{rule} "); }}"#) };
    let reporter = r#"
        static int yyreport_syntax_error(const yypcontext_t *context) {
            yysymbol_kind_t kinds[YYNTOKENS];
            int count = errors++ ? 0 : yypcontext_expected_tokens(context, kinds, YYNTOKENS);
            for (int i = 0; i < count; i++) printf(" %.3s", yysymbol_name(kinds[i]));
            return 0;
        }"#;
    format!(
        r#"%define api.prefix {{{name}}}
        {options}
        %code {{
            #include <stdio.h>
            #include <string.h>
            extern const char *text;
            extern int next, errors;
            extern char places[];
            static int yylex(void) {{ if (!{logged}) return text[next++]; printf("<"); return text[next++]; }}
            static void yyerror(const char *_) {{ sprintf(places + strlen(places), " %d", next - 1); }}
        }}
        {}%%
        {}%%
        {}"#,
        grammar.declarations(""),
        grammar.rules_text(action),
        if exact { reporter } else { "" },
        logged = u8::from(!exact),
    )
}

fn rust_grammar(grammar: &RandomGrammar) -> String {
    let run = r#"
        pub fn run(text: &str) {
            let mut letters = text.char_indices();
            let tokens = std::iter::from_fn(|| {
                print!("<");
                letters.next().map(|(at, letter)| (Token::from_char(letter).unwrap(), at..at + 1))
            });
            let Recovered { value, errors } = parse_recovering(tokens);
            print!("|");
            errors.iter().for_each(|error| print!(" {}", error.span().start));
            print!(" {}", if value.is_some() { "value" } else { "none" });
            if let Some(ParseError::Syntax(error)) = errors.first() {
                error.expected.iter().for_each(|kind| print!(" {kind:.3}"));
            }
            let overflow = matches!(errors.last(), Some(ParseError::TooDeep { .. }));
            println!("{}", if overflow { " overflow" } else { "" });
        }"#;
    let rules = grammar.rules_text(|rule, _| format!(r#"{{ print!("{rule} ") }}"#));
    let declarations = grammar.declarations("");
    format!("%language \"rust\"\n%define parse.max-depth 1000\n{declarations}%%\n{rules}%%{run}")
}

//! C parsers for random grammars, and for the cases in `tests/cases/c-parsers`.
//!
//! A case is a whole program, `name.y`. It reads `name.in` if there is one, and must print
//! `name.out`. A first line such as `/* flags: -y */` gives the generator's flags.

use std::fs;
use std::path::Path;

use harness::random_grammar::{Features, RandomGrammar};
use harness::{STYLES, Scratch, Suite, assert_matches_file, cases, repository, seeds};
use pretty_assertions::assert_eq;

fn main() {
    Suite::new()
        .files(cases("c-parsers", "y"), cases_print_what_is_expected)
        .test(the_value_type_may_be_a_macro_for_a_pointer)
        .test(several_start_symbols_work_with_every_method_and_interface)
        .test(two_parsers_in_one_cxx_program_share_no_type)
        .test(a_prefix_may_be_in_capitals)
        .test(the_output_names_no_folder_without_line_directives)
        .test(the_styles_agree_on_random_grammars)
        // These need Bison.
        .ignored()
        .files(cases("c-parsers", "y"), bison_expects_the_same)
        .test(random_grammars_parse_as_with_bison)
        .run()
}

#[derive(Clone, Copy)]
enum Generator {
    Parsegen { style: &'static str },
    Bison,
}

impl Generator {
    fn generate(self, scratch: &Scratch, arguments: &[&str]) {
        match self {
            Self::Parsegen { style } => {
                scratch.parsegen(&[&["--style", style], arguments].concat())
            }
            Self::Bison => scratch.run("bison", arguments, ""),
        }
        .success();
    }

    /// Builds `parser`. Only our own code must be free of warnings.
    fn compile(self, scratch: &Scratch, arguments: &[&str]) {
        let arguments = [arguments, &["-o", "parser"]].concat();
        match self {
            Self::Parsegen { .. } => scratch.cc(&arguments),
            Self::Bison => scratch.run("cc", &arguments, ""),
        }
        .success();
    }
}

fn ours() -> [Generator; 2] {
    STYLES.map(|style| Generator::Parsegen { style })
}

fn check_case(generator: Generator, path: &Path) {
    let scratch = Scratch::new();
    let name = scratch.copy(path);
    if path.with_extension("h").exists() {
        scratch.copy(&path.with_extension("h"));
    }
    let text = scratch.read(&name);
    let flags = text.strip_prefix("/* flags:").and_then(|rest| rest.split("*/").next());
    let flags = flags.unwrap_or_default().split_whitespace();
    generator.generate(&scratch, &flags.chain(["-o", "parser.c", &name]).collect::<Vec<_>>());
    generator.compile(&scratch, &["-O1", "parser.c"]);
    let input = fs::read(path.with_extension("in")).unwrap_or_default();
    assert_matches_file(&scratch.run("./parser", &[], input).stdout, &path.with_extension("out"));
}

fn cases_print_what_is_expected(path: &Path) {
    ours().into_iter().for_each(|generator| check_case(generator, path));
}

fn bison_expects_the_same(path: &Path) {
    check_case(Generator::Bison, path);
}

fn several_start_symbols_work_with_every_method_and_interface() {
    let path = repository().join("tests/cases/c-parsers/several-starts.y");
    let expected = fs::read_to_string(path.with_extension("out")).unwrap();
    let scratch = Scratch::new();
    let name = scratch.copy(&path);
    for method in ["--algorithm=lalr", "--algorithm=ll1"] {
        for interface in ["-Dapi.push-pull=pull", "-Dapi.push-pull=both"] {
            for generator in ours() {
                generator.generate(&scratch, &[method, interface, "-o", "parser.c", &name]);
                generator.compile(&scratch, &["parser.c"]);
                let printed = scratch.run("./parser", &[], "").success();
                assert_eq!(printed, expected, "{method} {interface}");
            }
        }
    }
}

fn two_parsers_in_one_cxx_program_share_no_type() {
    let scratch = Scratch::new();
    scratch
        .write("main.cc", "int aparse(), bparse();\nint main() { return aparse() + bparse(); }\n");
    for method in ["--algorithm=lalr", "--algorithm=ll1"] {
        for (prefix, tokens, size) in [("a", "A", 1), ("b", "A B C", 40)] {
            let upper = prefix.to_uppercase();
            scratch.write(
                "parse.y",
                format!(
                    "%define api.prefix {{{prefix}}}\n%define api.pure full\n%define parse.error detailed\n\
                     %union {{ char bytes[{size}]; }}\n%token {tokens}\n\
                     %code {{ static int yylex({upper}STYPE *) {{ return 0; }} static void yyerror(const char *) {{}} }}\n\
                     %%\ns: %empty | A s;\n"
                ),
            );
            scratch.parsegen(&[method, "-o", &format!("{prefix}.cc"), "parse.y"]).success();
        }
        scratch.cpp(&["-flto", "-Werror=odr", "a.cc", "b.cc", "main.cc"]).success();
    }
}

/// Then the function that reports errors has the name of the `error` token.
fn a_prefix_may_be_in_capitals() {
    let scratch = Scratch::new();
    let code = "%code { int CFGlex(void); void CFGerror(const char *message); }";
    scratch.write("parse.y", format!("%define api.prefix {{CFG}}\n{code}\n%%\ns: 'a' | error;\n"));
    scratch.parsegen(&["-o", "parse.c", "parse.y"]).success();
    scratch.cc(&["-fsyntax-only", "parse.c"]).success();
}

/// Automake's `ylwrap` gives an absolute path, and mends only the lines that open with `#`.
fn the_output_names_no_folder_without_line_directives() {
    let scratch = Scratch::new();
    scratch.write("parse.y", "%%\ns: 'a' { };\n");
    scratch.write("scan.l", "%%\na { }\n");
    let path = |name| scratch.path(name).to_str().unwrap().to_owned();
    scratch.parsegen(&["-l", "-d", "-o", "parse.c", &path("parse.y")]).success();
    scratch.lexgen(&["-L", "--header-file=scan.h", "-o", "scan.c", &path("scan.l")]).success();
    for name in ["parse.c", "parse.h", "scan.c", "scan.h"] {
        assert!(!scratch.read(name).contains(&path("")), "{name}");
    }
}

/// With `#define YYSTYPE char *`, neither `const YYSTYPE *p` nor `YYSTYPE a, *p` means what it seems to.
fn the_value_type_may_be_a_macro_for_a_pointer() {
    let grammar = "%{\n#define YYSTYPE char *\nint yylex(...);\nvoid yyerror(...);\n%}\n\
        %locations\n%token WORD\n%printer { fputs($$, yyo); } <>\n%destructor { *$$ = 0; } <>\n\
        %%\ns: WORD s { $$ = $1 + 1; } | error ';' { $$ = 0; } | '.' ;\n";
    let scratch = Scratch::new();
    scratch.write("g.y", grammar);
    for algorithm in ["lalr", "ll1"] {
        for purity in ["-Dapi.pure=false", "-Dapi.pure=full"] {
            for direction in ["-Dapi.push-pull=pull", "-Dapi.push-pull=both"] {
                for generator in ours() {
                    let flags = ["-t", "--algorithm", algorithm, purity, direction, "g.y"];
                    generator.generate(&scratch, &flags);
                    scratch.cpp(&["-fsyntax-only", "g.tab.c"]).success();
                }
            }
        }
    }
}

const PROLOGUE: &str = r#"%code {
#include <stdio.h>
#include <stdlib.h>
#include <setjmp.h>
#define YYMAXDEPTH 300
static const char *next;
static int steps;
static jmp_buf endless;
static int yylex(void) { printf("<%c", *next ? *next : '$'); yylval = *next; return *next ? *next++ : 0; }
static void yyerror(const char *message) { printf("(%s)", message); }
#define DID(Rule, Value) (++steps > 2000 ? longjmp(endless, 1) : (void) printf(" %d=%d ", Rule, Value))
}
%define parse.error verbose
%destructor { printf("~"); } <>
"#;

const EPILOGUE: &str = r#"%%
int main(void)
{
    static char line[4000];
    while (scanf("%3999s", line) == 1) {
        next = line + 1;
        steps = 0;
        if (setjmp(endless) == 0)
            printf(" -> %d", yyparse());
        puts("");
    }
    return 0;
}
"#;

/// What the parser of a random grammar does on random input. Most rules of one symbol have no
/// action, so that direct code skips them.
fn transcript(generator: Generator, seed: u64) -> String {
    let grammar = RandomGrammar::new(seed, Features { precedence: true, error_rules: true });
    let rules = grammar.rules_text(|number, rule| {
        let sum: String = (1..=rule.right.len()).map(|index| format!(" + ${index}")).collect();
        let extra = ["", "", "", "yyerrok;", "", "if (steps % 7 == 0) yyclearin;"][number % 6];
        match rule.right.len() {
            1 if number % 5 != 0 => String::new(),
            _ => format!("{{ $$ = ({number}{sum}) % 997; DID({number}, $$); {extra} }}"),
        }
    });
    let options = [
        "",
        "%define parse.lac full",
        "%define lr.default-reduction consistent",
        "%define lr.type canonical-lr",
        "%define lr.type ielr",
    ];
    let options = options[seed as usize % options.len()];
    let scratch = Scratch::new();
    let declarations = grammar.declarations("");
    scratch.write("g.y", format!("{PROLOGUE}{options}\n{declarations}%%\n{rules}{EPILOGUE}"));
    generator.generate(&scratch, &["g.y"]);
    generator.compile(&scratch, &["g.tab.c"]);
    let mut random = fastrand::Rng::with_seed(seed);
    let input: String = (0..60).map(|_| format!(">{}\n", grammar.input(&mut random))).collect();
    scratch.run("./parser", &[], input).success()
}

fn the_styles_agree_on_random_grammars() {
    for seed in seeds(8) {
        let [direct, table] = ours().map(|generator| transcript(generator, seed + 1_000_000));
        assert_eq!(table, direct, "seed {seed}");
    }
}

fn random_grammars_parse_as_with_bison() {
    for seed in seeds(10) {
        let expected = transcript(Generator::Bison, seed);
        for generator in ours() {
            assert_eq!(expected, transcript(generator, seed), "seed {seed}");
        }
    }
}

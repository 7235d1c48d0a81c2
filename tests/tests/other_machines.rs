//! Generated C on other machines: run on AArch64 and on big-endian, 32-bit PowerPC under
//! qemu-user, and compiled for Windows. `MUSKOX_SEEDS=100` takes all cases, not a sample.

use std::fs;
use std::path::{Path, PathBuf};

use harness::{STYLES, Scratch, assert_matches_file, cases, seeds};

/// Passes over runs of each kind that has a vector test, with the byte that ends them at each of
/// the sixteen places, and of each value.
const RUNS: &str = r#"%option noyywrap nounput noinput 8bit
%{
static unsigned long sum;
#define YY_USER_ACTION sum = (sum * 31 + (unsigned long) yyleng * 7 + (unsigned long) yy_act) % 1000003;
%}
%%
A[a-zA-Z0-9_]*  ;
B[^"\\\n]*      ;
C[\x80-\xFF]*   ;
D[\x70-\x90]*   ;
.|\n            ;
%%
int main(void) {
    static const char members[] = "qq\xC0\x7F";
    char text[80];
    int kind, length, last;
    for (kind = 0; kind < 4; kind++)
        for (length = 1; length < 40; length++)
            for (last = 0; last < 256; last++) {
                memset(text, members[kind], sizeof text);
                text[0] = (char) ('A' + kind);
                text[length] = (char) last;
                yy_scan_bytes(text, sizeof text);
                yylex();
                yy_delete_buffer(YY_CURRENT_BUFFER);
            }
    printf("%lu\n", sum);
    return 0;
}
"#;

struct Machine {
    compiler: &'static str,
    /// Without one, programs are only compiled.
    emulator: Option<&'static str>,
}

impl Machine {
    /// Builds `a.c`, and gives what it prints on `input`.
    fn output(&self, scratch: &Scratch, input: &[u8]) -> Option<String> {
        let product = if self.emulator.is_some() { "-static" } else { "-c" };
        let flags = ["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-O1", product, "a.c"];
        scratch.run(self.compiler, &flags, "").success();
        Some(scratch.run(self.emulator?, &["./a.out"], input).stdout)
    }

    fn check(&self) {
        let scratch = Scratch::new();
        scratch.write("runs.l", RUNS).lexgen(&["-w", "--style=table", "runs.l"]).success();
        scratch.cc(&["lex.yy.c"]).success();
        let expected = scratch.run("./a.out", &[], "").success();
        scratch.lexgen(&["-w", "--style=direct", "-o", "a.c", "runs.l"]).success();
        self.output(&scratch, b"").into_iter().for_each(|output| assert_eq!(output, expected));

        let scanners = [cases("c-scanners/like-flex", "l"), cases("c-scanners/beyond-flex", "l")];
        for all in [scanners.concat(), cases("c-parsers", "y")] {
            sample(all)
                .iter()
                .zip(STYLES.iter().cycle())
                .for_each(|(case, style)| self.check_case(case, style));
        }
    }

    fn check_case(&self, case: &Path, style: &str) {
        let scratch = Scratch::new();
        let name = scratch.copy(case);
        if case.with_extension("h").exists() {
            scratch.copy(&case.with_extension("h"));
        }
        let text = scratch.read(&name);
        let flags = text.strip_prefix("/* flags:").and_then(|rest| rest.split("*/").next());
        let flags = flags.unwrap_or_default().split_whitespace();
        let arguments: Vec<&str> = flags.chain(["--style", style, "-o", "a.c", &name]).collect();
        let generate = if name.ends_with(".l") { Scratch::lexgen } else { Scratch::parsegen };
        generate(&scratch, &arguments).success();
        let input = fs::read(case.with_extension("in")).unwrap_or_default();
        if let Some(output) = self.output(&scratch, &input) {
            assert_matches_file(&output, &case.with_extension("out"));
        }
    }
}

fn sample(mut all: Vec<PathBuf>) -> Vec<PathBuf> {
    fastrand::Rng::with_seed(0).shuffle(&mut all);
    all.truncate(seeds(4).count());
    all
}

#[test]
#[ignore = "needs qemu-user and a cross compiler"]
fn aarch64() {
    let compiler = "aarch64-linux-gnu-gcc";
    Machine { compiler, emulator: Some("qemu-aarch64") }.check();

    let scratch = Scratch::new();
    scratch.write("runs.l", RUNS).lexgen(&["-w", "--style=direct", "runs.l"]).success();
    for (flag, has_neon) in [("-DVECTORS", true), ("-DYY_NO_SIMD", false)] {
        let code = scratch.run(compiler, &["-O1", flag, "-S", "-o-", "lex.yy.c"], "").success();
        assert_eq!(code.contains("cmeq\t"), has_neon);
    }
}

#[test]
#[ignore = "needs qemu-user and a cross compiler"]
fn big_endian() {
    Machine { compiler: "powerpc-linux-gnu-gcc", emulator: Some("qemu-ppc") }.check();
}

#[test]
#[ignore = "needs MinGW"]
fn windows() {
    Machine { compiler: "x86_64-w64-mingw32-gcc", emulator: None }.check();
}

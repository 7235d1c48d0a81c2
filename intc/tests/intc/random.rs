//! Random programs. `MUSKOX_SEEDS` sets how many.

use std::fs;

use fastrand::Rng;
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;

use crate::programs::compiled;
use crate::{intc, path};

pub fn trials() -> Vec<Trial> {
    trials![
        programs_with_a_defined_result_agree_with_the_c_compiler,
        the_engines_agree_on_any_program_and_on_its_fault,
        a_damaged_program_never_crashes_the_interpreter
    ]
}

fn programs_with_a_defined_result_agree_with_the_c_compiler() {
    let (folder, mut compared) = (tempfile::tempdir().unwrap(), 0);
    for seed in seeds(20) {
        let (program, file) =
            (Writer::program(seed, Freedom::Sequenced), folder.path().join("random.c"));
        let run = intc(&["-"], &program);
        assert_ne!(run.status, 65, "{}\n{program}", run.stderr);
        if run.stderr.is_empty() {
            fs::write(&file, &program).unwrap();
            assert_eq!(compiled(&file, b""), run, "{program}");
            compared += 1;
        }
    }
    assert!(compared >= seeds(20).end / 4, "only {compared} programs ran to their end");
}

fn the_engines_agree_on_any_program_and_on_its_fault() {
    for seed in seeds(100) {
        let program = Writer::program(seed, Freedom::Any);
        let run = intc(
            &[if seed % 2 == 0 { "--max-steps=300" } else { "--max-call-depth=9" }, "-"],
            &program,
        );
        assert_ne!(run.status, 65, "{}\n{program}", run.stderr);
    }
}

fn a_damaged_program_never_crashes_the_interpreter() {
    let names = ["aggregates", "control", "pointers", "library"];
    let programs =
        names.map(|name| fs::read_to_string(path(&format!("tests/programs/{name}.c"))).unwrap());
    for seed in seeds(100) {
        let mut rng = Rng::with_seed(seed);
        let program = &programs[rng.usize(..programs.len())];
        let mut pieces: Vec<&str> =
            program.split_inclusive(|c: char| !c.is_ascii_alphanumeric()).collect();
        for _ in 0..rng.usize(1..3) {
            let (at, other) = (rng.usize(..pieces.len()), pieces[rng.usize(..pieces.len())]);
            pieces.splice(at..at + rng.usize(..2), rng.bool().then_some(other));
        }
        let run = intc(&["--max-steps=10000", "-"], pieces.concat());
        assert_eq!([65, 70].contains(&run.status), run.stderr.contains("error: "), "{run:?}");
    }
}

fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("MUSKOX_SEEDS").map_or(usual, |count| count.parse().unwrap())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Freedom {
    /// No operand has a side effect, so the order of evaluation does not matter.
    Sequenced,
    /// Side effects anywhere, and now and then a wild index or a variable without a value.
    Any,
}

const INTEGERS: [&str; 9] = [
    "_Bool",
    "char",
    "unsigned char",
    "short",
    "unsigned short",
    "int",
    "unsigned",
    "long",
    "unsigned long",
];

struct Writer {
    rng: Rng,
    freedom: Freedom,
    labels: usize,
}

impl Writer {
    fn program(seed: u64, freedom: Freedom) -> String {
        let mut it = Self { rng: Rng::with_seed(seed), freedom, labels: 0 };
        let [a, b, c, d, e, f] = [(); 6].map(|()| it.pick(&INTEGERS));
        let real = it.pick(&["float", "double"]);
        let body: String = (0..12).map(|_| it.statement(3) + "\nshow(a, b, c, r, s);\n").collect();
        format!(
            "#include <math.h>
            #include <stdio.h>
            struct s {{ {a} x; {b} row[4]; {real} y; struct s *self; }} records[4];
            {c} g = 5, table[4][4] = {{1, 2, 3}};
            {d} mix({e} one, {f} other) {{ return one ^ other; }}
            struct s with(struct s s, int x) {{ s.x = x; return s; }}
            void show(long a, long b, long c, double r, struct s s) {{
                unsigned long sum = s.x;
                for (int i = 0; i < 16; i++) sum = sum * 31 + table[i / 4][i % 4] + records[i / 4].row[i % 4] + s.row[i % 4];
                printf(\"%ld %ld %ld %ld %lu %a %a\\n\", a, b, c, (long)g, sum, r + 0.0, s.y + 0.0);
            }}
            int main(void) {{
                {d} a = 1, (*call)({e}, {f}) = mix; {e} b = 2; int c = 3, i = 0, u; {f} m = 4, *p = &m;
                {real} r = 0.5; struct s s = {{7, {{1, 2}}, 1.5, &s}}, *q = records;
                {body}
            }}"
        )
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }

    fn is_wild(&mut self) -> bool {
        self.freedom == Freedom::Any && self.rng.u8(..) == 0
    }

    fn statement(&mut self, depth: u32) -> String {
        let Some(below) = depth.checked_sub(1) else { return self.effect(2) + ";" };
        let (test, one, other) = (self.value(2), self.statement(below), self.statement(below));
        self.labels += 1;
        let label = self.labels;
        match self.rng.u8(..10) {
            0 => format!("if ({test}) {{ {one} }} else {{ {other} }}"),
            1 => format!(
                "for (int i = 0; i < 3; i++) {{ int t[1] = {{i}}; {one} if ({test}) continue; {other} a ^= *t; }}"
            ),
            2 => format!(
                "{{ int i = 0; do {{ {one} if ({test}) break; {other} }} while (++i <= 2); }}"
            ),
            3 => format!("switch ({test} & 3) {{ case 0: {one} case 1: break; default: {other} }}"),
            4 => format!(
                "if ({test}) goto l{label}; {{ int t[1]; {one} l{label}: *t = 1; {other} }}"
            ),
            5 => format!("records[{}] = with({test} ? s : *q, {});", self.index(1), self.value(1)),
            6 => format!(
                "{} {} {};",
                self.pick(&["r", "s.y"]),
                self.pick(&["=", "+=", "-="]),
                self.real(2)
            ),
            7 => format!("u = {test}; q = &records[{}]; {one}", self.index(1)),
            _ => format!("{}; {one}", self.effect(3)),
        }
    }

    fn effect(&mut self, depth: u32) -> String {
        let place = self.place(depth);
        match self.rng.u8(..6) {
            0 => format!("{place}{}", self.pick(&["++", "--"])),
            1 => format!("{}{place}", self.pick(&["++", "--"])),
            2 => format!("{place} = {}", self.value(depth)),
            3 => format!("{place} {} (short){}", self.pick(&["+=", "-="]), self.value(depth)),
            _ => format!("{place} {} {}", self.pick(&["^=", "|=", "&="]), self.value(depth)),
        }
    }

    fn place(&mut self, depth: u32) -> String {
        match self.rng.u8(..if depth == 0 { 1 } else { 8 }) {
            _ if self.is_wild() => self.pick(&["u", "p[1]", "q->self->x"]).to_owned(),
            0..5 => {
                self.pick(&["a", "b", "c", "g", "m", "(*p)", "s.x", "q->x", "s.self->x"]).to_owned()
            }
            5 => format!("table[{}][{}]", self.index(depth - 1), self.index(depth - 1)),
            6 => format!("records[{}].row[{}]", self.index(depth - 1), self.index(depth - 1)),
            _ => format!("{}row[{}]", self.pick(&["s.", "q->"]), self.index(depth - 1)),
        }
    }

    fn index(&mut self, depth: u32) -> String {
        match self.rng.u8(..4) {
            _ if self.is_wild() => self.value(depth),
            0 => self.pick(&["0", "3", "i"]).to_owned(),
            _ => format!("{} & 3", self.value(depth)),
        }
    }

    fn value(&mut self, depth: u32) -> String {
        let Some(below) = depth.checked_sub(1) else {
            let constant = self.pick(&[
                "0",
                "1",
                "7",
                "(-3)",
                "255",
                "70000",
                "4000000000u",
                "5000000000",
                "i",
            ]);
            return if self.rng.u8(..3) == 0 { constant.to_owned() } else { self.place(0) };
        };
        let (a, b) = (self.value(below), self.value(below));
        let relation = self.pick(&["<", "<=", ">", ">=", "==", "!="]);
        match self.rng.u8(..15) {
            0 => format!("({a} {} {b})", self.pick(&["&", "|", "^", "&&", "||", ",", "+", "-"])),
            1 => format!("((char){a} * (short){b})"),
            2 => format!("({a} {} (({b} & 15) + 1))", self.pick(&["/", "%", ">>"])),
            3 => format!("((unsigned char){a} << ({b} & 7))"),
            4 => format!("({a} {relation} {b})"),
            5 => format!("({} {relation} {})", self.real(below), self.real(below)),
            6 => format!("({} ? {a} : {b})", self.value(below)),
            7 => format!("({}{a})", self.pick(&["!", "~", "-", "+"])),
            8 => format!("(({}){a})", self.pick(&INTEGERS)),
            9 => format!("{}({a}, {b})", self.pick(&["mix", "call"])),
            10 => format!("with(s, {a}).x"),
            11 | 12 => self.place(depth),
            _ if self.freedom == Freedom::Any => format!("({})", self.effect(below)),
            _ => a,
        }
    }

    fn real(&mut self, depth: u32) -> String {
        match self.rng.u8(..if depth == 0 { 1 } else { 6 }) {
            0 => self.pick(&["r", "s.y", "0.1", "2.5f"]).to_owned(),
            1 => format!("({}){}", self.pick(&["float", "double"]), self.value(depth - 1)),
            2 => format!("(-{} / 3)", self.real(depth - 1)),
            3 => format!(
                "({} * {})",
                self.real(depth - 1),
                self.pick(&["(double)i", "0.5", "fabs(0.25 - i / 8.0)"])
            ),
            _ => format!(
                "({} {} {})",
                self.real(depth - 1),
                self.pick(&["+", "-"]),
                self.real(depth - 1)
            ),
        }
    }
}

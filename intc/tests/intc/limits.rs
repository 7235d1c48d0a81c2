//! Scripts that are huge or deep either run or get one short message.

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;

use crate::intc;

/// Ways to nest: what comes before the middle each time, the middle, and what comes after it.
const NESTINGS: [[&str; 5]; 9] = [
    ["int x = 1; echo ", "(", "x", ")", ";"],
    ["int x = 1; echo ", "!!", "x", "", ";"],
    ["int x = 1; echo x", " * x", "", "", ";"],
    ["int x; echo ", "x = ", "1", "", ";"],
    ["int x; echo ", "x ? 0 : ", "1", "", ";"],
    ["int f(int n) { return n; } echo ", "f(", "1", ")", ";"],
    ["", "{", "echo 1;", "}", ""],
    ["int x; ", "if (x) ; else ", "echo 1;", "", ""],
    ["int ", "*", "p", "", "; echo !p;"],
];

fn nested([start, open, middle, close, end]: [&str; 5], depth: usize) -> String {
    [start, &open.repeat(depth), middle, &close.repeat(depth), end].concat()
}

pub fn trials() -> Vec<Trial> {
    trials![
        nesting_works_up_to_its_limit,
        the_tallest_tree_fits_the_stack_of_every_stage,
        deeper_nesting_is_refused,
        macros_cannot_expand_without_end,
        recursion_works_up_to_its_limit,
        a_function_may_have_any_number_of_locals,
        library_calls_keep_their_order_of_growth,
        a_trace_step_has_a_bounded_size
    ]
}

fn nesting_works_up_to_its_limit() {
    for nesting in NESTINGS {
        assert_eq!(intc(&["-"], nested(nesting, 1000)).stdout, "1\n", "{nesting:?}");
    }
}

fn the_tallest_tree_fits_the_stack_of_every_stage() {
    for nesting in [NESTINGS[2], NESTINGS[3], NESTINGS[4], NESTINGS[7]] {
        let script = nested(nesting, 1990);
        assert_eq!(intc(&["--max-nesting=100", "-"], &script).stdout, "1\n", "{nesting:?}");
        for view in ["source", "ast", "typed"] {
            assert_eq!(intc(&["--max-nesting=100", "--show", view, "-"], &script).status, 0);
        }
    }
}

fn deeper_nesting_is_refused() {
    for nesting in NESTINGS {
        let run = intc(&["-"], nested(nesting, 21_000));
        assert_eq!((run.status, run.stderr.lines().count()), (65, 2), "{nesting:?} {run:?}");
        assert!(run.stderr.contains("--max-nesting raises the limit"), "{run:?}");
    }
}

fn macros_cannot_expand_without_end() {
    let levels: String = (1..60).map(|n| format!("#define m{n} m{0} m{0}\n", n - 1)).collect();
    let run = intc(&["--max-file-size=1", "-"], levels + "m59");
    assert!(run.status == 65 && run.stderr.contains("expand past the limit"), "{run:?}");
}

fn recursion_works_up_to_its_limit() {
    let script =
        |depth| format!("int f(int n) {{ return n == 1 ? 1 : 1 + f(n - 1); }} echo f({depth});");
    assert_eq!(intc(&["-"], script(100_000)).stdout, "100000\n");
    assert_eq!(intc(&["-"], script(100_001)).status, 70);
}

fn a_function_may_have_any_number_of_locals() {
    for count in [2000, 66_000] {
        let locals: Vec<String> = (0..count).map(|n| format!("v{n}")).collect();
        let script =
            format!("{{ int {}, set = 1, unset; echo set; echo unset; }}", locals.join(","));
        let run = intc(&["--diagnostics=short", "-"], script);
        assert!(run.stdout == "1\n" && run.stderr.ends_with("variable `unset`\n"), "{run:?}");
    }
}

/// Each loop would take minutes if a call read or copied the whole megabytes.
fn library_calls_keep_their_order_of_growth() {
    let script = r#"
        int size = 20000000, sum = 0;
        char *s = malloc(size + 1), *end, copy[4];
        memset(s, 'z', size);
        s[size] = 0;
        for (int i = 0; i < 3000; i++) {
            sum += !strcmp(s, "x") + !strncmp(s, "x", size) + !strcasecmp(s, "x") + strtol(s, &end, 10);
            sum += strtod(s, &end) + strspn(s, "x") + strcspn(s, "z") + (strchr(s, 'z') - s);
            sum += (strstr(s, "zz") - s) + strncpy(copy, s, 3)[0] - 'z' + snprintf(copy, 4, "%.0s", s);
            s = realloc(s, size + 2 + i);
        }
        echo sum;"#;
    assert_eq!(intc(&["-"], script).stdout, "0\n");
}

fn a_trace_step_has_a_bounded_size() {
    let script =
        "int big[100][100][100]; for (int i = 0; i < 120; i++) malloc(10000); big[99][99][99] = 1;";
    let run = crate::run(crate::command().args(["--format=json", "-"]), script.as_bytes());
    assert!(
        run.stdout.lines().all(|line| line.len() < 40_000)
            && run.stdout.contains("big[99][99][99]")
    );
}

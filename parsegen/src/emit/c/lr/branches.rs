//! Prints a choice: as the nested `if`s of its [`Decision`], or else as a `switch`.

use common::code::Code;
use indexmap::{IndexMap, IndexSet};

use crate::plan::Decision;

/// A case of a `switch` with more keys than this takes several lines.
pub(super) const LABELS_IN_A_LINE: usize = 8;

/// What a choice is made by.
#[derive(Clone, Copy)]
pub(super) struct Key<'a> {
    /// The C expression that gives it.
    pub(super) expression: &'a str,
    /// The name of the array for its sets.
    pub(super) array: &'static str,
    /// What the expression gives for each key of the plan.
    pub(super) values: &'a [usize],
}

/// The sets that the code tests for, by the name of their array, each with the number of values.
#[derive(Default)]
pub(super) struct Sets(IndexMap<(&'static str, usize), IndexSet<Vec<usize>>>);

impl Sets {
    /// Runs the statements of one of `cases`, each of which must jump away. The last case has no
    /// keys, and takes all that are left.
    pub(super) fn choose(
        &mut self,
        key: Key,
        tests: Option<&Decision>,
        cases: &[(&[usize], String)],
    ) -> Code {
        let mut code = Code::new();
        match tests {
            Some(decision) => self.print(key, decision, cases, &mut code),
            None => switch(key, cases, &mut code),
        }
        code
    }

    /// An array for each kind of key, with eight sets to a row.
    pub(super) fn arrays(&self) -> Code {
        let mut code = Code::new();
        for (&(name, width), sets) in &self.0 {
            let mut bits = vec![0; sets.len().div_ceil(8) * width];
            for (set, values) in sets.iter().enumerate() {
                values.iter().for_each(|value| bits[set / 8 * width + value] |= 1 << (set % 8));
            }
            code.c_array(name, &bits);
        }
        code
    }

    fn print(
        &mut self,
        key: Key,
        decision: &Decision,
        cases: &[(&[usize], String)],
        code: &mut Code,
    ) {
        let (keys, [tested, other]) = match decision {
            Decision::Test(keys, sides) => (keys, &**sides),
            Decision::Made(case) => {
                code.line(&cases[*case].1);
                return;
            }
        };
        let test = format!("if ({})", self.condition(key, keys));
        if let Decision::Made(case) = tested {
            code.line(format!("{test} {{ {} }}", cases[*case].1));
        } else {
            code.open(test + " {");
            self.print(key, tested, cases, code);
            code.close("}");
        }
        self.print(key, other, cases, code);
    }

    fn condition(&mut self, Key { expression, array, values }: Key, keys: &[usize]) -> String {
        if let [only] = keys[..] {
            return format!("{expression} == {}", values[only]);
        }
        let width = values.iter().max().map_or(0, |greatest| greatest + 1);
        let sets = self.0.entry((array, width)).or_default();
        let set = sets.insert_full(keys.iter().map(|&key| values[key]).collect()).0;
        format!("({array} + {})[{expression}] & {}", set / 8 * width, 1 << (set % 8))
    }
}

fn switch(key: Key, cases: &[(&[usize], String)], code: &mut Code) {
    code.line(format!("switch ({}) {{", key.expression));
    for (keys, statements) in cases {
        let line = |keys: &[usize]| {
            keys.iter().map(|&it| format!("case {}:", key.values[it])).collect::<Vec<_>>().join(" ")
        };
        let labels = keys.chunks(LABELS_IN_A_LINE).map(line).collect::<Vec<_>>().join("\n");
        code.line(format!("{} {statements}", if keys.is_empty() { "default:" } else { &labels }));
    }
    code.line("}");
}

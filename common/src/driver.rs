//! Fills the named holes of a driver: a real `.c` or `.rs` file that holds the fixed part of the
//! generated code.
//!
//! A hole is `HOLE(name)` in C and `hole!(name)` in Rust. Alone on its line, with or without a
//! semicolon, it takes any number of lines at that indentation, or none. Elsewhere it takes text
//! in place. Lines that open with `//~` speak to the driver's reader and are left out. There are
//! no conditions and no loops: those belong to the printer.

use rustc_hash::FxHashMap;

use crate::code::Code;

/// What goes into each hole. One value can serve several drivers.
#[derive(Clone, Debug, Default)]
pub struct Holes {
    fillings: FxHashMap<&'static str, Code>,
}

impl Holes {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn set(&mut self, name: &'static str, filling: impl Into<Code>) -> &mut Self {
        self.fillings.insert(name, filling.into());
        self
    }

    /// `driver` with its holes filled. Fillings are not searched for holes.
    ///
    /// # Panics
    ///
    /// If a hole has no filling, which no input of a user can bring about.
    pub fn fill(&self, driver: &str) -> Code {
        let mut code = Code::new();
        for line in driver.lines().filter(|line| !line.trim_start().starts_with("//~")) {
            match split_at_hole(line) {
                Some((margin, name, "" | ";")) if margin.trim().is_empty() => {
                    for line in self.filling(name).split_terminator('\n') {
                        code.line_after(margin, line);
                    }
                }
                _ => drop(code.line(self.fill_in_place(line))),
            }
        }
        code
    }

    fn fill_in_place(&self, mut line: &str) -> String {
        let mut filled = String::new();
        while let Some((before, name, after)) = split_at_hole(line) {
            filled.push_str(before);
            filled.push_str(self.filling(name).trim_end_matches('\n'));
            line = after;
        }
        filled + line
    }

    fn filling(&self, name: &str) -> &str {
        let filling = self.fillings.get(name);
        filling.unwrap_or_else(|| panic!("the hole `{name}` has no filling")).unfinished()
    }
}

/// The text before the first hole of `line`, the hole's name, and the text after it.
fn split_at_hole(line: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = line.split_once("HOLE(").or_else(|| line.split_once("hole!("))?;
    let (name, after) = rest.split_once(')')?;
    Some((before, name, after))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fills_lines_and_places() {
        let mut holes = Holes::new();
        holes.set("type", "int").set("body", "a;\nHOLE(b);").set("none", "");
        let driver = "//~ why\nHOLE(type) f(HOLE(type) x) {\n  HOLE(body);\n  HOLE(none)\n}\n";
        assert_eq!(holes.fill(driver).finish(""), "int f(int x) {\n  a;\n  HOLE(b);\n}\n");
    }
}

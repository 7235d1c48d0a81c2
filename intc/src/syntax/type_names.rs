//! The feedback from the parser to its tokens: `a * b;` is a declaration if `a` names a type.

use rustc_hash::FxHashMap;

use super::ast::*;

/// The identifiers that are typedef names at the parser's place.
#[derive(Default)]
pub struct TypeNames {
    is_type: FxHashMap<Text, bool>,
    /// Each name whose meaning has changed, to be changed back at the end of its scope.
    changed: Vec<Text>,
}

/// The start of a scope. Closing it also closes inner ones that error recovery has left open.
#[derive(Clone, Copy, Debug)]
pub struct Mark(usize);

impl TypeNames {
    pub fn contains(&self, name: &str) -> bool {
        self.is_type.get(name) == Some(&true)
    }

    pub fn open(&self) -> Mark {
        Mark(self.changed.len())
    }

    /// Opens the scope of a function's parameters.
    pub fn open_function(&mut self, declarator: &Declarator) -> Mark {
        let mark = self.open();
        if let Some(Suffix::Function(parameters, _)) = declarator.own_suffix() {
            for name in parameters.iter().filter_map(|parameter| parameter.declarator.name()) {
                self.set(name, false);
            }
        }
        mark
    }

    pub fn close(&mut self, mark: Mark) {
        for name in self.changed.drain(mark.0.min(self.changed.len())..) {
            self.is_type.entry(name).and_modify(|is_type| *is_type = !*is_type);
        }
    }

    /// Takes note of the last declarator.
    pub fn declare(&mut self, declaration: Declaration) -> Declaration {
        let is_typedef = has_keyword(&declaration.specifiers, "typedef");
        if let Some(name) = declaration.declared.last().and_then(|last| last.declarator.name()) {
            self.set(name, is_typedef);
        }
        declaration
    }

    pub fn enumerator(&mut self, name: Word, value: Option<Expr>) -> Enumerator {
        self.set(&name, false);
        Enumerator { name, value }
    }

    fn set(&mut self, name: &Word, is_type: bool) {
        if self.contains(&name.text) != is_type {
            self.is_type.insert(name.text.clone(), is_type);
            self.changed.push(name.text.clone());
        }
    }
}

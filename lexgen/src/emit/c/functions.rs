//! The functions of a scanner, cut from the drivers one by one.
//!
//! Options leave functions out by name, and a prefix renames the public ones. Prototypes, renaming
//! macros and the header all come from this one list, so they cannot disagree.

use common::code::Code;
use common::driver::Holes;

use super::fill;

/// Whether a function is declared before the user's definitions, or only after them, because it
/// names their types or a program may want its name for itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Declared {
    Early,
    Late,
}

pub(super) struct Function {
    pub name: String,
    pub signature: String,
    /// With its comment.
    definition: String,
    declared: Declared,
}

#[derive(Default)]
pub(super) struct Functions(Vec<Function>);

impl Functions {
    /// Adds the functions of `driver`. Each has its signature on one line, and the braces of its
    /// body on lines of their own.
    pub fn add(&mut self, holes: &Holes, driver: &str, declared: Declared) {
        for definition in fill(holes, driver).finish("").split_inclusive("\n}\n") {
            let Some((head, _)) = definition.split_once("\n{\n") else { continue };
            let signature = head.lines().last().unwrap_or_default();
            let before_parameters = signature.split('(').next().unwrap_or_default();
            let name = before_parameters.rsplit([' ', '*']).next().unwrap_or_default();
            self.0.push(Function {
                name: name.to_owned(),
                signature: signature.to_owned(),
                definition: definition.trim_start().to_owned(),
                declared,
            });
        }
    }

    pub fn remove(&mut self, unwanted: impl Fn(&str) -> bool) {
        self.0.retain(|function| !unwanted(&function.name));
    }

    pub fn public(&self) -> impl Iterator<Item = &Function> {
        self.0.iter().filter(|function| !function.signature.starts_with("static"))
    }

    pub fn prototypes(&self, declared: Declared) -> Code {
        let mut code = Code::new();
        for function in self.0.iter().filter(|function| function.declared == declared) {
            code.line(format!("{};", function.signature));
        }
        code
    }

    /// The definitions of all but the `replaced` ones, which the user defines.
    pub fn definitions(&self, replaced: impl Fn(&str) -> bool) -> Code {
        let mut code = Code::new();
        for function in self.0.iter().filter(|function| !replaced(&function.name)) {
            code.line(&function.definition).line("");
        }
        code
    }
}

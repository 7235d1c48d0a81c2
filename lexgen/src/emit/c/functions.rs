//! The functions of a scanner's interface, cut from the drivers one by one.
//!
//! Options leave functions out by name, and a prefix renames the public ones. Prototypes, renaming
//! macros and the header all come from this one list, so they cannot disagree.

use common::code::Code;
use common::paste;

use crate::spec::ScannerOptions;

/// They are declared even if the user defines them.
const ALLOCATORS: [&str; 3] = ["yyalloc", "yyrealloc", "yyfree"];

/// Whether a function is declared before the user's definitions, or only after them, because it
/// names their types or a program may want its name for itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Declared {
    Early,
    Late,
}

struct Function {
    name: String,
    signature: String,
    /// With its comment.
    definition: String,
    /// `None` if an option leaves it out.
    declared: Option<Declared>,
    is_defined: bool,
}

pub(super) struct Functions(Vec<Function>);

impl Functions {
    pub fn new(options: &ScannerOptions) -> Self {
        let (is_c, reentrant) = (!options.cplusplus, options.reentrant);
        let drivers = [
            (true, paste!("drivers/interface/allocators.c"), Declared::Early),
            (is_c, paste!("drivers/interface/buffers.c"), Declared::Early),
            (is_c, paste!("drivers/interface/internals.c"), Declared::Early),
            (is_c, paste!("drivers/interface/accessors.c"), Declared::Late),
            (is_c && options.stack, paste!("drivers/interface/stack.c"), Declared::Late),
            (is_c && !reentrant, paste!("drivers/interface/plain.c"), Declared::Late),
            (reentrant, paste!("drivers/interface/reentrant.c"), Declared::Late),
            (
                reentrant && options.bison_bridge,
                paste!("drivers/interface/bison.c"),
                Declared::Late,
            ),
        ];
        let mut functions = Vec::new();
        for (_, driver, declared) in drivers.into_iter().filter(|&(is_wanted, ..)| is_wanted) {
            let text = driver.finish("");
            let definitions = text.split_inclusive("\n}\n");
            functions.extend(definitions.filter_map(|it| Function::new(it, declared, options)));
        }
        functions.retain(|it| options.bison_locations || !it.name.ends_with("_lloc"));
        Self(functions)
    }

    /// The names that the linker may see. Those that are left out are among them, since a program
    /// may define its own.
    pub fn public_names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter(|function| function.is_public()).map(|function| &*function.name)
    }

    pub fn prototypes(&self, declared: Declared) -> Code {
        self.prototypes_of(|function| function.declared == Some(declared))
    }

    pub fn public_prototypes(&self) -> Code {
        self.prototypes_of(|function| function.declared.is_some() && function.is_public())
    }

    fn prototypes_of(&self, is_wanted: impl Fn(&&Function) -> bool) -> Code {
        let mut code = Code::new();
        for function in self.0.iter().filter(is_wanted) {
            code.line(format!("{};", function.signature));
        }
        code
    }

    pub fn definitions(&self) -> impl Iterator<Item = Code> {
        let defined = self.0.iter().filter(|function| function.is_defined);
        defined.map(|function| function.definition.as_str().into())
    }
}

impl Function {
    /// A `definition` has its signature on one line, and the braces of its body on lines of their own.
    fn new(definition: &str, declared: Declared, options: &ScannerOptions) -> Option<Self> {
        let signature = definition.split_once("\n{\n")?.0.lines().last()?;
        let name = signature.split('(').next()?.rsplit([' ', '*']).next()?;
        let is_omitted = options.omitted.contains(if name == "yyunput" { "unput" } else { name });
        Some(Self {
            name: name.to_owned(),
            signature: signature.to_owned(),
            definition: definition.trim_start().to_owned(),
            declared: (!is_omitted || ALLOCATORS.contains(&name)).then_some(declared),
            is_defined: !is_omitted,
        })
    }

    fn is_public(&self) -> bool {
        !self.signature.starts_with("static")
    }
}

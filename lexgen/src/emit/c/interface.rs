//! How a program calls the scanner: through global variables, a `yyscan_t` or a class.

use common::code::Code;
use common::{driver, escape, paste};

use super::functions::{Declared, Functions};
use super::{Scanner, flag, sections, when};
use crate::spec::{Interactive, ScannerOptions};

const VARIABLES: [&str; 6] = ["yyin", "yyout", "yytext", "yyleng", "yylineno", "yy_flex_debug"];
const DEFAULT_BUFFER_SIZE: u32 = 16384;
const DEFAULT_YYLMAX: u32 = 8192;

driver! {
    struct Types = "drivers/interface/types.h" { is_class, is_reentrant, buffer_size, source_type }
    struct Plain = "drivers/interface/plain.h" { state }
    struct Guts = "drivers/interface/guts.h" { state }
    struct Class = "drivers/interface/class.h" { state }
    struct Defaults = "drivers/core/defaults.h" { array_size, extra_type }
    struct CDefaults = "drivers/interface/c_defaults.h" {
        yywrap, yylex_parameters, yywrap_argument, is_interactive, variables, prototypes,
    }
    struct ClassDefaults = "drivers/interface/class_defaults.h" { class }
    struct Yywrap = "drivers/interface/yywrap.h" { has_yywrap }
    struct Members = "drivers/interface/class.cc" { has_yywrap, has_subclass }
    struct Header = "drivers/header.h" {
        source_name, guard, top, types, conditions, has_unistd, declarations, guard_end,
    }
    struct Declarations = "drivers/interface/declarations.h" {
        is_reentrant, yytext, extra_type, prototypes, yywrap, yylex_parameters,
    }
    struct ClassDeclarations = "drivers/interface/class_declarations.h" { has_prefix, class }
}

/// Gives the parts of the file that depend on the interface, in the order of the file.
pub(super) struct Interface<'a> {
    scanner: &'a Scanner<'a>,
    options: &'a ScannerOptions,
    functions: Functions,
}

impl<'a> Interface<'a> {
    pub fn new(scanner: &'a Scanner<'a>) -> Self {
        let options = &scanner.spec.options;
        Self { scanner, options, functions: Functions::new(options) }
    }

    /// The macros of `-D`.
    pub fn defines(&self) -> Code {
        let mut code = Code::new();
        for (name, value) in &self.options.defines {
            code.line(format!("#define {name} {value}"));
        }
        code
    }

    /// The macros that give the public names their prefix.
    pub fn renames(&self) -> Code {
        let mut code = Code::new();
        for name in self.public_names().into_iter().filter(|_| self.options.prefix != "yy") {
            code.line(format!("#ifndef {name}\n#define {name} {}\n#endif", self.prefixed(name)));
        }
        code
    }

    pub fn types(&self) -> Code {
        let options = self.options;
        let types = Types {
            is_class: flag(options.cplusplus),
            is_reentrant: flag(options.reentrant),
            buffer_size: options.buffer_size.unwrap_or(DEFAULT_BUFFER_SIZE).to_string().into(),
            source_type: if options.cplusplus { "std::streambuf" } else { "FILE" }.into(),
        };
        types.fill()
    }

    pub fn before_definitions(&self) -> Code {
        let interface = match self.options {
            ScannerOptions { cplusplus: true, .. } => Class { state: state() }.fill(),
            ScannerOptions { reentrant: true, .. } => paste!("drivers/interface/reentrant.h"),
            _ => Plain { state: state() }.fill(),
        };
        sections([interface, self.functions.prototypes(Declared::Early)])
    }

    pub fn conditions(&self) -> Code {
        let mut code = Code::new();
        for (id, condition) in self.scanner.spec.conditions.entries() {
            code.line(format!("#define {} {id}", condition.name));
        }
        code
    }

    pub fn after_definitions(&self) -> Code {
        let options = self.options;
        let array_size = options.yylmax.unwrap_or(DEFAULT_YYLMAX).to_string().into();
        let shared = Defaults { array_size, extra_type: self.extra_type() }.fill();
        if options.cplusplus {
            let class = options.yyclass.as_deref().unwrap_or("yyFlexLexer").into();
            return sections([shared, ClassDefaults { class }.fill()]);
        }
        let own = CDefaults {
            yywrap: self.spelled_out(&self.yywrap()),
            yylex_parameters: self.yylex_parameters(),
            yywrap_argument: when(options.reentrant, "yyscanner").into(),
            is_interactive: match options.interactive {
                Interactive::Detect => "YYMX_IS_TERMINAL(file)".into(),
                fixed => flag(fixed == Interactive::Always),
            },
            variables: match options.reentrant {
                true => Guts { state: state() }.fill(),
                false => paste!("drivers/interface/globals.h"),
            },
            prototypes: self.functions.prototypes(Declared::Late),
        };
        sections([shared, own.fill()])
    }

    /// The functions after `yylex`.
    pub fn definitions(&self) -> Code {
        let options = self.options;
        let own = if options.cplusplus {
            let has_subclass = flag(options.yyclass.is_some());
            Members { has_yywrap: flag(options.yywrap), has_subclass }.fill()
        } else {
            paste!("drivers/interface/stdio.c")
        };
        let main = when(options.main, paste!("drivers/interface/main.c"));
        sections(self.functions.definitions().chain([own, main]))
    }

    pub fn header(&self) -> Code {
        let (options, prefix) = (self.options, &self.options.prefix);
        let declarations = if options.cplusplus {
            let class = self.prefixed("yyFlexLexer").into();
            ClassDeclarations { has_prefix: flag(prefix != "yy"), class }.fill()
        } else {
            let declarations = Declarations {
                is_reentrant: flag(options.reentrant),
                yytext: if options.array { "yytext[]" } else { "*yytext" }.into(),
                extra_type: self.extra_type(),
                prototypes: self.functions.public_prototypes(),
                yywrap: self.yywrap(),
                yylex_parameters: self.yylex_parameters(),
            };
            self.spelled_out(&declarations.fill())
        };
        let (guard, inside) = (format!("{prefix}HEADER_H"), format!("{prefix}IN_HEADER"));
        let header = Header {
            source_name: escape::comment(self.scanner.source.short_name()).into(),
            guard: format!("#ifndef {guard}\n#define {guard} 1\n#define {inside} 1").into(),
            top: self.scanner.user_code(&self.scanner.spec.code.top),
            types: self.types(),
            conditions: self.conditions(),
            has_unistd: flag(options.unistd),
            declarations,
            guard_end: format!("#undef {inside}\n#endif").into(),
        };
        header.fill()
    }

    fn yywrap(&self) -> Code {
        Yywrap { has_yywrap: flag(self.options.yywrap) }.fill()
    }

    fn extra_type(&self) -> Code {
        self.options.extra_type.as_deref().unwrap_or("void *").into()
    }

    fn yylex_parameters(&self) -> Code {
        let parameters = [
            (self.options.bison_bridge, "YYSTYPE *yylval_param"),
            (self.options.bison_locations, "YYLTYPE *yylloc_param"),
            (self.options.reentrant, "yyscan_t yyscanner"),
        ];
        let present = parameters.into_iter().filter_map(|(is_there, it)| is_there.then_some(it));
        let list = present.collect::<Vec<_>>().join(", ");
        if list.is_empty() { "void".into() } else { list.into() }
    }

    /// The names that take the prefix.
    fn public_names(&self) -> Vec<&str> {
        let others = match self.options {
            ScannerOptions { cplusplus: true, .. } => vec!["yyFlexLexer"],
            ScannerOptions { reentrant: true, .. } => vec!["yylex", "yywrap"],
            _ => [&["yylex", "yywrap"], &VARIABLES[..]].concat(),
        };
        self.functions.public_names().chain(others).collect()
    }

    /// `name`, which opens with `yy`, as the linker sees it.
    fn prefixed(&self, name: &str) -> String {
        name.replacen("yy", &self.options.prefix, 1)
    }

    /// `code` without need of our macros: public names have their prefix, and the parameter for the
    /// scanner is written out.
    fn spelled_out(&self, code: &Code) -> Code {
        let (only, last) = match self.options.reentrant {
            true => ("yyscan_t yyscanner", ", yyscan_t yyscanner"),
            false => ("void", ""),
        };
        let text =
            code.finish("").replace(" YYMX_AND_PARAMETER", last).replace("YYMX_PARAMETER", only);
        let (names, mut spelled) = (self.public_names(), String::new());
        let ends_word = |character: char| character != '_' && !character.is_ascii_alphanumeric();
        for piece in text.split_inclusive(ends_word) {
            match names.contains(&piece.trim_end_matches(ends_word)) {
                true => spelled += &self.prefixed(piece),
                false => spelled += piece,
            }
        }
        spelled.into()
    }
}

fn state() -> Code {
    paste!("drivers/core/state.h")
}

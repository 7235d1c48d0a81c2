//! How a program calls the scanner: through global variables, a `yyscan_t` or a class.
//!
//! The drivers pass the scanner on through these holes. Each has a twin, `and_…`, that opens with a
//! comma. All are empty in a plain scanner.
//!
//! | Hole | Reentrant | Class | Where |
//! |---|---|---|---|
//! | `parameter` | `yyscan_t yyscanner` | `void *yyscanner` | in a function's signature |
//! | `scanner` | `yyscanner` | `yyscanner` | in a call from such a function |
//! | `guts` | `yyg` | `yyg` | in a call from an action |
//! | `public` | `yyscanner` | nothing | in a call as the user would write it |

use common::code::Code;
use common::driver::Holes;

use super::functions::{Declared, Functions};
use super::{Scanner, driver, fill, when};
use crate::spec::{Interactive, Options};

const ALLOCATORS: [&str; 3] = ["yyalloc", "yyrealloc", "yyfree"];
const VARIABLES: [&str; 6] = ["yyin", "yyout", "yytext", "yyleng", "yylineno", "yy_flex_debug"];
const DEFAULT_BUFFER_SIZE: u32 = 16384;
const DEFAULT_YYLMAX: u32 = 8192;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Plain,
    Reentrant,
    Class,
}

fn kind(options: &Options) -> Kind {
    match options {
        Options { cplusplus: true, .. } => Kind::Class,
        Options { reentrant: true, .. } => Kind::Reentrant,
        _ => Kind::Plain,
    }
}

/// The holes through which functions reach the scanner.
pub(super) fn set_calls(options: &Options, holes: &mut Holes) {
    let kind = kind(options);
    let (parameter, declare_guts) = match kind {
        Kind::Plain => ("void", ""),
        Kind::Reentrant => (
            "yyscan_t yyscanner",
            "struct yyguts_t *yyg YY_UNUSED = (struct yyguts_t *) yyscanner;",
        ),
        Kind::Class => ("void *yyscanner", "YY_BORROW_MEMBERS;"),
    };
    let (has_scanner, reentrant, class) =
        (kind != Kind::Plain, kind == Kind::Reentrant, kind == Kind::Class);
    holes.set("parameter", parameter).set("declare_guts", declare_guts);
    holes.set("and_parameter", when(has_scanner, format!(", {parameter}")));
    holes.set("scanner", when(has_scanner, "yyscanner"));
    holes.set("and_scanner", when(has_scanner, ", yyscanner"));
    holes.set("guts", when(has_scanner, "yyg")).set("and_guts", when(has_scanner, ", yyg"));
    holes.set("and_public", when(reentrant, ", yyscanner"));
    holes.set("and_public_parameter", when(reentrant, ", yyscan_t yyscanner"));
    holes.set("use_public", when(reentrant, "(void) yyscanner;"));
    holes.set("storage", when(!has_scanner, "static "));
    holes.set("linkage", when(class, "static "));
    holes.set("source_type", if class { "std::streambuf" } else { "FILE" });
}

/// All the rest of the interface, once the features have added their functions.
pub(super) fn set(scanner: &Scanner, holes: &mut Holes, functions: &mut Functions) {
    let options = &scanner.spec.options;
    add_functions(options, holes, functions);
    holes.set("renames", renames(options, functions));
    let is_omitted = |name: &str| options.omitted.contains(name);
    if kind(options) != Kind::Class {
        let is_unput = |name: &str| name == "yyunput" && is_omitted("unput");
        functions.remove(|name| is_unput(name) || is_omitted(name) && !ALLOCATORS.contains(&name));
    }
    holes.set("early_prototypes", functions.prototypes(Declared::Early));
    holes.set("late_prototypes", functions.prototypes(Declared::Late));
    let mut definitions =
        functions.definitions(|name| is_omitted(name) && ALLOCATORS.contains(&name));

    set_shared(scanner, holes);
    match kind(options) {
        Kind::Plain => set_plain(options, holes, &mut definitions),
        Kind::Reentrant => set_reentrant(options, holes),
        Kind::Class => set_class(options, holes, &mut definitions),
    }
    if options.main {
        definitions.line(match kind(options) {
            Kind::Plain => driver!("main_plain.c"),
            Kind::Reentrant => driver!("main_reentrant.c"),
            Kind::Class => driver!("main_class.cc"),
        });
    }
    holes.set("functions", definitions);
    holes.set("types", fill(holes, driver!("types.h")));
    holes.set("macros", fill(holes, driver!("macros.h")));
    holes.set("defaults", fill(holes, driver!("defaults.h")));
}

fn add_functions(options: &Options, holes: &mut Holes, functions: &mut Functions) {
    for driver in [driver!("buffers.c"), driver!("pushback.c"), driver!("memory.c")] {
        functions.add(holes, driver, Declared::Early);
    }
    let reentrant = match kind(options) {
        Kind::Class => return,
        other => other == Kind::Reentrant,
    };
    functions.add(holes, driver!("strings.c"), Declared::Early);
    functions.add(holes, driver!("fatal.c"), Declared::Early);
    functions.add(holes, driver!("stdio.c"), Declared::Late);

    let mut reset = Code::new();
    for (wanted, line) in [
        (!reentrant && options.yylineno, "yylineno = 1;"),
        (!reentrant && options.locations, "yycolumn = 0;"),
        (options.stdinit, "yyin = stdin;\nyyout = stdout;"),
    ] {
        reset.append(&when(wanted, line.into()));
    }
    holes.set("reset", reset);
    let life = if reentrant { driver!("reentrant.c") } else { driver!("plain.c") };
    functions.add(holes, life, Declared::Late);

    for (wanted, name, variable, c_type) in [
        (true, "in", "yyin", "FILE *"),
        (true, "out", "yyout", "FILE *"),
        (true, "text", "yytext", "char *"),
        (true, "leng", "yyleng", "int "),
        (true, "debug", "yy_flex_debug", "int "),
        (reentrant, "extra", "yyextra", "YY_EXTRA_TYPE "),
        (reentrant && options.bison_bridge, "lval", "yylval", "YYSTYPE *"),
        (reentrant && options.bison_locations, "lloc", "yylloc", "YYLTYPE *"),
    ] {
        if wanted {
            holes.set("name", name).set("variable", variable).set("type", c_type);
            functions.add(holes, driver!("accessors.c"), Declared::Late);
        }
    }
    functions.remove(|name| matches!(name, "yyset_text" | "yyset_leng"));
}

/// `name`, which opens with `yy`, as the linker sees it.
fn prefixed(options: &Options, name: &str) -> String {
    name.replacen("yy", &options.prefix, 1)
}

fn renames(options: &Options, functions: &Functions) -> Code {
    let others = match kind(options) {
        Kind::Plain => [&["yylex", "yywrap"], &VARIABLES[..]].concat(),
        Kind::Reentrant => vec!["yylex", "yywrap"],
        Kind::Class => vec!["yyFlexLexer"],
    };
    let mut code = Code::new();
    if options.prefix != "yy" {
        for name in functions.public().map(|function| function.name.as_str()).chain(others) {
            let new_name = prefixed(options, name);
            code.line(format!("#ifndef {name}\n#define {name} {new_name}\n#endif"));
        }
    }
    code
}

fn set_shared(scanner: &Scanner, holes: &mut Holes) {
    let options = &scanner.spec.options;
    let (mut defines, mut conditions) = (Code::new(), Code::new());
    for (name, value) in &options.defines {
        defines.line(format!("#define {name} {value}"));
    }
    for (id, condition) in scanner.spec.conditions.entries() {
        conditions.line(format!("#define {} {id}", condition.name));
    }
    holes.set("defines", defines).set("conditions", conditions);
    holes.set("prefix", options.prefix.as_str());
    holes.set("buffer_size", options.buffer_size.unwrap_or(DEFAULT_BUFFER_SIZE).to_string());
    let unistd = "#ifndef YY_NO_UNISTD_H\n#include <unistd.h>\n#endif";
    holes.set("unistd", when(options.unistd, unistd));
    let unput = fill(holes, "#define unput(c) yyunput(c, YY_TEXT HOLE(and_public))");
    holes.set("unput", when(!options.omitted.contains("unput"), unput));
    let has_input = !options.omitted.contains("input") && !options.cplusplus;
    holes.set("input_name", when(has_input, fill(holes, driver!("input_name.h"))));
    holes.set("state", fill(holes, driver!("state.h")));

    holes.set("yylex_parameters", yylex_parameters(options));
    holes.set(
        "is_interactive",
        match options.interactive {
            Interactive::Detect => "((file) && isatty(fileno(file)) > 0)",
            Interactive::Always => "1",
            Interactive::Never => "0",
        },
    );
    holes.set("yywrap", yywrap(options, holes));
    holes.set("stream_defaults", fill(holes, driver!("stdio_defaults.h")));
}

fn yylex_parameters(options: &Options) -> String {
    let parameters: Vec<_> = [
        (options.bison_bridge, "YYSTYPE *yylval_param"),
        (options.bison_locations, "YYLTYPE *yylloc_param"),
        (options.reentrant, "yyscan_t yyscanner"),
    ]
    .into_iter()
    .filter_map(|(wanted, parameter)| wanted.then_some(parameter))
    .collect();
    if parameters.is_empty() { "void".to_owned() } else { parameters.join(", ") }
}

fn yywrap(options: &Options, holes: &Holes) -> Code {
    let name = prefixed(options, "yywrap");
    let text = if options.yywrap { driver!("yywrap.h") } else { driver!("no_yywrap.h") };
    fill(holes.clone().set("name", name), text)
}

/// The types that the user's definitions may have brought, and else we do.
fn late_types(options: &Options, holes: &Holes) -> Code {
    let mut code = when(options.locations, fill(holes, driver!("locations.h")));
    if options.array {
        let size = options.yylmax.unwrap_or(DEFAULT_YYLMAX);
        code.line(format!("#ifndef YYLMAX\n#define YYLMAX {size}\n#endif"));
    }
    code
}

fn extra_type(options: &Options) -> String {
    let name = options.extra_type.as_deref().unwrap_or("void *");
    format!("#ifndef YY_EXTRA_TYPE\n#define YY_EXTRA_TYPE {name}\n#endif")
}

/// The first lines of `yylex`: `declarations`, and the setting of the variables for Bison.
fn set_locals(options: &Options, holes: &mut Holes, declarations: &str) {
    let has_own_location = options.locations && !options.bison_locations;
    let mut code = fill(holes, declarations);
    for (wanted, lines) in [
        (
            has_own_location && kind(options) != Kind::Plain,
            "#ifndef yylloc\nYYLTYPE yylloc;\n#endif",
        ),
        (options.bison_bridge, "yylval = yylval_param;\n(void) yylval;"),
        (options.bison_locations, "yylloc = yylloc_param;\n(void) yylloc;"),
        (has_own_location, "YY_G(yy_location) = &yylloc;"),
        (options.locations && !has_own_location, "YY_G(yy_location) = yylloc;"),
    ] {
        code.append(&when(wanted, lines.into()));
    }
    holes.set("locals", code);
}

fn set_plain(options: &Options, holes: &mut Holes, definitions: &mut Code) {
    holes.set("interface_types", "").set("debug", u8::from(options.debug).to_string());
    holes.set("variables", if options.array { "extern char yytext[];" } else { "char *yytext;" });
    holes.set("early_interface", fill(holes, driver!("plain.h")));

    let mut late = late_types(options, holes);
    late.line(extra_type(options));
    if options.array {
        late.line("char yytext[YYLMAX];");
    }
    if options.locations && !options.bison_locations {
        late.line("#ifdef YY_LOCATION_IS_OURS\nstatic YYLTYPE yylloc;\n#endif");
    }
    holes.set("late_interface", late);
    let value = when(options.bison_bridge, "YYSTYPE *yylval;\n");
    let location = when(options.bison_locations, "YYLTYPE *yylloc;\n");
    set_locals(options, holes, &[value, location].concat());
    definitions.append(&when(options.stdinit, fill(holes, driver!("stdinit.c"))));
}

fn set_reentrant(options: &Options, holes: &mut Holes) {
    let handle = "\n#ifndef YY_TYPEDEF_YY_SCANNER_T\n#define YY_TYPEDEF_YY_SCANNER_T\n\
                  typedef void *yyscan_t;\n#endif";
    holes.set("interface_types", handle);
    holes.set("early_interface", fill(holes, driver!("reentrant_early.h")));

    let mut members = Code::new();
    members.line(if options.array { "char yytext_r[YYLMAX];" } else { "char *yytext_r;" });
    let mut macros = Code::new();
    for (wanted, c_type, name) in [
        (options.bison_bridge, "YYSTYPE", "yylval"),
        (options.bison_locations, "YYLTYPE", "yylloc"),
    ] {
        if wanted {
            members.line(format!("{c_type} *{name}_r;"));
            macros.line(format!("#undef {name}\n#define {name} yyg->{name}_r"));
        }
    }
    holes.set("members", members).set("extra_type", extra_type(options));
    let mut late = late_types(options, holes);
    late.append(&fill(holes, driver!("reentrant_late.h"))).append(&macros);
    holes.set("late_interface", late);
    set_locals(options, holes, "HOLE(declare_guts)");
}

fn set_class(options: &Options, holes: &mut Holes, definitions: &mut Code) {
    holes.set("interface_types", "#include <iostream>");
    holes.set("early_interface", fill(holes, driver!("class_early.h")));
    holes.set("late_interface", late_types(options, holes));
    holes.set("class", options.yyclass.as_deref().unwrap_or("yyFlexLexer"));
    holes.set("stream_defaults", fill(holes, driver!("class_defaults.h")));
    set_locals(options, holes, "");

    definitions.append(&fill(holes, driver!("class.cc")));
    if !options.yywrap {
        definitions.line("int yyFlexLexer::yywrap() { return 1; }");
    }
    if options.yyclass.is_some() {
        definitions.line(driver!("no_yylex.cc"));
    }
}

/// What the header declares, under the names that the linker sees.
pub(super) fn declarations(options: &Options, holes: &Holes, functions: &Functions) -> Code {
    let name = |name: &str| prefixed(options, name);
    let mut code = Code::new();
    match kind(options) {
        Kind::Plain => {
            let text = name("yytext");
            let text = if options.array { format!("{text}[]") } else { format!("*{text}") };
            code.line(format!("extern FILE *{}, *{};", name("yyin"), name("yyout")));
            code.line(format!("extern int {}, {};", name("yyleng"), name("yylineno")));
            code.line(format!("extern char {text};"));
        }
        Kind::Reentrant => drop(code.line(extra_type(options))),
        Kind::Class if options.prefix == "yy" => return "#include <FlexLexer.h>".into(),
        Kind::Class => {
            let class = name("yyFlexLexer");
            let include = "#include <FlexLexer.h>\n#undef yyFlexLexer\n#endif";
            return format!("#ifndef yyFlexLexer\n#define yyFlexLexer {class}\n{include}").into();
        }
    }
    for function in functions.public() {
        let signature = function.signature.replacen(&function.name, &name(&function.name), 1);
        code.line(format!("{signature};"));
    }
    code.line("").append(&yywrap(options, holes));
    let (yylex, parameters) = (name("yylex"), yylex_parameters(options));
    code.line(format!("\n#ifndef YY_DECL\nextern int {yylex}({parameters});\n#endif"));
    code
}

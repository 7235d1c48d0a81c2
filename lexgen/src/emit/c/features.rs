//! What a scanner does beyond matching. Each feature brings its functions, and fills the holes that
//! the core leaves at the moments that concern it. A scanner pays only for what it uses.

use common::code::Code;
use common::driver::Holes;

use super::functions::{Declared, Functions};
use super::{Scanner, driver, fill, when};
use crate::dfa::Split;
use crate::regex::ByteSet;
use crate::spec::{Options, RuleId, Spec};

pub(super) fn set(scanner: &Scanner, holes: &mut Holes, functions: &mut Functions) {
    let Scanner { spec, automata, plan, .. } = scanner;
    let options = &spec.options;
    let searches = automata.splits.iter().any(|split| matches!(split, Split::Variable(_)));
    let captures = automata.captures.iter().any(Option::is_some);

    let mut switches = Code::new();
    for (name, value) in [
        ("ARRAY", options.array),
        ("BOL", spec.has_line_start_rules()),
        ("KEYWORDS", !plan.keywords.is_empty()),
        ("MEMO", searches || !plan.memoised.is_empty()),
        ("MORE", spec.uses.more),
        ("REJECT", spec.uses.reject),
    ] {
        switches.line(format!("#define YY_HAS_{name} {}", u8::from(value)));
    }
    for (name, value) in [("FLEX_DEBUG", options.debug), ("YY_FLEX_LEX_COMPAT", options.lex_compat)]
    {
        switches.append(&when(value, format!("#define {name}").into()));
    }
    holes.set("features", switches);
    holes.set("rule_count", (user_rules(spec) + 1).to_string());
    holes.set("end_of_buffer", (spec.rules.len() + 1).to_string());

    let mut hooks = Hooks::default();
    hooks.text(spec);
    hooks.position(spec);
    hooks.add(spec.uses.reject, REJECT);
    hooks.add(options.debug, TRACE);
    hooks.add(searches, SEARCH);
    hooks.add(captures, CAPTURES);
    hooks.add(options.unicode, UNICODE);
    hooks.add(options.read, READ);
    hooks.fill(holes);

    let message = if options.yylineno {
        r#""invalid UTF-8 in line %d, at byte offset %lu", yylineno, (unsigned long) yy_offset"#
    } else {
        r#""invalid UTF-8 at byte offset %lu", (unsigned long) yy_offset"#
    };
    holes.set("invalid_message", message);
    for (wanted, driver) in [
        (true, driver!("matching.c")),
        (true, driver!("memo.c")),
        (true, driver!("reading.c")),
        (true, driver!("input.c")),
        (searches, driver!("split.c")),
        (captures, driver!("captures.c")),
        (spec.uses.reject, driver!("reject.c")),
        (options.array, driver!("array.c")),
        (options.yylineno && !options.locations, driver!("lines.c")),
        (options.locations, driver!("locations.c")),
        (options.debug, driver!("trace.c")),
        (options.unicode, driver!("invalid.c")),
        (options.stack || options.cplusplus, driver!("conditions.c")),
    ] {
        if wanted {
            functions.add(holes, driver, Declared::Late);
        }
    }
}

pub(super) fn user_rules(spec: &Spec) -> usize {
    spec.rules.iter().filter(|rule| rule.span.is_some()).count()
}

/// Whether tokens of `rule` must be searched for newlines after `YY_TAKE`.
pub(super) fn counts_lines(spec: &Spec, rule: RuleId) -> bool {
    let Options { yylineno, locations, .. } = spec.options;
    yylineno && !locations && spec.rules[rule].pattern.head.bytes().contains(b'\n')
}

/// What counts the lines of a token of `rule`, from `yy_bp` to `yy_cp`.
pub(super) fn line_count(spec: &Spec, rule: RuleId) -> &'static str {
    let head = &spec.rules[rule].pattern.head;
    let is_newline = head.bytes() == ByteSet::single(b'\n') && head.fixed_len() == Some(1);
    match (counts_lines(spec, rule), is_newline && !spec.options.reentrant) {
        (false, _) => "",
        (true, true) => "++yylineno;",
        (true, false) => "YY_ADVANCE();",
    }
}

/// A piece of code for each of some holes.
type Feature = &'static [(&'static str, &'static str)];

const HOOKS: [&str; 21] = [
    "action_macros",
    "feature_state",
    "feature_defaults",
    "feature_locals",
    "before_match",
    "record_state",
    "first_choice",
    "search_end",
    "reject",
    "after_take",
    "count_lines",
    "empty_text",
    "at_end",
    "trace_refill",
    "read_directly",
    "less_array",
    "less_position",
    "unput_position",
    "input_position",
    "rewind_position",
    "reset_column",
];

const POINTER: Feature = &[("action_macros", "#define YY_TEXT yytext")];

const ARRAY: Feature = &[
    ("action_macros", "#define YY_TEXT YY_G(yy_text_ptr)"),
    ("feature_state", "HOLE(storage)char *yy_text_ptr;"),
    ("after_take", "yy_copy_text(HOLE(guts)); \\"),
    ("empty_text", "yytext[0] = '\\0';"),
    ("less_array", "yy_cut_copy(yy_length HOLE(and_scanner));"),
];

const MORE: Feature = &[("action_macros", "#define yymore() (YY_G(yy_more_flag) = 1)")];

const MORE_IN_BUFFER: Feature = &[(
    "before_match",
    "YY_G(yy_more_len) = YY_G(yy_more_flag) && yy_bp > yytext ? (int) (yy_bp - yytext) : 0;\n\
     YY_G(yy_more_flag) = 0;",
)];

const MORE_IN_ARRAY: Feature = &[(
    "before_match",
    "YY_G(yy_more_len) = YY_G(yy_more_flag) ? (int) strlen(yytext) : 0;\n\
     YY_G(yy_more_flag) = 0;",
)];

const LINE_STARTS: Feature =
    &[("after_take", "if (yyleng > 0) YY_AT_BOL() = yytext[yyleng - 1] == '\\n'; \\")];

const LINES: Feature = &[
    ("feature_defaults", "#define YY_ADVANCE() yy_advance(yy_bp, yy_cp HOLE(and_guts))"),
    ("count_lines", "if (yy_has_newlines[yy_act])\n    YY_ADVANCE();"),
    ("less_position", "yylineno -= yy_newlines(yytext + yy_length, yytext + yyleng);"),
    ("unput_position", "yylineno -= yy_c == '\\n';"),
    (
        "input_position",
        "{ const char yy_it = (char) yy_c; yy_advance(&yy_it, &yy_it + 1 HOLE(and_scanner)); }",
    ),
    ("rewind_position", "yylineno -= yy_newlines(yytext + YY_MORE_LENGTH, yytext + yyleng);"),
];

/// flex leaves the counting of columns to a reentrant scanner's actions, but for this.
const COLUMN_RESET: Feature = &[("reset_column", "if (yy_count > 0)\n    yycolumn = 0;")];

const LOCATIONS: Feature = &[
    ("feature_state", "HOLE(storage)void *yy_location;"),
    ("feature_state", "HOLE(storage)int yy_first_line, yy_first_column, yy_column_above;"),
    ("after_take", "yy_start_location(HOLE(guts)); \\"),
    ("after_take", "yy_advance(yy_bp, yy_cp HOLE(and_guts)); \\"),
    ("after_take", "yy_fill_location(HOLE(guts)); \\"),
    ("at_end", "yy_start_location(HOLE(scanner));\nyy_fill_location(HOLE(scanner));"),
    (
        "less_position",
        "yy_relocate(yy_length HOLE(and_scanner));\nyy_fill_location(HOLE(scanner));",
    ),
    ("unput_position", "yy_retreat(yy_c HOLE(and_scanner));"),
    (
        "input_position",
        "{ const char yy_it = (char) yy_c; yy_advance(&yy_it, &yy_it + 1 HOLE(and_scanner)); }",
    ),
    ("rewind_position", "yy_relocate(YY_MORE_LENGTH HOLE(and_scanner));"),
];

/// A reentrant scanner has a column already.
const OWN_COLUMN: Feature = &[
    ("feature_state", "HOLE(storage)int yy_column_now;"),
    ("action_macros", "#define yycolumn YY_G(yy_column_now)"),
];

const BYTE_COLUMNS: Feature = &[("feature_defaults", "#define YY_STARTS_CHARACTER(byte) 1")];

const CHARACTER_COLUMNS: Feature =
    &[("feature_defaults", "#define YY_STARTS_CHARACTER(byte) (((byte) & 0xC0) != 0x80)")];

const REJECT: Feature = &[
    ("action_macros", "#define REJECT { goto yy_reject; }"),
    ("feature_state", "HOLE(storage)size_t yy_choice_length;\nHOLE(storage)int yy_choice;"),
    ("record_state", "YY_RESERVE(unsigned, yy_trail, yy_trail_size, yy_read);"),
    ("record_state", "YY_G(yy_trail)[yy_read] = yy_state;"),
    ("first_choice", "YY_G(yy_choice_length) = yy_length;\nYY_G(yy_choice) = 0;"),
    ("reject", "if (0) {\n    REJECT;\nyy_reject:\n    yy_act = yy_next_choice(HOLE(guts));\n}"),
];

const TRACE: Feature = &[
    ("after_take", "yy_trace(yy_act HOLE(and_guts)); \\"),
    ("trace_refill", "yy_trace(YY_END_OF_BUFFER HOLE(and_scanner));"),
    ("at_end", "yy_trace(YY_STATE_EOF(YY_START) HOLE(and_scanner));"),
];

const SEARCH: Feature = &[(
    "search_end",
    "if (!yy_to)\n    yy_to = yy_search_end(yy_act, yy_from, yy_length HOLE(and_scanner));",
)];

const CAPTURES: Feature = &[
    ("action_macros", "/* A named part of a match. Its text is null if it took no part. */"),
    ("action_macros", "struct yy_capture { const char *text; int length; };"),
    ("feature_locals", "char *yy_marks[YY_MARKS];"),
];

const UNICODE: Feature = &[(
    "feature_defaults",
    "#ifndef YY_INVALID_UTF8\n\
     #define YY_INVALID_UTF8(offset) yy_report_invalid(offset HOLE(and_guts))\n\
     #endif",
)];

const READ: Feature = &[("read_directly", driver!("read.c"))];

/// The code for each hook so far.
#[derive(Default)]
struct Hooks(Vec<(&'static str, &'static str)>);

impl Hooks {
    fn add(&mut self, wanted: bool, feature: Feature) {
        self.0.extend(when(wanted, feature));
    }

    fn text(&mut self, spec: &Spec) {
        let array = spec.options.array;
        self.add(true, if array { ARRAY } else { POINTER });
        self.add(spec.uses.more, MORE);
        self.add(spec.uses.more, if array { MORE_IN_ARRAY } else { MORE_IN_BUFFER });
        self.add(spec.has_line_start_rules(), LINE_STARTS);
    }

    fn position(&mut self, spec: &Spec) {
        let Options { yylineno, locations, reentrant, unicode, .. } = spec.options;
        self.add(yylineno && !locations, LINES);
        self.add(reentrant, COLUMN_RESET);
        self.add(locations, LOCATIONS);
        self.add(locations && !reentrant, OWN_COLUMN);
        self.add(locations, if unicode { CHARACTER_COLUMNS } else { BYTE_COLUMNS });
    }

    fn fill(&self, holes: &mut Holes) {
        debug_assert!(self.0.iter().all(|(hook, _)| HOOKS.contains(hook)));
        for name in HOOKS {
            let mut code = Code::new();
            for (_, piece) in self.0.iter().filter(|(hook, _)| *hook == name) {
                code.append(&fill(holes, piece));
            }
            holes.set(name, code);
        }
    }
}

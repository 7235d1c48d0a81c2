//! What a scanner does beyond matching. A scanner pays only for what it uses: the drivers test
//! constants, and a feature's file is there only if it is needed.

use common::code::Code;
use common::{driver, paste};

use super::{Scanner, flag, sections, when};
use crate::dfa::Split;

driver! {
    struct Switches = "drivers/core/options.h" {
        array, bison_bridge, bison_locations, class, debug, input, lex_compat, lines, locations,
        read, reentrant, stdinit, unistd, unput, anchors, keywords, memo, more, reject, search,
        default_rule, end_of_buffer,
    }
    struct Locations = "drivers/features/locations.c" { is_unicode }
}

/// The constants that the drivers test.
pub(super) fn options(scanner: &Scanner<'_>) -> Code {
    let Scanner { spec, plan, .. } = scanner;
    let options = &spec.options;
    let written_rules = spec.rules.iter().filter(|rule| rule.span.is_some()).count();
    let switches = Switches {
        array: flag(options.array),
        bison_bridge: flag(options.bison_bridge),
        bison_locations: flag(options.bison_locations),
        class: flag(options.cplusplus),
        debug: flag(options.debug),
        input: flag(!options.omitted.contains("input") && !options.cplusplus),
        lex_compat: flag(options.lex_compat),
        lines: flag(options.yylineno),
        locations: flag(options.locations),
        read: flag(options.read),
        reentrant: flag(options.reentrant),
        stdinit: flag(options.stdinit),
        unistd: flag(options.unistd),
        unput: flag(!options.omitted.contains("unput")),
        anchors: flag(spec.has_line_start_rules()),
        keywords: flag(plan.endings.iter().any(|ending| ending.keywords.is_some())),
        memo: flag(plan.needs_memo || searches(scanner)),
        more: flag(spec.uses.more),
        reject: flag(spec.uses.reject),
        search: flag(searches(scanner)),
        default_rule: (written_rules + 1).to_string().into(),
        end_of_buffer: (spec.rules.len() + 1).to_string().into(),
    };
    switches.fill()
}

/// The private functions, each before its callers.
pub(super) fn runtime(scanner: &Scanner<'_>) -> Code {
    let Scanner { spec, automata, .. } = scanner;
    let options = &spec.options;
    sections([
        paste!("drivers/core/memory.c"),
        paste!("drivers/core/memo.c"),
        paste!("drivers/core/buffers.c"),
        paste!("drivers/core/reading.c"),
        when(options.array, paste!("drivers/features/array.c")),
        when(options.yylineno && !options.locations, paste!("drivers/features/lines.c")),
        when(options.locations, Locations { is_unicode: flag(options.unicode) }.fill()),
        when(options.debug, paste!("drivers/features/trace.c")),
        when(options.unicode, paste!("drivers/features/unicode.c")),
        when(searches(scanner), paste!("drivers/features/context.c")),
        when(automata.captures.iter().any(Option::is_some), paste!("drivers/features/captures.c")),
        when(spec.uses.reject, paste!("drivers/features/reject.c")),
        paste!("drivers/core/careful.c"),
        paste!("drivers/core/actions.c"),
    ])
}

fn searches(scanner: &Scanner<'_>) -> bool {
    scanner.automata.splits.iter().any(|split| matches!(split, Split::Variable(_)))
}

//! The GLR engine: the LR [`Engine`] while there is one stack, and beside it what follows the
//! actions of a conflict on several. `drivers/glr/graph.c` tells how.
//!
//! The drivers in the middle serve C and the C++ class alike. They keep values through the macros of
//! `store.c` and `steps.c`.

mod tables;

use common::code::Code;
use common::driver::sample_if;
use common::source::Source;
use indexmap::IndexMap;

use super::lr::Engine;
use super::{Files, Frame};
use crate::grammar::{Grammar, RuleId};
use crate::lr;
use crate::settings::{OutputNames, Settings, ValueType};

common::driver! {
    struct Graph = "../drivers/glr/graph.c" { host }
    struct Reports = "../drivers/glr/reports.c" { located, longest_rule }
    struct Resolve = "../drivers/glr/resolve.c" { mergers }
    struct Parse = "../drivers/glr/parse.c" {
        direct_steps, signature, initial_action, table_loop, last_value,
    }
}

/// The parser for `tables`, and its header if `names` asks for one.
pub(crate) fn emit(
    source: &Source,
    grammar: &Grammar,
    settings: &Settings,
    names: &OutputNames,
    tables: &lr::Tables,
) -> Files {
    let frame = Frame::new(source, grammar, settings, names);
    let Engine { tables: mut arrays, direct_steps, table_loop, .. } =
        Engine::new(&frame, &tables.clone().with_splits());
    arrays.line("").append(&tables::splits(&frame, tables));
    let parse = Parse {
        direct_steps,
        signature: frame.pull_signature(),
        initial_action: frame.initial_action(["yylval", "yylloc"]),
        table_loop,
        last_value: sample_if(frame.has_several_starts()),
    };
    let mut function = common::paste!("../drivers/glr/store.c");
    function.line("").append(&stacks(&frame, Code::new()));
    function.line("").append(&common::paste!("../drivers/glr/steps.c"));
    function.line("").append(&parse.fill_edited(|driver| frame.with_prefixes(driver)));
    frame.finish(arrays, function)
}

/// The functions that parse on several stacks, and make one of them again.
fn stacks(frame: &Frame, host: Code) -> Code {
    let prefixes = |driver: &str| frame.with_prefixes(driver);
    let longest = frame.grammar.rules.iter().map(|rule| rule.right.len()).max().unwrap_or(0);
    let reports = Reports {
        located: sample_if(frame.settings.locations),
        longest_rule: longest.to_string().into(),
    };
    let mut code = Graph { host }.fill_edited(prefixes);
    code.line("").append(&common::paste!("../drivers/glr/advance.c"));
    code.line("").append(&reports.fill_edited(prefixes));
    code.line("").append(&Resolve { mergers: mergers(frame) }.fill());
    code.line("").append(&common::paste!("../drivers/glr/discard.c"));
    code
}

/// The cases of `yymx_merge`. A function takes two whole values, and gives one of the left side's type.
fn mergers(frame: &Frame) -> Code {
    let grammar = frame.grammar;
    let mut cases: IndexMap<String, Vec<RuleId>> = IndexMap::new();
    for (id, rule) in grammar.rules.entries() {
        let Some(function) = grammar.merger(id) else { continue };
        let result = match (grammar.tag(rule.left), &frame.settings.value_type) {
            (None, _) => "*yyfirst".to_owned(),
            (Some(_), ValueType::Union) => {
                format!("yyfirst->{}", frame.union_member(rule.left.into()))
            }
            (Some(tag), _) => format!("yyfirst->{tag}"),
        };
        let call = format!("{result} = {}(*yyfirst, *yysecond);", function.text);
        cases.entry(call).or_default().push(id);
    }
    let mut code = Code::new();
    for (call, rules) in cases {
        for &rule in &rules {
            code.line(format!("case {}: {}", rule.index() + 1, frame.remark(rule)));
        }
        code.indent().line(call).line("break;").dedent();
    }
    code
}

//! The GLR engine: the LR [`Engine`] while there is one stack, and beside it what follows the
//! actions of a conflict on several. `drivers/glr/graph.c` tells how.
//!
//! One set of drivers serves C and the C++ [`class`]. They keep values through the macros of
//! `drivers/glr/values.c`, which `drivers/glr/class.cc` defines anew.

mod class;
mod tables;

use common::code::Code;
use common::driver::sample_if;
use common::source::Source;
use indexmap::IndexMap;

use super::lr::{Engine, ValueSteps};
use super::{Files, Frame};
use crate::grammar::{Grammar, RuleId};
use crate::lr;
use crate::settings::{OutputNames, Settings, ValueType};
pub(crate) use class::emit as emit_class;

common::driver! {
    struct Graph = "../drivers/glr/graph.c" { host }
    struct Reports = "../drivers/glr/reports.c" { located, longest_rule }
    struct Resolve = "../drivers/glr/resolve.c" { mergers }
    struct Steps = "../drivers/glr/steps.c" {}
    struct Parse = "../drivers/glr/parse.c" {
        direct_steps, signature, in_class, in_c, initial_action, table_loop, last_value,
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
    let parts = Parts::new(&frame, tables, &frame, frame.pull_signature());
    let mut function = common::paste!("../drivers/glr/values.c");
    function.line("").append(&parts.function);
    frame.finish(parts.tables, function)
}

/// What C and C++ have in common.
struct Parts {
    tables: Code,
    /// The parsing function, after all that it calls.
    function: Code,
}

impl Parts {
    fn new(frame: &Frame, tables: &lr::Tables, steps: &dyn ValueSteps, signature: Code) -> Self {
        let Frame { grammar, settings, .. } = frame;
        let mut tables = tables.clone();
        tables.conflicts.retain(|_| settings.splits);
        let tables = tables.with_splits();
        let Engine { tables: mut arrays, direct_steps, table_loop, .. } =
            Engine::with_steps(frame, &tables, steps);
        arrays.line("").append(&tables::splits(frame, &tables));

        let longest = grammar.rules.iter().map(|rule| rule.right.len()).max().unwrap_or(0);
        let reports = Reports {
            located: sample_if(settings.locations),
            longest_rule: longest.to_string().into(),
        };
        let is_class = settings.class.is_some();
        let parse = Parse {
            direct_steps,
            signature,
            in_class: sample_if(is_class),
            in_c: sample_if(!is_class),
            initial_action: frame.initial_action(["yylval", "yylloc"]),
            table_loop,
            last_value: sample_if(frame.has_several_starts()),
        };
        let prefixes = |driver: &str| frame.with_prefixes(driver);
        let mut function = Graph { host: sample_if(is_class) }.fill_edited(prefixes);
        for part in [
            common::paste!("../drivers/glr/advance.c"),
            reports.fill_edited(prefixes),
            Resolve { mergers: mergers(frame) }.fill(),
            common::paste!("../drivers/glr/discard.c"),
            Steps {}.fill_edited(prefixes),
            parse.fill_edited(prefixes),
        ] {
            function.line("").append(&part);
        }
        Self { tables: arrays, function }
    }
}

/// The cases of `yymx_merge`. A function gives a value of the left side's type. It takes two whole
/// values, or with variants two of that type; a symbol without a variant has nothing to merge.
fn mergers(frame: &Frame) -> Code {
    let grammar = frame.grammar;
    let mut cases: IndexMap<String, Vec<RuleId>> = IndexMap::new();
    for (id, rule) in grammar.rules.entries() {
        let Some(function) = grammar.merger(id) else { continue };
        let whole = ["*yyfirst", "*yysecond"].map(str::to_owned);
        let (result, arguments) = match (grammar.tag(rule.left), &frame.settings.value_type) {
            (None, ValueType::Variant) => continue,
            (None, _) => (whole[0].clone(), whole),
            (Some(tag), ValueType::Variant) => {
                let typed = ["yyfirst", "yysecond"].map(|it| format!("{it}->as< {tag} >()"));
                (typed[0].clone(), typed)
            }
            (Some(_), ValueType::Union) => {
                (format!("yyfirst->{}", frame.union_member(rule.left.into())), whole)
            }
            (Some(tag), _) => (format!("yyfirst->{tag}"), whole),
        };
        let call = format!("{result} = {}({});", function.text, arguments.join(", "));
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

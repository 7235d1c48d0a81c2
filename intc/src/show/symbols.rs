//! The symbol tables: one for each scope that declares something.

use common::grid::Grid;
use common::source::Source;
use rustc_hash::FxHashMap;

use crate::library;
use crate::typed::*;
use crate::types::Type;

pub fn symbols(program: &Program, source: &Source) -> String {
    // A local's type is final only after its initialiser, and is found by its place.
    let bodies = program.functions.iter().filter_map(Function::body);
    let locals = bodies
        .flat_map(|body| body.locals.entries())
        .map(|(id, local)| ((id, local.span), local.ty));
    let local_types: FxHashMap<_, Type> = locals.collect();
    // The numbers of the tables, and for a scope without one, that of the nearest around it.
    let mut numbers: FxHashMap<ScopeId, usize> = FxHashMap::default();
    let mut tables = Vec::new();
    for (id, scope) in program.scopes.entries() {
        let outer = scope.parent.map(|parent| numbers[&parent]);
        let is_shown = |it: &&Symbol| {
            !library::is_in_header(it.span, source) && scope.title != Scope::PROTOTYPE
        };
        let shown: Vec<&Symbol> = scope.symbols.iter().filter(is_shown).collect();
        if let Some(outer) = outer.filter(|_| shown.is_empty()) {
            numbers.insert(id, outer);
            continue;
        }
        let mut grid = Grid::new(["Name", "Kind", "Type", "Size", "Line"]);
        for symbol in shown {
            let (kind, ty) = describe(program, scope, symbol.meaning);
            let ty = match symbol.meaning {
                Meaning::Local(id, _) => local_types.get(&(id, symbol.span)).copied().unwrap_or(ty),
                _ => ty,
            };
            let size = |ty| program.types.size(ty).map(|size| size.to_string()).unwrap_or_default();
            let line = super::line(symbol.span.start, source);
            grid.row([symbol.name.to_string(), kind, program.types.name(ty), size(ty), line]);
            let members =
                program.types.record(ty).filter(|_| matches!(symbol.meaning, Meaning::Tag(_)));
            for member in members.iter().flat_map(|record| &record.members) {
                let name = format!("  .{}", member.name.as_deref().unwrap_or(""));
                grid.row([
                    name,
                    format!("member at {}", member.offset),
                    program.types.name(member.ty),
                    size(member.ty),
                ]);
            }
        }
        let place =
            |outer| format!(" at line {}, in scope {outer}", super::line(scope.span.start, source));
        numbers.insert(id, tables.len());
        tables.push(format!(
            "Scope {}: {}{}\n{}",
            tables.len(),
            scope.title,
            outer.map(place).unwrap_or_default(),
            grid.text()
        ));
    }
    tables.join("\n")
}

fn describe(program: &Program, scope: &Scope, meaning: Meaning) -> (String, Type) {
    let (kind, ty) = match meaning {
        Meaning::Local(_, ty) => ("local", ty),
        Meaning::Parameter(ty) => ("parameter", ty),
        Meaning::Static(id) if scope.parent.is_none() => ("global", program.statics[id].ty),
        Meaning::Static(id) => ("static", program.statics[id].ty),
        Meaning::Function(id) => ("function", program.functions[id].ty),
        Meaning::Enumerator(value) => return (format!("constant {value}"), Type::INT),
        Meaning::Typedef(ty) => ("typedef", ty),
        Meaning::Tag(ty) => ("tag", ty),
        Meaning::Broken => ("error", Type::VOID),
    };
    (kind.to_owned(), ty)
}

//! Gives each symbol its `%destructor`, its `%printer` and its `%missing`: its own, or else that of
//! its type, or else that of `<*>` if it has a type and of `<>` if it has none.

use common::diagnostic::Diagnostic;
use rustc_hash::FxHashSet;

use crate::grammar::{Draft, Terminal};
use crate::resolve::TypeHandlers;
use crate::syntax::Handler;

/// Gives the symbols that have no handler of their own those of their types, and warns of the
/// handlers that reach no symbol. The nonterminals in `exempt` get no default.
pub(super) fn assign(
    draft: &mut Draft,
    by_type: &TypeHandlers,
    exempt: &FxHashSet<String>,
) -> Vec<Diagnostic> {
    if by_type.is_empty() {
        return Vec::new();
    }
    let (mut used, mut types) = (FxHashSet::default(), FxHashSet::default());
    let token_count = draft.terminals.len();
    let terminals = draft.terminals.iter_mut().map(|info| (&info.name, &mut info.value));
    let nonterminals = draft.nonterminals.iter_mut().map(|info| (&info.name, &mut info.value));
    for (number, (name, value)) in terminals.chain(nonterminals).enumerate() {
        let tag = value.tag.as_ref().map(|tag| tag.text.clone());
        // `<*>` and `<>` reach only the user's symbols, and those only if they have a value.
        let takes_default =
            !name.starts_with('$') && number != Terminal::ERROR.index() && !exempt.contains(name);
        let default = takes_default.then(|| if tag.is_some() { "*" } else { "" }.to_owned());
        let missing = (number < token_count).then_some(Handler::Missing);
        for handler in [Handler::Destructor, Handler::Printer].into_iter().chain(missing) {
            let own = handler.of(value);
            let mut keys = tag.iter().chain(&default).map(|key| (handler, key.clone()));
            if own.is_none()
                && let Some(index) = keys.find_map(|key| by_type.get_index_of(&key))
            {
                *own = Some(by_type[index].1.clone());
                used.insert(index);
            }
        }
        types.extend(tag);
    }
    let (mut warnings, mut unknown) = (Vec::new(), FxHashSet::default());
    for (index, ((handler, name), (span, _))) in by_type.iter().enumerate() {
        let useless =
            || Diagnostic::warning(format!("useless {} for type <{name}>", handler.directive()));
        let warning = match name.as_str() {
            _ if used.contains(&index) => continue,
            "*" => useless().label(*span, "no typed symbol is left for it"),
            "" => useless().label(*span, "no symbol without a type is left for it"),
            _ if types.contains(name) => {
                useless().label(*span, "every symbol of this type has its own")
            }
            _ if !unknown.insert(name) => continue,
            _ => Diagnostic::warning(format!("no symbol has the type <{name}>")).at(*span),
        };
        warnings.push(warning.category("other"));
    }
    warnings
}

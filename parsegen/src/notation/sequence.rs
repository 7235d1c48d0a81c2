//! Reads a sequence of a grammar's symbols, as `--first` takes it.

use common::diagnostic::Diagnostic;
use common::notation::bnf::Names;
use common::notation::unquoted;
use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Symbol};

/// The symbols stand between spaces, which a textbook's do not need. Quotes may be left out.
pub(crate) fn read_sequence(grammar: &Grammar, text: &str) -> Result<Vec<Symbol>, Diagnostic> {
    let bare = grammar.symbols().filter_map(|it| Some((unquoted(grammar.label(it))?, it)));
    let labels = grammar.symbols().map(|it| (grammar.label(it).to_owned(), it));
    let names = grammar.symbols().map(|it| (grammar.name(it).to_owned(), it));
    let spellings: FxHashMap<String, Symbol> = bare.chain(labels).chain(names).collect();
    let known = Names::new(spellings.keys().map(String::as_str).chain(["ε", "%empty"]));
    let (mut symbols, mut rest) = (Vec::new(), text.trim_start());
    while !rest.is_empty() {
        let is_whole = |&length: &usize| {
            grammar.is_textbook || rest[length..].chars().next().is_none_or(char::is_whitespace)
        };
        let Some(length) = known.longest(rest).filter(is_whole) else {
            let word = rest.split_whitespace().next().unwrap_or(rest);
            let all = grammar.symbols().map(|symbol| grammar.name(symbol));
            let fault = Diagnostic::error(format!("{word} is not a symbol of the grammar"));
            return Err(fault.suggest(word, all));
        };
        symbols.extend(spellings.get(&rest[..length]));
        rest = rest[length..].trim_start();
    }
    Ok(symbols)
}

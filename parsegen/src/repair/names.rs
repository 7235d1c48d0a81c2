//! What messages call a token, in a grammar that has labels, repair or a syntax tree.
//!
//! | Declaration | Name |
//! |---|---|
//! | `'+'`, `"end"`, `%token END "end"` | `` `+` ``, `` `end` `` |
//! | `%token <f64> NUMBER "number"`, `%token NUMBER "a number"` | `number`, `a number` |
//! | `%token NUMBER` | `NUMBER` |
//! | `%label NUMBER "number"` | `number` |

use crate::grammar::{Grammar, Terminal, TerminalInfo};
use crate::notation::unquoted;
use crate::settings::Settings;

/// Whether messages have these names. Those of other grammars stay as they were released.
pub(crate) fn are_in_use(grammar: &Grammar, settings: &Settings) -> bool {
    let captions = grammar.draft.nonterminals.iter().map(|info| &info.caption);
    let roles = grammar.draft.rules.iter().flat_map(|rule| &rule.roles);
    settings.repairs
        || settings.lossless_tree
        || captions.chain(grammar.terminals.iter().map(|info| &info.caption)).any(Option::is_some)
        || roles.into_iter().any(|role| role.caption.is_some())
}

pub(crate) fn name(grammar: &Grammar, terminal: Terminal) -> String {
    let info = &grammar.terminals[terminal];
    match (&info.caption, spelling(grammar, terminal), info.label()) {
        (Some(caption), ..) => caption.clone(),
        (_, Some(text), _) if text.contains(|it: char| it.is_control() || it == '`') => {
            info.label().to_owned()
        }
        (_, Some(text), _) => format!("`{text}`"),
        (.., "$end") => "end of input".to_owned(),
        (.., "$undefined") => "invalid token".to_owned(),
        (.., label) => unquoted(label).unwrap_or_else(|| label.to_owned()),
    }
}

/// The text of a keyword or a sign. `None` for a token that has many, such as a number.
pub(crate) fn spelling(grammar: &Grammar, terminal: Terminal) -> Option<String> {
    let TerminalInfo { name, alias, character, caption, value, .. } = &grammar.terminals[terminal];
    let is_sign = |text: &str| !text.contains(char::is_alphanumeric);
    let is_keyword = |text: &str| {
        !text.contains(' ') && caption.is_none() && value.tag.is_none() && value.missing.is_none()
    };
    match (character, alias) {
        _ if terminal <= Terminal::UNDEFINED => None,
        (Some(character), _) => Some(character.to_string()),
        (_, Some(alias)) => unquoted(alias).filter(|text| is_sign(text) || is_keyword(text)),
        // A textbook's signs have no quotes.
        _ => unquoted(name).or_else(|| is_sign(name).then(|| name.clone())),
    }
}

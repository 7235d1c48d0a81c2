//! What the user sets in the editor: the flags that the project gives to its generators.

use parsegen::Language;
use serde::Deserialize;

/// As deep as the `lexgen` command lets a pattern nest.
pub(crate) const MAX_NESTING: usize = 1000;

/// The `initializationOptions`, or the section `muskox` of the editor's configuration.
#[derive(Clone, Debug, Default, Deserialize, PartialEq, Eq)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Settings {
    /// The words of parsegen's `-W`.
    warnings: Vec<String>,
    /// The `name=value` of parsegen's `-D`.
    defines: Vec<String>,
    /// The words of `%option`, as lexgen's flags give them.
    scanner_options: Vec<String>,
    /// `--language`
    language: Option<CodeLanguage>,
    /// `--textbook`, for `.bnf` and `.ebnf` files.
    textbook: bool,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
enum CodeLanguage {
    C,
    Rust,
}

impl Settings {
    pub(crate) fn for_parsegen(&self, notation: parsegen::Notation) -> parsegen::Options {
        let is_textbook = self.textbook && notation != parsegen::Notation::Bison;
        let mut options = parsegen::Options::default().notation(notation).textbook(is_textbook);
        options = self.warnings.iter().fold(options, |options, word| options.warning(word));
        for definition in &self.defines {
            let (name, value) = definition.split_once('=').unwrap_or((definition, ""));
            options = options.define(name, value);
        }
        self.language().into_iter().fold(options, parsegen::Options::language)
    }

    pub(crate) fn for_lexgen(&self) -> lexgen::Options {
        let mut options = lexgen::Options::default().max_nesting(MAX_NESTING);
        options = self.scanner_options.iter().fold(options, |options, word| options.option(word));
        self.language().into_iter().fold(options, lexgen::Options::language)
    }

    fn language(&self) -> Option<Language> {
        self.language.map(|language| match language {
            CodeLanguage::C => Language::C,
            CodeLanguage::Rust => Language::Rust,
        })
    }
}

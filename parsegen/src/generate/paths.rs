//! Bison's rules for the names of outputs.
//!
//! | Given | Parser | Header | Report |
//! |---|---|---|---|
//! | `dir/calc.y` | `calc.tab.c` | `calc.tab.h` | `calc.output` |
//! | `calc.ypp` | `calc.tab.cpp` | `calc.tab.hpp` | `calc.output` |
//! | `calc.y` with `%language "c++"` | `calc.tab.cc` | `calc.tab.hh` | `calc.output` |
//! | `-y` | `y.tab.c` | `y.tab.h` | `y.output` |
//! | `-b out/p` | `out/p.tab.c` | `out/p.tab.h` | `out/p.output` |
//! | `-o out/p.cc` | `out/p.cc` | `out/p.hh` | `out/p.output` |

use std::path::{Path, PathBuf};

use common::choice::Language;
use common::files::display_name;

use crate::settings::{OutputNames, Settings};

pub(super) struct Paths {
    pub(super) parser: PathBuf,
    /// `None` if no header is written.
    pub(super) header: Option<PathBuf>,
    /// What the names of the other outputs begin with.
    stem: PathBuf,
}

impl Paths {
    /// `input` is the grammar's path, or `-` for standard input.
    pub(super) fn new(input: &Path, settings: &Settings) -> Self {
        let files = &settings.files;
        let (parser, stem) = match &files.output {
            Some(parser) => {
                let stem = parser.with_extension("");
                let has_tab = stem.extension().is_some_and(|extension| extension == "tab");
                (parser.clone(), if has_tab { stem.with_extension("") } else { stem })
            }
            None => {
                let own = input.file_stem().filter(|_| !settings.yacc && input != Path::new("-"));
                let stem = files.prefix.clone().unwrap_or(own.unwrap_or("y".as_ref()).into());
                let extension = match (settings.language, extension_of(input)) {
                    (Language::Rust, _) => "rs".to_owned(),
                    (_, Some("y") | None) if files.is_cxx && !settings.yacc => "cc".to_owned(),
                    (_, Some(own)) if !settings.yacc && own.starts_with(['y', 'Y']) => {
                        own.replace('y', "c").replace('Y', "C")
                    }
                    _ => "c".to_owned(),
                };
                (extended(&stem, &format!("tab.{extension}")), stem)
            }
        };
        let beside_parser = || match extension_of(&parser).filter(|own| own.contains(['c', 'C'])) {
            Some(own) => parser.with_extension(own.replace('c', "h").replace('C', "H")),
            None => parser.with_extension("h"),
        };
        let header = (files.header && settings.language == Language::C)
            .then(|| files.header_name.clone().unwrap_or_else(beside_parser));
        Self { parser, header, stem }
    }

    /// The path of a report: the `chosen` one, or else the stem with `extension`.
    pub(super) fn report(&self, chosen: Option<&PathBuf>, extension: &str) -> PathBuf {
        chosen.cloned().unwrap_or_else(|| extended(&self.stem, extension))
    }

    /// The names that the generated code mentions.
    pub(super) fn names(&self, prefix_map: &[(String, String)]) -> OutputNames {
        let name = |path: &PathBuf| mapped(&display_name(path), prefix_map);
        OutputNames { parser: name(&self.parser), header: self.header.as_ref().map(name) }
    }
}

/// `name` after `--file-prefix-map`, of which the first that fits holds.
pub(super) fn mapped(name: &str, prefix_map: &[(String, String)]) -> String {
    let replaced =
        |(old, new): &(String, String)| Some(format!("{new}{}", name.strip_prefix(old)?));
    prefix_map.iter().find_map(replaced).unwrap_or_else(|| name.to_owned())
}

fn extension_of(path: &Path) -> Option<&str> {
    path.extension()?.to_str()
}

fn extended(stem: &Path, extension: &str) -> PathBuf {
    let mut name = stem.as_os_str().to_owned();
    name.push(format!(".{extension}"));
    name.into()
}

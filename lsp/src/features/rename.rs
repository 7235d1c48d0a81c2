//! Renaming, in the file that has the name and in the scanners of a token.
//!
//! Which names are legal and free depends on the notation and on the scope. So the new name is
//! tried: the edits are made on a copy, which is indexed again, and every name in it must stand for
//! what it did before.

use std::collections::HashSet;

use lsp_types::{PrepareRenameResponse, WorkspaceEdit};
use parsegen::{Edit, Source};

use super::Cursor;
use super::target::Target;
use crate::names::{Form, Kind, Names, Occurrence, Role};
use crate::snapshot::{FileKind, Snapshot};

/// The error says why it cannot be done.
type Outcome<T> = Result<T, String>;

pub(crate) fn prepare(cursor: Cursor) -> Outcome<PrepareRenameResponse> {
    let target = renamable(cursor)?;
    let (range, placeholder) = (cursor.snapshot.range(target.span), target.entity().name.clone());
    Ok(PrepareRenameResponse::RangeWithPlaceholder { range, placeholder })
}

pub(crate) fn rename(cursor: Cursor, new_name: &str) -> Outcome<WorkspaceEdit> {
    let target = renamable(cursor)?;
    let (home, old_name) = (&*target.home, &target.entity().name);
    let name = match old_name.starts_with('<') && !new_name.starts_with('<') {
        true => format!("<{new_name}>"),
        false => new_name.to_owned(),
    };
    let mut renaming = Renaming { target: &target, name, spellings: Vec::new() };
    let occurrences = target.occurrences_in(home);
    // The library tells what code calls the token, once the grammar has its new name.
    let in_grammar = occurrences.iter().filter(|it| !matches!(it.form, Form::Code(_)));
    let renamed = renaming.indexed(&renaming.edits(&home.source, in_grammar)?)?;
    renaming.spellings =
        renamed.symbol(target.id).map(|it| it.spellings.clone()).unwrap_or_default();

    let edits = renaming.edits(&home.source, &occurrences)?;
    let is_reserved =
        renaming.name == "error" && target.entity().kind == Kind::Token && is_bison(home);
    if is_reserved || !have_one_meaning(home.names(), &renaming.indexed(&edits)?) {
        return Err(renaming.taken(&home.source));
    }
    let mut files = vec![(target.home.clone(), edits)];
    for scanner in target.scanners(cursor.workspace) {
        if renaming.clashes_in(&scanner.source, scanner.names()) {
            return Err(renaming.taken(&scanner.source));
        }
        let edits = renaming.edits(&scanner.source, &target.occurrences_in(&scanner))?;
        files.push((scanner, edits));
    }
    Ok(cursor.client.workspace_edit(files.iter().map(|(file, edits)| (&**file, &edits[..]))))
}

fn renamable(cursor: Cursor) -> Outcome<Target> {
    let target = Target::at(cursor).ok_or("there is no name here")?;
    let (name, mut occurrences) = (&target.entity().name, target.occurrences_at_home());
    let is_declared = occurrences.clone().any(|it| it.role != Role::Use);
    let reason = match target.entity().kind {
        Kind::Token if target.home.kind == FileKind::Scanner => {
            "no grammar beside this file has it"
        }
        _ if !occurrences.any(|it| it.form == Form::Name) => "it is a literal",
        Kind::Token if is_bison(&target.home) && name == "error" => "every grammar has it",
        Kind::Condition if !is_declared && name == "INITIAL" => "every scanner has it",
        _ => "",
    };
    drop(occurrences);
    if reason.is_empty() {
        Ok(target)
    } else {
        Err(format!("`{name}` cannot be renamed: {reason}"))
    }
}

struct Renaming<'a> {
    target: &'a Target,
    name: String,
    /// What code calls a token of that name.
    spellings: Vec<String>,
}

impl Renaming<'_> {
    fn edits<'a>(
        &self,
        source: &Source,
        occurrences: impl IntoIterator<Item = &'a Occurrence>,
    ) -> Outcome<Vec<Edit>> {
        let (name, mut edits) = (&self.name, Vec::new());
        for &Occurrence { span, form, .. } in occurrences {
            let is_bare = || !source.text()[..span.start as usize].ends_with('[');
            let text = match form {
                Form::Literal => continue,
                Form::Reference if !is_identifier(name) && is_bare() => format!("[{name}]"),
                Form::Name | Form::Reference => name.clone(),
                Form::Code(place) => self.spellings.get(place).cloned().ok_or_else(|| {
                    format!("the code in {} cannot spell `{name}`", source.name())
                })?,
            };
            edits.extend((source.slice(span) != text).then(|| Edit::new(span, text)));
        }
        Ok(edits)
    }

    /// The names of the target's home after `edits`, if it has the new name there.
    fn indexed(&self, edits: &[Edit]) -> Outcome<Names> {
        let (home, kind) = (&self.target.home, self.target.entity().kind);
        let names = Names::new(&home.source.apply(edits), &home.generator);
        let is_legal = kind != Kind::Condition || is_identifier(&self.name);
        match is_legal && names.entities.iter().any(|it| it.name == self.name) {
            true => Ok(names),
            false => {
                Err(format!("`{}` is no name that {} allows here", self.name, home.source.name()))
            }
        }
    }

    /// Whether a scanner already means something else by the token's new spelling.
    fn clashes_in(&self, scanner: &Source, names: &Names) -> bool {
        let old =
            self.target.home.names().symbol(self.target.id).and_then(|it| it.spellings.first());
        self.spellings.first().filter(|&new| Some(new) != old).is_some_and(|new| {
            names.token_words.iter().any(|&word| scanner.slice(word) == new)
                || names.entities.iter().any(|it| it.kind == Kind::Condition && it.name == *new)
        })
    }

    fn taken(&self, source: &Source) -> String {
        format!("`{}` already has a meaning in {}", self.name, source.name())
    }
}

/// Whether two versions of a file have the same entities, and the same occurrences of each. No
/// two tokens may have come to be one in code.
fn have_one_meaning(before: &Names, after: &Names) -> bool {
    let kinds = |names: &Names| names.entities.iter().map(|it| it.kind).collect::<Vec<_>>();
    let meanings =
        |names: &Names| names.occurrences.iter().map(|it| (it.entity, it.role)).collect::<Vec<_>>();
    let namesakes = |names: &Names| {
        let symbols = names.grammar().into_iter().flat_map(|index| &index.symbols);
        let usual: Vec<&String> = symbols.filter_map(|it| it.spellings.first()).collect();
        usual.len() - HashSet::<_>::from_iter(&usual).len()
    };
    kinds(before) == kinds(after)
        && meanings(before) == meanings(after)
        && namesakes(before) >= namesakes(after)
}

fn is_bison(file: &Snapshot) -> bool {
    file.kind == FileKind::Grammar(parsegen::Notation::Bison)
}

fn is_identifier(name: &str) -> bool {
    name.chars().all(|character| character == '_' || character.is_ascii_alphanumeric())
}

//! Names with linkage: all their declarations, in whatever scope or file, mean one function or
//! variable.
//!
//! While a file is checked, such a name has the type that this file gives it. At its end that type
//! is compared with the one from the files before.

use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::FxHashMap;

use super::scopes::Space;
use super::type_names::Storage;
use super::{Checked, Checker};
use crate::library;
use crate::syntax::ast::{self, Arity, Form, Text, Word};
use crate::typed::*;
use crate::types::{Kind, Type};

/// Gives a library function a name that no program's own can hide.
const BUILTIN: &str = "__builtin_";

#[derive(Default)]
pub struct Linker {
    /// What the current file has declared.
    entities: FxHashMap<Text, Entity>,
    /// The names in `entities`, in the order of their first declarations.
    order: Vec<Text>,
    /// What the files before it have declared.
    finished: Vec<(Text, Entity)>,
    /// For each name that is not `static`, its place in `finished`.
    external: FxHashMap<Text, usize>,
    /// Where each function and variable is first used.
    uses: FxHashMap<Meaning, Span>,
}

#[derive(Clone, Copy)]
struct Entity {
    meaning: Meaning,
    /// Its type at the end of its file.
    ty: Type,
    is_internal: bool,
    declared: Span,
    defined: Option<Span>,
    /// It is a variable that is declared without `extern`, and so exists.
    is_tentative: bool,
    /// It is an `inline` function, which each file may define.
    is_inline: bool,
}

impl Checker<'_> {
    /// Declares a function, or a variable that is `extern` or outside all blocks.
    pub(super) fn declare_linked(
        &mut self,
        name: &Word,
        ty: Type,
        storage: Storage,
    ) -> Checked<Meaning> {
        let is_function = self.types().signature(ty).is_some();
        let earlier = self.linker.entities.get(&name.text).copied();
        let visible = self.look_up(Space::Ordinary, &name.text).map(|binding| binding.meaning);
        let is_internal = match storage {
            Storage::Static => true,
            Storage::Implied if !is_function => false,
            _ => earlier
                .is_some_and(|earlier| earlier.is_internal && visible == Some(earlier.meaning)),
        };
        let meaning = match earlier {
            Some(earlier) if earlier.is_internal != is_internal => {
                let message = format!("`{}` is declared both with and without `static`", name.text);
                return Err(self.conflict(message, name.span, earlier.declared));
            }
            Some(earlier) => self.redeclare(name, ty, earlier)?,
            None => self.add_entity(name, ty, is_internal),
        };
        if let Some(entity) = self.linker.entities.get_mut(&name.text) {
            entity.is_tentative |= !is_function && storage != Storage::Extern;
        }
        self.bind(name, meaning).map(|()| meaning)
    }

    fn add_entity(&mut self, name: &Word, ty: Type, is_internal: bool) -> Meaning {
        let shared = self.linker.external.get(&name.text).filter(|_| !is_internal);
        let shared = shared.map(|&at| self.linker.finished[at].1.meaning);
        let meaning = match (self.types().signature(ty), shared) {
            (Some(_), Some(meaning @ Meaning::Function(_)))
            | (None, Some(meaning @ Meaning::Static(_))) => meaning,
            (Some(_), _) => Meaning::Function(self.add_function(name.text.clone(), ty, name.span)),
            (None, _) => Meaning::Static(self.add_static(name.text.clone(), ty, name.span)),
        };
        self.set_type(meaning, ty);
        let (declared, defined, is_tentative, is_inline) = (name.span, None, false, false);
        let entity =
            Entity { meaning, ty, is_internal, declared, defined, is_tentative, is_inline };
        self.linker.entities.insert(name.text.clone(), entity);
        self.linker.order.push(name.text.clone());
        meaning
    }

    fn set_type(&mut self, meaning: Meaning, ty: Type) {
        match meaning {
            Meaning::Function(id) => self.program.functions[id].ty = ty,
            Meaning::Static(id) => self.program.statics[id].ty = ty,
            _ => unreachable!("it has linkage"),
        }
    }

    /// The later declaration may add the length of an array or the parameters of a function.
    fn redeclare(&mut self, name: &Word, ty: Type, earlier: Entity) -> Checked<Meaning> {
        let known = self.type_of(earlier.meaning);
        if !self.types().compatible(known, ty) {
            let fault = Diagnostic::error(format!("`{}` is declared with two types", name.text))
                .label(name.span, format!("here it is {}", self.name(ty)))
                .label(earlier.declared, format!("here it is {}", self.name(known)));
            return Err(self.report(fault));
        }
        match (earlier.meaning, self.types().kind(ty)) {
            (Meaning::Static(id), Kind::Array(_, Some(_))) => self.program.statics[id].ty = ty,
            (Meaning::Function(id), Kind::Function(new)) if new.arity != Arity::Unspecified => {
                self.program.functions[id].ty = ty;
            }
            _ => {}
        }
        Ok(earlier.meaning)
    }

    /// Notes that `name`, which has just been declared, gets its body or its initialiser.
    pub(super) fn define_linked(&mut self, name: &Word, is_inline: bool) -> Checked<()> {
        let entity = self.linker.entities.get_mut(&name.text).expect("it has been declared");
        let (earlier, meaning) = (entity.defined.replace(name.span), entity.meaning);
        entity.is_inline = is_inline;
        if let Meaning::Static(id) = meaning {
            self.program.statics[id].span = name.span;
        }
        match earlier {
            Some(earlier) => {
                Err(self.conflict(format!("`{}` is defined twice", name.text), name.span, earlier))
            }
            None => Ok(()),
        }
    }

    /// The library function that an undeclared name stands for.
    pub(super) fn implicit_function(&mut self, name: &Word) -> Option<Meaning> {
        let (native, _) = library::function(name.text.trim_start_matches(BUILTIN))?;
        if native.needs_header() {
            return None;
        }
        if let Some(entity) = self.linker.entities.get(&name.text) {
            return Some(entity.meaning).filter(|it| matches!(it, Meaning::Function(_)));
        }
        let ty = native.ty(&mut self.program.types);
        Some(self.add_entity(name, ty, false))
    }

    pub(super) fn note_use(&mut self, meaning: Meaning, span: Span) {
        if self.context.unevaluated == 0 {
            self.linker.uses.entry(meaning).or_insert(span);
        }
    }

    /// Adds to the fault of a missing name that a C file may be in the wrong place.
    pub(super) fn mention_stray(&self, fault: Diagnostic) -> Diagnostic {
        let Some(file) = self.stray else { return fault };
        let script = self.source.name();
        fault.note(format!(
            "`{file}` follows the script, so it is only an argument; to run both, write `intc --with {file} {script}`"
        ))
    }

    fn find_main(&mut self, has_syntax_errors: bool) {
        let entity = self.linker.finished.iter().find(|(name, _)| &**name == "main").map(|it| it.1);
        let Some(Entity { meaning: Meaning::Function(id), defined: Some(span), .. }) = entity
        else {
            if !has_syntax_errors && !self.faults.iter().any(Diagnostic::is_error) {
                let span =
                    entity.map_or(self.program.scopes[Program::FILE_SCOPE].span, |it| it.declared);
                self.error("`main` is not defined", span);
            }
            return;
        };
        self.program.entry = id;
        let types = self.types();
        let signature = types.signature(self.program.functions[id].ty).expect("it is a function");
        let is_strings = |&ty: &Type| {
            types.pointee(ty).and_then(|it| types.pointee(it)).is_some_and(Type::is_character)
        };
        let parameters_fit = match &signature.parameters[..] {
            [] => true,
            [count, rest @ ..] => {
                *count == Type::INT && rest.len() <= 2 && rest.iter().all(is_strings)
            }
        };
        if !parameters_fit || !(signature.result == Type::INT || signature.result.is_void()) {
            self.error(
                "`main` must be `int main(void)` or `int main(int argc, char **argv)`",
                span,
            );
        }
    }

    /// At the end of a file, joins its names with those of the files before.
    pub(super) fn finish_file(&mut self) {
        let mut entities = std::mem::take(&mut self.linker.entities);
        for name in std::mem::take(&mut self.linker.order) {
            let mut entity = entities.remove(&name).expect("each name has an entity");
            if let (Meaning::Static(id), true) = (entity.meaning, entity.is_tentative) {
                self.complete_tentative(id);
                entity.defined = entity.defined.or(Some(entity.declared));
            }
            entity.ty = self.type_of(entity.meaning);
            match self.linker.external.get(&name).filter(|_| !entity.is_internal) {
                Some(&at) => {
                    self.linker.finished[at].1 =
                        self.join(&name, self.linker.finished[at].1, entity)
                }
                None => {
                    if !entity.is_internal {
                        self.linker.external.insert(name.clone(), self.linker.finished.len());
                    }
                    self.linker.finished.push((name, entity));
                }
            }
        }
    }

    /// Compares what two files say of `name`, and gives the one that defines it.
    fn join(&mut self, name: &str, earlier: Entity, later: Entity) -> Entity {
        let place = |entity: Entity| entity.defined.unwrap_or(entity.declared);
        if !self.types().compatible_across_files(earlier.ty, later.ty) {
            let (one, other) = (self.name(earlier.ty), self.name(later.ty));
            let file = |entity| self.source.file_and_line(place(entity).start).0;
            let (first, second) = (file(earlier), file(later));
            let message = if one == other {
                format!(
                    "`{name}` is {one}, but {first} and {second} define a struct or a union in that differently"
                )
            } else {
                format!("`{name}` is {one} in {first}, but {other} in {second}")
            };
            let fault = Diagnostic::error(message)
                .at(place(earlier))
                .label(place(later), "the other declaration");
            self.report(fault.help("declare it once, in a header that both files include"));
        } else if let Some((first, second)) = earlier.defined.zip(later.defined)
            && !(earlier.is_inline || later.is_inline)
        {
            let fault = Diagnostic::error(format!("`{name}` is defined in two files"))
                .at(second)
                .label(first, "the other definition");
            self.report(match later.meaning {
                Meaning::Static(_) => {
                    fault.help("define it in one `.c` file, and declare it `extern` elsewhere")
                }
                _ => fault.help("define it in one `.c` file, or make it `static`"),
            });
        }
        let kept = if later.defined.is_some() { later } else { earlier };
        self.set_type(kept.meaning, kept.ty);
        kept
    }

    /// After the last file, finds a definition for everything that is used.
    pub(super) fn link(&mut self, files: &[ast::File]) {
        if files[0].form == Form::Program {
            self.find_main(files.iter().any(|file| file.has_syntax_errors));
        }
        let finished = std::mem::take(&mut self.linker.finished);
        let is_private = |(_, it): &&(Text, Entity)| it.is_internal && it.defined.is_some();
        let private: FxHashMap<_, _> =
            finished.iter().filter(is_private).map(|(name, it)| (name, it.declared)).collect();
        for (name, entity) in finished.iter().filter(|(_, entity)| entity.defined.is_none()) {
            match entity.meaning {
                Meaning::Function(id) if self.link_to_library(id) => continue,
                Meaning::Static(id) => self.program.statics[id].is_missing = true,
                _ => {}
            }
            let Some(&used) = self.linker.uses.get(&entity.meaning) else { continue };
            if files.iter().any(|file| file.skipped_names.contains(name)) {
                continue;
            }
            let refusal = library::refusal(name);
            let message =
                refusal.clone().unwrap_or(format!("`{name}` is declared but never defined"));
            let fault = Diagnostic::error(message)
                .label(used, "it is used here")
                .label(entity.declared, "it is declared here");
            self.report(match private.get(name) {
                Some(&span) => {
                    fault.label(span, "this one is `static`, so other files cannot use it")
                }
                None if refusal.is_some() => fault,
                None if self.stray.is_some() => self.mention_stray(fault),
                None => fault.help("if another file defines it, name that file with --with"),
            });
        }
        self.settle_shapes();
    }

    /// An array that never gets a length has one element.
    fn complete_tentative(&mut self, id: StaticId) {
        let Static { ty, span, ref name, .. } = self.program.statics[id];
        match self.types().array(ty) {
            Some((element, None)) if !self.types().is_variable(ty) => {
                self.program.statics[id].ty =
                    self.program.types.intern(Kind::Array(element, Some(1)));
            }
            _ => drop(self.require_size(ty, &format!("`{name}`"), span)),
        }
    }

    /// Tells whether the library has a function of this name.
    fn link_to_library(&mut self, id: FunctionId) -> bool {
        let Function { ty: declared, span, ref name, .. } = self.program.functions[id];
        let Some((native, header)) = library::function(name.trim_start_matches(BUILTIN)) else {
            return false;
        };
        let ty = native.ty(&mut self.program.types);
        if self.can_stand_for(declared, ty) {
            let function = &mut self.program.functions[id];
            (function.ty, function.definition) = (ty, Definition::Library(native));
        } else if self.linker.uses.contains_key(&Meaning::Function(id)) {
            let message = format!("`{}` is declared as {}", native.name, self.name(declared));
            let note = format!("in <{header}> it is {}", self.name(ty));
            self.report(Diagnostic::error(message).at(span).note(note));
        }
        true
    }
}

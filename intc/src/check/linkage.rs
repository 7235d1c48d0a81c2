//! Names with linkage: all their declarations, in whatever scope, mean one function or variable.

use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::{FxHashMap, FxHashSet};

use super::scopes::Space;
use super::type_names::Storage;
use super::{Checked, Checker};
use crate::library;
use crate::syntax::ast::{Arity, Text, Word};
use crate::typed::*;
use crate::types::{Kind, Type};

/// Gives a library function a name that no program's own can hide.
const BUILTIN: &str = "__builtin_";

#[derive(Default)]
pub struct Linker {
    entities: FxHashMap<Text, Entity>,
    /// The names in `entities`, in the order of their first declarations.
    order: Vec<Text>,
    /// Where each function and variable is first used.
    uses: FxHashMap<Meaning, Span>,
    /// The variables that are declared without `extern`, and so exist.
    tentative: FxHashSet<StaticId>,
}

#[derive(Clone, Copy)]
struct Entity {
    meaning: Meaning,
    is_internal: bool,
    declared: Span,
    defined: Option<Span>,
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
                return Err(self.clash(message, name.span, earlier.declared));
            }
            Some(earlier) => self.redeclare(name, ty, earlier)?,
            None => self.add_entity(name, ty, is_internal),
        };
        if let Meaning::Static(id) = meaning
            && storage != Storage::Extern
        {
            self.linker.tentative.insert(id);
        }
        self.bind(name, meaning).map(|()| meaning)
    }

    fn add_entity(&mut self, name: &Word, ty: Type, is_internal: bool) -> Meaning {
        let meaning = match self.types().signature(ty) {
            Some(_) => Meaning::Function(self.add_function(name.text.clone(), ty, name.span)),
            None => Meaning::Static(self.add_static(name.text.clone(), ty, name.span)),
        };
        let entity = Entity { meaning, is_internal, declared: name.span, defined: None };
        self.linker.entities.insert(name.text.clone(), entity);
        self.linker.order.push(name.text.clone());
        meaning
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
    pub(super) fn define_linked(&mut self, name: &Word) -> Checked<()> {
        let entity = self.linker.entities.get_mut(&name.text).expect("it has been declared");
        let (earlier, meaning) = (entity.defined.replace(name.span), entity.meaning);
        if let Meaning::Static(id) = meaning {
            self.linker.tentative.insert(id);
            self.program.statics[id].span = name.span;
        }
        match earlier {
            Some(earlier) => {
                Err(self.clash(format!("`{}` is defined twice", name.text), name.span, earlier))
            }
            None => Ok(()),
        }
    }

    /// The library function that an undeclared name stands for.
    pub(super) fn implicit_function(&mut self, name: &Word) -> Option<Meaning> {
        let (native, _) = library::function(name.text.trim_start_matches(BUILTIN))?;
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

    pub(super) fn find_main(&mut self) {
        let entity = self.linker.entities.get("main").copied();
        let Some(Entity { meaning: Meaning::Function(id), defined: Some(span), .. }) = entity
        else {
            if !self.file.has_syntax_errors && !self.faults.iter().any(Diagnostic::is_error) {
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

    /// At the end of the file, finds a definition for everything that is used.
    pub(super) fn link(&mut self) {
        for name in std::mem::take(&mut self.linker.order) {
            let entity = self.linker.entities[&name];
            let exists = match entity.meaning {
                Meaning::Static(id) if self.linker.tentative.contains(&id) => {
                    self.complete_tentative(id);
                    true
                }
                Meaning::Static(id) => {
                    self.program.statics[id].is_missing = true;
                    false
                }
                Meaning::Function(id) if entity.defined.is_none() => self.link_to_library(id),
                _ => entity.defined.is_some(),
            };
            if let Some(&used) = self.linker.uses.get(&entity.meaning)
                && !exists
                && !self.file.skipped_names.contains(&name)
            {
                let missing =
                    || Diagnostic::error(format!("`{name}` is declared but never defined"));
                let fault = library::refusal(&name).unwrap_or_else(missing);
                self.report(
                    fault
                        .label(used, "it is used here")
                        .label(entity.declared, "it is declared here"),
                );
            }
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

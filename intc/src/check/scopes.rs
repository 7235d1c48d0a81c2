//! Scopes, and what each name means in the current one.

use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::FxHashMap;

use super::{Checked, Checker, Reported};
use crate::library;
use crate::memory::Class;
use crate::syntax::ast::{Text, Word};
use crate::typed::*;
use crate::types::Type;

/// A suggestion reads every name, so later faults get none.
const MOST_SUGGESTIONS: usize = 100;

/// The tags of structs, unions and enums are apart from all other names.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Space {
    Ordinary,
    Tags,
}

impl Space {
    fn of(meaning: Meaning) -> Self {
        if matches!(meaning, Meaning::Tag(_)) { Self::Tags } else { Self::Ordinary }
    }
}

#[derive(Clone, Copy)]
pub struct Binding {
    pub scope: ScopeId,
    pub span: Span,
    pub meaning: Meaning,
}

/// For each space and name, its declarations in the open scopes, the innermost last.
#[derive(Default)]
pub struct Names([FxHashMap<Text, Vec<Binding>>; 2]);

impl Checker<'_> {
    pub(super) fn open_scope(&mut self, title: impl Into<String>, span: Span) -> ScopeId {
        let (parent, locals, symbols) = (Some(self.scope), Vec::new(), Vec::new());
        self.scope =
            self.program.scopes.push(Scope { parent, title: title.into(), span, locals, symbols });
        self.scope
    }

    pub(super) fn close_scope(&mut self) {
        let scope = &self.program.scopes[self.scope];
        for symbol in &scope.symbols {
            self.names.0[Space::of(symbol.meaning) as usize]
                .get_mut(&symbol.name)
                .and_then(Vec::pop);
        }
        self.scope = scope.parent.expect("the file's scope is never closed");
    }

    pub(super) fn look_up(&self, space: Space, name: &str) -> Option<Binding> {
        self.names.0[space as usize].get(name)?.last().copied()
    }

    pub(super) fn look_up_here(&self, space: Space, name: &str) -> Option<Binding> {
        self.look_up(space, name).filter(|binding| binding.scope == self.scope)
    }

    /// Declares `name` in the current scope. To give it the same meaning again is no fault.
    pub(super) fn bind(&mut self, name: &Word, meaning: Meaning) -> Checked<()> {
        match self.look_up_here(Space::of(meaning), &name.text) {
            Some(earlier) if earlier.meaning == Meaning::Broken => {}
            Some(_) if meaning == Meaning::Broken => return Ok(()),
            Some(earlier)
                if earlier.meaning == meaning
                    && !matches!(meaning, Meaning::Enumerator(_) | Meaning::Parameter(_)) =>
            {
                return Ok(());
            }
            Some(earlier) => {
                let message = format!("`{}` is declared twice in one scope", name.text);
                return Err(self.conflict(message, name.span, earlier.span));
            }
            None => {}
        }
        let (scope, span) = (self.scope, name.span);
        let bindings = self.names.0[Space::of(meaning) as usize].entry(name.text.clone());
        bindings.or_default().push(Binding { scope, span, meaning });
        self.program.scopes[scope].symbols.push(Symbol { name: name.text.clone(), span, meaning });
        Ok(())
    }

    /// Keeps the uses of a name whose declaration has a fault from being reported as well.
    pub(super) fn bind_broken(&mut self, name: &Word) {
        let _ = self.bind(name, Meaning::Broken);
    }

    pub(super) fn undeclared(&mut self, name: &Word) -> Reported {
        self.bind_broken(name);
        if self.file.skipped_names.contains(&name.text) {
            return Reported;
        }
        let plain = Diagnostic::error(format!("`{}` is not declared", name.text)).at(name.span);
        let mut fault = library::advise(plain.clone(), &name.text);
        if fault == plain && self.may_suggest() {
            let is_usable = |bindings: &[Binding]| {
                bindings.last().is_some_and(|last| last.meaning != Meaning::Broken)
            };
            let visible =
                self.names.0[Space::Ordinary as usize].iter().filter(|(_, it)| is_usable(it));
            let mut known: Vec<&str> = visible.map(|(name, _)| &**name).collect();
            known.sort_unstable();
            known.extend(library::function_names().map(|name| -> &str { name }));
            fault = fault.suggest(&name.text, known);
        }
        self.report(self.mention_stray(fault))
    }

    pub(super) fn may_suggest(&self) -> bool {
        self.faults.len() < MOST_SUGGESTIONS
    }

    /// A local that belongs to no scope, as a parameter does.
    pub(super) fn add_parameter(&mut self, name: Text, ty: Type, span: Span) -> LocalId {
        let in_memory = self.types().scalar(ty).is_none();
        self.context.locals.push(Local { name, ty, span, in_memory })
    }

    pub(super) fn add_local(&mut self, name: Text, ty: Type, span: Span) -> LocalId {
        let id = self.add_parameter(name, ty, span);
        self.program.scopes[self.scope].locals.push(id);
        id
    }

    pub(super) fn add_static(&mut self, name: Text, ty: Type, span: Span) -> StaticId {
        let class = if self.types().is_read_only(ty) { Class::Constant } else { Class::Static };
        let in_memory = self.types().scalar(ty).is_none();
        self.program.statics.push(Static {
            name,
            ty,
            span,
            class,
            is_missing: false,
            in_memory,
            contents: Vec::new(),
        })
    }
}

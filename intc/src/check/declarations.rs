//! Declarations of variables, functions and typedef names.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::scopes::Space;
use super::type_names::{Specified, Storage};
use super::{Checked, Checker};
use crate::memory::Class;
use crate::syntax::ast::{self, SpecifierKind, Word};
use crate::typed::*;
use crate::types::Type;

impl Checker<'_> {
    /// Gives the statements that run where the declaration stands.
    pub(super) fn declaration(&mut self, declaration: &ast::Declaration) -> Vec<Statement> {
        if let ([only], []) = (&declaration.specifiers[..], &declaration.declared[..])
            && let SpecifierKind::Record(keyword, Some(tag), None) = &*only.kind
        {
            let _ = self.declare_tag(keyword, tag);
            return Vec::new();
        }
        let specified = self.specifiers(&declaration.specifiers);
        let has_tag = |it: &ast::Specifier| {
            matches!(*it.kind, SpecifierKind::Record(..) | SpecifierKind::Enum(..))
        };
        if declaration.declared.is_empty() && !declaration.specifiers.iter().any(has_tag) {
            self.error("this declaration declares nothing", declaration.specifiers[0].span);
        }
        let mut statements = Vec::new();
        for declared in &declaration.declared {
            let name = declared.declarator.name().expect("a declaration's declarator has a name");
            let outcome = specified.and_then(|specified| {
                let ty = self.declarator(specified.ty, &declared.declarator)?;
                statements.extend(self.measurements.drain(..).map(Statement::Expression));
                self.declare(name, Specified { ty, ..specified }, declared.initializer.as_ref())
            });
            match outcome {
                Ok(statement) => {
                    statements.extend(statement);
                    self.note_noreturn(name, &declaration.specifiers);
                }
                Err(_) => self.bind_broken(name),
            }
        }
        statements
    }

    fn declare(
        &mut self,
        name: &Word,
        Specified { ty, storage }: Specified,
        initializer: Option<&ast::Initializer>,
    ) -> Checked<Option<Statement>> {
        let (is_function, is_outermost) =
            (self.types().signature(ty).is_some(), self.is_at_file_scope());
        let uninitialisable = match storage {
            Storage::Typedef => Some("a typedef"),
            _ if is_function => Some("a function"),
            Storage::Extern if !is_outermost => Some("an `extern` variable in a block"),
            _ if self.types().is_variable(ty) => Some("an array of variable length"),
            _ => None,
        };
        if let Some((what, initializer)) = uninitialisable.zip(initializer) {
            return Err(self.error(format!("{what} cannot have an initialiser"), initializer.span));
        }
        let has_static_storage = matches!(storage, Storage::Static | Storage::Extern);
        if self.types().is_variably_modified(ty)
            && (has_static_storage || is_outermost && !self.is_script())
        {
            let fault =
                Diagnostic::error(format!("the length of `{}` must be a constant", name.text));
            let help = "a `const` variable is not a constant in C; a macro or an enum constant is";
            return Err(self.report(fault.at(name.span).help(help)));
        }
        match storage {
            Storage::Typedef => self.bind(name, Meaning::Typedef(ty)).map(|()| None),
            Storage::Automatic if is_function || is_outermost => {
                Err(self.error("only a local variable can be `auto` or `register`", name.span))
            }
            Storage::Static if is_function && !is_outermost => {
                Err(self
                    .error("a function that is declared in a block cannot be `static`", name.span))
            }
            _ if is_function => self.declare_linked(name, ty, storage).map(|_| None),
            _ if ty.is_void() => {
                Err(self.error(format!("the variable `{}` cannot be `void`", name.text), name.span))
            }
            _ if is_outermost || storage == Storage::Extern => {
                let variable = self.declare_linked(name, ty, storage)?;
                if initializer.is_some() || self.types().is_variable(ty) {
                    self.define_linked(name, false)?;
                }
                self.give_contents(variable, name, initializer)
            }
            _ => {
                if initializer.is_none() {
                    self.require_size(ty, &format!("`{}`", name.text), name.span)?;
                }
                let variable = match storage {
                    Storage::Static => {
                        Meaning::Static(self.add_static(name.text.clone(), ty, name.span))
                    }
                    _ => Meaning::Local(self.add_local(name.text.clone(), ty, name.span), ty),
                };
                self.bind(name, variable)?;
                self.give_contents(variable, name, initializer)
            }
        }
    }

    pub(super) fn note_noreturn(&mut self, name: &Word, specifiers: &[ast::Specifier]) {
        if ast::has_keyword(specifiers, "_Noreturn")
            && let Some(Meaning::Function(id)) =
                self.look_up(Space::Ordinary, &name.text).map(|it| it.meaning)
        {
            self.never_return.insert(id);
        }
    }

    fn give_contents(
        &mut self,
        variable: Meaning,
        name: &Word,
        initializer: Option<&ast::Initializer>,
    ) -> Checked<Option<Statement>> {
        let ty = self.type_of(variable);
        let Some(initializer) = initializer else {
            return Ok(self.types().is_variable(ty).then(|| {
                let (length, element_size) = self.extent(ty, name.span);
                Statement::Allocate {
                    array: self.variable(variable, name.span),
                    length,
                    element_size,
                }
            }));
        };
        let (ty, parts) = self.initializer(ty, initializer)?;
        match variable {
            Meaning::Local(id, _) => self.context.locals[id].ty = ty,
            Meaning::Static(id) => {
                self.program.statics[id].ty = ty;
                // A script's own variables get their values in their turn, but constants at once.
                let is_fixed = self.types().is_read_only(ty)
                    && parts.values().all(|part| self.bytes_of(&part.value).is_some());
                if is_fixed || !(self.is_script() && self.is_at_file_scope()) {
                    return self.preset(id, &parts).map(|()| None);
                }
                self.program.statics[id].class = Class::Static;
            }
            _ => unreachable!("it is a variable"),
        }
        let place = self.variable(variable, name.span);
        let mut filling = self.initialize(place, parts);
        self.discard(&mut filling);
        let filling = Statement::Expression(self.full(filling));
        Ok(Some(match variable {
            Meaning::Local(id, _) if self.types().is_read_only(ty) => Statement::Block(
                None,
                vec![Statement::Protect(id, false), filling, Statement::Protect(id, true)],
            ),
            _ => filling,
        }))
    }

    /// The type of a function or a variable, as far as it is known by now.
    pub(super) fn type_of(&self, meaning: Meaning) -> Type {
        match meaning {
            Meaning::Local(id, _) => self.context.locals[id].ty,
            Meaning::Static(id) => self.program.statics[id].ty,
            Meaning::Function(id) => self.program.functions[id].ty,
            Meaning::Parameter(ty) | Meaning::Typedef(ty) | Meaning::Tag(ty) => ty,
            Meaning::Enumerator(_) | Meaning::Broken => Type::INT,
        }
    }

    pub(super) fn require_size(&mut self, ty: Type, what: &str, span: Span) -> Checked<()> {
        if self.types().is_complete(ty) {
            return Ok(());
        }
        let fault =
            Diagnostic::error(format!("{what} has the type {}, which has no size", self.name(ty)))
                .at(span);
        Err(self.report(match self.types().record(ty) {
            Some(record) => fault.note(format!("`{}` is not defined at this point", record.name)),
            None => fault,
        }))
    }
}

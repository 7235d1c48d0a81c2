//! The checker: binds names, gives every expression its type, and builds the typed tree.
//!
//! It makes one pass, in source order, as C was designed for. A construct with a fault is reported
//! once and gives [`Reported`]; whatever contains it passes that on in silence, so one mistake
//! makes one message.

mod calls;
mod conversions;
mod declarations;
mod expressions;
mod flow;
mod functions;
mod initializers;
mod linkage;
mod operators;
mod pointers;
mod scopes;
mod statements;
mod tags;
mod type_names;
mod warnings;

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use self::calls::Shapes;
use self::functions::Context;
use self::linkage::Linker;
use self::scopes::Names;
use crate::library;
use crate::limits::Limits;
use crate::syntax::ast::{self, Form};
use crate::typed::*;
use crate::types::{Type, Types};

/// The program, and its faults. The program may be run only if none is an error.
///
/// The first of `files` is the script. `stray` is an argument of it that looks like a C file.
pub fn check(
    files: &[ast::File],
    stray: Option<&str>,
    source: &Source,
    limits: &Limits,
) -> (Program, Vec<Diagnostic>) {
    let (functions, statics, scopes, subobjects, narrows) = Default::default();
    let (types, entry) = (Types::new(), FunctionId::new(0));
    let program = Program { types, functions, statics, scopes, entry, subobjects, narrows };
    let (names, linker, shapes, lengths, measurements, never_return, faults) = Default::default();
    let (context, scope) = (Context::of_script(), Program::FILE_SCOPE);
    let mut checker = Checker {
        file: &files[0],
        stray,
        never_return,
        source,
        limits,
        program,
        context,
        scope,
        names,
        linker,
        shapes,
        lengths,
        measurements,
        faults,
    };
    for file in files {
        (checker.file, checker.names) = (file, Names::default());
        checker.whole_file();
    }
    checker.link(files);
    (checker.program, checker.faults)
}

/// The construct has a fault, which the user has been told of.
#[derive(Clone, Copy, Debug)]
struct Reported;

type Checked<T> = Result<T, Reported>;

struct Checker<'a> {
    file: &'a ast::File,
    stray: Option<&'a str>,
    source: &'a Source,
    limits: &'a Limits,
    program: Program,
    /// The function being checked; outside all functions, the script.
    context: Context,
    scope: ScopeId,
    names: Names,
    linker: Linker,
    shapes: Shapes,
    /// The hidden variable that holds the length of each array type of variable length.
    lengths: FxHashMap<Type, Meaning>,
    /// Assignments to those variables, which must run before what is being checked.
    measurements: Vec<Expr>,
    /// The functions that are known not to come back.
    never_return: FxHashSet<FunctionId>,
    faults: Vec<Diagnostic>,
}

impl Checker<'_> {
    fn whole_file(&mut self) {
        let span =
            self.file.items.iter().map(|item| item.span).reduce(Span::to).unwrap_or_default();
        let (title, locals, symbols) = ("file".to_owned(), Vec::new(), Vec::new());
        self.scope = self.program.scopes.push(Scope { parent: None, title, span, locals, symbols });
        let (mut statements, mut has_statement) = (Vec::new(), false);
        self.warn_of_empty_loops(&self.file.items);
        for item in &self.file.items {
            use ast::StatementKind::{Broken, Declaration, Expression, Function, StaticAssert};
            let declares = matches!(
                *item.kind,
                Declaration(_) | Function { .. } | StaticAssert(..) | Expression(None) | Broken
            );
            has_statement |= !declares;
            if declares || self.is_script() {
                statements.push(self.statement(item));
            } else if !self.file.has_syntax_errors {
                let fault = Diagnostic::error("a statement stands outside all functions");
                self.report(
                    fault.at(item.span).note("only a script, a file without `main`, may have one"),
                );
            }
        }
        if self.is_script() {
            if !has_statement {
                self.warn_if_idle();
            }
            self.define_script(statements, span);
        }
        self.finish_file();
    }

    /// Functions that nothing calls most likely mean that `main` is misspelled.
    fn warn_if_idle(&mut self) {
        if let Some(item) = self.file.items.last()
            && let ast::StatementKind::Function { declarator, .. } = &*item.kind
            && let Some(name) =
                declarator.name().filter(|_| !library::is_in_header(item.span, self.source))
            && self.faults.is_empty()
            && !self.file.has_syntax_errors
        {
            let fault = Diagnostic::warning("this file has no `main` and no statement to run");
            self.report(self.mention_stray(fault.at(name.span)));
        }
    }

    fn is_script(&self) -> bool {
        self.file.form == Form::Script
    }

    fn is_at_file_scope(&self) -> bool {
        self.program.scopes[self.scope].parent.is_none()
    }

    fn types(&self) -> &Types {
        &self.program.types
    }

    /// The name of a type, for a message.
    fn name(&self, ty: Type) -> String {
        format!("`{}`", self.types().name(ty))
    }

    fn report(&mut self, fault: Diagnostic) -> Reported {
        self.faults.push(fault);
        Reported
    }

    fn error(&mut self, message: impl Into<String>, span: Span) -> Reported {
        self.report(Diagnostic::error(message).at(span))
    }

    fn warn(&mut self, fault: Diagnostic) {
        if fault.span().is_none_or(|span| !library::is_in_header(span, self.source)) {
            self.faults.push(fault);
        }
    }

    /// Reports a declaration that is at odds with an earlier one.
    fn conflict(&mut self, message: String, span: Span, earlier: Span) -> Reported {
        self.report(Diagnostic::error(message).at(span).label(earlier, "the earlier one"))
    }

    fn accept<T>(&mut self, result: Result<T, Diagnostic>) -> Checked<T> {
        result.map_err(|fault| self.report(fault))
    }
}

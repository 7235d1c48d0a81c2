//! Definitions of functions, and the function that a script's statements make.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::Span;

use super::statements::Jumps;
use super::type_names::{Specified, Storage};
use super::{Checked, Checker};
use crate::syntax::ast::{self, Arity, StatementKind, Suffix, Text, Word};
use crate::typed::*;
use crate::types::{Kind, Signature, Type};

const SCRIPT: &str = "the script";

/// What is known of the function whose body is being checked.
pub struct Context {
    pub name: Text,
    pub result: Type,
    /// The hidden parameter that points to the room for a struct or a union that is returned.
    pub result_address: Option<LocalId>,
    pub locals: IdVec<LocalId, Local>,
    pub jumps: Jumps,
    /// How many `sizeof` operators surround the current expression.
    pub unevaluated: usize,
    /// The locals that point to the temporaries of the current full expression.
    pub temporaries: Vec<LocalId>,
    /// In a function that takes `...`, the hidden local that stands for those arguments.
    pub arguments: Option<Meaning>,
}

impl Context {
    fn new(name: Text, result: Type) -> Self {
        let (result_address, locals, jumps, unevaluated, temporaries, arguments) =
            Default::default();
        Self { name, result, result_address, locals, jumps, unevaluated, temporaries, arguments }
    }

    pub fn of_script() -> Self {
        Self::new(SCRIPT.into(), Type::INT)
    }

    pub fn is_script(&self) -> bool {
        &*self.name == SCRIPT
    }
}

impl Checker<'_> {
    pub(super) fn add_function(&mut self, name: Text, ty: Type, span: Span) -> FunctionId {
        // The shape is settled at the end, when the type is.
        let (shape, definition) = (ShapeId::new(0), Definition::Missing);
        self.program.functions.push(Function { name, ty, shape, span, definition })
    }

    pub(super) fn define_script(&mut self, statements: Vec<Statement>, span: Span) {
        let signature =
            Signature { result: Type::INT, parameters: Vec::new(), arity: Arity::Fixed };
        let ty = self.program.types.intern(Kind::Function(signature.into()));
        let block = Statement::Block(Some(Program::FILE_SCOPE), statements);
        let body = self.finish_body(Context::of_script(), Vec::new(), block, span);
        self.program.entry = self.add_function(SCRIPT.into(), ty, span);
        self.program.functions[self.program.entry].definition = Definition::Body(body);
    }

    pub(super) fn define_function(
        &mut self,
        specifiers: &[ast::Specifier],
        declarator: &ast::Declarator,
        block: &ast::Statement,
    ) -> Checked<()> {
        let name = declarator.name().expect("a function's declarator has a name");
        let head = self.function_head(specifiers, declarator, name);
        let (Specified { ty, storage }, written) = head.inspect_err(|_| self.bind_broken(name))?;
        // The body is checked even if the name cannot be declared.
        let declared =
            self.declare_linked(name, ty, storage).inspect_err(|_| self.bind_broken(name));
        let is_inline = ast::has_keyword(specifiers, "inline");
        let declared =
            declared.and_then(|meaning| self.define_linked(name, is_inline).map(|()| meaning));
        let earlier_faults = self.faults.len();
        let body = self.function_body(name, ty, written, block);
        if let Meaning::Function(id) = declared? {
            self.note_noreturn(name, specifiers);
            if !self.file.has_syntax_errors
                && !self.faults[earlier_faults..].iter().any(Diagnostic::is_error)
            {
                self.warn_of_missing_return(id, name, &body);
            }
            let function = &mut self.program.functions[id];
            (function.span, function.definition) = (name.span, Definition::Body(body));
        }
        Ok(())
    }

    fn function_head<'a>(
        &mut self,
        specifiers: &[ast::Specifier],
        declarator: &'a ast::Declarator,
        name: &Word,
    ) -> Checked<(Specified, &'a [ast::TypeName])> {
        let Some(Suffix::Function(written, arity)) = declarator.own_suffix() else {
            return Err(
                self.error(format!("`{}` has a body but no parameter list", name.text), name.span)
            );
        };
        if !self.is_at_file_scope() {
            let fault = Diagnostic::error("a function cannot be defined inside a block");
            return Err(self.report(fault.at(name.span).help("is a `}` missing before it?")));
        }
        let Specified { ty, storage } = self.specifiers(specifiers)?;
        if matches!(storage, Storage::Typedef | Storage::Automatic) {
            return Err(
                self.error("a function with a body can only be `static` or `extern`", name.span)
            );
        }
        let ty = self.declarator(ty, declarator)?;
        let signature = self.types().signature(ty).expect("it has a parameter list");
        // With a body, empty parentheses mean that there are no parameters.
        let arity = if *arity == Arity::Unspecified { Arity::Fixed } else { *arity };
        let signature = Signature { arity, ..Signature::clone(signature) };
        if !signature.result.is_void() {
            self.require_size(
                signature.result,
                &format!("the result of `{}`", name.text),
                name.span,
            )?;
        }
        let ty = self.program.types.intern(Kind::Function(signature.into()));
        Ok((Specified { ty, storage }, written))
    }

    fn function_body(
        &mut self,
        name: &Word,
        ty: Type,
        written: &[ast::TypeName],
        block: &ast::Statement,
    ) -> Body {
        let signature = self.types().signature(ty).expect("it is a function").clone();
        let outer =
            std::mem::replace(&mut self.context, Context::new(name.text.clone(), signature.result));
        let scope = self.open_scope(format!("function {}", name.text), name.span.to(block.span));
        let mut parameters = Vec::new();
        if self.types().record(signature.result).is_some() {
            let pointer = self.program.types.pointer_to(signature.result);
            parameters.push(self.add_parameter("<result>".into(), pointer, name.span));
            self.context.result_address = parameters.last().copied();
        }
        for (written, &ty) in written.iter().zip(&signature.parameters) {
            parameters.push(self.define_parameter(written, ty));
        }
        for symbol in &mut self.program.scopes[scope].symbols {
            if let Meaning::Local(_, ty) = symbol.meaning {
                symbol.meaning = Meaning::Parameter(ty);
            }
        }
        let mut prologue: Vec<_> = self.measurements.drain(..).map(Statement::Expression).collect();
        if signature.arity == Arity::Variadic {
            prologue.extend(self.receive_variadic(name.span));
        }
        let mut statements = match &*block.kind {
            StatementKind::Block(items) => self.statements(items),
            _ => Vec::new(),
        };
        let copies: Vec<_> =
            parameters.iter_mut().filter_map(|it| self.move_to_memory(it)).collect();
        prologue.splice(..0, copies);
        let head = Span { end: block.span.start.max(name.span.end), ..name.span };
        statements.insert(0, Statement::Simple(head, Box::new(Statement::Block(None, prologue))));
        self.close_scope();
        let end = Span { start: block.span.end.saturating_sub(1), ..block.span };
        self.finish_body(outer, parameters, Statement::Block(Some(scope), statements), end)
    }

    /// Ties the arguments for `...` to a hidden local, so that they die when the function returns.
    fn receive_variadic(&mut self, span: Span) -> Option<Statement> {
        let arguments =
            Meaning::Local(self.add_local("<arguments>".into(), Type::CHAR, span), Type::CHAR);
        self.context.arguments = Some(arguments);
        let receiver = self.implicit_function(&Word { text: "__va_receive".into(), span })?;
        let Meaning::Function(id) = receiver else { return None };
        let address = self.address_of(self.variable(arguments, span), span);
        Some(Statement::Expression(self.node(
            ExprKind::Call(Callee::Direct(id), vec![address]),
            Type::VOID,
            span,
        )))
    }

    fn define_parameter(&mut self, written: &ast::TypeName, mut ty: Type) -> LocalId {
        let unnamed = Word { text: "<unnamed>".into(), span: written.declarator.span };
        let name = written.declarator.name().unwrap_or(&unnamed);
        if self.types().is_variably_modified(ty) {
            // Its lengths refer to the parameters before it, which exist only now.
            ty = self.parameter_type(written).unwrap_or(ty);
        }
        ty.is_const = self.is_const_parameter(written);
        let id = self.add_parameter(name.text.clone(), ty, name.span);
        let has_size =
            self.require_size(ty, &format!("the parameter `{}`", name.text), name.span).is_ok();
        if written.declarator.name().is_some() {
            let _ =
                self.bind(name, if has_size { Meaning::Local(id, ty) } else { Meaning::Broken });
        }
        id
    }

    /// A function's type leaves out the `const` of the parameter itself, but its body must heed it.
    fn is_const_parameter(&self, written: &ast::TypeName) -> bool {
        let is_const = |word: &Word| &*word.text == "const";
        let mut found = written.specifiers.iter().any(|specifier| match &*specifier.kind {
            ast::SpecifierKind::Qualifier(word) => is_const(word),
            _ => false,
        });
        let mut declarator = &written.declarator;
        loop {
            (found, declarator) = match &*declarator.kind {
                ast::DeclaratorKind::Pointer(qualifiers, inner) => {
                    (qualifiers.iter().any(is_const), inner)
                }
                ast::DeclaratorKind::Suffixed(inner, _) => (false, inner),
                _ => return found,
            };
        }
    }

    /// If `parameter` must be in memory, replaces it by one that is not, and gives the copying.
    fn move_to_memory(&mut self, parameter: &mut LocalId) -> Option<Statement> {
        let Local { ty, span, in_memory: true, ref name } = self.context.locals[*parameter] else {
            return None;
        };
        let (name, is_record) = (format!("<{name}>"), self.types().record(ty).is_some());
        let passed = if is_record { self.program.types.pointer_to(ty) } else { ty };
        let incoming = self.add_parameter(name.into(), passed, span);
        let own = std::mem::replace(parameter, incoming);
        self.program.scopes[self.scope].locals.push(own);
        let mut value = self.load(self.variable(Meaning::Local(incoming, passed), span));
        if is_record {
            value = self.load(self.node(ExprKind::Dereference(value), ty, span));
        }
        let copy = ExprKind::Assign(self.variable(Meaning::Local(own, ty), span), value);
        Some(Statement::Expression(self.node(copy, ty.unqualified(), span)))
    }

    /// Ends the current function, and goes back to `outer`.
    fn finish_body(
        &mut self,
        outer: Context,
        parameters: Vec<LocalId>,
        block: Statement,
        end: Span,
    ) -> Body {
        let Context { locals, jumps, .. } = std::mem::replace(&mut self.context, outer);
        Body { locals, parameters, labels: self.finish_labels(jumps), block, end }
    }
}

//! The types that specifiers and declarators spell.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::scopes::Space;
use super::{Checked, Checker, Reported};
use crate::syntax::ast::{self, Arity, DeclaratorKind, SpecifierKind, Suffix, Word};
use crate::typed::{ExprKind, Meaning, Scope};
use crate::types::{Kind, LARGEST_SIZE, Number, Signature, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    /// None is written.
    Implied,
    /// `auto` or `register`.
    Automatic,
    Static,
    Extern,
    Typedef,
}

/// What the specifiers of a declaration say.
#[derive(Clone, Copy)]
pub struct Specified {
    pub ty: Type,
    pub storage: Storage,
}

impl Checker<'_> {
    /// The type in a cast or after `sizeof`.
    pub(super) fn type_name(&mut self, written: &ast::TypeName) -> Checked<Type> {
        let base = self.without_storage(&written.specifiers, "a type name")?;
        self.declarator(base, &written.declarator)
    }

    pub(super) fn without_storage(
        &mut self,
        specifiers: &[ast::Specifier],
        what: &str,
    ) -> Checked<Type> {
        for specifier in specifiers {
            if let SpecifierKind::Storage(word) = &*specifier.kind
                && (what, &*word.text) != ("a parameter", "register")
            {
                return Err(self.error(format!("{what} cannot be `{}`", word.text), word.span));
            }
        }
        Ok(self.specifiers(specifiers)?.ty)
    }

    pub(super) fn specifiers(&mut self, specifiers: &[ast::Specifier]) -> Checked<Specified> {
        let (mut storage, mut is_const) = (Storage::Implied, false);
        let (mut keywords, mut ty) = (Vec::new(), None);
        for specifier in specifiers {
            match &*specifier.kind {
                SpecifierKind::Storage(word) => {
                    let class = match &*word.text {
                        "auto" | "register" => Storage::Automatic,
                        "static" => Storage::Static,
                        "extern" => Storage::Extern,
                        "typedef" => Storage::Typedef,
                        _ => continue,
                    };
                    if std::mem::replace(&mut storage, class) != Storage::Implied {
                        self.error("a declaration may have only one storage class", word.span);
                    }
                }
                SpecifierKind::Qualifier(word) => is_const |= &*word.text == "const",
                SpecifierKind::Basic(word) => keywords.push(word),
                SpecifierKind::Named(name) => match self
                    .look_up(Space::Ordinary, &name.text)
                    .map(|it| it.meaning)
                {
                    Some(Meaning::Typedef(named)) => ty = Some(named),
                    Some(Meaning::Broken) => return Err(Reported),
                    _ => {
                        return Err(self.error(format!("`{}` is not a type", name.text), name.span));
                    }
                },
                SpecifierKind::Record(keyword, tag, members) => {
                    ty = Some(self.record(
                        keyword,
                        tag.as_ref(),
                        members.as_deref(),
                        specifier.span,
                    )?);
                }
                SpecifierKind::Enum(tag, enumerators) => {
                    ty = Some(self.enumeration(tag.as_ref(), enumerators.as_deref())?);
                }
            }
        }
        let ty = ty.map_or_else(|| self.basic_type(&keywords), Ok)?;
        Ok(Specified { ty: if is_const { self.program.types.constant(ty) } else { ty }, storage })
    }

    fn basic_type(&mut self, keywords: &[&Word]) -> Checked<Type> {
        use Number::*;
        let span = keywords.iter().map(|word| word.span).reduce(Span::to).unwrap_or_default();
        let written: Vec<&str> = keywords.iter().map(|word| &*word.text).collect();
        let (signs, mut rest): (Vec<&str>, Vec<&str>) =
            written.iter().partition(|it| it.ends_with("signed"));
        rest.sort_unstable();
        let signed_or = |signed, unsigned| if signs == ["unsigned"] { unsigned } else { signed };
        Ok(Type::of(match (&rest[..], signs.len()) {
            (["void"], 0) => return Ok(Type::VOID),
            (["_Bool"], 0) => Bool,
            (["float"], 0) => Float,
            (["double"], 0) => Double,
            (["char"], 0) => Char,
            (["char"], 1) => signed_or(SignedChar, UnsignedChar),
            (["short"] | ["int", "short"], 0 | 1) => signed_or(Short, UnsignedShort),
            ([] | ["int"], 0 | 1) => signed_or(Int, Unsigned),
            (["long"] | ["int", "long"], 0 | 1) => signed_or(Long, UnsignedLong),
            (["long", "long"] | ["int", "long", "long"], 0 | 1) => {
                signed_or(LongLong, UnsignedLongLong)
            }
            (["double", "long"], 0) => LongDouble,
            _ => return Err(self.error(format!("`{}` is not a type", written.join(" ")), span)),
        }))
    }

    /// The type that `declarator` gives its name, if the specifiers say `ty`.
    pub(super) fn declarator(
        &mut self,
        mut ty: Type,
        mut declarator: &ast::Declarator,
    ) -> Checked<Type> {
        loop {
            let span = declarator.span;
            (ty, declarator) = match &*declarator.kind {
                DeclaratorKind::Name(_) | DeclaratorKind::Unnamed => return Ok(ty),
                DeclaratorKind::Pointer(qualifiers, inner) => {
                    let mut pointer = self.program.types.pointer_to(ty);
                    pointer.is_const = qualifiers.iter().any(|word| &*word.text == "const");
                    (pointer, inner)
                }
                DeclaratorKind::Suffixed(inner, Suffix::Array(length)) => {
                    (self.array_of(ty, length.as_ref(), span)?, inner)
                }
                DeclaratorKind::Suffixed(inner, Suffix::Function(parameters, arity)) => {
                    (self.function_returning(ty, parameters, *arity, span)?, inner)
                }
            };
            self.check_extent(ty, span)?;
        }
    }

    /// Refuses a type that is too deep or too large.
    pub(super) fn check_extent(&mut self, ty: Type, span: Span) -> Checked<()> {
        self.accept(self.limits.check_nesting(self.types().depth(ty) - 1, "types", span))?;
        if self.types().size(ty).is_some_and(|size| size > LARGEST_SIZE) {
            return Err(self.error(format!("{} is too large", self.name(ty)), span));
        }
        Ok(())
    }

    fn array_of(&mut self, element: Type, length: Option<&ast::Expr>, span: Span) -> Checked<Type> {
        if !self.types().is_complete(element) {
            let message = format!("an array cannot hold {}, which has no size", self.name(element));
            return Err(self.error(message, span));
        }
        let Some(length) = length else {
            return Ok(self.program.types.intern(Kind::Array(element, None)));
        };
        let length = self.integer(length, "the length of an array")?;
        if let Some(known) = length.known {
            let count = known.exact(self.types().representation(length.ty));
            if count < 1 {
                return Err(self.error(
                    format!("the length of an array must be positive, not {count}"),
                    length.span,
                ));
            }
            return Ok(self.program.types.intern(Kind::Array(element, Some(known.0))));
        }
        let (array, span) = (self.program.types.variable_array(element), length.span);
        let holder = if self.is_at_file_scope() {
            Meaning::Static(self.add_static("<length>".into(), Type::LONG, span))
        } else {
            Meaning::Local(self.add_local("<length>".into(), Type::LONG, span), Type::LONG)
        };
        self.lengths.insert(array, holder);
        let assignment =
            ExprKind::Assign(self.variable(holder, span), self.convert(length, Type::LONG));
        self.measurements.push(self.node(assignment, Type::LONG, span));
        Ok(array)
    }

    fn function_returning(
        &mut self,
        result: Type,
        written: &[ast::TypeName],
        arity: Arity,
        span: Span,
    ) -> Checked<Type> {
        // The lengths of a parameter are computed only when the function is called.
        let measurements = std::mem::take(&mut self.measurements);
        self.open_scope(Scope::PROTOTYPE, span);
        let checked: Vec<_> = written.iter().map(|parameter| self.parameter(parameter)).collect();
        self.close_scope();
        self.measurements = measurements;
        let mut parameters: Vec<Type> = checked.into_iter().collect::<Checked<_>>()?;
        if parameters == [Type::VOID]
            && arity == Arity::Fixed
            && written[0].declarator.name().is_none()
        {
            parameters.clear();
        }
        if let Some(at) = parameters.iter().position(|parameter| parameter.is_void()) {
            return Err(self.error("a parameter cannot be `void`", written[at].declarator.span));
        }
        if matches!(self.types().kind(result), Kind::Array(..) | Kind::Function(_)) {
            let fault =
                Diagnostic::error(format!("a function cannot return {}", self.name(result)));
            return Err(self.report(fault.at(span).help("it can return a pointer")));
        }
        if self.types().is_variably_modified(result) {
            return Err(self
                .error("the length of an array in a function's result must be a constant", span));
        }
        let parameters = parameters.into_iter().map(Type::unqualified).collect();
        let signature = Signature { result: result.unqualified(), parameters, arity };
        Ok(self.program.types.intern(Kind::Function(signature.into())))
    }

    fn parameter(&mut self, parameter: &ast::TypeName) -> Checked<Type> {
        let ty = self.parameter_type(parameter);
        if let Some(name) = parameter.declarator.name() {
            self.bind(name, ty.map_or(Meaning::Broken, Meaning::Parameter))?;
        }
        ty
    }

    /// A parameter that is written as an array or a function is a pointer.
    pub(super) fn parameter_type(&mut self, parameter: &ast::TypeName) -> Checked<Type> {
        let base = self.without_storage(&parameter.specifiers, "a parameter")?;
        let ty = self.declarator(base, &parameter.declarator)?;
        Ok(self.decayed(ty).unwrap_or(ty))
    }
}

//! The program as it was written: no name is bound and no type is known.

use std::rc::Rc;

use common::source::Span;

pub use crate::value::{Operator, Relation};

/// The text of a token.
pub type Text = Rc<str>;

/// A name, a keyword or a literal, as it is spelled.
#[derive(Clone, Debug)]
pub struct Word {
    pub text: Text,
    pub span: Span,
}

#[derive(Debug)]
pub struct Node<Kind> {
    pub kind: Box<Kind>,
    pub span: Span,
}

pub type Expr = Node<ExprKind>;
pub type Statement = Node<StatementKind>;
pub type Specifier = Node<SpecifierKind>;
pub type Declarator = Node<DeclaratorKind>;
pub type Initializer = Node<InitializerKind>;

/// A whole file, with what it includes.
#[derive(Debug)]
pub struct File {
    pub form: Form,
    pub items: Vec<Statement>,
    /// The names in the text that syntax errors made the parser skip: it may have declared them.
    pub skipped_names: rustc_hash::FxHashSet<Text>,
    pub has_syntax_errors: bool,
    /// The places of the assignments that stand in parentheses of their own.
    pub parenthesised: rustc_hash::FxHashSet<Span>,
    /// Where the `)` after each condition and each head of a `for` ends.
    pub after_conditions: rustc_hash::FxHashSet<u32>,
    /// Where each compound literal starts.
    pub literals: std::collections::BTreeSet<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The top-level statements run in order, and `echo` is a keyword.
    Script,
    /// `main` runs.
    Program,
}

#[derive(Debug)]
pub enum ExprKind {
    Name(Word),
    Number(Word),
    Character(Word),
    /// Adjacent string literals.
    String(Vec<Word>),
    Unary(Prefix, Expr),
    /// `++` or `--`.
    Step(Operator, Fix, Expr),
    Binary(Operator, Expr, Expr),
    Compare(Relation, Expr, Expr),
    Logical(Connective, Expr, Expr),
    Conditional(Expr, Expr, Expr),
    Assign(Expr, Expr),
    /// `+=` and its like.
    Compound(Operator, Expr, Expr),
    Comma(Expr, Expr),
    Index(Expr, Expr),
    Call(Expr, Vec<Expr>),
    Member(Expr, Word),
    Arrow(Expr, Word),
    Cast(TypeName, Expr),
    /// A compound literal.
    Literal(TypeName, Initializer),
    SizeOfValue(Expr),
    SizeOfType(TypeName),
    AlignOf(TypeName),
    Generic(Expr, Vec<Association>),
}

/// A choice of `_Generic`. Without a type, `default`.
#[derive(Debug)]
pub struct Association {
    pub ty: Option<TypeName>,
    pub value: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefix {
    Address,
    Dereference,
    Plus,
    Minus,
    Complement,
    Not,
}

impl Prefix {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Address => "&",
            Self::Dereference => "*",
            Self::Plus => "+",
            Self::Minus => "-",
            Self::Complement => "~",
            Self::Not => "!",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fix {
    Prefix,
    Postfix,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
}

impl Connective {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::And => "&&",
            Self::Or => "||",
        }
    }

    /// The truth of a left operand that settles the result.
    pub fn settled_by(self) -> bool {
        self == Self::Or
    }
}

/// A statement, a declaration or a function.
#[derive(Debug)]
pub enum StatementKind {
    Declaration(Declaration),
    Function {
        specifiers: Vec<Specifier>,
        declarator: Declarator,
        body: Statement,
    },
    StaticAssert(Expr, Vec<Word>),
    Expression(Option<Expr>),
    Echo(Expr),
    Block(Vec<Statement>),
    If(Expr, Statement, Option<Statement>),
    Switch(Expr, Statement),
    While(Expr, Statement),
    DoWhile(Statement, Expr),
    For {
        start: Statement,
        test: Option<Expr>,
        step: Option<Expr>,
        body: Statement,
    },
    Label(Word, Statement),
    /// Without a value, `default`.
    Case(Option<Expr>, Statement),
    Goto(Word),
    Break,
    Continue,
    Return(Option<Expr>),
    /// Text with a syntax error.
    Broken,
}

#[derive(Debug)]
pub struct Declaration {
    pub specifiers: Vec<Specifier>,
    pub declared: Vec<Declared>,
}

#[derive(Debug)]
pub struct Declared {
    pub declarator: Declarator,
    /// The width of a bit-field.
    pub width: Option<Expr>,
    pub initializer: Option<Initializer>,
}

impl Declaration {
    pub fn new(specifiers: Vec<Specifier>) -> Self {
        Self { specifiers, declared: Vec::new() }
    }

    pub fn with(mut self, declarator: Declarator, width: Option<Expr>) -> Self {
        self.declared.push(Declared { declarator, width, initializer: None });
        self
    }

    /// Gives the last declarator its initializer.
    pub fn initialized(mut self, initializer: Initializer) -> Self {
        if let Some(last) = self.declared.last_mut() {
            last.initializer = Some(initializer);
        }
        self
    }
}

#[derive(Debug)]
pub enum SpecifierKind {
    /// A storage class, `inline` or `_Noreturn`.
    Storage(Word),
    Qualifier(Word),
    /// One keyword of a type such as `unsigned long`.
    Basic(Word),
    /// A typedef name.
    Named(Word),
    /// `struct` or `union`, the tag and the members.
    Record(Word, Option<Word>, Option<Vec<Declaration>>),
    Enum(Option<Word>, Option<Vec<Enumerator>>),
}

/// Whether `keyword`, a storage class or the like, is among `specifiers`.
pub fn has_keyword(specifiers: &[Specifier], keyword: &str) -> bool {
    specifiers
        .iter()
        .any(|it| matches!(&*it.kind, SpecifierKind::Storage(word) if &*word.text == keyword))
}

#[derive(Debug)]
pub struct Enumerator {
    pub name: Word,
    pub value: Option<Expr>,
}

/// The outermost node is the first to apply to the specified type: `*a[3]` is
/// `Pointer(Suffixed(a))`.
#[derive(Debug)]
pub enum DeclaratorKind {
    Name(Word),
    Unnamed,
    Pointer(Vec<Word>, Declarator),
    Suffixed(Declarator, Suffix),
}

#[derive(Debug)]
pub enum Suffix {
    Array(Option<Expr>),
    Function(Vec<TypeName>, Arity),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Arity {
    Fixed,
    Variadic,
    /// Empty parentheses.
    Unspecified,
}

impl Declarator {
    pub fn name(&self) -> Option<&Word> {
        match &*self.kind {
            DeclaratorKind::Name(name) => Some(name),
            DeclaratorKind::Unnamed => None,
            DeclaratorKind::Pointer(_, inner) | DeclaratorKind::Suffixed(inner, _) => inner.name(),
        }
    }

    /// The suffix that applies to the name itself, as the parameter list of a function does.
    pub fn own_suffix(&self) -> Option<&Suffix> {
        match &*self.kind {
            DeclaratorKind::Name(_) | DeclaratorKind::Unnamed => None,
            DeclaratorKind::Suffixed(inner, suffix) if inner.is_innermost() => Some(suffix),
            DeclaratorKind::Pointer(_, inner) | DeclaratorKind::Suffixed(inner, _) => {
                inner.own_suffix()
            }
        }
    }

    pub fn is_innermost(&self) -> bool {
        matches!(*self.kind, DeclaratorKind::Name(_) | DeclaratorKind::Unnamed)
    }
}

/// A type in a cast, or a parameter, which may have a name.
#[derive(Debug)]
pub struct TypeName {
    pub specifiers: Vec<Specifier>,
    pub declarator: Declarator,
}

#[derive(Debug)]
pub enum InitializerKind {
    Value(Expr),
    List(Vec<Element>),
    /// Braces around a syntax error.
    Broken,
}

#[derive(Debug)]
pub struct Element {
    pub designators: Vec<Designator>,
    pub value: Initializer,
}

#[derive(Debug)]
pub enum Designator {
    Index(Expr),
    Member(Word),
}

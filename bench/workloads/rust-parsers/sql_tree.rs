// The syntax tree that the actions of `sql.rules` build.

#[derive(Hash)]
pub struct Name(pub u64);
#[derive(Hash)]
pub struct Path(pub Option<Name>, pub Name);
#[derive(Hash)]
pub struct Kind(pub Name, pub Option<u64>);
#[derive(Hash)]
pub struct Target(pub Expr, pub Option<Name>);

#[derive(Hash)]
pub enum Expr {
    All,
    Null,
    Number(u64),
    Text(u64),
    Column(Path),
    Unary(u8, Box<Expr>),
    Binary(u8, Box<[Expr; 2]>),
    In(Box<Expr>, Vec<Expr>),
    Call(Name, Vec<Expr>),
    Cast(Box<Expr>, Kind),
    Case(Box<[Expr; 3]>),
    Query(Box<Query>),
}

#[derive(Hash)]
pub enum Source {
    Table(Path, Option<Name>),
    Join(Box<(Source, Source, Expr)>),
    Query(Box<Query>, Name),
}

#[derive(Hash)]
pub struct Query {
    distinct: bool,
    targets: Vec<Target>,
    sources: Vec<Source>,
    filter: Option<Expr>,
    groups: Vec<Expr>,
    order: Vec<Expr>,
    limit: Option<u64>,
}

/// An option or a clause of a command, with the number of its keyword.
#[derive(Hash)]
pub enum Clause {
    Flag(u8),
    Number(u8, u64),
    Path(u8, Path),
    Kind(u8, Kind),
    Names(u8, Vec<Name>),
    Expr(u8, Expr),
}

#[derive(Hash)]
pub enum Statement {
    Query(Box<Query>),
    Insert(Path, Vec<Name>, Vec<Expr>),
    Update(Path, Vec<(Name, Expr)>, Option<Expr>),
    Delete(Path, Option<Expr>),
    Command(u16, Path, Vec<Clause>),
}

pub fn with<T>(mut list: Vec<T>, item: T) -> Vec<T> {
    list.push(item);
    list
}

pub fn with_any<T>(mut list: Vec<T>, item: Option<T>) -> Vec<T> {
    list.extend(item);
    list
}

pub fn unary(operator: u8, operand: Expr) -> Expr {
    Expr::Unary(operator, Box::new(operand))
}

pub fn binary(left: Expr, operator: u8, right: Expr) -> Expr {
    Expr::Binary(operator, Box::new([left, right]))
}

pub fn query(
    distinct: bool,
    targets: Vec<Target>,
    sources: Vec<Source>,
    filter: Option<Expr>,
    groups: Vec<Expr>,
    order: Vec<Expr>,
    limit: Option<u64>,
) -> Query {
    Query { distinct, targets, sources, filter, groups, order, limit }
}

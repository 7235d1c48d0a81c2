//! Evaluates the tree. A function that `let` names can call itself.

use std::rc::Rc;

use crate::tree::{Expression, Operator};

/// Evaluation recurses, and this keeps it within the machine's stack.
const MAX_DEPTH: usize = 2000;

#[derive(Clone)]
pub enum Value<'a> {
    Number(i64),
    Closure {
        name: Option<&'a str>,
        parameter: &'a str,
        body: &'a Expression<'a>,
        scope: Scope<'a>,
    },
}

/// The names in sight, innermost first.
#[derive(Clone, Default)]
pub struct Scope<'a>(Option<Rc<(&'a str, Value<'a>, Self)>>);

impl<'a> Scope<'a> {
    pub fn evaluate(&self, tree: &'a Expression<'a>, depth: usize) -> Result<Value<'a>, String> {
        if depth > MAX_DEPTH {
            return Err("the recursion is too deep".into());
        }
        let value_of = |tree| self.evaluate(tree, depth + 1);
        match tree {
            Expression::Number(number) => Ok(Value::Number(*number)),
            Expression::Name(name) => self.look_up(name),
            Expression::Binary(left, operator, right) => {
                apply(value_of(left)?.number()?, *operator, value_of(right)?.number()?)
            }
            Expression::If { test, yes, no } => {
                value_of(if value_of(test)?.number()? != 0 { yes } else { no })
            }
            Expression::Let { name, value: definition, body } => {
                let mut value = value_of(definition)?;
                if let Value::Closure { name: own, .. } = &mut value
                    && matches!(**definition, Expression::Function { .. })
                {
                    *own = Some(name);
                }
                self.with(name, value).evaluate(body, depth + 1)
            }
            Expression::Function { parameter, body } => {
                Ok(Value::Closure { name: None, parameter, body, scope: self.clone() })
            }
            Expression::Call { function, argument } => {
                let function = value_of(function)?;
                let Value::Closure { name, parameter, body, scope } = function.clone() else {
                    return Err("a number is not a function".into());
                };
                let scope = name.map_or(scope.clone(), |name| scope.with(name, function));
                scope.with(parameter, value_of(argument)?).evaluate(body, depth + 1)
            }
        }
    }

    fn with(&self, name: &'a str, value: Value<'a>) -> Self {
        Self(Some(Rc::new((name, value, self.clone()))))
    }

    fn look_up(&self, wanted: &str) -> Result<Value<'a>, String> {
        let mut bindings =
            std::iter::successors(self.0.as_deref(), |(.., outer)| outer.0.as_deref());
        let found = bindings.find(|(name, ..)| *name == wanted);
        found.map(|(_, value, _)| value.clone()).ok_or_else(|| format!("{wanted} is not defined"))
    }
}

impl Value<'_> {
    pub fn number(&self) -> Result<i64, String> {
        match self {
            Self::Number(number) => Ok(*number),
            Self::Closure { .. } => Err("a function is not a number".into()),
        }
    }
}

fn apply<'a>(left: i64, operator: Operator, right: i64) -> Result<Value<'a>, String> {
    let result = match operator {
        Operator::Less => Some((left < right).into()),
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
    };
    result.map(Value::Number).ok_or_else(|| "a number is too large".into())
}

//! The rules of Lua that a grammar cannot state: those of `goto`, `break`, `...` and attributes.

use std::mem;

use crate::tree::{Attribute, Block, Call, Expression, Field, Function, Local, Name, Statement};

/// An offset in the input, and what is wrong there.
pub type Fault = (usize, String);

/// The faults of a whole file, in their order.
pub fn faults(chunk: &Block) -> Vec<Fault> {
    let mut checker = Checker::default();
    checker.function_body(chunk, true);
    checker.faults.sort();
    checker.faults
}

#[derive(Default)]
struct Checker<'a> {
    /// The variables in scope, and whether each is constant.
    variables: Vec<(&'a str, bool)>,
    function: FunctionState<'a>,
    faults: Vec<Fault>,
}

/// What does not reach into a nested function.
#[derive(Default)]
struct FunctionState<'a> {
    is_variadic: bool,
    is_in_loop: bool,
    /// The labels that have been passed in the open blocks.
    labels: Vec<&'a str>,
    /// Each `goto` whose label is still to come, with the number of variables in scope at it.
    jumps: Vec<(Name<'a>, usize)>,
}

impl<'a> Checker<'a> {
    fn function_body(&mut self, body: &Block<'a>, is_variadic: bool) {
        let own = FunctionState { is_variadic, ..FunctionState::default() };
        let outer = mem::replace(&mut self.function, own);
        self.block(body, None);
        for (name, _) in mem::replace(&mut self.function, outer).jumps {
            self.faults.push((name.start, format!("no label `{name:?}` is visible here")));
        }
    }

    fn function(&mut self, function: &Function<'a>, is_method: bool) {
        let outer = self.variables.len();
        self.variables.extend(is_method.then_some(("self", false)));
        self.declare(&function.parameters);
        self.function_body(&function.body, function.is_variadic);
        self.variables.truncate(outer);
    }

    /// The condition of a `repeat` is in the scope of its block.
    fn block(&mut self, block: &Block<'a>, condition: Option<&Expression<'a>>) {
        let (variables, labels) = (self.variables.len(), self.function.labels.len());
        let jumps = self.function.jumps.len();
        // At the labels that end a block, its variables are out of scope already.
        let is_void = |it: &&Statement| matches!(it, Statement::Label(_) | Statement::Empty);
        let void = block.statements.iter().rev().take_while(is_void).count();
        let is_open = block.result.is_some() || condition.is_some();
        for (index, statement) in block.statements.iter().enumerate() {
            if let Statement::Label(name) = statement {
                let is_at_end = !is_open && index + void >= block.statements.len();
                self.label(*name, jumps, if is_at_end { variables } else { self.variables.len() });
            }
            self.statement(statement);
        }
        self.expressions(block.result.iter().flatten().chain(condition));
        self.function.jumps[jumps..].iter_mut().for_each(|(_, in_scope)| *in_scope = variables);
        self.variables.truncate(variables);
        self.function.labels.truncate(labels);
    }

    /// Ends those jumps from `first_jump` on that lead to `label`, which has `variables` in scope.
    fn label(&mut self, label: Name<'a>, first_jump: usize, variables: usize) {
        if self.function.labels.contains(&label.text) {
            self.faults.push((label.start, format!("the label `{label:?}` is defined already")));
        }
        self.function.labels.push(label.text);
        let jumps = &mut self.function.jumps;
        for (name, in_scope) in jumps.extract_if(first_jump.., |it| it.0.text == label.text) {
            if in_scope < variables {
                let variable = self.variables[in_scope].0;
                self.faults
                    .push((name.start, format!("this jumps into the scope of `{variable}`")));
            }
        }
    }

    fn loop_body(&mut self, names: &[Name<'a>], body: &Block<'a>, until: Option<&Expression<'a>>) {
        let (outer, jumps) = (self.variables.len(), self.function.jumps.len());
        let was_in_loop = mem::replace(&mut self.function.is_in_loop, true);
        self.declare(names);
        self.block(body, until);
        self.function.jumps[jumps..].iter_mut().for_each(|(_, in_scope)| *in_scope = outer);
        self.function.is_in_loop = was_in_loop;
        self.variables.truncate(outer);
    }

    fn statement(&mut self, statement: &Statement<'a>) {
        match statement {
            Statement::Assign { targets, values } => {
                for target in targets {
                    if let Expression::Name(name) = target {
                        self.assign(*name);
                    }
                }
                self.expressions(targets.iter().chain(values));
            }
            Statement::Call(call) => self.call(call),
            Statement::Break(span) if !self.function.is_in_loop => {
                self.faults.push((span.start, "`break` is outside a loop".into()));
            }
            Statement::Goto(name) if !self.function.labels.contains(&name.text) => {
                self.function.jumps.push((*name, self.variables.len()));
            }
            Statement::Empty | Statement::Label(_) | Statement::Break(_) | Statement::Goto(_) => {}
            Statement::Do(block) => self.block(block, None),
            Statement::While(condition, body) => {
                self.expression(condition);
                self.loop_body(&[], body, None);
            }
            Statement::Repeat(body, condition) => self.loop_body(&[], body, Some(condition)),
            Statement::If { branches, otherwise } => {
                for (condition, block) in branches {
                    self.expression(condition);
                    self.block(block, None);
                }
                otherwise.iter().for_each(|block| self.block(block, None));
            }
            Statement::NumericFor { name, first, last, step, body } => {
                self.expressions([first, last].into_iter().chain(step).map(Box::as_ref));
                self.loop_body(&[*name], body, None);
            }
            Statement::GenericFor { names, values, body } => {
                self.expressions(values);
                self.loop_body(names, body, None);
            }
            Statement::Function { path, method, function } => {
                if let ([name], None) = (&path[..], method) {
                    self.assign(*name);
                }
                self.function(function, method.is_some());
            }
            Statement::LocalFunction(name, function) => {
                self.declare(&[*name]);
                self.function(function, false);
            }
            Statement::Local { locals, values } => {
                self.expressions(values);
                self.locals(locals);
            }
        }
    }

    fn locals(&mut self, locals: &[Local<'a>]) {
        self.variables.extend(locals.iter().map(|it| (it.name.text, it.attribute.is_some())));
        if let Some(second) =
            locals.iter().filter(|it| it.attribute == Some(Attribute::Close)).nth(1)
        {
            self.faults.push((second.name.start, "only one of a list can be `<close>`".into()));
        }
    }

    fn declare(&mut self, names: &[Name<'a>]) {
        self.variables.extend(names.iter().map(|name| (name.text, false)));
    }

    fn assign(&mut self, name: Name) {
        if let Some((_, true)) = self.variables.iter().rfind(|(own, _)| *own == name.text) {
            self.faults.push((name.start, format!("`{name:?}` is constant")));
        }
    }

    fn call(&mut self, call: &Call<'a>) {
        self.expression(&call.callee);
        self.expressions(&call.arguments);
    }

    fn expressions<'b>(&mut self, all: impl IntoIterator<Item = &'b Expression<'a>>)
    where
        'a: 'b,
    {
        all.into_iter().for_each(|expression| self.expression(expression));
    }

    fn expression(&mut self, expression: &Expression<'a>) {
        match expression {
            Expression::Varargs(span) if !self.function.is_variadic => {
                self.faults.push((span.start, "this function has no `...`".into()));
            }
            Expression::Function(function) => self.function(function, false),
            Expression::Table(fields) => fields.iter().for_each(|field| match field {
                Field::Keyed(key, value) => self.expressions([key, value]),
                Field::Named(_, value) | Field::Positional(value) => self.expression(value),
            }),
            Expression::Call(call) => self.call(call),
            Expression::Index(left, right) | Expression::Binary(left, _, right) => {
                self.expression(left);
                self.expression(right);
            }
            Expression::Field(inner, _)
            | Expression::Parenthesised(inner)
            | Expression::Unary(_, inner) => self.expression(inner),
            _ => {}
        }
    }
}

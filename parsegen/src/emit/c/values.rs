//! The user's actions, destructors and printers, with each `$` and `@` turned into C.

use common::code::Code;
use common::escape;
use common::source::Span;
use indexmap::IndexMap;

use super::Frame;
use crate::grammar::{
    ActionPart, Attribute, Reference, RuleId, SemanticAction, Symbol, Target, ValueInfo,
};
use crate::settings::ValueType;

/// Code keeps its column, for the compiler's messages, up to this one.
const WIDEST_MARGIN: usize = 120;

common::driver! {
    struct Values = "drivers/values.c" {
        location, constant_location, location_argument, passed_location, pre_printer, printers, post_printer,
        destructors,
    }
}

impl Frame<'_> {
    /// The functions that print and destroy a value.
    pub(super) fn values(&self) -> Code {
        let (slots, kind) = (["(*yyvaluep)", "(*yylocationp)"], |symbol| self.kind(symbol));
        let values = Values {
            location: self.if_located(", YYLTYPE *yylocationp"),
            constant_location: self.if_located(", YYLTYPE const *yylocationp"),
            location_argument: self.if_located(", YYPlace"),
            passed_location: self.if_located(", yylocationp"),
            pre_printer: self.blocks(&self.settings.code.pre_printer),
            post_printer: self.blocks(&self.settings.code.post_printer),
            printers: self.symbol_cases(slots, kind, |value| value.printer.as_ref()),
            destructors: self.symbol_cases(slots, kind, |value| value.destructor.as_ref()),
        };
        values.fill_edited(|driver| self.with_prefixes(driver))
    }

    /// A comment that shows a rule.
    pub(super) fn remark(&self, rule: RuleId) -> String {
        format!("/* {} */", escape::comment(&self.grammar.rule_text(rule)))
    }

    /// Adds the action of `rule`, if it has one, as the case for `number` in a `switch`.
    pub(super) fn action_case(&self, rule: RuleId, number: usize, code: &mut Code) {
        if let Some(action) = self.action(rule) {
            code.open(format!("case {number}: {}", self.remark(rule)));
            code.append(&action).line("break;").dedent();
        }
    }

    /// Adds the action of `rule`, if it has one, as a statement that `break` can end.
    pub(super) fn action_statement(&self, rule: RuleId, code: &mut Code) {
        if let Some(action) = self.action(rule) {
            code.line("do").append(&action).line("while (0);");
        }
    }

    /// The action of `rule` as a block, with its right side on top of the stacks.
    fn action(&self, rule: RuleId) -> Option<Code> {
        self.action_in(rule, |attribute, offset| match (attribute, offset) {
            (Attribute::Value, None) => "yyval".to_owned(),
            (Attribute::Location, None) => "yyloc".to_owned(),
            (Attribute::Value, Some(offset)) => format!("yyvsp[{offset}]"),
            (Attribute::Location, Some(offset)) => format!("yylsp[{offset}]"),
        })
    }

    /// The same, where `slot` spells the place at an offset from the top, or without one that of the
    /// left side.
    pub(super) fn action_in(
        &self,
        rule: RuleId,
        slot: impl Fn(Attribute, Option<i64>) -> String,
    ) -> Option<Code> {
        let action = self.grammar.action(rule)?;
        let visible = self.grammar.visible_symbols(rule).len() as i64;
        let automoves = self.settings.class.as_ref().is_some_and(|class| class.automove);
        let text = action.expand(|reference| {
            let offset = match reference.target {
                Target::Result => None,
                Target::Position(position) => Some(i64::from(position) - visible),
            };
            let symbol = self.grammar.referent(rule, reference.target);
            let part = self.access(&slot(reference.attribute, offset), reference, symbol);
            let moves = automoves && offset.is_some() && reference.attribute == Attribute::Value;
            if moves { format!("(YY_MOVE{part})") } else { part }
        });
        Some(self.placed(&text, action.span))
    }

    /// Whether the action of `rule` is absent, or does only what happens without one.
    pub(super) fn has_default_action(&self, rule: RuleId) -> bool {
        let Some(action) = self.grammar.action(rule) else { return true };
        let [
            ActionPart::Text(open),
            ActionPart::Reference(to),
            ActionPart::Text(equals),
            ActionPart::Reference(from),
            ActionPart::Text(close),
        ] = &action.parts[..]
        else {
            let is_empty =
                |text: &String| text.chars().filter(|it| !it.is_whitespace()).eq(['{', '}']);
            return matches!(&action.parts[..], [ActionPart::Text(text)] if is_empty(text));
        };
        let plain = |reference: &Reference, target| {
            reference.attribute == Attribute::Value
                && reference.target == target
                && reference.tag.is_none()
        };
        let tag = |target| self.grammar.referent(rule, target).map(|it| self.grammar.tag(it));
        let (left, first) = (Target::Result, Target::Position(1));
        let texts = [open, equals, close].map(|text| text.split_whitespace().collect::<String>());
        (texts == ["{", "=", ";}"]
            || self.settings.class.is_some() && texts == ["{", "=std::move(", ");}"])
            && plain(to, left)
            && plain(from, first)
            && tag(left) == tag(first)
    }

    /// Each `%initial-action`, with these `slots` for `$$` and `@$`.
    pub(super) fn initial_action(&self, slots: [&str; 2]) -> Code {
        let mut code = Code::new();
        for action in &self.settings.code.initial_actions {
            let text = self.about_one_symbol(action, slots, None);
            code.append(&self.placed(&text, action.span));
        }
        code
    }

    /// The cases of a `switch` on the kind of a symbol, each with the code that `choose` finds.
    /// That has `slots` for `$$` and `@$`.
    pub(super) fn symbol_cases(
        &self,
        slots: [&str; 2],
        kind: impl Fn(Symbol) -> String,
        choose: impl Fn(&ValueInfo) -> Option<&SemanticAction>,
    ) -> Code {
        let mut cases: IndexMap<(String, Span), Vec<Symbol>> = IndexMap::new();
        for symbol in self.grammar.symbols() {
            if let Some(action) = choose(self.grammar.value(symbol)) {
                let text = self.about_one_symbol(action, slots, Some(symbol));
                cases.entry((text, action.span)).or_default().push(symbol);
            }
        }
        let mut code = Code::new();
        for ((text, span), symbols) in cases {
            for symbol in symbols {
                code.line(format!("case {}:", kind(symbol)));
            }
            code.indent().append(&self.placed(&text, span)).line("break;").dedent();
        }
        code
    }

    /// The member that holds a symbol's value under `api.value.type union`.
    pub(super) fn union_member(&self, symbol: Symbol) -> String {
        self.identifier(symbol).unwrap_or_else(|| format!("yykind_{}", self.grammar.number(symbol)))
    }

    /// Code that knows only `$$` and `@$`.
    fn about_one_symbol(
        &self,
        action: &SemanticAction,
        [value, location]: [&str; 2],
        symbol: Option<Symbol>,
    ) -> String {
        action.expand(|reference| {
            let slot = if reference.attribute == Attribute::Value { value } else { location };
            self.access(slot, reference, symbol)
        })
    }

    /// The part of `slot` that `reference` means, if the slot holds `symbol`.
    fn access(&self, slot: &str, reference: &Reference, symbol: Option<Symbol>) -> String {
        let declared = symbol.and_then(|symbol| self.grammar.tag(symbol));
        let tag = reference.tag.as_deref().or(declared);
        let Some(tag) =
            tag.filter(|tag| reference.attribute == Attribute::Value && !tag.is_empty())
        else {
            return format!("({slot})");
        };
        match (&self.settings.value_type, symbol) {
            (ValueType::Union, Some(symbol)) if declared == Some(tag) => {
                format!("({slot}.{})", self.union_member(symbol))
            }
            (ValueType::Variant, _) => format!("({slot}.as< {tag} >())"),
            (ValueType::Union, _) => format!("(*YY_REINTERPRET_CAST({tag} *, &{slot}))"),
            _ => format!("({slot}.{tag})"),
        }
    }

    /// `text`, at the line and the column where `span` starts.
    fn placed(&self, text: &str, span: Span) -> Code {
        let column = (span.start - self.source.line_at(span.start).start) as usize;
        let margin = " ".repeat(column.min(WIDEST_MARGIN));
        let mut code = Code::new();
        code.user_c(&(margin + text), self.source, span.start, self.line_directives());
        code
    }
}

//! The types `value_type` and `symbol_type`, and the functions that make tokens.

use common::code::Code;
use common::driver::sample_if;
use indexmap::IndexMap;

use super::super::frame::digit;
use super::super::names::present;
use super::Class;
use crate::grammar::{Symbol, Tag, ValueInfo};
use crate::settings::ValueType;

common::driver! {
    struct Variant = "drivers/variant.hh" { with_checks, without_checks, rooms }
    struct Symbols = "drivers/symbols.hh" {
        no_location, taken_value, taken_location, located, with_variants, token_types, destructors,
        empty_kind, copy_value, move_value, names_needed, name_type, constructors, location_reference,
        makers,
    }
}

/// Where `%destructor` and `%printer` find `$$` and `@$`.
const OWN_SLOT: [&str; 2] = ["yysym.value", "yysym.location"];

impl Class<'_> {
    pub(super) fn checks_variants(&self) -> bool {
        self.has_variants() && self.settings.asserts
    }

    /// Whether the end of every variant runs its `%destructor`. A GLR parser copies values, and so runs
    /// it only for those that it discards.
    pub(super) fn destroys_in_header(&self) -> bool {
        self.has_variants() && !self.frame.settings.glr
    }

    /// Defines `value_type`.
    pub(super) fn value_type(&self) -> Code {
        let frame = &self.frame;
        let union = |members: Code| {
            Code::new().open("union value_type {").append(&members).close("};").clone()
        };
        let own = match &frame.settings.value_type {
            ValueType::Default => "typedef int value_type;".into(),
            ValueType::Custom(block) => format!("typedef {} value_type;", block.text).into(),
            ValueType::UnionDirective(blocks) => union(frame.blocks(blocks)),
            ValueType::Union => union(frame.union_members()),
            ValueType::Variant => return self.variant(),
        };
        let name = format!("{}STYPE", frame.macro_prefix());
        let mut code = Code::from(format!("#ifdef {name}\ntypedef {name} value_type;\n#else"));
        code.append(&own).line("#endif");
        code
    }

    fn variant(&self) -> Code {
        let mut rooms = Code::new();
        for (index, (tag, _)) in self.by_type(self.frame.grammar.symbols()).iter().enumerate() {
            rooms.line(format!("yymx_room_for< {tag} > yy{index};"));
        }
        let checks = self.checks_variants();
        Variant { with_checks: sample_if(checks), without_checks: sample_if(!checks), rooms }
            .fill_edited(self.prefixes())
    }

    /// Defines `symbol_type`, with all that it is made of.
    pub(super) fn symbol_types(&self) -> Code {
        let frame = &self.frame;
        let either = |with: &str, without: &str| {
            Code::from(if self.has_variants() { with } else { without })
        };
        let if_variants =
            |make: fn(&Self) -> Code| if self.has_variants() { make(self) } else { Code::new() };
        let symbols = Symbols {
            no_location: frame.if_located(", location()"),
            taken_value: either("value_type::yymx_uncleared()", "YY_MOVE(yyother.value)"),
            taken_location: frame.if_located(", location(YY_MOVE(yyother.location))"),
            located: sample_if(frame.settings.locations),
            with_variants: sample_if(self.has_variants()),
            token_types: self.type_cases(self.tokens(), ""),
            destructors: if self.destroys_in_header() { self.destructors() } else { Code::new() },
            empty_kind: frame.empty_kind().into(),
            copy_value: either(
                "yymx_on_token<yymx_copying>(yyother.kind_, this->value, yyother.value);",
                "this->value = yyother.value;",
            ),
            move_value: either(
                "yymx_on_token<yymx_moving>(yyother.kind_, this->value, yyother.value);",
                "this->value = YY_MOVE(yyother.value);",
            ),
            names_needed: digit(frame.needs_names()),
            name_type: self.name_type(),
            constructors: if_variants(Self::constructors),
            location_reference: frame.if_located(", location_type &yylocation"),
            makers: if_variants(Self::makers),
        };
        symbols.fill_edited(self.prefixes())
    }

    /// The cases of a `switch` on the kind of a symbol, each with its `%destructor`.
    pub(super) fn destructors(&self) -> Code {
        self.frame.symbol_cases(
            OWN_SLOT,
            |symbol| self.kind(symbol),
            |it: &ValueInfo| it.destructor.as_ref(),
        )
    }

    /// The same for `%printer`.
    pub(super) fn printers(&self) -> Code {
        self.frame.symbol_cases(
            OWN_SLOT,
            |symbol| self.kind(symbol),
            |it: &ValueInfo| it.printer.as_ref(),
        )
    }

    /// The cases that run a `yymx_job` with the type of each of `symbols`, whose kinds are in `scope`.
    pub(in crate::emit::c) fn type_cases(
        &self,
        symbols: impl Iterator<Item = Symbol>,
        scope: &str,
    ) -> Code {
        let mut code = Code::new();
        for (tag, symbols) in self.by_type(symbols) {
            for symbol in symbols {
                code.line(format!("case {scope}{}:", self.kind(symbol)));
            }
            code.line(format!("    return yymx_job::template run< {tag} >(yyvalue, yyother);"));
        }
        code
    }

    /// A constructor of `symbol_type` for each type of token, and one for those without.
    fn constructors(&self) -> Code {
        let untyped = self.tokens().filter(|&token| self.frame.grammar.tag(token).is_none());
        let typed =
            self.by_type(self.tokens()).into_iter().map(|(tag, tokens)| (Some(tag), tokens));
        let mut code = Code::new();
        for (tag, tokens) in [(None, untyped.collect())].into_iter().chain(typed) {
            let parameters =
                ["int yytoken".to_owned()].into_iter().chain(self.token_parameters(tag));
            code.line(format!("symbol_type({})", Vec::from_iter(parameters).join(", "))).open("{");
            code.line(self.building(tag, "yytranslate_(yytoken)"));
            if self.checks_variants() {
                code.line("switch (YY_CAST(int, kind_)) {");
                for token in tokens {
                    code.line(format!("case {}:", self.kind(token)));
                }
                let assert = self.frame.macro_prefix() + "_ASSERT";
                code.line("    break;\ndefault:");
                code.line(format!("    {assert}(false && \"the token has another type\");\n}}"));
            }
            code.close("}");
        }
        code
    }

    /// `make_NAME`, for each token with a name.
    fn makers(&self) -> Code {
        let mut code = Code::new();
        for token in self.tokens() {
            let Some(name) = self.frame.identifier(token) else { continue };
            let name = &name[self.frame.settings.token_prefix.len()..];
            let tag = self.frame.grammar.tag(token);
            let parameters = Vec::from_iter(self.token_parameters(tag)).join(", ");
            code.line("").line(format!("static symbol_type make_{name}({parameters})")).open("{");
            code.line("symbol_type yymade;");
            code.line(format!("yymade.{}", self.building(tag, &self.kind(token))));
            code.line("return yymade;").close("}");
        }
        code
    }

    fn token_parameters(&self, tag: Option<&str>) -> impl Iterator<Item = String> {
        let location = self.frame.settings.locations.then(|| "location_type yylocation".to_owned());
        tag.map(|tag| format!("{tag} yyvalue")).into_iter().chain(location)
    }

    /// The statement that fills a `symbol_type` from those parameters.
    fn building(&self, tag: Option<&str>, kind: &str) -> String {
        let located = self.frame.settings.locations;
        let arguments =
            present([(kind, true), ("yyvalue", tag.is_some()), ("yylocation", located)]);
        let of_type = tag.map(|tag| format!("< {tag} >")).unwrap_or_default();
        format!("yymx_build{of_type}({});", Vec::from_iter(arguments).join(", "))
    }

    fn tokens(&self) -> impl Iterator<Item = Symbol> + use<> {
        self.frame.grammar.terminals.ids().map(Symbol::from)
    }

    /// Each type among `symbols`, with those that have it.
    fn by_type(&self, symbols: impl Iterator<Item = Symbol>) -> Vec<(&str, Vec<Symbol>)> {
        let mut types: IndexMap<String, (&str, Vec<Symbol>)> = IndexMap::new();
        for symbol in symbols {
            if let Some(tag) = self.frame.grammar.tag(symbol) {
                types.entry(Tag::key(tag)).or_insert((tag, Vec::new())).1.push(symbol);
            }
        }
        types.into_values().collect()
    }
}

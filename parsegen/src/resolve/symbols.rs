//! The table of symbols: what each name is, and the order that gives Bison's numbers.
//!
//! A symbol ranks by one place in the file: its first `%token` or `%nterm`, or its first left side,
//! whichever comes later; without either, its first mention. An alias that is mentioned earlier
//! still moves its token there. Since places decide, it does not matter in which order this table
//! is told things.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::index_type;
use common::source::Span;
use rustc_hash::FxHashMap;

use crate::grammar::{NonterminalInfo, Origin, Tag, TerminalInfo};
use crate::syntax::{NameKind, SymbolName};

index_type! {
    pub(crate) struct EntryId;
}

const END: EntryId = EntryId::new(0);
const UNDEFINED: EntryId = EntryId::new(2);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Token,
    Nonterminal,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Entry {
    /// A nonterminal uses its name, its caption and its value alone.
    pub(crate) info: TerminalInfo,
    /// What it is, and the place that says so.
    pub(super) class: Option<(Class, Span)>,
    pub(crate) origin: Origin,
    /// Its first `%token` or `%nterm`.
    pub(super) declaration: Option<Span>,
    pub(super) first_rule: Option<Span>,
    /// Its first place in a right side or in `%start`.
    pub(crate) first_use: Option<Span>,
    /// It is declared `%inline`.
    pub(crate) is_inline: bool,
    /// See [`NonterminalInfo::is_transparent`].
    pub(crate) is_transparent: bool,
    first_mention: Span,
    first_alias: Option<Span>,
}

impl Entry {
    pub(crate) fn is(&self, class: Class) -> bool {
        self.class.is_some_and(|(own, _)| own == class)
    }

    pub(crate) fn place(&self) -> Span {
        self.first_rule.or(self.declaration).unwrap_or(self.first_mention)
    }

    fn rank(&self) -> Span {
        let own = self.first_rule.max(self.declaration).unwrap_or(self.first_mention);
        self.first_alias.map_or(own, |alias| alias.min(own))
    }
}

#[derive(Clone)]
pub(crate) struct Symbols {
    pub(crate) entries: IdVec<EntryId, Entry>,
    by_name: FxHashMap<String, EntryId>,
}

impl Symbols {
    pub(super) fn new() -> Self {
        let mut symbols = Self { entries: IdVec::new(), by_name: FxHashMap::default() };
        for (name, in_c) in [("$end", "YYEOF"), ("error", "YYerror"), ("$undefined", "YYUNDEF")] {
            let id = symbols.add(name, Span::default());
            symbols.entries[id].class = Some((Class::Token, Span::default()));
            symbols.by_name.insert(in_c.to_owned(), id);
        }
        symbols.entries[END].info.code = Some(0);
        symbols
    }

    fn add(&mut self, name: &str, span: Span) -> EntryId {
        let info = TerminalInfo::named(name, span);
        let id = self.entries.push(Entry { info, first_mention: span, ..Entry::default() });
        self.by_name.insert(name.to_owned(), id);
        id
    }

    pub(crate) fn find(&self, name: &str) -> Option<EntryId> {
        self.by_name.get(name).copied()
    }

    /// The symbol that `name` stands for, which is new if need be. A literal is always a token.
    pub(super) fn mention(&mut self, name: &SymbolName) -> EntryId {
        let id = self.find(&name.text).unwrap_or_else(|| self.add(&name.text, name.span));
        let entry = &mut self.entries[id];
        match &mut entry.first_alias {
            Some(first) if name.kind == NameKind::String => *first = name.span.min(*first),
            _ => entry.first_mention = name.span.min(entry.first_mention),
        }
        if name.kind != NameKind::Identifier {
            entry.class.get_or_insert((Class::Token, name.span));
        }
        if let NameKind::Character(character) = name.kind {
            (entry.info.character, entry.info.code) = (Some(character), Some(character.into()));
        }
        id
    }

    /// Lets the token `name`, which has code 0, take the place of `$end`.
    pub(super) fn rename_end(&mut self, name: &SymbolName) {
        self.by_name.insert(name.text.clone(), END);
        self.entries[END].info.name.clone_from(&name.text);
    }

    /// Makes `alias` a second name of the token `id`.
    pub(super) fn set_alias(&mut self, id: EntryId, alias: &SymbolName) -> Result<(), Diagnostic> {
        let entry = &self.entries[id];
        let (message, earlier) = match (self.find(&alias.text), entry.first_alias) {
            (Some(owner), _) if owner == id => return Ok(()),
            (Some(owner), _) => {
                let owner = &self.entries[owner];
                (
                    format!("{} is already the alias of {}", alias.text, owner.info.name),
                    owner.rank(),
                )
            }
            (None, Some(first)) => (format!("{} already has an alias", entry.info.name), first),
            (None, None) => {
                self.by_name.insert(alias.text.clone(), id);
                let entry = &mut self.entries[id];
                entry.first_alias = Some(alias.span);
                entry.info.alias = Some(alias.text.clone());
                entry.info.translatable = alias.kind == NameKind::TranslatableString;
                return Ok(());
            }
        };
        Err(Diagnostic::warning(message)
            .label(alias.span, "this one is ignored")
            .label(earlier, "declared here")
            .category("other"))
    }

    /// Records what the symbol `id` is, as the text at `span` says.
    pub(super) fn classify(
        &mut self,
        id: EntryId,
        class: Class,
        span: Span,
    ) -> Result<(), Diagnostic> {
        let entry = &mut self.entries[id];
        let (known, earlier) = *entry.class.get_or_insert((class, span));
        if known == class {
            return Ok(());
        }
        let (is, cannot) = match known {
            Class::Token => ("a token", "have rules or be a nonterminal"),
            Class::Nonterminal => ("a nonterminal", "be a token"),
        };
        let fault = Diagnostic::error(format!("{} is {is}, and cannot {cannot}", entry.info.name));
        Err(with_earlier(fault.at(span), earlier, &format!("this makes it {is}")))
    }

    /// Adds a nonterminal that stands for the text at `span`. If `name` is taken, it gets primes.
    pub(crate) fn add_nonterminal(
        &mut self,
        mut name: String,
        origin: Origin,
        tag: Option<Tag>,
        span: Span,
    ) -> EntryId {
        while self.by_name.contains_key(&name) {
            name.push('\'');
        }
        let id = self.add(&name, span);
        let entry = &mut self.entries[id];
        (entry.class, entry.origin) = (Some((Class::Nonterminal, span)), origin);
        entry.info.value.tag = tag;
        id
    }

    pub(crate) fn name(&self, id: EntryId) -> &str {
        &self.entries[id].info.name
    }

    pub(crate) fn tag(&self, id: EntryId) -> Option<&Tag> {
        self.entries[id].info.value.tag.as_ref()
    }

    /// The tokens and the nonterminals that are kept, each in the order of their numbers.
    pub(crate) fn into_ordered(
        self,
        is_kept: impl Fn(EntryId) -> bool,
    ) -> (Vec<TerminalInfo>, Vec<NonterminalInfo>) {
        let all = self.entries.ids().zip(self.entries);
        let mut entries: Vec<Entry> = all.filter(|&(id, _)| is_kept(id)).map(|one| one.1).collect();
        entries[UNDEFINED.index() + 1..].sort_by_key(Entry::rank);
        let (mut terminals, mut nonterminals) = (Vec::new(), Vec::new());
        for entry in entries {
            let span = entry.place();
            if entry.is(Class::Token) {
                terminals.push(TerminalInfo { span, ..entry.info });
            } else {
                let TerminalInfo { name, caption, value, .. } = entry.info;
                let Entry { origin, is_transparent, .. } = entry;
                nonterminals.push(NonterminalInfo {
                    name,
                    origin,
                    caption,
                    is_transparent,
                    value,
                    span,
                });
            }
        }
        (terminals, nonterminals)
    }
}

/// Adds a remark on `earlier`, unless that is no place in the file.
pub(super) fn with_earlier(fault: Diagnostic, earlier: Span, remark: &str) -> Diagnostic {
    if earlier == Span::default() { fault } else { fault.label(earlier, remark) }
}

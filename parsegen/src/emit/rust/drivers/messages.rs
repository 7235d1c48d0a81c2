//~ What the errors of a grammar with labels, repair or a syntax tree have beyond those of others.
use super::*; //~

//~ hole captions
static CAPTION_TEXTS: &[&str] = &[];
pub static CAPTIONS: Captions = Captions { rows: Cow::Borrowed(&[]), cells: Cow::Borrowed(&[]) };
//~ end

/// A token that a repair inserts or deletes. It displays as "missing `)`" or "unexpected `end`".
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RepairEdit {
    /// What is done with the token.
    pub action: RepairAction,
    /// The token.
    pub kind: TokenKind,
    /// What messages call it. An inserted token may have the `%label` of what it stands for.
    pub name: &'static str,
    /// Where it is. An inserted token has an empty span after the token before it.
    pub span: Span,
    /// The bracket that an inserted token closes.
    pub opener: Option<Span>,
    /// How many tokens of the input lie between the start of the error's token and this edit.
    pub offset: usize,
}

/// What a repair does with a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RepairAction {
    /// Makes it up.
    Insert,
    /// Passes over it.
    Delete,
}

impl RepairEdit {
    fn named(&self) -> NamedEdit<'static> {
        let is_insertion = self.action == RepairAction::Insert;
        NamedEdit { name: self.name, is_insertion, position: self.offset }
    }
}

impl core::fmt::Display for RepairEdit {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write_message(formatter, "", &[], &[self.named()])
    }
}

pub fn write_by_names(
    error: &SyntaxError,
    formatter: &mut core::fmt::Formatter<'_>,
) -> core::fmt::Result {
    let edits: Vec<_> = error.repair.iter().map(RepairEdit::named).collect();
    write_message(formatter, error.found.name(), &error.expected_names, &edits)
}

pub fn caption_text(number: usize) -> &'static str {
    CAPTION_TEXTS[number]
}

pub fn names_of(expected: &[Expectation]) -> Vec<&'static str> {
    expected_names(expected, |terminal| TERMINAL_NAMES[terminal], caption_text)
}

/// What a message calls the tokens that `engine` expects.
pub fn names_in(
    engine: &impl Engine,
    trail: &[Symbol],
    expected: &[TokenKind],
) -> Vec<&'static str> {
    let expectation = |&kind: &TokenKind| {
        let terminal = kind as Terminal;
        let places =
            if CAPTION_TEXTS.is_empty() { Vec::new() } else { engine.places(terminal, trail) };
        (terminal, places.into_iter().find_map(|place| CAPTIONS.at(place, terminal)))
    };
    names_of(&expected.iter().map(expectation).collect::<Vec<_>>())
}

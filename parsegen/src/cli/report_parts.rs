//! The words of `--report`.

/// A set of the report's parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct ReportParts(u8);

impl ReportParts {
    const STATES: Self = Self(1);
    pub(super) const ITEM_SETS: Self = Self(2);
    pub(super) const LOOKAHEADS: Self = Self(4);
    pub(super) const SOLVED: Self = Self(8);
    pub(super) const COUNTEREXAMPLES: Self = Self(16);
    const ALL: Self = Self(31);

    /// What is left after `words`, in their order.
    pub(super) fn of(words: &[ReportWord]) -> Self {
        words.iter().fold(Self::default(), |parts, word| match word.is_on {
            true => Self(parts.0 | word.parts.0 | Self::STATES.0),
            false => Self(parts.0 & !word.parts.0),
        })
    }

    pub(super) fn has(self, part: Self) -> bool {
        self.0 & part.0 != 0
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }
}

/// One word, which switches some parts on or off.
#[derive(Clone, Copy, Debug)]
pub(super) struct ReportWord {
    parts: ReportParts,
    is_on: bool,
}

const WORDS: [(&str, ReportParts); 9] = [
    ("states", ReportParts::STATES),
    ("itemsets", ReportParts::ITEM_SETS),
    ("lookaheads", ReportParts::LOOKAHEADS),
    ("look-ahead", ReportParts::LOOKAHEADS),
    ("solved", ReportParts::SOLVED),
    ("counterexamples", ReportParts::COUNTEREXAMPLES),
    ("cex", ReportParts::COUNTEREXAMPLES),
    ("all", ReportParts::ALL),
    ("none", ReportParts::ALL),
];

impl ReportWord {
    /// As in Bison, `no-` reverses a word, and any unambiguous beginning will do.
    pub(super) fn parse(word: &str) -> Result<Self, String> {
        let (is_on, name) = word.strip_prefix("no-").map_or((true, word), |rest| (false, rest));
        let mut candidates = WORDS.into_iter().filter(|(known, _)| known.starts_with(name));
        match candidates.next() {
            Some((known, parts)) if candidates.all(|other| other.1 == parts) => {
                Ok(Self { parts, is_on: is_on != (known == "none") })
            }
            _ => Err(format!(
                "the words are {}, each also after `no-`",
                WORDS.map(|it| it.0).join(", ")
            )),
        }
    }
}

//! The forms that a line of a list of transitions may take.
//!
//! States and symbols are any words, so `Final`, `#` and `q1,q2` could each be a name. Such a word
//! is taken for one if the file uses it as a state elsewhere.

use rustc_hash::FxHashSet;

/// Whether `text` has the arrow of a rule, and no line that names a start state.
pub(crate) fn is_grammar(text: &str) -> bool {
    let is_rule = |line: &str| {
        let sides = ["->", "→", "::="].iter().find_map(|arrow| line.split_once(arrow));
        sides.is_some_and(|(left, _)| left.split_whitespace().count() == 1 || left.starts_with('<'))
    };
    let is_start = |line: &str| {
        !is_rule(line) && matches!(Names::default().heading(line), Some((Heading::Start, _)))
    };
    let mut lines = text.lines().map(str::trim).filter(|line| !is_comment(line));
    lines.clone().any(is_rule) && !lines.any(is_start)
}

/// What a line that opens with a keyword lists.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Heading {
    Start,
    Final,
    /// All states or all symbols, which the transitions tell anyway.
    Inventory,
}

/// The words that the plainest lines of a file use as states.
#[derive(Default)]
pub(super) struct Names<'a> {
    /// The first words of lines of three.
    sources: FxHashSet<&'a str>,
    /// Their last words, and the words after `start` and `final`.
    others: FxHashSet<&'a str>,
    /// Some source is named like `{1,2}`.
    has_sets: bool,
}

impl<'a> Names<'a> {
    pub fn new(lines: &[&'a str]) -> Self {
        let mut names = Self::default();
        for line in lines {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["start" | "start:" | "final" | "final:", ref states @ ..] => {
                    names.others.extend(states.iter().take_while(|word| !is_comment(word)));
                }
                [from, _, to] => {
                    names.sources.insert(from);
                    names.has_sets |= from.starts_with('{');
                    names.others.insert(to);
                }
                _ => {}
            }
        }
        names
    }

    /// The keyword of a line like `start 1`, `Final states: 2, 3` or `F = {2, 3}`, and its list.
    pub fn heading(&self, line: &'a str) -> Option<(Heading, &'a str)> {
        let (word, rest) = split_word(line);
        let is_plain = matches!(word, "start" | "final") && !rest.starts_with('=');
        if rest.starts_with(|next: char| !next.is_whitespace() && !":=".contains(next)) {
            return None;
        }
        let rest = match split_word(rest.trim_start()) {
            (noun, rest)
                if ["state", "states"].contains(&&*noun.to_lowercase())
                    && !self.sources.contains(noun) =>
            {
                rest
            }
            _ => rest,
        };
        let list = rest.trim_start().strip_prefix([':', '=']);
        let heading = match &*word.to_lowercase() {
            "start" | "initial" => Heading::Start,
            "final" | "finals" | "accept" | "accepting" => Heading::Final,
            "f" if list.is_some() => Heading::Final,
            "q" | "σ" | "sigma" if list.is_some() => Heading::Inventory,
            "states" | "alphabet" | "symbols" => Heading::Inventory,
            "transitions" if list.is_some_and(str::is_empty) => Heading::Inventory,
            _ => return None,
        };
        let is_state = self.others.contains(word) && line.split_whitespace().next() == Some(word);
        (is_plain || !is_state).then_some((heading, list.unwrap_or(rest)))
    }

    /// The states of a list like `1 2`, `1, 2` or `{1, 2}`, up to a comment.
    pub fn states(&self, list: &'a str) -> Vec<&'a str> {
        let words = list.split_whitespace().take_while(|word| !is_comment(word));
        words.flat_map(|word| word.split(':')).flat_map(|word| self.split(word)).collect()
    }

    /// The states that a `word` like `1,2` or `{1,` names, unless it is the name of one.
    fn split(&self, word: &'a str) -> Vec<&'a str> {
        let bare = word.trim_end_matches([',', ';', '.']);
        if let Some(&name) = [word, bare].iter().find(|&name| self.sources.contains(name)) {
            return vec![name];
        }
        // Pairs and sets name the states of a product and of a DFA of subsets.
        if bare.starts_with(['(', '[', '<']) || self.has_sets && bare.starts_with('{') {
            return vec![bare];
        }
        let parts = if bare.is_empty() { word } else { bare }.split([',', '{', '}']);
        parts.filter(|part| !part.is_empty()).collect()
    }

    /// The transitions of a line, in any of its forms.
    pub fn transitions(&self, line: &'a str) -> Option<Vec<[&'a str; 3]>> {
        let words: Vec<&str> = line.split_whitespace().collect();
        let before_comment = words.iter().take_while(|word| !is_comment(word));
        let joined =
            before_comment.map(|word| joined_transition(word.trim_end_matches([',', ';'])));
        if let Some(all) = joined
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() == words.len() || !self.others.contains(words[0]))
        {
            return Some(all);
        }
        // The second word may be the symbol `#`.
        let comment =
            words.iter().skip(2).find(|word| is_comment(word)).filter(|_| words.len() != 3);
        let line = comment
            .map_or(line, |word| line[..word.as_ptr().addr() - line.as_ptr().addr()].trim_end());
        let (from, symbols, targets) = parts(line)?;
        let symbols = match symbols.split(',').map(str::trim).collect::<Vec<_>>() {
            several if !several.contains(&"") && !symbols.contains(['(', '[', '<']) => several,
            _ => vec![symbols],
        };
        let targets = match targets.split_whitespace().collect::<Vec<_>>()[..] {
            [only] if self.split(only).is_empty() && only != "{}" => vec![only],
            ref words if words.len() == 1 || targets.contains([',', '{']) => {
                words.iter().flat_map(|word| self.split(word)).collect()
            }
            _ => return None,
        };
        let is_word = |word: &&str| !word.is_empty() && !word.contains(char::is_whitespace);
        (is_word(&from) && symbols.iter().all(is_word)).then_some(())?;
        let from_symbol = |symbol| targets.iter().map(move |&to| [from, symbol, to]);
        Some(symbols.into_iter().flat_map(from_symbol).collect())
    }
}

/// The source, the symbols and the targets of `p a q`, `p, a, q`, `(p, a, q)`, `p a -> q`,
/// `p -a-> q` or `δ(p, a) = q`.
fn parts(line: &str) -> Option<(&str, &str, &str)> {
    const ARROWS: [&str; 5] = ["-->", "->", "→", "=>", "="];
    fn after_arrow(text: &str) -> Option<&str> {
        ARROWS.iter().find_map(|arrow| text.trim_start().strip_prefix(arrow)).map(str::trim)
    }
    fn split_blank(text: &str) -> Option<(&str, &str)> {
        text.split_once(char::is_whitespace).map(|(first, rest)| (first, rest.trim_start()))
    }
    let call = ["δ", "Δ", "delta", "d", ""]
        .iter()
        .find_map(|name| line.strip_prefix(name)?.strip_prefix('('));
    if let Some((arguments, rest)) = call.and_then(|call| call.rsplit_once(')'))
        && let Some((from, symbol)) = arguments.split_once(',')
    {
        match (after_arrow(rest), symbol.rsplit_once(',')) {
            (Some(targets), _) => return Some((from.trim(), symbol.trim(), targets)),
            (None, Some((symbol, to)))
                if rest.trim_matches([',', ';']).is_empty()
                    && arguments.matches(['(', ')']).count() < 2 =>
            {
                return Some((from.trim(), symbol.trim(), to.trim()));
            }
            _ => {}
        }
    }
    let is_separated = |first: &str| first.len() > 1 && first.ends_with(',');
    let Some((from, rest)) = split_blank(line)
        .filter(|(from, rest)| !is_separated(from) && rest.contains(char::is_whitespace))
    else {
        let (from, rest) = line.split_once(',')?;
        let arrow = ARROWS
            .iter()
            .find_map(|arrow| rest.rsplit_once(arrow))
            .filter(|(symbol, _)| !symbol.trim().is_empty());
        let (symbol, to) = arrow.or_else(|| rest.rsplit_once(','))?;
        return Some((from.trim(), symbol.trim(), to.trim()));
    };
    let (symbol, rest) = split_blank(rest)?;
    let label = symbol
        .strip_prefix(['-', '—', '–'])
        .and_then(|it| it.strip_suffix("->").or(it.strip_suffix('→')));
    let label = label.map(|label| label.trim_matches('-')).filter(|label| !label.is_empty());
    let targets = after_arrow(rest).filter(|_| rest.contains(char::is_whitespace));
    Some((from, label.unwrap_or(symbol), targets.unwrap_or(rest)))
}

pub(super) fn is_comment(word: &str) -> bool {
    word.starts_with('#') || word.starts_with("//")
}

/// The letters that open `text`, and the rest.
fn split_word(text: &str) -> (&str, &str) {
    text.split_at(text.find(|character: char| !character.is_alphabetic()).unwrap_or(text.len()))
}

/// The parts of a word like `10a2`.
fn joined_transition(word: &str) -> Option<[&str; 3]> {
    let is_digit = |character: char| character.is_ascii_digit();
    let (from, rest) = word.split_at(word.find(|character| !is_digit(character))?);
    let (symbol, to) = rest.split_at(rest.find(is_digit)?);
    let is_list = symbol.len() > 2 && symbol.starts_with(',') && symbol.ends_with(',');
    (!from.is_empty() && !is_list && to.chars().all(is_digit)).then_some([from, symbol, to])
}

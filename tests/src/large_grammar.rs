//! A grammar of several thousand states from a seed, shaped like a query language: hundreds of
//! statements with optional clauses and lists, over a ladder of expressions, with keywords that may
//! also be names.

use std::fmt::Write;

use fastrand::Rng;

const KEYWORDS: usize = 120;
/// The first of them may also be names.
const SOFT_KEYWORDS: usize = 30;
const LEVELS: usize = 6;
const CLAUSES: usize = 60;
const STATEMENTS: usize = 560;
/// The code of the first keyword. The others follow, and then the operators and the two words.
const FIRST_CODE: usize = 258;

/// Conflicts are left in, for the generator to settle as Bison does.
pub struct LargeGrammar {
    /// Each nonterminal with its alternatives. The first is the start, and the first alternative of
    /// each ends a recursion.
    rules: Vec<(String, Vec<Vec<String>>)>,
    tokens: Vec<String>,
}

impl LargeGrammar {
    pub fn new(seed: u64) -> Self {
        let random = &mut Rng::with_seed(seed);
        let keywords = (0..KEYWORDS).map(|number| format!("K{number}"));
        let operators = (0..2 * LEVELS).map(|number| format!("OP{number}"));
        let tokens = keywords.chain(operators).chain(["NAME".into(), "NUMBER".into()]).collect();
        let mut grammar = Self { rules: Vec::new(), tokens };
        grammar.add("script", ["statement ';'", "script statement ';'", "script error ';'"]);
        grammar
            .add("statement", (0..STATEMENTS).map(|number| phrase(random, number, 3..9, CLAUSES)));
        for clause in 0..CLAUSES {
            let phrases = (0..random.usize(1..4)).map(|_| {
                let number = random.usize(..KEYWORDS);
                phrase(random, number, 1..4, clause)
            });
            grammar.add(&format!("clause{clause}"), [String::new()].into_iter().chain(phrases));
        }
        for level in 0..LEVELS {
            let (this, next) = (format!("e{level}"), format!("e{}", level + 1));
            let binary = [0, 1].map(|which| format!("{this} OP{} {next}", 2 * level + which));
            grammar.add(&this, [next].into_iter().chain(binary));
        }
        let operands = ["name", "NUMBER", "'(' e0 ')'", "name '(' list ')'", "'[' statement ']'"];
        grammar.add(&format!("e{LEVELS}"), operands);
        grammar.add("list", ["e0", "list ',' e0"]);
        grammar.add("name", ["NAME", "soft"]);
        grammar.add("soft", (0..SOFT_KEYWORDS).map(|number| format!("K{number}")));
        grammar
    }

    fn add<Text: AsRef<str>>(&mut self, left: &str, rights: impl IntoIterator<Item = Text>) {
        let words = |right: Text| right.as_ref().split_whitespace().map(str::to_owned).collect();
        self.rules.push((left.to_owned(), rights.into_iter().map(words).collect()));
    }

    /// The tokens, `%%` and the rules. `action` is given the number and the length of a rule.
    pub fn text(&self, action: impl Fn(usize, usize) -> String) -> String {
        let mut text = format!("%token {}\n%%\n", self.tokens.join(" "));
        let rules = self.rules.iter().flat_map(|(left, all)| all.iter().map(move |it| (left, it)));
        for (number, (left, right)) in rules.enumerate() {
            writeln!(text, "{left}: {} {} ;", right.join(" "), action(number, right.len()))
                .unwrap();
        }
        text
    }

    /// The token codes of a few statements. Every other input has one token changed.
    pub fn input(&self, random: &mut Rng) -> Vec<usize> {
        let mut codes = Vec::new();
        for _ in 0..random.usize(1..5) {
            self.derive("statement", 0, random, &mut codes);
            codes.push(b';'.into());
        }
        if random.bool() {
            let place = random.usize(..codes.len());
            codes[place] = FIRST_CODE + random.usize(..self.tokens.len());
        }
        codes
    }

    fn derive(&self, symbol: &str, depth: usize, random: &mut Rng, codes: &mut Vec<usize>) {
        let Some((_, rights)) = self.rules.iter().find(|(left, _)| left == symbol) else {
            let named = self.tokens.iter().position(|token| token == symbol);
            return codes
                .push(named.map_or_else(|| symbol.as_bytes()[1].into(), |it| FIRST_CODE + it));
        };
        let is_free = depth == 0 || depth < 24 && random.u8(..3) == 0;
        for inner in &rights[if is_free { random.usize(..rights.len()) } else { 0 }] {
            self.derive(inner, depth + 1, random, codes);
        }
    }
}

/// A keyword that cannot be a name, and then some `parts`, which may be the first of the `clauses`.
fn phrase(
    random: &mut Rng,
    number: usize,
    parts: std::ops::Range<usize>,
    clauses: usize,
) -> String {
    let hard = |number| format!("K{}", SOFT_KEYWORDS + number % (KEYWORDS - SOFT_KEYWORDS));
    let mut words = vec![hard(number)];
    for _ in 0..random.usize(parts) {
        words.push(match random.u8(..10) {
            0 | 1 => "name".to_owned(),
            2 => format!("e0 {}", hard(random.usize(..))),
            3 => "'(' list ')'".to_owned(),
            4 | 5 if clauses > 0 => format!("clause{}", random.usize(..clauses)),
            _ => format!("K{}", random.usize(..KEYWORDS)),
        });
    }
    words.join(" ")
}

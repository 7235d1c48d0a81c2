//! Seeded random grammars, and sentences for them.

use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    /// Written `'a'`, `'b'` and so on.
    Terminal(char),
    /// Written `n0`, `n1` and so on; `n0` is the start symbol.
    Nonterminal(usize),
    Error,
}

impl std::fmt::Display for Symbol {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Terminal(letter) => write!(formatter, "'{letter}'"),
            Self::Nonterminal(index) => write!(formatter, "n{index}"),
            Self::Error => write!(formatter, "error"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub left: usize,
    pub right: Vec<Symbol>,
    /// The terminal of a `%prec`.
    pub precedence: Option<char>,
}

/// What a grammar may hold beyond plain rules.
#[derive(Clone, Copy, Debug, Default)]
pub struct Features {
    pub precedence: bool,
    pub error_rules: bool,
}

/// A small grammar in which every nonterminal derives a sentence and none derives itself alone.
/// It may have conflicts and unreachable rules.
#[derive(Clone, Debug)]
pub struct RandomGrammar {
    pub terminals: Vec<char>,
    pub nonterminals: usize,
    /// Sorted by left side. The first rule of a nonterminal uses only later nonterminals.
    pub rules: Vec<Rule>,
    /// A directive and its terminal, from the lowest precedence up.
    pub precedence: Vec<(&'static str, char)>,
}

impl RandomGrammar {
    pub fn new(seed: u64, features: Features) -> Self {
        let mut random = Rng::with_seed(seed);
        loop {
            let grammar = Self::draw(&mut random, features);
            if !grammar.has_cycle() {
                return grammar;
            }
        }
    }

    /// The `%token` and precedence declarations. `tag` is empty or like `<int>`.
    pub fn declarations(&self, tag: &str) -> String {
        let tokens: String = self.terminals.iter().map(|letter| format!(" '{letter}'")).collect();
        let mut text = format!("%token {tag}{tokens}\n");
        if !tag.is_empty() {
            let names: String = (0..self.nonterminals).map(|index| format!(" n{index}")).collect();
            text += &format!("%type {tag}{names}\n");
        }
        text.extend(self.precedence.iter().map(|(kind, letter)| format!("{kind} '{letter}'\n")));
        text
    }

    /// The rules section. `action` gets each rule with its number, counted from 1.
    pub fn rules_text(&self, action: impl Fn(usize, &Rule) -> String) -> String {
        let line = |(index, rule): (usize, &Rule)| {
            let right: String = rule.right.iter().map(|symbol| format!(" {symbol}")).collect();
            let prec = rule.precedence.map_or(String::new(), |letter| format!(" %prec '{letter}'"));
            format!("n{}:{right}{prec} {} ;\n", rule.left, action(index + 1, rule))
        };
        self.rules.iter().enumerate().map(line).collect()
    }

    /// A whole `.y` file without actions.
    pub fn text(&self) -> String {
        format!("{}%%\n{}", self.declarations(""), self.rules_text(|_, _| String::new()))
    }

    /// A sentence, a letter for each token. An `error` in its derivation becomes a random token.
    pub fn sentence(&self, random: &mut Rng) -> String {
        let mut sentence = String::new();
        let mut pending = vec![Symbol::Nonterminal(0)];
        let mut free_choices = random.usize(1..25);
        while let Some(symbol) = pending.pop() {
            match symbol {
                Symbol::Terminal(letter) => sentence.push(letter),
                Symbol::Error => sentence.push(self.terminal(random)),
                Symbol::Nonterminal(left) => {
                    let rules: Vec<_> =
                        self.rules.iter().filter(|rule| rule.left == left).collect();
                    free_choices = free_choices.saturating_sub(1);
                    let choice = if free_choices > 0 { random.usize(..rules.len()) } else { 0 };
                    pending.extend(rules[choice].right.iter().rev());
                }
            }
        }
        sentence
    }

    /// A sentence, half of the time with a few tokens added or removed.
    pub fn input(&self, random: &mut Rng) -> String {
        let mut input = self.sentence(random);
        for _ in 0..random.usize(..6).saturating_sub(2) {
            let place = random.usize(..=input.len());
            if place < input.len() && random.bool() {
                input.remove(place);
            } else {
                input.insert(place, self.terminal(random));
            }
        }
        input
    }

    fn terminal(&self, random: &mut Rng) -> char {
        self.terminals[random.usize(..self.terminals.len())]
    }

    fn draw(random: &mut Rng, features: Features) -> Self {
        let terminals = ('a'..).take(random.usize(2..7)).collect();
        let nonterminals = random.usize(1..7);
        let mut grammar = Self { terminals, nonterminals, rules: vec![], precedence: vec![] };
        for &letter in &grammar.terminals {
            if features.precedence && random.bool() {
                let kind = ["%left", "%right", "%nonassoc", "%precedence"][random.usize(..4)];
                let place = random.usize(..=grammar.precedence.len());
                grammar.precedence.insert(place, (kind, letter));
            }
        }
        for left in 0..nonterminals {
            for alternative in 0..random.usize(1..5) {
                let lowest = if alternative == 0 { left + 1 } else { 0 };
                let len = random.usize(..5);
                let symbol = |_| match random.u8(..20) {
                    0..9 if lowest < nonterminals => {
                        Symbol::Nonterminal(random.usize(lowest..nonterminals))
                    }
                    19 if features.error_rules && alternative > 0 => Symbol::Error,
                    _ => Symbol::Terminal(grammar.terminal(random)),
                };
                let right = (0..len).map(symbol).collect();
                let marked = random.choice(&grammar.precedence).filter(|_| random.u8(..8) == 0);
                let precedence = marked.map(|&(_, letter)| letter);
                grammar.rules.push(Rule { left, right, precedence });
            }
        }
        grammar
    }

    fn has_cycle(&self) -> bool {
        let count = self.nonterminals;
        let mut nullable = vec![false; count];
        let mut derives = vec![vec![false; count]; count];
        for rule in std::iter::repeat_n(&self.rules, 2 * count + 1).flatten() {
            let vanishes =
                |symbol: &Symbol| matches!(*symbol, Symbol::Nonterminal(n) if nullable[n]);
            let solid = rule.right.iter().filter(|symbol| !vanishes(symbol)).count();
            for symbol in &rule.right {
                if let Symbol::Nonterminal(inner) = *symbol
                    && solid == usize::from(!vanishes(symbol))
                {
                    let through = derives[inner].clone();
                    derives[rule.left].iter_mut().zip(through).for_each(|(to, from)| *to |= from);
                    derives[rule.left][inner] = true;
                }
            }
            nullable[rule.left] |= solid == 0;
        }
        (0..count).any(|index| derives[index][index])
    }
}

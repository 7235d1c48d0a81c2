//! Seeded random scanners, and inputs for them.
//!
//! A scanner has several exclusive start conditions with unrelated rules, so one run of a compiler
//! tests several automata. Patterns and inputs share a small alphabet, which makes rules compete.

use std::fmt::Write;

use fastrand::Rng;

/// How many start conditions a scanner has. They are `INITIAL`, `S1`, `S2` and so on.
pub const CONDITIONS: usize = 6;

/// A pattern that many conditions have.
pub const BLANKS: &str = "[ \\n]+";

const ATOMS: [&str; 14] =
    ["a", "a", "b", "b", "c", "0", "[ab]", "[a-c0]", "[^a\\n]", ".", "\\n", "\\ ", "[^b]", "\\xE9"];
/// No text that these match holds an `x`.
const ATOMS_WITHOUT_X: [&str; 7] = ["a", "b", "c", "0", "[ab]", "[a-c0]", "\\ "];

/// Which trailing contexts occur.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Contexts {
    /// Only those that flex splits correctly.
    Safe,
    /// Head and tail may overlap.
    Any,
}

pub struct RandomScanner {
    /// The patterns of each condition. The last matches any byte.
    pub patterns: Vec<Vec<String>>,
    keywords: Vec<String>,
    random: Rng,
}

impl RandomScanner {
    pub fn new(seed: u64, contexts: Contexts) -> Self {
        let mut random = Rng::with_seed(seed);
        let word = |random: &mut Rng| -> String {
            let len = if random.u8(..8) == 0 { random.usize(7..34) } else { random.usize(1..5) };
            (0..len).map(|_| char::from(b"abc"[random.usize(..3)])).collect()
        };
        let keywords = (0..random.usize(8..24)).map(|_| word(&mut random)).collect();
        let mut scanner = Self { patterns: Vec::new(), keywords, random };
        for _ in 0..CONDITIONS {
            let mut patterns =
                if scanner.random.u8(..3) == 0 { scanner.words() } else { Vec::new() };
            for _ in 0..scanner.random.usize(1..if patterns.is_empty() { 6 } else { 3 }) {
                let place = scanner.random.usize(..=patterns.len());
                patterns.insert(place, scanner.pattern(contexts));
            }
            patterns.extend(scanner.random.bool().then(|| BLANKS.to_owned()));
            patterns.push(".|\\n".to_owned());
            scanner.patterns.push(patterns);
        }
        scanner
    }

    /// The declaration of the start conditions.
    pub fn declaration(&self) -> String {
        (1..CONDITIONS).fold("%x".to_owned(), |line, index| format!("{line} S{index}"))
    }

    /// The rules section. `action` gets a random source, the rule's number and its pattern.
    pub fn rules(&mut self, mut action: impl FnMut(&mut Rng, usize, &str) -> String) -> String {
        let (mut text, mut number) = (String::new(), 0);
        for (index, patterns) in self.patterns.iter().enumerate() {
            let condition = if index == 0 { "INITIAL".to_owned() } else { format!("S{index}") };
            for pattern in patterns {
                number += 1;
                let _ = writeln!(
                    text,
                    "<{condition}>{pattern} {}",
                    action(&mut self.random, number, pattern)
                );
            }
        }
        text
    }

    /// About `len` bytes: noise, keywords, and long repetitions that make a scanner read far ahead.
    pub fn input(&mut self, len: usize, rare_bytes: &[u8]) -> Vec<u8> {
        let (mut text, random) = (Vec::new(), &mut self.random);
        let common = |random: &mut Rng| b"aaabbbcc0x \n"[random.usize(..12)];
        while text.len() < len {
            let keyword = &self.keywords[random.usize(..self.keywords.len())];
            match random.u8(..40) {
                0 => {
                    let unit: Vec<u8> = (0..random.usize(1..4)).map(|_| common(random)).collect();
                    text.extend(unit.repeat(random.usize(10..120)));
                }
                1 | 2 => text.extend(random.choice(rare_bytes)),
                3..=8 => text.extend(format!(" {keyword} ").bytes()),
                9 | 10 => text.extend(format!(" {} ", keyword.to_uppercase()).bytes()),
                _ => text.push(common(random)),
            }
        }
        text
    }

    /// Keywords, and an identifier that also matches them.
    fn words(&mut self) -> Vec<String> {
        let folds = self.random.bool();
        let spell = |word: &String| if folds { format!("(?i:{word})") } else { word.clone() };
        let chosen = self.keywords.iter().filter(|_| self.random.u8(..8) != 0);
        chosen.map(spell).chain(["[a-wA-W][a-wA-W0_]*".to_owned()]).collect()
    }

    fn pattern(&mut self, contexts: Contexts) -> String {
        let anchor = if self.random.u8(..8) == 0 { "^" } else { "" };
        let body = match (self.random.u8(..10), contexts) {
            (0, _) => format!("{}$", self.solid(&ATOMS_WITHOUT_X)),
            (1, _) => format!("{}/{}", self.solid(&ATOMS), self.atom(&ATOMS)),
            (2, _) => format!("{}/{}", self.atom(&ATOMS), self.solid(&ATOMS)),
            (3, _) => format!(
                "{}/x{}",
                self.solid(&ATOMS_WITHOUT_X),
                self.expression(&ATOMS_WITHOUT_X, 2)
            ),
            (4..=6, Contexts::Any) => {
                format!("{}/{}", self.solid(&ATOMS), self.expression(&ATOMS, 3))
            }
            _ => self.expression(&ATOMS, 3),
        };
        format!("{anchor}{body}")
    }

    /// An expression that does not match the empty word.
    fn solid(&mut self, atoms: &[&str]) -> String {
        let (atom, rest) = (self.atom(atoms), self.expression(atoms, 2));
        if self.random.bool() { atom + &rest } else { rest + &atom }
    }

    fn expression(&mut self, atoms: &[&str], depth: usize) -> String {
        let Some(below) = depth.checked_sub(1) else { return self.atom(atoms) };
        let first = self.expression(atoms, below);
        match self.random.u8(..12) {
            0..=3 => first + &self.expression(atoms, below),
            4 | 5 => format!("({first}|{})", self.expression(atoms, below)),
            6 | 7 => format!("({first})*"),
            8 => format!("({first})+"),
            9 => format!("({first})?"),
            10 => format!("({first}){{1,3}}"),
            _ => first,
        }
    }

    fn atom(&mut self, atoms: &[&str]) -> String {
        atoms[self.random.usize(..atoms.len())].to_owned()
    }
}

//! Random sentences for the parser benchmarks, one byte a token, the same on every run.
//!
//! Punctuation stands for itself. In the C-like language:
//!
//! ```text
//! i name   n number   s string   t type   f if   e else   w while   o for   r return   b break
//! A &&   O ||   E ==   N !=   L <=   G >=   l <<   g >>   P ++   M --   D ->   a +=
//! ```
//!
//! In JSON: `s` string, `n` number, `t` true, `f` false, `z` null.

use fastrand::Rng;

/// How many tokens a workload has: far more than a branch predictor can remember.
pub const TOKENS: usize = 5_000_000;
/// That, and a tenth of it.
pub const SIZES: [usize; 2] = [TOKENS, TOKENS / 10];

/// Below this depth, each choice falls on the first alternative, which must end the recursion.
const DEEPEST: usize = 40;

/// A byte that stands for a phrase, and its alternatives with their weights.
type Phrase = (u8, &'static [(u32, &'static str)]);

/// Digits are phrases. The weights favour short expressions, mostly of names.
const C_LIKE: &[Phrase] = &[
    // A definition, and a list of statements.
    (b'0', &[(3, "ti(ti){1}"), (3, "ti(ti,t*i){1}"), (1, "t*i(){1}"), (1, "ti=n;")]),
    (b'1', &[(1, "2"), (2, "21")]),
    // A statement, and the body of one.
    (
        b'2',
        &[
            (24, "7=4;"),
            (16, "i(8);"),
            (10, "ti=4;"),
            (3, "t*i;"),
            (3, "7a4;"),
            (2, "iP;"),
            (8, "r4;"),
            (2, "b;"),
            (11, "f(9)3"),
            (3, "f(9){1}e3"),
            (2, "w(9)3"),
            (3, "o(i=n;i<5;iP)3"),
        ],
    ),
    (b'3', &[(2, "2"), (1, "{1}")]),
    // An expression, an operand, an operator, a variable, arguments and a condition.
    (b'4', &[(70, "5"), (28, "564"), (2, "9?5:5")]),
    (b'5', &[(55, "7"), (22, "n"), (4, "s"), (8, "i(8)"), (4, "(4)"), (2, "-5"), (3, "&7")]),
    (
        b'6',
        &[(8, "+"), (5, "-"), (4, "*"), (2, "/"), (1, "%"), (2, "&"), (2, "|"), (1, "l"), (1, "g")],
    ),
    (b'7', &[(70, "i"), (15, "iDi"), (5, "i.i"), (7, "i[4]"), (3, "*i")]),
    (b'8', &[(1, "4"), (1, "4,8")]),
    (
        b'9',
        &[
            (4, "7"),
            (3, "!5"),
            (5, "5E5"),
            (3, "5N5"),
            (3, "5<4"),
            (1, "5G4"),
            (2, "9A9"),
            (1, "9O9"),
        ],
    ),
];

/// Records with optional members and lists of varying length, as a web service sends them.
const JSON: &[Phrase] = &[
    (b'0', &[(1, "{s:n,s:s,s:1,s:{s:s,s:n,3},3},")]),
    // A value, elements, members and numbers.
    (
        b'1',
        &[
            (45, "s"),
            (25, "n"),
            (5, "t"),
            (7, "f"),
            (6, "z"),
            (4, "{3}"),
            (3, "[2]"),
            (3, "[4]"),
            (2, "[]"),
        ],
    ),
    (b'2', &[(1, "1"), (2, "1,2")]),
    (b'3', &[(1, "s:1"), (4, "s:1,3")]),
    (b'4', &[(1, "n"), (5, "n,4")]),
];

/// A program of at least `tokens` tokens.
pub fn c_like(tokens: usize) -> Vec<u8> {
    repeat(C_LIKE, tokens)
}

/// An array of at least `tokens` tokens.
pub fn json(tokens: usize) -> Vec<u8> {
    [b"[", &repeat(JSON, tokens)[..], b"z]"].concat()
}

/// Expands the first phrase until there are enough tokens.
fn repeat(phrases: &[Phrase], tokens: usize) -> Vec<u8> {
    let (mut sentence, mut random) = (Vec::new(), Rng::with_seed(1));
    while sentence.len() < tokens {
        expand(phrases, phrases[0].0, 0, &mut random, &mut sentence);
    }
    sentence
}

fn expand(phrases: &[Phrase], symbol: u8, depth: usize, random: &mut Rng, sentence: &mut Vec<u8>) {
    let Some((_, alternatives)) = phrases.iter().find(|(name, _)| *name == symbol) else {
        return sentence.push(symbol);
    };
    let total: u32 = alternatives.iter().map(|(weight, _)| weight).sum();
    let mut ticket = if depth < DEEPEST { random.u32(..total) } else { 0 };
    for &(weight, symbols) in *alternatives {
        if ticket < weight {
            return symbols.bytes().for_each(|it| expand(phrases, it, depth + 1, random, sentence));
        }
        ticket -= weight;
    }
}

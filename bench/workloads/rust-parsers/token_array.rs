// Turns each byte of its input into a token, and times the parser alone. The suite adds `token`,
// `run` and what the actions use.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Read;

mod ours;
use ours::Token;

fn main() {
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).expect("the input is a file");
    let tokens: Vec<Token> = bytes.iter().zip(0..).map(|(&byte, at)| token(byte, at)).collect();
    let start = std::time::Instant::now();
    let value = run(std::hint::black_box(&tokens));
    eprintln!("seconds {}", start.elapsed().as_secs_f64());
    let mut checksum = DefaultHasher::new();
    value.hash(&mut checksum);
    println!("{}", checksum.finish());
}

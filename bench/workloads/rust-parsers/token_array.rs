// Turns each byte of its input into a token, and times the parser alone. The suite adds `token`,
// `run` and the modules that they use.

use std::io::Read;

/// The actions only fold the parse tree into one number.
#[inline(always)]
pub fn mix(left: u64, right: u64, rule: u64) -> u64 {
    (left * 31 + right) ^ rule
}

fn main() {
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).expect("the input is a file");
    let tokens: Vec<Token> = bytes.iter().zip(0..).map(|(&byte, at)| token(byte, at)).collect();
    let start = std::time::Instant::now();
    let checksum = run(std::hint::black_box(&tokens));
    eprintln!("seconds {}", start.elapsed().as_secs_f64());
    println!("{checksum}");
}

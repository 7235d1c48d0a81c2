// Reads all of standard input, and then times one scanner on it. It prints a checksum of the kind,
// the length and the first byte of every token. The suite adds `tokens`.

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).expect("the input is text");
    let start = std::time::Instant::now();
    let (mut sum, mut count) = (0_usize, 0_usize);
    for (kind, span) in tokens(std::hint::black_box(&text)) {
        let token = kind + span.len() + usize::from(text.as_bytes()[span.start]);
        (sum, count) = (sum.wrapping_mul(3).wrapping_add(token), count + 1);
    }
    eprintln!("seconds {}", start.elapsed().as_secs_f64());
    println!("{count} tokens, checksum {sum:x}");
}

//! Evaluates the logic in each argument, and counts the operands that it needed.

mod parser {
    include!(concat!(env!("OUT_DIR"), "/short-circuit.tab.rs"));
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for text in std::env::args().skip(1) {
        // Any iterator of tokens with spans will do as a scanner.
        let tokens = text.char_indices().map(|(start, character)| {
            let token = parser::Token::from_char(character).ok_or("unexpected character");
            (token, start..start + character.len_utf8())
        });
        let mut evaluated = 0;
        let value = parser::parse(tokens, &mut evaluated).map_err(|error| error.to_string())?;
        println!("{text} is {value}, operands evaluated: {evaluated}");
    }
    Ok(())
}

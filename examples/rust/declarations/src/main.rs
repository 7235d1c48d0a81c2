//! Prints each name that standard input declares, with its type.

mod parser {
    include!(concat!(env!("OUT_DIR"), "/declarations.tab.rs"));
}
mod scanner {
    include!(concat!(env!("OUT_DIR"), "/declarations.lex.rs"));
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    Ok(parser::parse(scanner::Scanner::new(&text)).map_err(|error| error.to_string())?)
}

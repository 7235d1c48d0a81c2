//! Generates the scanner and the parser.

fn main() {
    lexgen::build("src/syntax/c.l");
    parsegen::build("src/syntax/c.y");
}

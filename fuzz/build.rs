//! Generates intc's scanner and parser.

fn main() {
    lexgen::build("../intc/src/syntax/c.l");
    parsegen::build("../intc/src/syntax/c.y");
}

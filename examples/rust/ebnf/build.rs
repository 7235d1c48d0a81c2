fn main() {
    lexgen::build("src/ebnf.l");
    parsegen::build("src/ebnf.y");
}

fn main() {
    lexgen::build("src/calc.l");
    parsegen::build("src/calc.y");
}

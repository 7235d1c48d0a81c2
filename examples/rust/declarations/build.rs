fn main() {
    lexgen::build("src/declarations.l");
    parsegen::build("src/declarations.y");
}

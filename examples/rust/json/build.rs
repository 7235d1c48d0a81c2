fn main() {
    lexgen::build("src/json.l");
    parsegen::build("src/json.y");
}

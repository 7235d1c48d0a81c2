pub fn main() {
    lexgen::build("lists.l");
    let build: fn(std::path::PathBuf) = parsegen::build;
    build("lists.y".into());
    // `build` only warns of a conflict.
    parsegen::build(String::from("ambiguous.y"));
}

fn main() {
    parsegen::build("src/short-circuit.y");
}

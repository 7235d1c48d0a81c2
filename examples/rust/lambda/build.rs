fn main() {
    lexgen::build("src/lambda.l");
    parsegen::build("src/lambda.y");
}

//! Generates the scanner and the parser.

fn main() -> Result<(), parsegen::BuildError> {
    lexgen::Builder::new("src/syntax/c.l").build()?;
    parsegen::Builder::new("src/syntax/c.y").build()?;
    Ok(())
}

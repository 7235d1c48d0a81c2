fn main() -> Result<(), parsegen::BuildError> {
    lexgen::Builder::new("src/ebnf.l").build()?;
    parsegen::Builder::new("src/ebnf.y").build()?;
    Ok(())
}

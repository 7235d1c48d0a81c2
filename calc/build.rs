fn main() -> Result<(), parsegen::BuildError> {
    lexgen::Builder::new("src/calc.l").build()?;
    parsegen::Builder::new("src/calc.y").build()?;
    Ok(())
}

fn main() -> Result<(), parsegen::BuildError> {
    lexgen::Builder::new("src/declarations.l").build()?;
    parsegen::Builder::new("src/declarations.y").build()?;
    Ok(())
}

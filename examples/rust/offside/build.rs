fn main() -> Result<(), parsegen::BuildError> {
    lexgen::Builder::new("src/offside.l").build()?;
    parsegen::Builder::new("src/offside.y").build()?;
    Ok(())
}

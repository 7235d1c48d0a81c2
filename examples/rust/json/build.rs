fn main() -> Result<(), parsegen::BuildError> {
    lexgen::Builder::new("src/json.l").build()?;
    parsegen::Builder::new("src/json.y").build()?;
    Ok(())
}

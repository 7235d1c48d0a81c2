fn main() -> Result<(), parsegen::BuildError> {
    lexgen::Builder::new("src/settings.l").build()?;
    parsegen::Builder::new("src/settings.y").build()?;
    Ok(())
}

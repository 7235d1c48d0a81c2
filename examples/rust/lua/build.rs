fn main() -> Result<(), parsegen::BuildError> {
    lexgen::Builder::new("src/lua.l").build()?;
    parsegen::Builder::new("src/lua.y").build()?;
    Ok(())
}

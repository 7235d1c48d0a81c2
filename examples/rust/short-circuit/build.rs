fn main() -> Result<(), parsegen::BuildError> {
    parsegen::Builder::new("src/short-circuit.y").build()?;
    Ok(())
}

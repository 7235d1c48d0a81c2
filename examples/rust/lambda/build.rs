fn main() -> Result<(), parsegen::BuildError> {
    lexgen::Builder::new("src/lambda.l").build()?;
    parsegen::Builder::new("src/lambda.y").build()?;
    Ok(())
}

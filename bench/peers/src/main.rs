//! Runs LALRPOP on `parser.lalrpop`, which gives `parser.rs`.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    lalrpop::Configuration::new().force_build(true).process_file("parser.lalrpop")
}

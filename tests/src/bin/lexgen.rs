//! The `lexgen` command, as the tests run it.

fn main() -> std::process::ExitCode {
    lexgen::cli::main()
}

//! The `lexgen` command.

fn main() -> std::process::ExitCode {
    lexgen::cli::main()
}

//! The `parsegen` command, as the tests run it.

fn main() -> std::process::ExitCode {
    parsegen::cli::main()
}

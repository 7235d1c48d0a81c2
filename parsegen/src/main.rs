//! The `parsegen` command.

fn main() -> std::process::ExitCode {
    parsegen::cli::main()
}

//! The `tafel` command.

fn main() -> std::process::ExitCode {
    tafel::main()
}

//! The `tafel` command.

fn main() {}

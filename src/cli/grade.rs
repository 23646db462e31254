//! `tafel grade`

use super::options::Options;
use super::report::Outcome;

#[derive(clap::Args)]
pub struct Arguments {}

pub fn run(_arguments: &Arguments, _options: &Options) -> Outcome {
    todo!()
}

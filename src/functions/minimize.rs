//! Minimisation, isomorphism and pumping.

use super::call::Call;
use super::signature::{A, Function, Kind, Outcome, optional};
use crate::automata::hopcroft;

pub const FUNCTIONS: &[Function] = &[Function {
    name: "minimize",
    parameters: &[A, optional("method", Kind::Choice(&["table", "partition", "brzozowski"]))],
    help: "The minimal complete DFA.",
    example: "minimize(D)",
    run: minimize,
}];

fn minimize(call: &mut Call) -> Outcome {
    let automaton = call.automaton("A")?;
    let dfa = call.complete_dfa(&automaton)?;
    Ok(hopcroft::minimal(&dfa, call.limits)?.into())
}

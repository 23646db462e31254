//! Running, determinising and tidying automata.

use super::call::Call;
use super::signature::{A, Function, Kind, Outcome, optional};
use crate::automata::subsets::{self, Subsets};
use crate::explain;

pub const FUNCTIONS: &[Function] = &[Function {
    name: "determinize",
    parameters: &[A, optional("subsets", Kind::Choice(&["reachable", "all"]))],
    help: "The subset construction.",
    example: "determinize(N)",
    run: determinize,
}];

fn determinize(call: &mut Call) -> Outcome {
    let nfa = call.automaton("A")?;
    let variant = if call.choice("subsets") == "all" { Subsets::All } else { Subsets::Reachable };
    let mut trace = call.trace();
    let dfa = subsets::determinize(&nfa, variant, call.limits, &mut trace)?;
    call.explain(|words| explain::subsets::explain(words, &nfa, &dfa, variant, trace.steps()));
    Ok(dfa.into())
}

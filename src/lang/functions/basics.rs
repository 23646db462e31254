//! Running, determinising and tidying automata.

use serde_json::json;

use super::call::{Call, Function, Outcome};
use super::renaming;
use super::signature::{A, Takes, choice, optional, required};
use crate::base::limits::Limit;
use crate::explain;
use crate::explain::finite::run::RunView;
use crate::theory::finite::epsilon::{self, Closure};
use crate::theory::finite::names::total;

use crate::theory::finite::subsets::{self, Subsets};
use crate::theory::finite::{Automaton, StateId, complete, prune, run};
use crate::value::{Report, Value};

#[derive(Clone, Copy, PartialEq, strum::VariantArray, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
enum RunMethod {
    Automaton,
    Split,
}

pub const FUNCTIONS: &[Function] = &[
    Function {
        name: "run",
        parameters: &[
            A,
            required("word", Takes::Text),
            optional("from", Takes::Names),
            choice::<RunView>("view"),
            choice::<RunMethod>("method"),
        ],
        help: "Whether A accepts the word; `from` starts in other states. With `view: tape`, slides show the word under a moving head. `method: split` splits it along a regex.",
        example: r#"run(N, "001")"#,
        run,
    },
    Function {
        name: "eps_closure",
        parameters: &[A],
        help: "For every state, the states that it reaches by ε-edges.",
        example: "eps_closure(E)",
        run: eps_closure,
    },
    Function {
        name: "remove_eps",
        parameters: &[A, choice::<Closure>("closure")],
        help: "An NFA with the same states and language, and no ε-edge.",
        example: "remove_eps(E)",
        run: remove_eps,
    },
    Function {
        name: "determinize",
        parameters: &[A, choice::<Subsets>("subsets")],
        help: "The subset construction.",
        example: "determinize(N)",
        run: determinize,
    },
    Function {
        name: "complete",
        parameters: &[A],
        help: "Adds a trap state, if one is needed.",
        example: "complete(P)",
        run: complete,
    },
    Function {
        name: "reachable",
        parameters: &[A],
        help: "Drops the states that no start state reaches.",
        example: "reachable(P)",
        run: |call| prune(call, false),
    },
    Function {
        name: "trim",
        parameters: &[A],
        help: "Drops the states that lie on no way from a start state to a final state.",
        example: "trim(P)",
        run: |call| prune(call, true),
    },
    renaming::RENAME,
    Function {
        name: "size",
        parameters: &[required("X", Takes::Any)],
        help: "The number of states, elements, variables, words, classes or figures; for a regex, of its symbols.",
        example: "size(N)",
        run: size,
    },
];

fn run(call: &mut Call) -> Outcome {
    if call.choice::<RunMethod>("method") == RunMethod::Split {
        return super::from_regex::split_word(call);
    }
    let automaton = call.automaton("A")?;
    let automaton = if automaton.is_deterministic() { automaton } else { call.with_plain_names(automaton)? };
    let word = call.word("word", automaton.alphabet())?;
    let mut from = if call.has("from") { call.states("from", &automaton)? } else { automaton.starts().to_vec() };
    from.sort_unstable();
    from.dedup();
    let mut trace = call.trace();
    let is_accepted = run::accepts(&automaton, &from, &word, call.limits, &mut trace)?;
    let view = call.choice("view");
    call.explain(|words| explain::finite::run::explain(words, &automaton, &word, trace.steps(), view));
    let sentence = move |words: crate::document::wording::Words| {
        let notation = explain::finite::notation::Notation::of(words, &automaton);
        explain::finite::run::verdict(&notation, &automaton.name, &from, &word, is_accepted)
    };
    Ok(Report::verdict(is_accepted, None, sentence).into())
}

fn eps_closure(call: &mut Call) -> Outcome {
    let automaton = call.automaton("A")?;
    let automaton = call.with_plain_names(automaton)?;
    let rounds = epsilon::closure_rounds(&automaton, call.limits)?;
    let pairs = rounds.iter().flatten().map(Vec::len).sum();
    call.limits.check(Limit::States, pairs)?;
    if call.wants_steps() {
        call.limits.check(Limit::Cells, automaton.size() * rounds.iter().map(Vec::len).max().unwrap_or(0))?;
    }
    call.explain(|words| explain::finite::epsilon::closure(words, &automaton, &rounds));
    let lengths = automaton.name_lengths();
    let members = |own: &Vec<Vec<StateId>>| Vec::from_iter(own.iter().flatten().map(|to| lengths[to.index()]));
    let both_ends = |(own, &from)| members(own).into_iter().flat_map(move |to| [from, to]);
    let mentions = Vec::from_iter(rounds.iter().zip(&lengths).flat_map(both_ends));
    call.limits.check(Limit::Output, Automaton::weight_of_names(&mentions))?;
    let printed = total(lengths.iter().copied().chain(rounds.iter().flat_map(members)));
    let names: Vec<String> = automaton.unique_names().iter().map(ToString::to_string).collect();
    let closures = rounds.iter().map(|own| explain::finite::epsilon::closure_after(own, usize::MAX));
    let listed: Vec<_> = names
        .iter()
        .zip(closures)
        .flat_map(|(from, closure)| closure.into_iter().map(|to| [from.clone(), names[to.index()].clone()]))
        .collect();
    let json = json!({ "kind": "relation", "elements": names, "pairs": listed });
    Ok(Report::new("a table of closures", json, move |words| {
        vec![explain::finite::epsilon::closure_table(words, &automaton, &rounds)]
    })
    .counting(pairs)
    .printing(printed)
    .into())
}

fn remove_eps(call: &mut Call) -> Outcome {
    let automaton = call.automaton("A")?;
    let automaton = call.with_plain_names(automaton)?;
    let variant = call.choice::<Closure>("closure");
    let mut trace = call.trace();
    let result = epsilon::remove_epsilon(&automaton, variant, call.limits, &mut trace)?;
    call.explain(|words| explain::finite::epsilon::removal(words, &automaton, &result, variant, trace.steps()));
    Ok(result.into())
}

fn determinize(call: &mut Call) -> Outcome {
    let nfa = call.automaton("A")?;
    let nfa = call.with_plain_names(nfa)?;
    let variant = call.choice::<Subsets>("subsets");
    let mut trace = call.trace();
    let dfa = subsets::determinize(&nfa, variant, call.limits, &mut trace)?;
    call.explain(|words| explain::finite::subsets::explain(words, &nfa, &dfa, variant, trace.steps()));
    Ok(dfa.into())
}

fn complete(call: &mut Call) -> Outcome {
    let automaton = call.automaton("A")?;
    let result = complete::complete(&automaton, call.limits)?;
    call.explain(|words| explain::finite::complete::explain(words, &automaton, &result));
    Ok(result.into())
}

fn prune(call: &mut Call, trims: bool) -> Outcome {
    let automaton = call.automaton("A")?;
    let result = if trims { prune::trim(&automaton, call.limits) } else { prune::reachable(&automaton, call.limits) }?;
    call.explain(|words| explain::finite::prune::explain(words, &automaton, trims));
    Ok(result.into())
}

fn size(call: &mut Call) -> Outcome {
    let value = &call.value("X")?.value;
    value.count().map(Value::Number).ok_or_else(|| {
        call.error(
            "X",
            format!("{} has no size", value.noun()),
            "give an automaton, a regex, a relation or a list of things",
        )
    })
}

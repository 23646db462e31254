//! Random tasks.

use serde_json::Value;

use crate::harness::{Folder, check, refusal, result};

/// The JSON `result` of the last value in `source`.
fn drawn(source: &str, seed: &str) -> Value {
    Folder::with_source(source).run(&["render", "in.tafel", "-f", "json", "--seed", seed]).json()["result"].take()
}

/// A task in one line.
fn task(call: &str, seed: &str) -> String {
    let task = drawn(&format!("let T = {call}"), seed);
    let joined = |item: &Value| match item {
        Value::Array(parts) => parts.iter().map(|part| part.as_str().unwrap()).collect::<String>(),
        other => other.as_str().unwrap().to_owned(),
    };
    let lists = ["transitions", "final", "pairs"].map(|field| task[field].as_array());
    let lines = lists.into_iter().flatten().map(|items| items.iter().map(joined).collect::<Vec<_>>().join(" "));
    lines.chain(task["text"].as_str().map(str::to_owned)).collect::<Vec<_>>().join("; ").replace('q', "")
}

/// Exam sheets are rebuilt from their seeds years later, so these values must never change.
#[test]
fn a_seed_gives_the_same_task_in_every_release() {
    for (call, seed, expected) in [
        ("random_dfa(states: 6, minimal: 4, rounds: 2)", "1", "0a1 0b2 1a3 1b4 2a3 2b1 3a5 3b4 4a1 4b2 5a5 5b4; 3 5"),
        ("random_dfa()", "18446744073709551615", "0a1 0b2 1a3 1b1 2a3 2b4 3a2 3b3 4a3 4b5 5a3 5b2; 0 2 4 5"),
        (
            "random_dfa(states: 9, minimal: 9, rounds: 7)",
            "2",
            "0a1 0b2 1a3 1b4 2a5 2b6 3a1 3b3 4a6 4b3 5a7 5b7 6a1 6b8 7a3 7b7 8a7 8b6; 0 1 3 4 5 6 7",
        ),
        (
            "random_dfa(states: 8, minimal: 8, rounds: 1)",
            "3",
            "0a1 0b2 1a3 1b4 2a5 2b4 3a6 3b0 4a5 4b7 5a6 5b3 6a0 6b2 7a2 7b6; 1 2 4 5",
        ),
        ("random_nfa(states: 3, subsets: 6)", "1", "0a1 1a2 1b0 2a2 2b0 2b2; 2"),
        ("random_nfa()", "2", "0a1 0b0 0b2 2a1 2b1; 1"),
        (
            "random_nfa(states: 7, subsets: 128)",
            "3",
            "0a1 0b0 0b1 1a2 2a3 2b1 2b2 3a4 3b1 3b3 4a5 4b1 4b4 5a6 5b1 5b5 6a0 6b1 6b6; 4",
        ),
        (
            "random_nfa(states: 6, subsets: 2)",
            "4",
            "0a0 0b0 0b1 0b2 0b3 0b4 0b5 1a0 1b1 1b4 2b0 2b1 2b2 2b3 2b4 2b5 3b0 3b1 3b2 3b3 3b4 3b5 4a0 4b1 4b4 5b0 5b1 5b2 5b3 5b4 5b5; 2 3 5",
        ),
        ("random_regex(size: 6)", "1", "(ba)*(b|a*ba)"),
        ("random_regex(size: 20, alphabet: 0..2)", "2", "0*(1|2)0121(0|2)*220(0|12*)1(01*|20*)"),
        ("random_order(elements: 6)", "1", "aa bb ca cb cc db dd de ee fa fb fc fe ff"),
        (
            "random_order(elements: 9)",
            "2",
            "aa bb bf bh cc db dd df dh ea eb ec ee ef eg eh ff ga gc gf gg gh hh ia ic if ig ih ii",
        ),
    ] {
        assert_eq!(task(call, seed), expected, "{call}");
    }
}

#[test]
fn each_call_draws_its_own_task_whatever_other_functions_draw() {
    let first = drawn("let A = random_dfa()", "5");
    assert_ne!(drawn("let A = random_dfa()\nlet B = random_dfa()", "5"), first);
    assert_ne!(drawn("let A = random_dfa()", "6"), first);
    assert_eq!(drawn("let N = random_nfa()\nlet A = random_dfa()", "5"), first);
}

#[test]
fn wishes_are_met() {
    check(
        "assert size(determinize(random_nfa(states: 3, subsets: 6))) == 6
         assert size(determinize(random_nfa(subsets: 20, alphabet: {x, y, z}))) == 20
         assert size(minimize(random_dfa(states: 6, minimal: 4, rounds: 2))) == 4
         assert size(minimize(random_dfa(rounds: 5))) == 7
         assert size(random_dfa(minimal: 4)) == 6
         assert size(to_nfa(random_regex(size: 9), method: glushkov)) == 10",
    );
    assert_eq!(result("", "random_dfa(alphabet: 0..2)")["alphabet"], serde_json::json!(["0", "1", "2"]));
}

#[test]
fn rounds_are_those_that_the_triangle_shows() {
    for rounds in 1..=4 {
        let source = format!("let D = random_dfa(states: 8, minimal: 6, rounds: {rounds})");
        let steps = crate::harness::steps(&source, "minimize(D, method: table, cells: round)");
        let triangle = steps.iter().map(|step| &step["table"]).rfind(|table| table["head"][0] == "").unwrap();
        let rows = triangle["rows"].as_array();
        let cells = rows.unwrap().iter().flat_map(|row| &row.as_array().unwrap()[1..]);
        assert_eq!(cells.filter_map(|cell| cell.as_str()?.parse().ok()).max(), Some(rounds));
    }
}

#[test]
fn wishes_that_cannot_be_met_are_refused_with_the_reason() {
    for (call, reason) in [
        ("random_dfa(states: 3, minimal: 4)", "cannot turn 3 states into 4"),
        ("random_dfa(minimal: 4, rounds: 3)", "at least 5 states"),
        ("random_dfa(minimal: 9, rounds: 1)", "at most 8 states"),
        ("random_dfa(states: 0)", "at least 1"),
        ("random_dfa(rounds: 4000000000)", "at least 4000000002 states"),
        ("random_dfa(alphabet: {a, ε})", "not a symbol"),
        ("random_nfa(states: 3, subsets: 9)", "only 8 subsets"),
        ("random_nfa(states: 3, subsets: 1)", "second subset"),
        ("random_nfa(states: 2, subsets: 4, alphabet: {a})", "found no NFA"),
        ("random_regex(size: 1000000)", "at most 1000"),
        ("random_order(elements: 0)", "at least 1"),
    ] {
        let message = refusal(&format!("let T = {call}"));
        assert!(message.contains(reason), "{message}");
    }
}

//! Closure operations.

use serde_json::{Value, json};

use crate::harness::{check, refusal, result, steps};

const OPERANDS: &str = "
dfa A { start p; final p; p -> q : a; p -> p : b; q -> p : a; q -> q : b }
dfa B { start 1; final 2; 1 -> 1 : a; 1 -> 2 : b; 2 -> 1 : a; 2 -> 2 : b }
dfa C { start p; final q; p -> p : a; p -> q : b }
nfa Cycle { start s, f; final f; s -> f : eps; f -> s : eps; f -> f : c }
nfa Startless { start {}; final q; p -> q : a }
let Nothing = trim(/∅/)
";

fn edges(automaton: &Value) -> Vec<String> {
    let text = |part: &Value| part.as_str().unwrap_or("ε").to_owned();
    let edge = |edge: &Value| edge.as_array().unwrap().iter().map(text).collect::<Vec<_>>().join(" ");
    let mut edges: Vec<_> = automaton["transitions"].as_array().unwrap().iter().map(edge).collect();
    edges.sort();
    edges
}

fn captions(expression: &str) -> String {
    steps(OPERANDS, expression).iter().map(|step| step["caption"].as_str().unwrap()).collect::<Vec<_>>().join("\n")
}

#[test]
fn the_complement_of_an_nfa_is_not_the_nfa_with_its_final_states_swapped() {
    check(
        "nfa N { start p; final q; p -> p, q : a }
         assert equivalent(complement(N), /ε/)
         assert empty(complement(/a*/))
         assert equivalent(complement(reverse(complement(/a*/))), /a*/)",
    );
}

#[test]
fn the_complement_is_taken_over_the_widened_alphabet() {
    check(
        "assert equivalent(complement(/a*/, alphabet: {a, b}), /a*b(a|b)*/)
         assert equivalent(complement(/a*/, alphabet: {b}), /a*b(a|b)*/)
         assert equivalent(complement(/∅/), /ε/)
         assert equivalent(complement(trim(/∅/), alphabet: 0..1), /(0|1)*/)",
    );
    assert!(refusal("let X = complement(/a/, alphabet: {{a, b}})").contains("is no symbol"));
}

#[test]
fn pairs_come_in_the_order_in_which_they_are_found() {
    let product = result(OPERANDS, "intersect(A, B)");
    assert_eq!(product["kind"], "dfa");
    assert_eq!(product["states"], json!(["(p,1)", "(q,1)", "(p,2)", "(q,2)"]));
    for (function, finals) in [
        ("intersect", json!(["(p,2)"])),
        ("union", json!(["(p,1)", "(p,2)", "(q,2)"])),
        ("difference", json!(["(p,1)"])),
        ("symmetric_difference", json!(["(p,1)", "(q,2)"])),
    ] {
        assert_eq!(result(OPERANDS, &format!("{function}(A, B, pairs: all)"))["final"], finals);
    }
    assert_eq!(result(OPERANDS, "size(intersect(A, A))")["value"], 2);
    assert_eq!(result(OPERANDS, "size(intersect(A, A, pairs: all))")["value"], 4);
}

#[test]
fn the_table_of_pairs_fills_cell_by_cell() {
    let steps = steps(OPERANDS, "intersect(A, B)");
    assert_eq!(steps.len(), 1 + 8 + 2);
    assert_eq!(steps[1]["table"]["rows"][0].as_array().unwrap()[1..], [json!("(q,1)"), json!("")]);
    assert_eq!(steps[2]["table"]["rows"][0].as_array().unwrap()[1..], [json!("(q,1)"), json!("(p,2)")]);
}

#[test]
fn only_intersection_takes_its_operands_as_they_are() {
    assert_eq!(result(OPERANDS, "intersect(Cycle, Cycle)")["kind"], "nfa");
    assert!(!captions("intersect(A, C)").contains("trap"));
    assert!(captions("union(A, C)").contains("trap"));
    assert!(captions("difference(A, Cycle)").contains("alphabets"));
    check("assert equivalent(union(/a/, /bc/), /a|bc/)\nassert equivalent(difference(/a*/, /b|aa/), /ε|a|aaaa*/)");
}

#[test]
fn each_variant_builds_exactly_its_edges() {
    for (expression, start, finals, expected) in [
        ("union(C, C, method: eps)", "s", "q q'", "p a p, p b q, p' a p', p' b q', s ε p, s ε p'"),
        ("union(C, C, method: disjoint)", "p p'", "q q'", "p a p, p b q, p' a p', p' b q'"),
        ("concat(C, C)", "p", "q'", "p a p, p b q, p' a p', p' b q', q ε p'"),
        ("concat(C, C, method: direct)", "p", "q'", "p a p, p b q, p' a p', p' b q', q a p', q b q'"),
        ("star(C)", "s", "s q", "p a p, p b q, q ε s, s ε p"),
        ("star(C, method: two_states)", "s", "f", "f ε p, p a p, p b q, q ε f, s ε f, s ε p"),
        ("star(C, method: direct)", "s p", "s q", "p a p, p b q, q a p, q b q"),
        ("plus(C)", "p", "q", "p a p, p b q, q ε p"),
        ("power(C, 0)", "s", "s", ""),
        ("power(C, 2)", "(p,1)", "(q,2)", "(p,1) a (p,1), (p,1) b (q,1), (p,2) a (p,2), (p,2) b (q,2), (q,1) ε (p,2)"),
        ("reverse(C)", "q", "p", "p a p, q b p"),
    ] {
        let automaton = result(OPERANDS, expression);
        assert_eq!(automaton["start"], json!(start.split(' ').collect::<Vec<_>>()), "{expression}");
        assert_eq!(automaton["final"], json!(finals.split(' ').collect::<Vec<_>>()), "{expression}");
        assert_eq!(edges(&automaton).join(", "), expected, "{expression}");
    }
}

#[test]
fn edges_into_start_states_do_not_mislead_the_direct_variants() {
    check(&format!(
        "{OPERANDS}
         assert not run(star(C, method: direct), \"a\")
         assert equivalent(star(C, method: direct), /(a*b)*/)
         assert equivalent(concat(C, A, method: direct), /a*b(b|ab*a)*/)
         assert equivalent(concat(Cycle, C, method: direct), /c*a*b/)"
    ));
}

#[test]
fn a_new_state_gives_way_to_an_old_name() {
    assert_eq!(result(OPERANDS, "star(Cycle, method: two_states)")["states"], json!(["s'", "s", "f", "f'"]));
}

#[test]
fn every_variant_explains_awkward_operands_in_both_languages() {
    let calls = "complement(X); intersect(X, X); intersect(X, C, pairs: all); union(X, C); difference(C, X);
        symmetric_difference(X, X, pairs: all); union(X, X, method: eps); union(C, X, method: disjoint); concat(X, C);
        concat(C, X, method: direct); star(X); star(X, method: two_states); star(X, method: direct); plus(X);
        power(X, 0); power(X, 1); power(X, 3); reverse(X)";
    for (operand, language, conclusion) in
        [("Cycle", "en", "This "), ("Startless", "de", "Dieser "), ("Nothing", "en", "This "), ("/ε/", "de", "Dieser ")]
    {
        let source = format!("set language = {language}{OPERANDS}");
        for call in calls.split(';').map(|call| call.trim().replace('X', operand)) {
            let last = steps(&source, &call).pop().unwrap();
            assert!(last["caption"].as_str().unwrap().starts_with(conclusion), "{call}: {last}");
        }
    }
}

#[test]
fn options_that_do_not_apply_and_sizes_beyond_the_limit_are_refused() {
    assert!(refusal("let X = union(/a/, /b/, method: eps, pairs: all)").contains("only a product has pairs"));
    assert!(refusal("let X = power(/a/, 4000000000)").contains("--max-states"));
    assert!(refusal("let P = power(/a/, 600)\nlet X = intersect(P, P, pairs: all)").contains("--max-states"));
}

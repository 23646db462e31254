//! Every limit refuses with the flag that raises it.

use crate::harness::{Folder, refusal};

/// The NFA for "the nth symbol from the end is b", whose DFA has 2ⁿ states.
fn nth_from_the_end(n: usize) -> String {
    let chain: String = (1..n).map(|state| format!("{state} -> {} : a, b; ", state + 1)).collect();
    format!("nfa N {{ start 0; 0 -> 0 : a, b; 0 -> 1 : b; {chain} final {n} }}\nlet D = determinize(N)\n")
}

#[test]
fn deep_input_is_refused_before_it_is_read() {
    let deep =
        |open: &str, middle: &str, close: &str| format!("{}{middle}{}", open.repeat(10_000), close.repeat(10_000));
    let chain: String = (0..1000).map(|index| format!("let A{} = trim(A{index})\n", index + 1)).collect();
    for source in [
        format!("let R = /{}/", deep("(", "a", ")")),
        format!("let A = {}", deep("trim(", "/a/", ")")),
        format!("let A = divides({})", deep("{", "1", "}")),
        format!("let A =\n{}", deep("[\n", "1", "]")),
        format!("let A0 = /a/\n{chain}"),
    ] {
        assert!(refusal(&source).contains("--max-nesting"), "{}", &source[..20]);
    }
    assert!(refusal(&deep("solution { ", "", "}")).contains("--max-nesting"));
}

#[test]
fn growth_is_refused_with_the_flag() {
    for (source, flag) in [
        ("let R = /((a^999)^999)^999/", "--max-regex"),
        ("let W = words(/(a|b)*/, 60)", "--max-words"),
        ("let W = words(/a*/, 1000000000)", "--max-words"),
        ("let D = determinize(/a^40/, subsets: all)", "--max-states"),
        ("nfa N { states 0..99999999999 }", "--max-states"),
        ("nfa N { start 0; 0 -> 0 : 0..99999999999 }", "--max-elements"),
        ("nfa N { start 0; 0..9999 -> 0..9999 : a }", "--max-edges"),
    ] {
        assert!(refusal(source).contains(flag), "{source}");
    }
}

#[test]
fn a_flag_moves_its_limit() {
    let folder = Folder::with_source(&nth_from_the_end(4));
    for (flag, needed, arguments) in [
        ("--max-states", 16, ["render", "in.tafel", "-f", "json"].as_slice()),
        ("--max-edges", 32, &["check", "in.tafel"]),
        ("--max-drawn", 16, &["render", "in.tafel", "-f", "svg"]),
        ("--max-steps", 34, &["render", "in.tafel", "--steps", "-f", "json"]),
        ("--max-input", nth_from_the_end(4).len(), &["check", "in.tafel"]),
    ] {
        let run = |most: usize| folder.run(&[arguments, &[flag, &most.to_string()]].concat());
        assert!(run(needed - 1).fails_with(2).contains(flag), "{flag}");
        run(needed).succeeds();
    }
    assert!(folder.run(&["check", "in.tafel", "--max-work", "20"]).fails_with(2).contains("--max-work"));
    assert!(folder.run(&["render", "in.tafel", "--max-cells", "20"]).fails_with(2).contains("--max-cells"));
}

#[test]
fn a_document_gets_the_table_of_what_is_too_large_to_draw() {
    let folder = Folder::with_source(&nth_from_the_end(8));
    assert!(folder.run(&["render", "in.tafel", "-f", "svg"]).fails_with(2).contains("--max-drawn"));
    let page = folder.run(&["render", "in.tafel", "-f", "latex", "--as", "figure"]).succeeds();
    assert!(page.contains("With 256 states") && page.contains(r"\toprule") && !page.contains(r"\begin{tikzpicture}"));
}

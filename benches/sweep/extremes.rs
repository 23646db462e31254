//! Whole sources, each of which has one thing as large as the limits allow. If that is a value, it is called `X`.

use std::fmt::Write;

/// The name that chooses them, as that of a size does.
pub const NAME: &str = "extreme";

/// One of its states has a name of a million characters.
const NAMED: &str = "minimize(determinize(/(a|b)*a(a|b)^11|(a|b)*a(a|b)^3(a|b)*/))";

const EXERCISE: &str = "exercise { solution { steps minimize(random_dfa(states: 6)) } }\n";

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).fold(String::new(), |mut lines, index| {
        writeln!(lines, "{}", line(index)).unwrap();
        lines
    })
}

/// With 64 states, and an edge between most of them.
fn dense(symbols: usize) -> String {
    let edge = |index: usize| {
        let (state, symbol) = (index / symbols, index % symbols);
        format!("q{state} -> q{} : s{symbol}", (7 * state + symbol * symbol + symbol / 7) % 64)
    };
    format!("dfa D {{ start q0; final q1\n{}}}\n", lines(64 * symbols, edge))
}

fn run_on_dense(length: usize) -> String {
    let word = Vec::from_iter((0..length).map(|index| format!("s{}", index * index % 37))).join(" ");
    format!("{}let X = run(D, \"{word}\")\nsteps X", dense(40))
}

fn ring(states: usize, name: impl Fn(usize) -> String) -> String {
    let edge = |state: usize| format!("\"{}\" -> \"{}\" : a", name(state), name((state + 1) % states));
    format!("dfa X {{ start \"{}\"\n{}}}\nshow X; show X as table", name(0), lines(states, edge))
}

/// Each with its label.
pub fn sources() -> Vec<(&'static str, String)> {
    vec![
        ("a name in steps", format!("let X = determinize({NAMED}); steps X")),
        ("a name in a run", format!("let X = run({NAMED}, \"{}\"); steps X", "ab".repeat(20))),
        ("a name twice", format!("let N = {NAMED}; let X = isomorphic(N, N); steps X")),
        ("a typed name", ring(2, |state| format!("{state}{}", "x".repeat(1_200_000)))),
        ("long typed names", ring(64, |state| format!("{state} {}", "wide ".repeat(6000)))),
        ("a full table", "let X = determinize(/(a|b)*a(a|b)^11/); show X as table".to_owned()),
        ("many full tables", lines(3, |_| "show determinize(/(a|b)*a(a|b)^11/) as table".to_owned())),
        ("many words", "let X = words(/(a|b)*/, 15); show X".to_owned()),
        ("many symbols", format!("{}let X = D; show X", dense(270))),
        ("a run on many edges", run_on_dense(100)),
        ("a long run on many edges", run_on_dense(590)),
        ("a long run", format!("let X = run(random_dfa(states: 64), \"{}\"); steps X", "abb".repeat(195))),
        ("a long paragraph", format!("text \"{}\"", "a state and an edge, ".repeat(200_000))),
        ("many paragraphs", lines(10_000, |n| format!("text \"{}\"", format!("to $q_{{{n}}}$ ").repeat(20)))),
        ("many statements", lines(200_000, |index| format!("let R{index} = /a/")) + "show R0"),
        ("many exercises", EXERCISE.repeat(300)),
        ("many figures", lines(20_000, |_| "show less_equal(1..64) as digraph".to_owned())),
    ]
}

//! How short the regexes of `to_regex` are, beside plain state elimination under the best of all orders.
//!
//! `cargo bench --bench short_regexes -- 1 2 3` measures one set of 100 DFAs for each seed. The baseline shares no
//! code with Tafel, and every regex is checked against its DFA on all short words.

use std::collections::BTreeSet;
use std::fmt::Write as _;
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

const SIZES: [usize; 4] = [3, 4, 5, 6];
const EACH: usize = 25;
const TARGET: f64 = 0.9;
const LONGEST_CHECKED: usize = 8;

/// Over {a, b}, with start state 0.
struct Dfa {
    next: Vec<[usize; 2]>,
    finals: Vec<bool>,
}

impl Dfa {
    /// Draws until the DFA is minimal. Each state is final with probability 0.4.
    fn random_minimal(size: usize, rng: &mut ChaCha8Rng) -> Self {
        loop {
            let next = (0..size).map(|_| [(); 2].map(|()| rng.next_u32() as usize % size)).collect();
            let dfa = Self { next, finals: (0..size).map(|_| rng.next_u32() % 5 < 2).collect() };
            let words = words(size);
            let reached: BTreeSet<_> = words.iter().map(|word| dfa.run(0, word)).collect();
            let future = |state| words.iter().map(|word| dfa.finals[dfa.run(state, word)]).collect::<Vec<_>>();
            if reached.len() == size && (0..size).map(future).collect::<BTreeSet<_>>().len() == size {
                return dfa;
            }
        }
    }

    fn run(&self, from: usize, word: &str) -> usize {
        word.bytes().fold(from, |state, symbol| self.next[state][usize::from(symbol - b'a')])
    }

    fn source(&self) -> String {
        let mut text = "dfa A {\n  start q0\n".to_owned();
        for (state, [on_a, on_b]) in self.next.iter().enumerate() {
            let mark = if self.finals[state] { format!("; final q{state}") } else { String::new() };
            writeln!(text, "  q{state} -> q{on_a} : a; q{state} -> q{on_b} : b{mark}").unwrap();
        }
        text + "}\n"
    }

    /// The symbols of plain elimination, which only leaves out ε as a factor and ∅, under its best order.
    fn baseline(&self) -> usize {
        let size = self.next.len();
        let mut symbols = vec![vec![None; size + 2]; size + 2];
        symbols[size][0] = Some(0);
        for (state, targets) in self.next.iter().enumerate() {
            targets.iter().for_each(|&to| *symbols[state][to].get_or_insert(0) += 1);
            symbols[state][size + 1] = self.finals[state].then_some(0);
        }
        fewest(&symbols, &(0..size).collect::<Vec<_>>())
    }
}

/// `symbols` holds the count for each edge; the last two nodes are the source and the sink.
fn fewest(symbols: &[Vec<Option<usize>>], open: &[usize]) -> usize {
    let (source, sink) = (symbols.len() - 2, symbols.len() - 1);
    let without = |&state: &usize| {
        let rest: Vec<_> = open.iter().copied().filter(|&other| other != state).collect();
        let mut after = symbols.to_vec();
        for &from in rest.iter().chain([&source]) {
            for &to in rest.iter().chain([&sink]) {
                if let (Some(first), Some(last)) = (symbols[from][state], symbols[state][to]) {
                    *after[from][to].get_or_insert(0) += first + symbols[state][state].unwrap_or(0) + last;
                }
            }
        }
        fewest(&after, &rest)
    };
    open.iter().map(without).min().or(symbols[source][sink]).unwrap_or(0)
}

fn words(longest: usize) -> Vec<String> {
    let spell = |length, bits: usize| (0..length).map(|at| if bits >> at & 1 == 0 { 'a' } else { 'b' }).collect();
    (0..=longest).flat_map(|length| (0..1 << length).map(move |bits| spell(length, bits))).collect()
}

/// The words up to [`LONGEST_CHECKED`] of the regex that `text` begins with. Reads up to an unmatched `)`.
fn language(text: &mut std::iter::Peekable<std::str::Chars>) -> BTreeSet<String> {
    let product = |left: &BTreeSet<String>, right: &BTreeSet<String>| -> BTreeSet<String> {
        let pairs = left.iter().flat_map(|u| right.iter().map(move |v| (u, v)));
        pairs.filter(|(u, v)| u.len() + v.len() <= LONGEST_CHECKED).map(|(u, v)| format!("{u}{v}")).collect()
    };
    let epsilon = BTreeSet::from([String::new()]);
    let (mut union, mut current) = (BTreeSet::new(), epsilon.clone());
    while let Some(sign) = text.next().filter(|&sign| sign != ')') {
        let mut factor = match sign {
            '|' => {
                union.extend(std::mem::replace(&mut current, epsilon.clone()));
                continue;
            }
            '(' => language(text),
            'ε' => epsilon.clone(),
            '∅' => BTreeSet::new(),
            symbol => BTreeSet::from([symbol.to_string()]),
        };
        if text.next_if_eq(&'*').is_some() {
            factor.insert(String::new());
            factor =
                (0..LONGEST_CHECKED.next_power_of_two().ilog2()).fold(factor, |rounds, _| product(&rounds, &rounds));
        }
        current = product(&current, &factor);
    }
    union.into_iter().chain(current).collect()
}

/// The regex, and the time of the whole process.
fn to_regex(dfa: &Dfa) -> (String, Duration) {
    let file = tempfile::Builder::new().suffix(".tafel").tempfile().unwrap();
    std::fs::write(&file, dfa.source()).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_tafel"));
    command.arg("render").arg(file.path()).args(["-e", "to_regex(A)", "-f", "json"]);
    let start = Instant::now();
    let output = command.output().unwrap();
    let time = start.elapsed();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let json: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let regex = json["result"]["text"].as_str().unwrap().to_owned();
    let accepted = words(LONGEST_CHECKED).into_iter().filter(|word| dfa.finals[dfa.run(0, word)]).collect();
    assert!(language(&mut regex.chars().peekable()) == accepted, "{regex} is wrong for\n{}", dfa.source());
    (regex, time)
}

fn main() -> ExitCode {
    let mut seeds: Vec<u64> = std::env::args().filter_map(|argument| argument.parse().ok()).collect();
    if seeds.is_empty() {
        seeds.extend(1..=5);
    }
    println!("seed  baseline  to_regex  ratio  mean time  longest time");
    let mut is_reached = true;
    for seed in seeds {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let (mut plain, mut ours, mut times) = (0, 0, Vec::new());
        for size in SIZES.into_iter().flat_map(|size| [size; EACH]) {
            let dfa = Dfa::random_minimal(size, &mut rng);
            let (regex, time) = to_regex(&dfa);
            plain += dfa.baseline();
            ours += regex.matches(['a', 'b']).count();
            times.push(time.as_secs_f64() * 1000.0);
        }
        let count = times.len() as f64;
        let (plain, ours) = (plain as f64 / count, ours as f64 / count);
        let (mean, longest) = (times.iter().sum::<f64>() / count, times.iter().copied().fold(0.0, f64::max));
        println!("{seed:4}  {plain:8.2}  {ours:8.2}  {:5.3}  {mean:6.0} ms  {longest:9.0} ms", ours / plain);
        is_reached &= ours <= TARGET * plain;
    }
    if is_reached { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

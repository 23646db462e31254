//! The files of flaci.com.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::{Value as Json, json};

use crate::base::choice::Choice;
use crate::base::diagnostic::Diagnostic;
use crate::base::limits::Limits;
use crate::document::Diagram;
use crate::document::wording::Words;
use crate::exchange::export::laid_out;
use crate::exchange::export::places::{check_size, on_canvas};
use crate::explain::finite::notation::Notation;
use crate::explain::finite::scene::Scene;
use crate::explain::pushdown::NamedPda;
use crate::explain::transducer::NamedTransducer;
use crate::explain::turing::NamedTm;
use crate::render::Renderer;
use crate::theory::control::Control;
use crate::theory::finite::{Alphabet, Automaton, Kind};
use crate::theory::pushdown::acceptance::convert;
use crate::theory::pushdown::plain::popping_one;
use crate::theory::pushdown::{Acceptance, Pda};
use crate::theory::transducer::Transducer;
use crate::theory::transducer::convert::long_output;
use crate::theory::turing::{TapeKind, TuringMachine};

/// Of a state, and the height of a loop, in FLACI's pixels.
const RADIUS: i32 = 30;
const LOOP: i32 = -150;

/// The labels of the moves from one state, by target.
type Edges = BTreeMap<usize, Vec<Json>>;

struct FlaciMachine<'a> {
    kind: &'static str,
    control: &'a Control,
    alphabet: &'a Alphabet,
    /// The stack's or the tape's, with the bottom or the blank first; or the outputs.
    others: Vec<&'a str>,
    moves: Vec<(usize, usize, Json)>,
    outputs: Option<Vec<&'a str>>,
}

fn refusal(what: &str) -> Diagnostic {
    Diagnostic::error(format!("FLACI has no {what}")).with_help("`-f json` and `-f tafel` keep the machine as it is")
}

impl FlaciMachine<'_> {
    fn write(self, renderer: &Renderer, diagram: impl FnOnce() -> Arc<Diagram>) -> Result<String, Diagnostic> {
        let Self { kind, control, alphabet, others, moves, outputs } = self;
        check_size("FLACI", control.size() + moves.len())?;
        if control.starts.len() > 1 {
            return Err(refusal("automaton with several start states"));
        }
        let places = on_canvas(renderer, control, moves.len(), diagram);
        let mut edges = vec![Edges::new(); control.size()];
        moves.into_iter().for_each(|(from, to, label)| edges[from].entry(to).or_default().push(label));
        let state = |(from, ((x, y), edges)): (usize, ((f64, f64), Edges))| {
            let edge = |(to, labels)| json!({ "Source": from + 1, "Target": to + 1, "x": 0, "y": if to == from { LOOP } else { 0 }, "Labels": labels });
            let mut state = json!({
                "ID": from + 1,
                "Name": control.names[from].to_string(),
                "x": x.round() as i64,
                "y": y.round() as i64,
                "Radius": RADIUS,
                "Transitions": edges.into_iter().map(edge).collect::<Vec<_>>(),
                "Start": control.starts.contains(&from),
                "Final": control.finals[from],
            });
            outputs.iter().for_each(|outputs| state["Output"] = outputs[from].into());
            state
        };
        let states: Vec<_> = places.into_iter().zip(edges).enumerate().map(state).collect();
        let automaton =
            json!({ "Alphabet": alphabet.texts().collect::<Vec<_>>(), "StackAlphabet": others, "States": states });
        Ok(laid_out(&json!({ "name": "Tafel", "description": "", "type": kind, "automaton": automaton })))
    }
}

pub fn automaton(renderer: &Renderer, automaton: &Automaton) -> Result<String, Diagnostic> {
    check_size("FLACI", automaton.size() + automaton.transition_count())?;
    let control = Control {
        names: automaton.unique_names(),
        starts: automaton.starts().iter().map(|start| start.index()).collect(),
        finals: automaton.states().map(|state| automaton.is_final(state)).collect(),
        hints: automaton.hints().clone(),
    };
    let alphabet = automaton.alphabet();
    let moves = automaton
        .transitions()
        .map(|(from, on, to)| (from.index(), to.index(), json!(on.map_or("", |on| alphabet.text(on)))));
    let kind = if automaton.kind() == Kind::Dfa { "DEA" } else { "NEA" };
    let diagram = || Scene::of(&Notation::of(Words { settings: renderer.settings }, automaton)).finish();
    FlaciMachine { kind, control: &control, alphabet, others: Vec::new(), moves: moves.collect(), outputs: None }
        .write(renderer, diagram)
}

/// Its automata pop exactly one symbol, and accept by final state.
pub fn pushdown(renderer: &Renderer, old: &Pda) -> Result<String, Diagnostic> {
    let limits = Limits::default();
    let pops_nothing = old.moves.iter().any(|step| step.pop.is_empty());
    let fits =
        old.acceptance == Acceptance::Final && old.control.starts.len() <= 1 && old.bottom.is_some() && !pops_nothing;
    let pda = &popping_one(&if fits { old.clone() } else { convert(old, Acceptance::Final, 'q').pda }, &limits)?;
    if pda.moves != old.moves {
        let warning = Diagnostic::warning(
            "FLACI's automata pop one symbol a move and accept by final state, so this one is converted",
        );
        renderer.warn(warning.with_help("it accepts the same words"));
    }
    let moves = pda.moves.iter().map(|step| {
        let read = step.read.map_or("", |read| pda.alphabet.text(read));
        (step.from, step.to, json!([pda.stack.text(step.pop[0]), read, pda.stack.spell(&step.push)]))
    });
    let others = pda.bottom.into_iter().chain(pda.stack.symbols().filter(|&symbol| pda.bottom != Some(symbol)));
    let kind = if pda.is_deterministic(&limits)? { "DKA" } else { "NKA" };
    let (others, moves) = (others.map(|symbol| &**pda.stack.text(symbol)).collect(), moves.collect());
    FlaciMachine { kind, control: &pda.control, alphabet: &pda.alphabet, others, moves, outputs: None }
        .write(renderer, || NamedPda { words: Words { settings: renderer.settings }, pda }.scene().finish())
}

pub fn turing(renderer: &Renderer, machine: &TuringMachine) -> Result<String, Diagnostic> {
    if machine.tapes > 1 || machine.tape_kind == TapeKind::OneWay || machine.clash().is_some() {
        return Err(refusal("Turing machine but the deterministic one with one two-way tape"));
    }
    let text = |symbol| &**machine.symbols.text(symbol);
    // It accepts by halting in a final state, so no move may leave one.
    let moves = machine.moves.iter().filter(|step| !machine.control.finals[step.from]);
    let moves = moves.map(|step| {
        (step.from, step.to, json!([text(step.heads[0].read), text(step.heads[0].write), step.heads[0].shift.name()]))
    });
    let others = [machine.blank]
        .into_iter()
        .chain(machine.symbols.symbols().filter(|&symbol| symbol != machine.blank))
        .map(text);
    FlaciMachine {
        kind: "TM",
        control: &machine.control,
        alphabet: &machine.alphabet,
        others: others.collect(),
        moves: moves.collect(),
        outputs: None,
    }
    .write(renderer, || NamedTm { words: Words { settings: renderer.settings }, machine }.scene().finish())
}

pub fn transducer(renderer: &Renderer, machine: &Transducer) -> Result<String, Diagnostic> {
    if long_output(machine).is_some() {
        return Err(refusal("move that puts out several symbols"));
    }
    let text = |output: Option<_>| output.map_or("", |output| &**machine.outputs.text(output));
    let moves = machine.moves().iter().map(|step| {
        let read = machine.alphabet.text(step.read);
        (
            step.from,
            step.to,
            if machine.is_moore() { json!(read) } else { json!([read, text(step.output.first().copied())]) },
        )
    });
    let outputs = machine.by_state.as_ref().map(|outputs| outputs.iter().copied().map(text).collect());
    let (kind, others) = (if machine.is_moore() { "MOORE" } else { "MEALY" }, machine.outputs.texts().collect());
    FlaciMachine {
        kind,
        control: &machine.control,
        alphabet: &machine.alphabet,
        others,
        moves: moves.collect(),
        outputs,
    }
    .write(renderer, || NamedTransducer { words: Words { settings: renderer.settings }, machine }.scene().finish())
}

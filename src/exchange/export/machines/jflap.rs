//! JFLAP 7, whose symbols are single characters, whose stack starts with `Z`, and whose tapes are endless both ways.

use std::sync::Arc;

use serde_json::{Value as Json, json};

use crate::base::diagnostic::Diagnostic;
use crate::document::Diagram;
use crate::document::wording::Words;
use crate::exchange::export::places::{check_size, on_canvas};
use crate::explain::pushdown::NamedPda;
use crate::explain::transducer::NamedTransducer;
use crate::explain::turing::NamedTm;
use crate::render::Renderer;
use crate::render::write::xml;
use crate::theory::control::Control;
use crate::theory::finite::{Alphabet, Symbol};
use crate::theory::pushdown::acceptance::convert;
use crate::theory::pushdown::{Acceptance, Pda};
use crate::theory::transducer::Transducer;
use crate::theory::turing::{Shift, TapeKind, TuringMachine};

const MOST_TAPES: usize = 5;
const KEEP: &str = "`-f json` and `-f tafel` keep the machine as it is";

/// What the template is given, but for the states.
struct JflapMachine<'a> {
    kind: &'static str,
    control: &'a Control,
    alphabet: &'a Alphabet,
    /// Made only for a machine that is small enough to be laid out.
    diagram: &'a dyn Fn() -> Arc<Diagram>,
    transitions: Vec<Json>,
    tapes: usize,
    accept: &'static str,
}

fn field(tag: &str, text: &str, tape: usize) -> Json {
    json!({ "tag": tag, "text": xml::text(text), "tape": tape })
}

impl JflapMachine<'_> {
    /// `fields` gives those of a state.
    fn write(self, renderer: &Renderer, fields: impl Fn(usize) -> Option<Json>) -> Result<String, Diagnostic> {
        let Self { kind, control, alphabet, diagram, transitions, tapes, accept } = self;
        check_size("JFLAP", control.size() + transitions.len())?;
        let state = |(id, (x, y)): (usize, (f64, f64))| {
            json!({
                "id": id,
                "name": xml::text(&control.names[id].to_string()),
                "x": format!("{x:.1}"),
                "y": format!("{y:.1}"),
                "is_initial": control.starts.contains(&id),
                "is_final": control.finals[id],
                "fields": Vec::from_iter(fields(id)),
            })
        };
        let states: Vec<_> =
            on_canvas(renderer, control, transitions.len(), diagram).into_iter().enumerate().map(state).collect();
        let symbols: Vec<_> = alphabet.texts().map(xml::text).collect();
        let context = json!({ "type": kind, "tapes": tapes, "states": states, "transitions": transitions, "accept": accept, "symbols": symbols });
        renderer.fill("machine.jff.tera", &context)
    }
}

fn single(text: &str) -> Option<char> {
    text.parse().ok().filter(|c: &char| !c.is_whitespace() && !"εϵλ".contains(*c))
}

fn check_inputs(alphabet: &Alphabet, is_notation: fn(char) -> bool) -> Result<(), Diagnostic> {
    alphabet.texts().find(|text| single(text).is_none_or(is_notation)).map_or(Ok(()), |symbol| {
        Err(Diagnostic::error(format!("JFLAP cannot read the symbol `{symbol}`"))
            .with_help(format!("use single letters; {KEEP}")))
    })
}

/// A character for each symbol: the one that `wish` gives, or else a free one. Any change is told.
fn letters(
    renderer: &Renderer,
    symbols: &Alphabet,
    reserved: char,
    wish: impl Fn(Symbol) -> Option<char>,
) -> Result<Vec<char>, Diagnostic> {
    let kept: Vec<_> = symbols.symbols().map(wish).collect();
    let mut free = ('A'..='Z').chain('0'..='9').chain('a'..='z').filter(|&c| c != reserved && !kept.contains(&Some(c)));
    let letters: Option<Vec<_>> = kept.iter().map(|letter| letter.or_else(|| free.next())).collect();
    let letters = letters.ok_or_else(|| {
        Diagnostic::error("there are too many long symbols to give each a letter for JFLAP").with_help(KEEP)
    })?;
    let renamed =
        symbols.texts().zip(&letters).filter(|(text, letter)| single(text) != Some(**letter) && **letter != ' ');
    let renamed: Vec<_> = renamed.map(|(text, letter)| format!("`{text}` is `{letter}`")).collect();
    if !renamed.is_empty() {
        renderer.warn(
            Diagnostic::warning(format!("for JFLAP, {}", renamed.join(", "))).with_help("the language is the same"),
        );
    }
    Ok(letters)
}

pub fn pushdown(renderer: &Renderer, pda: &Pda) -> Result<String, Diagnostic> {
    check_inputs(&pda.alphabet, |_| false)?;
    let fits = pda.control.starts.len() <= 1
        && (pda.acceptance == Acceptance::Final || pda.acceptance == Acceptance::Empty && pda.bottom.is_some());
    let converted = (!fits).then(|| convert(pda, Acceptance::Final, 'q').pda);
    let pda = converted.as_ref().unwrap_or(pda);
    if !fits {
        let warning =
            Diagnostic::warning("JFLAP cannot start or accept as this automaton does, so it gets two new states");
        renderer.warn(warning.with_help("it accepts the same words, by final state"));
    } else if pda.acceptance == Acceptance::Empty {
        renderer.warn(
            Diagnostic::warning("a JFLAP file does not say how it accepts")
                .with_help("choose Empty Stack when you run it"),
        );
    }
    let wish = |symbol| {
        if pda.bottom == Some(symbol) { Some('Z') } else { single(pda.stack.text(symbol)).filter(|&c| c != 'Z') }
    };
    let letters = letters(renderer, &pda.stack, 'Z', wish)?;
    let word = |word: &[Symbol]| word.iter().map(|symbol| letters[symbol.index()]).collect::<String>();
    let transitions = pda.moves.iter().map(|step| {
        let read = field("read", step.read.map_or("", |read| pda.alphabet.text(read)), 0);
        json!({ "from": step.from, "to": step.to, "fields": [read, field("pop", &word(&step.pop), 0), field("push", &word(&step.push), 0)] })
    });
    let diagram = &|| NamedPda { words: Words { settings: renderer.settings }, pda }.scene().finish();
    let accept = if pda.acceptance == Acceptance::Empty { "empty" } else { "final" };
    JflapMachine {
        kind: "pda",
        control: &pda.control,
        alphabet: &pda.alphabet,
        diagram,
        transitions: transitions.collect(),
        tapes: 1,
        accept,
    }
    .write(renderer, |_| None)
}

pub fn turing(renderer: &Renderer, machine: &TuringMachine) -> Result<String, Diagnostic> {
    let is_notation = |c| "~!□".contains(c);
    check_inputs(&machine.alphabet, is_notation)?;
    if machine.tape_kind == TapeKind::OneWay || machine.tapes > MOST_TAPES {
        return Err(Diagnostic::error(format!("JFLAP has at most {MOST_TAPES} tapes, and all are endless both ways"))
            .with_help(KEEP));
    }
    let wish = |symbol| {
        if symbol == machine.blank {
            Some(' ')
        } else {
            single(machine.symbols.text(symbol)).filter(|&c| !is_notation(c))
        }
    };
    let letters = letters(renderer, &machine.symbols, ' ', wish)?;
    // JFLAP refuses a move from a final state, and none is ever made.
    let transitions = machine.moves.iter().filter(|step| !machine.control.finals[step.from]).map(|step| {
        let fields = step.heads.iter().zip(1..).flat_map(|(head, tape)| {
            let [read, write] = [head.read, head.write].map(|symbol| letters[symbol.index()].to_string());
            let shift = match head.shift {
                Shift::Left => "L",
                Shift::Right => "R",
                Shift::Stay => "S",
            };
            [("read", read.trim()), ("write", write.trim()), ("move", shift)]
                .map(|(tag, text)| field(tag, text, if machine.tapes > 1 { tape } else { 0 }))
        });
        json!({ "from": step.from, "to": step.to, "fields": fields.collect::<Vec<_>>() })
    });
    let transitions = transitions.collect();
    let diagram = &|| NamedTm { words: Words { settings: renderer.settings }, machine }.scene().finish();
    JflapMachine {
        kind: "turing",
        control: &machine.control,
        alphabet: &machine.alphabet,
        diagram,
        transitions,
        tapes: machine.tapes,
        accept: "",
    }
    .write(renderer, |_| None)
}

pub fn transducer(renderer: &Renderer, machine: &Transducer) -> Result<String, Diagnostic> {
    if machine.alphabet.has_long_symbols() {
        let warning = Diagnostic::warning("JFLAP reads a long symbol letter by letter");
        renderer.warn(warning.with_help("type words for it without spaces; Tafel reads the file back as it was"));
    }
    let output = |tag, output: &[Symbol]| field(tag, &machine.outputs.spell(output).concat(), 0);
    let transitions = machine.moves().iter().map(|step| {
        json!({ "from": step.from, "to": step.to, "fields": [field("read", machine.alphabet.text(step.read), 0), output("transout", &step.output)] })
    });
    let transitions = transitions.collect();
    let diagram = &|| NamedTransducer { words: Words { settings: renderer.settings }, machine }.scene().finish();
    let kind = if machine.is_moore() { "moore" } else { "mealy" };
    JflapMachine {
        kind,
        control: &machine.control,
        alphabet: &machine.alphabet,
        diagram,
        transitions,
        tapes: 1,
        accept: "",
    }
    .write(renderer, |state| machine.is_moore().then(|| output("output", machine.output_of(state).as_slice())))
}

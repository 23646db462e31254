//! From a regex to an NFA.

use super::Regex;
use crate::automata::{Alphabet, Automaton, Builder, Names, StateId};
use crate::limits::{Limits, TooLarge};

/// The NFA that stands in for a regex wherever an automaton is needed: Thompson's.
pub fn to_automaton(regex: &Regex, limits: &Limits) -> Result<Automaton, TooLarge> {
    let alphabet = regex.alphabet();
    let mut builder = Builder::new(alphabet.clone(), limits);
    let (start, end) = part(&regex.expanded(), &alphabet, &mut builder)?;
    builder.add_start(start);
    builder.set_final(end, true);
    Ok(builder.finish(Names::numbered()))
}

fn part(regex: &Regex, alphabet: &Alphabet, builder: &mut Builder) -> Result<(StateId, StateId), TooLarge> {
    if let Regex::Concat(parts) = regex {
        let (start, mut end) = part(&parts[0], alphabet, builder)?;
        for next in &parts[1..] {
            let (from, to) = part(next, alphabet, builder)?;
            builder.add_edge(std::mem::replace(&mut end, to), None, from)?;
        }
        return Ok((start, end));
    }
    let start = builder.add_state()?;
    let inner = regex.parts().iter().map(|inner| part(inner, alphabet, builder)).collect::<Result<Vec<_>, _>>()?;
    let end = builder.add_state()?;
    for &(from, to) in &inner {
        builder.add_edge(start, None, from)?;
        builder.add_edge(to, None, end)?;
    }
    match regex {
        Regex::Symbol(symbol) => builder.add_edge(start, alphabet.find(symbol), end)?,
        Regex::Epsilon => builder.add_edge(start, None, end)?,
        Regex::Star(_) => {
            builder.add_edge(start, None, end)?;
            builder.add_edge(inner[0].1, None, inner[0].0)?;
        }
        _ => {}
    }
    Ok((start, end))
}

//! Short names for states.

use super::{Automaton, Names};
use crate::name::Name;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    /// A letter with an index: q0, q1, …
    Indexed(char),
    /// A, B, …, Z, AA, AB, …
    Letters,
    /// 1, 2, …
    Numbers,
}

/// Names the states in their order.
pub fn rename(automaton: &Automaton, scheme: Scheme) -> Automaton {
    let names = Names::inherited(&[], move |state| {
        Name::text(match scheme {
            Scheme::Indexed(letter) => format!("{letter}{state}"),
            Scheme::Letters => letters(state),
            Scheme::Numbers => (state + 1).to_string(),
        })
    });
    automaton.clone().with_names(names)
}

fn letters(index: usize) -> String {
    let places = std::iter::successors(Some(index), |rest| (rest / 26).checked_sub(1));
    let backwards: Vec<char> = places.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
    backwards.into_iter().rev().collect()
}

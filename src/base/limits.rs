//! Budgets that keep any input from exhausting time or memory.

use crate::base::diagnostic::Diagnostic;

/// Something that Tafel bounds. Each has a command-line flag that raises it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Bytes in one input file.
    Input,
    /// Depth of brackets, calls and includes.
    Nesting,
    /// States of one automaton.
    States,
    /// Transitions of one automaton, or pairs of one relation.
    Edges,
    /// Elementary operations of one construction.
    Work,
    /// States in one figure.
    Drawn,
    /// Steps shown for one construction.
    Steps,
    /// Cells of one printed table.
    Cells,
    /// Symbols and operators of one regex.
    Regex,
    /// Words in one list.
    Words,
    /// Elements of one relation, or symbols of one alphabet.
    Elements,
    /// Rules that one construction makes of a grammar.
    Rules,
    /// Sentential forms or configurations that one search visits.
    Search,
    /// Characters that one document prints.
    Print,
    /// Bytes of one file of JSON. What is held in memory, such as source, JFLAP files and figures, counts several times.
    Output,
}

/// The flag, the default and what is counted, in the order of [`Limit`].
pub(crate) const LIMITS: [(Limit, &str, usize, &str); 15] = [
    (Limit::Input, "max-input", 16 << 20, "bytes in one file"),
    (Limit::Nesting, "max-nesting", 200, "levels of nesting"),
    (Limit::States, "max-states", 1_000_000, "states"),
    (Limit::Edges, "max-edges", 20_000_000, "transitions or pairs"),
    (Limit::Work, "max-work", 500_000_000, "operations in one construction"),
    (Limit::Drawn, "max-drawn", 64, "states or elements in one figure"),
    (Limit::Steps, "max-steps", 600, "steps to show"),
    (Limit::Cells, "max-cells", 20_000, "cells in one table"),
    (Limit::Regex, "max-regex", 100_000, "symbols and operators in one regex"),
    (Limit::Words, "max-words", 100_000, "words"),
    (Limit::Elements, "max-elements", 2_048, "elements or symbols"),
    (Limit::Rules, "max-rules", 200_000, "rules of one grammar"),
    (Limit::Search, "max-search", 200_000, "forms or configurations in one search"),
    (Limit::Print, "max-print", 6_000_000, "characters in one document"),
    (Limit::Output, "max-output", 2_000_000_000, "bytes of output"),
];

/// The value in force for each [`Limit`].
#[derive(Clone, Debug)]
pub(crate) struct Limits([usize; LIMITS.len()]);

impl Default for Limits {
    fn default() -> Self {
        Self(LIMITS.map(|(_, _, default, _)| default))
    }
}

impl Limits {
    /// Ids are 32 bits wide, so no count of states or edges may pass this.
    const CEILING: usize = u32::MAX as usize - 2;
    /// The stack grows with the nesting limit, so that has a ceiling too.
    const DEEPEST: usize = 20_000;

    pub fn get(&self, limit: Limit) -> usize {
        self.0[limit as usize]
    }

    pub fn set(&mut self, limit: Limit, value: usize) {
        self.0[limit as usize] = match limit {
            Limit::Work | Limit::Output => value,
            Limit::Nesting => value.min(Self::DEEPEST),
            _ => value.min(Self::CEILING),
        };
    }

    /// Call this where memory or work grows, before it does.
    #[inline]
    pub fn check(&self, limit: Limit, needed: usize) -> Result<(), TooLarge> {
        let most = self.get(limit);
        if needed > most { Err(TooLarge::new(limit, most)) } else { Ok(()) }
    }
}

/// A limit was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TooLarge {
    pub limit: Limit,
    pub most: usize,
    /// By all steps together, though by none alone.
    pub is_of_steps: bool,
}

impl TooLarge {
    /// Without its dashes.
    pub fn flag(self) -> &'static str {
        LIMITS[self.limit as usize].1
    }

    pub fn new(limit: Limit, most: usize) -> Self {
        Self { limit, most, is_of_steps: false }
    }

    #[must_use]
    pub fn of_steps(self) -> Self {
        Self { is_of_steps: true, ..self }
    }

    pub fn message(self) -> String {
        let counted = LIMITS[self.limit as usize].3;
        if self.is_of_steps {
            let things = counted.split(" in one ").next().unwrap_or(counted);
            format!("the steps together are too long: they need more than the limit of {} {things}", self.most)
        } else {
            format!("this needs more than the limit of {} {counted}", self.most)
        }
    }

    pub fn help(self) -> String {
        let remedy = if self.is_of_steps { "leave out the steps" } else { "make the input smaller" };
        format!("{remedy}, or raise the limit with `--{}`", LIMITS[self.limit as usize].1)
    }
}

impl From<TooLarge> for Diagnostic {
    fn from(error: TooLarge) -> Self {
        Self::error(error.message()).with_help(error.help())
    }
}

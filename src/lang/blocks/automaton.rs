//! The `dfa` and `nfa` blocks.

use rustc_hash::FxHashMap;

use super::figure::Figure;
use super::roster::Roster;
use super::{Block, table, too_large};
use crate::automata::{Automaton, Builder, Kind, Names, StateId};
use crate::diagnostic::{Diagnostic, Span, suggest};
use crate::lang::syntax::{Item, Line, Token};
use crate::limits::Limit;

/// What the lines of a block say, in indices of the rosters.
pub struct Draft {
    pub states: Roster,
    pub symbols: Roster,
    pub finals: Vec<usize>,
    /// `None` until some line speaks of the start.
    pub starts: Option<Vec<usize>>,
    edges: Vec<(u32, Option<u32>, u32)>,
    /// For a `dfa`: the one successor of each state and symbol.
    successors: Option<FxHashMap<(u32, u32), u32>>,
}

pub fn build(block: &mut Block, is_dfa: bool) -> Result<Automaton, Diagnostic> {
    block.allow_declarations(&["alphabet", "states", "start", "final"]);
    let (states, symbols) = (Roster::states(block)?, Roster::symbols(block)?);
    let mut draft = Draft {
        states,
        symbols,
        finals: Vec::new(),
        starts: None,
        edges: Vec::new(),
        successors: is_dfa.then(FxHashMap::default),
    };
    let mut figure = Figure::default();
    let table = table::read_names(block, &mut draft)?;
    for line in block.lines {
        match line {
            Line::Declaration { keyword, items } if keyword.text.eq_ignore_ascii_case("start") => {
                draft.starts.get_or_insert_default();
                for token in block.expand(items, Limit::States)? {
                    draft
                        .states
                        .mention(block, &token)?
                        .into_iter()
                        .for_each(|state| draft.add_start(block, state, &token.span));
                }
            }
            Line::Declaration { keyword, items } if keyword.text.eq_ignore_ascii_case("final") => {
                draft.finals.extend(draft.states.mention_all(block, items)?);
            }
            Line::Transition { from, to, on, route } => {
                let (sources, targets) = (draft.states.mention_all(block, from)?, draft.states.mention_all(block, to)?);
                let labels = draft.labels(block, on)?;
                draft.add_edges(block, &sources, &labels, &targets, &to[0].first.span)?;
                figure.route(block, &sources, &targets, route.as_ref());
            }
            _ => {}
        }
    }
    table.read_cells(block, &mut draft)?;
    if draft.starts.is_none() && block.is_sound() {
        let help = "name one with `start`, or mark its row with `->`; write `start {}` if there is meant to be none";
        block.error(&block.name.span, format!("`{}` has no start state", block.name.text), help);
    }
    if !table.is_present() {
        draft.warn_of_strays(block);
    }

    draft.symbols.warn_of_slips(block);
    let alphabet = draft.symbols.alphabet(table.is_present());
    let symbols: Vec<_> = draft.symbols.texts().map(|text| alphabet.find(text)).collect();
    let mut builder = Builder::with_states(alphabet, draft.states.names.len(), block.limits)?;
    draft.starts.iter().flatten().for_each(|&state| builder.add_start(StateId::new(state)));
    draft.finals.iter().for_each(|&state| builder.set_final(StateId::new(state), true));
    for &(from, on, to) in &draft.edges {
        builder.add_edge(
            StateId::new(from as usize),
            on.and_then(|on| symbols[on as usize]),
            StateId::new(to as usize),
        )?;
    }
    let automaton = builder.finish(Names::numbered());
    let has_edge = |from, to| automaton.moves(StateId::new(from)).iter().any(|step| step.to.index() == to);
    let (names, hints) = figure.finish(block, &draft.states, has_edge)?;
    Ok(automaton.with_names(Names::listed(names)).with_hints(hints).presented_as(if is_dfa {
        Kind::Dfa
    } else {
        Kind::Nfa
    }))
}

impl Draft {
    pub fn add_start(&mut self, block: &mut Block, state: usize, span: &Span) {
        let starts = self.starts.get_or_insert_default();
        if let Some(&first) = starts.first().filter(|&&first| first != state && self.successors.is_some()) {
            let message = format!("a `dfa` has one start state, and that is `{}` already", self.states.text(first));
            block.error(span, message, "keep one of them, or declare it as `nfa`");
        }
        starts.push(state);
    }

    /// The symbols of an edge or a column, with `None` for ε.
    pub fn labels(&mut self, block: &mut Block, items: &[Item]) -> Result<Vec<Option<usize>>, Diagnostic> {
        let label = |draft: &mut Self, block: &mut Block, token: &Token| {
            if !token.is_epsilon() {
                return Ok(draft.symbols.mention(block, token)?.map(Some));
            } else if draft.successors.is_some() {
                block.error(
                    &token.span,
                    "a `dfa` has no ε-edges",
                    "declare it as `nfa`, or put the name in quotes if it is meant as a symbol",
                );
            }
            Ok(Some(None))
        };
        block.expand(items, Limit::Elements)?.iter().filter_map(|token| label(self, block, token).transpose()).collect()
    }

    pub fn add_edges(
        &mut self,
        block: &mut Block,
        sources: &[usize],
        labels: &[Option<usize>],
        targets: &[usize],
        span: &Span,
    ) -> Result<(), Diagnostic> {
        let count = sources.len().saturating_mul(labels.len()).saturating_mul(targets.len());
        block.limits.check(Limit::Edges, count.saturating_add(self.edges.len())).map_err(too_large(span))?;
        for (&from, &on, &to) in sources
            .iter()
            .flat_map(|from| labels.iter().flat_map(move |on| targets.iter().map(move |to| (from, on, to))))
        {
            self.edges.push((from as u32, on.map(|on| on as u32), to as u32));
            let (Some(successors), Some(on)) = (&mut self.successors, on) else { continue };
            let first = *successors.entry((from as u32, on as u32)).or_insert(to as u32) as usize;
            if first != to {
                let [from, first, to] = [from, first, to].map(|state| self.states.text(state));
                let message =
                    format!("`{from}` has two successors on `{}`: `{first}` and `{to}`", self.symbols.text(on));
                block.error(span, message, "a `dfa` allows one; keep one of them, or declare it as `nfa`");
                break;
            }
        }
        Ok(())
    }

    /// A start or final state that no edge touches is often a slip, where `states` does not vouch for it.
    fn warn_of_strays(&self, block: &mut Block) {
        let mut is_touched = vec![self.states.is_declared || self.edges.is_empty(); self.states.names.len()];
        self.edges.iter().flat_map(|&(from, _, to)| [from, to]).for_each(|state| is_touched[state as usize] = true);
        let touched = || self.states.texts().zip(&is_touched).filter(|(_, touched)| **touched).map(|(text, _)| text);
        for ((text, span), _) in self.states.names.iter().zip(&is_touched).filter(|(_, touched)| !**touched).take(3) {
            let help = suggest(text, touched(), "list all states after `states`, if this is on purpose");
            block.note(Diagnostic::warning(format!("no edge touches the state `{text}`")).with_help(help).at(span));
        }
    }
}

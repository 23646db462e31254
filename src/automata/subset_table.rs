//! The table of the subset construction, filled row by row as far as a caller needs it.

use std::hash::BuildHasher;
use std::sync::Arc;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::epsilon::Closer;
use super::{Automaton, CompleteDfa, Names, StateId};
use crate::limits::{Limit, Limits, TooLarge};

/// Sorted sets, end to end. A member is stored as its distance from the one before, seven bits a byte.
#[derive(Default)]
struct Sets {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Sets {
    fn encode(members: &[StateId], bytes: &mut Vec<u8>) {
        bytes.clear();
        let mut last = 0;
        for member in members {
            let mut gap = member.index() - std::mem::replace(&mut last, member.index());
            while gap >= 0x80 {
                bytes.push(gap as u8 | 0x80);
                gap >>= 7;
            }
            bytes.push(gap as u8);
        }
    }

    fn encoded(&self, set: usize) -> &[u8] {
        &self.bytes[set.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[set]]
    }

    fn members(&self, set: usize) -> impl Iterator<Item = StateId> {
        let (mut member, mut shift) = (0, 0);
        self.encoded(set).iter().filter_map(move |&byte| {
            member += usize::from(byte & 0x7f) << shift;
            shift = if byte < 0x80 { 0 } else { shift + 7 };
            (byte < 0x80).then(|| StateId::new(member))
        })
    }
}

/// Rows are numbered in the order in which their sets are first met.
pub struct SubsetTable<'a> {
    nfa: &'a Automaton,
    limits: &'a Limits,
    closer: Closer<'a>,
    sets: Sets,
    /// Row and hash, so that growing and probing need not visit the sets.
    index: HashTable<(StateId, u32)>,
    finals: Vec<bool>,
    /// The filled rows, which are always the first ones.
    cells: Vec<StateId>,
    filled: usize,
    by_symbol: Vec<Vec<StateId>>,
    key: Vec<u8>,
}

impl<'a> SubsetTable<'a> {
    pub fn new(nfa: &'a Automaton, limits: &'a Limits) -> Self {
        Self {
            nfa,
            limits,
            closer: Closer::new(nfa),
            sets: Sets::default(),
            index: HashTable::new(),
            finals: Vec::new(),
            cells: Vec::new(),
            filled: 0,
            by_symbol: vec![Vec::new(); nfa.alphabet().len()],
            key: Vec::new(),
        }
    }

    /// The row of E(S).
    pub fn start(&mut self) -> Result<StateId, TooLarge> {
        let closure = self.closer.closure(self.nfa.starts());
        self.row_of(&closure)
    }

    /// The row of a sorted set, which is added if it is new.
    pub fn row_of(&mut self, members: &[StateId]) -> Result<StateId, TooLarge> {
        let spread = |hash: u32| u64::from(hash).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        Sets::encode(members, &mut self.key);
        let hash = FxBuildHasher.hash_one(&self.key) as u32;
        let is_it = |&(row, known): &(StateId, u32)| known == hash && self.sets.encoded(row.index()) == self.key;
        if let Some(&(row, _)) = self.index.find(spread(hash), is_it) {
            return Ok(row);
        }
        self.limits.check(Limit::States, self.len() + 1)?;
        let row = StateId::new(self.len());
        self.sets.bytes.extend_from_slice(&self.key);
        self.sets.ends.push(self.sets.bytes.len());
        self.finals.push(members.iter().any(|&member| self.nfa.is_final(member)));
        self.index.insert_unique(spread(hash), (row, hash), |&(_, known)| spread(known));
        Ok(row)
    }

    pub fn len(&self) -> usize {
        self.finals.len()
    }

    pub fn is_final(&self, row: StateId) -> bool {
        self.finals[row.index()]
    }

    pub fn members(&self, row: StateId) -> Vec<StateId> {
        self.sets.members(row.index()).collect()
    }

    /// The row's successors in alphabet order. Fills all rows up to it.
    pub fn successors(&mut self, row: StateId) -> Result<&[StateId], TooLarge> {
        while self.filled <= row.index() {
            self.fill_next_row()?;
        }
        let width = self.by_symbol.len();
        Ok(&self.cells[row.index() * width..][..width])
    }

    fn fill_next_row(&mut self) -> Result<(), TooLarge> {
        let mut by_symbol = std::mem::take(&mut self.by_symbol);
        self.limits.check(Limit::Edges, self.cells.len() + by_symbol.len())?;
        for member in self.sets.members(self.filled) {
            self.closer.work += 1;
            for step in self.nfa.moves(member) {
                if let Some(symbol) = step.on {
                    by_symbol[symbol.index()].push(step.to);
                }
            }
        }
        for targets in &mut by_symbol {
            self.closer.close(targets);
            self.limits.check(Limit::Work, self.closer.work)?;
            let row = self.row_of(targets)?;
            self.cells.push(row);
            targets.clear();
        }
        self.by_symbol = by_symbol;
        self.filled += 1;
        Ok(())
    }

    /// All rows must be filled.
    pub fn into_dfa(self, start: StateId) -> CompleteDfa {
        drop(self.index);
        let (sets, old) = (Arc::new(self.sets), self.nfa.names().clone());
        let names = Names::nested(&[self.nfa.names()], move |row| {
            super::set_name(sets.members(row).map(|member| old.get(member.index())))
        });
        CompleteDfa::from_table(self.nfa.alphabet().clone(), names, start, self.finals, &self.cells)
    }
}

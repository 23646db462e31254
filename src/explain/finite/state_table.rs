//! The transition table of an automaton, whose cells can appear and be stressed.

use crate::base::math::{Atom, Math, Prose};
use crate::document::{Align, Cell, Life, Table};
use crate::explain::finite::notation::Notation;
use crate::theory::finite::{Kind, StateId, Symbol};

pub struct StateTable<'a> {
    notation: &'a Notation<'a>,
    /// One row for each state, whatever the settings say, until [`StateTable::finish`].
    pub table: Table,
}

impl<'a> StateTable<'a> {
    /// The whole table, there from the first step. It has a last column for ε if the automaton needs one.
    pub fn of(notation: &'a Notation<'a>) -> Self {
        let automaton = notation.automaton;
        let columns: Vec<_> =
            automaton.alphabet().symbols().map(Some).chain(automaton.has_epsilon().then_some(None)).collect();
        let corner = notation.delta();
        let mut table =
            Table::new(std::iter::once(corner).chain(columns.iter().map(|&on| notation.label(on))).map(Prose::from));
        table.align = vec![Align::Right];
        let names = Vec::from_iter(automaton.states().map(|state| notation.state(state).shared()));
        let name = |state: StateId| names[state.index()].clone();
        for state in automaton.states() {
            let cell = |&on: &Option<Symbol>| {
                let targets: Vec<_> = automaton.targets(state, on).collect();
                match (automaton.kind(), targets.as_slice()) {
                    (Kind::Dfa, &[only]) => Cell::new(name(only)),
                    (Kind::Dfa, _) => Cell::new("–"),
                    (Kind::Nfa, _) => Cell::new(Math::set(notation.ordered(&targets).into_iter().map(name))),
                }
            };
            let stub =
                Cell::new(marks(notation, automaton.is_start(state), automaton.is_final(state)).then(name(state)));
            table.rows.push(std::iter::once(stub).chain(columns.iter().map(cell)).collect());
        }
        Self { notation, table }
    }

    /// For a function that has a name of its own, because the text also speaks of the operand's δ.
    #[must_use]
    pub fn called(mut self, function: &Math) -> Self {
        self.table.head[0] = Cell::new(function);
        self
    }

    /// The cell that names the state.
    pub fn stub(&mut self, state: StateId) -> &mut Cell {
        &mut self.table.rows[state.index()][0]
    }

    pub fn cell(&mut self, state: StateId, on: Option<Symbol>) -> &mut Cell {
        let column = on.map_or(self.notation.automaton.alphabet().len(), Symbol::index);
        &mut self.table.rows[state.index()][1 + column]
    }

    /// The lives of the state's whole row.
    pub fn row(&mut self, state: StateId) -> impl Iterator<Item = &mut Life> {
        self.table.rows[state.index()].iter_mut().map(|cell| &mut cell.life)
    }

    /// Shows the state's name without its marks before the steps that give them.
    pub fn mark_at(&mut self, state: StateId, start_step: usize, final_step: usize) {
        let (notation, automaton) = (self.notation, self.notation.automaton);
        let at = |step| {
            marked(
                notation,
                state,
                automaton.is_start(state) && step >= start_step,
                automaton.is_final(state) && step >= final_step,
            )
        };
        let cell = self.stub(state);
        cell.content = Prose::from(at(0)).into();
        let mut marks = [(start_step, automaton.is_start(state)), (final_step, automaton.is_final(state))];
        marks.sort_unstable();
        marks.into_iter().filter(|&(_, applies)| applies).for_each(|(step, _)| cell.change(step, at(step)));
    }

    pub fn finish(self) -> Table {
        let as_columns = self.notation.words.settings.states_as_columns;
        self.finish_with(as_columns)
    }

    pub fn finish_with(self, states_as_columns: bool) -> Table {
        if states_as_columns { self.table.transposed() } else { self.table }
    }
}

/// A state's name after → and *, if the course uses these marks.
pub fn marked(notation: &Notation, state: StateId, is_start: bool, is_final: bool) -> Math {
    marks(notation, is_start, is_final).then(notation.state(state))
}

fn marks(notation: &Notation, is_start: bool, is_final: bool) -> Math {
    let marks =
        [('→', is_start), ('*', is_final)].into_iter().filter(|&(_, applies)| applies && notation.words.settings.marks);
    marks.fold(Math::default(), |marks, (sign, _)| {
        marks.then(Math::glyph_as(sign, crate::base::math::Class::Ordinary)).then(Atom::Space(4))
    })
}

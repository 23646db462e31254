//! Remembers layouts, so that equal diagrams are laid out once.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use rustc_hash::FxHashMap;

use crate::base::diagnostic::Diagnostic;
use crate::document::Diagram;
use crate::render::layout::{Drawing, SystemDot, lay_out, lay_out_like};

/// A diagram, and its drawing once some thread has made it.
type Slot = (Arc<Diagram>, Arc<OnceLock<Result<LaidOut, Diagnostic>>>);
/// By description, which nearly always tells diagrams apart.
type Slots = FxHashMap<String, Vec<Slot>>;

#[derive(Clone)]
pub struct LaidOut {
    /// What is drawn in the diagram's place, if its labels are too long.
    pub abridged: Option<Arc<Diagram>>,
    pub drawing: Arc<Drawing>,
}

#[derive(Default)]
pub struct Layouts(Mutex<Generations>);

#[derive(Default)]
struct Generations {
    used: Slots,
    inherited: Slots,
}

impl Layouts {
    /// Keeps only those that were asked for since the last call, so that memory stays bounded over many runs.
    pub fn forget_unused(&self) {
        let mut known = self.known();
        known.inherited = std::mem::take(&mut known.used);
    }

    /// Whether any was asked for since [`Self::forget_unused`].
    pub fn is_in_use(&self) -> bool {
        !self.known().used.is_empty()
    }

    pub(super) fn of(&self, diagram: &Arc<Diagram>, system: Option<SystemDot>) -> Result<LaidOut, Diagnostic> {
        let find = |slots: &Slots| {
            let mut candidates = slots.get(&diagram.description)?.iter();
            candidates
                .find(|(other, _)| Arc::ptr_eq(other, diagram) || other == diagram)
                .map(|slot| Arc::clone(&slot.1))
        };
        let mut known = self.known();
        let drawing = find(&known.used).unwrap_or_else(|| {
            let drawing = find(&known.inherited).unwrap_or_default();
            known
                .used
                .entry(diagram.description.clone())
                .or_default()
                .push((Arc::clone(diagram), Arc::clone(&drawing)));
            drawing
        });
        drop(known);
        let draw = || {
            let abridged = diagram.abridged().map(Arc::new);
            let diagram = abridged.as_ref().unwrap_or(diagram);
            let drawing = match diagram.model() {
                Some(model) => lay_out_like(diagram, model, &self.of(model, system)?.drawing),
                None => lay_out(diagram, system)?,
            };
            Ok(LaidOut { abridged, drawing: Arc::new(drawing) })
        };
        drawing.get_or_init(draw).clone()
    }

    fn known(&self) -> MutexGuard<'_, Generations> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::Layouts;
    use crate::base::math::Math;
    use crate::document::{Diagram, Node};

    #[test]
    fn an_equal_diagram_gets_the_same_drawing_until_a_run_goes_without_it() {
        let diagram =
            |name| Arc::new(Diagram { nodes: vec![Node::new(name, Math::identifier(name))], ..Diagram::default() });
        let first = Layouts::default();
        let drawing = first.of(&diagram("p"), None).unwrap().drawing;
        let is_kept =
            |layouts: &Layouts, name| Arc::ptr_eq(&drawing, &layouts.of(&diagram(name), None).unwrap().drawing);
        assert!(is_kept(&first, "p") && !is_kept(&first, "q"));
        first.forget_unused();
        assert!(is_kept(&first, "p"));
        first.forget_unused();
        first.forget_unused();
        assert!(!is_kept(&first, "p"));
    }
}

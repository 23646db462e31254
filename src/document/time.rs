//! When each part of a table or diagram is shown. Steps count from 0 within their sequence.

/// A point of view on a sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment {
    pub step: usize,
    /// Shows the state of things after the step: nothing stressed, and what it removed is gone.
    pub calm: bool,
}

impl Moment {
    pub const FIRST: Self = Self::at(0);

    pub const fn at(step: usize) -> Self {
        Self { step, calm: false }
    }

    pub const fn after(step: usize) -> Self {
        Self { step, calm: true }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    /// Not drawn, but its room is kept.
    Hidden,
    Normal,
    Stressed,
    Faded,
}

/// The default is there from the start, for good.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Life {
    /// The first step that shows it.
    pub from: usize,
    /// The step that removes it: faded there, hidden afterwards.
    pub removed: Option<usize>,
    /// Grey from this step on, without going away.
    pub greyed: Option<usize>,
    pub stressed: Vec<usize>,
}

impl Life {
    /// Appears at `step`, stressed as new.
    pub fn born(step: usize) -> Self {
        Self { from: step, stressed: vec![step], ..Self::default() }
    }

    pub fn stress(&mut self, step: usize) {
        if !self.stressed.contains(&step) {
            self.stressed.push(step);
        }
    }

    pub fn look(&self, Moment { step, calm }: Moment) -> Look {
        if step < self.from || self.removed.is_some_and(|removed| step > removed || step == removed && calm) {
            Look::Hidden
        } else if self.removed == Some(step) {
            Look::Faded
        } else if !calm && self.stressed.contains(&step) {
            Look::Stressed
        } else if self.greyed.is_some_and(|greyed| step >= greyed) {
            Look::Faded
        } else {
            Look::Normal
        }
    }
}

/// Content that changes: each version holds from its step until the next one's.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Timed<T>(Vec<(usize, T)>);

impl<T: PartialEq> Timed<T> {
    /// Calls come in the order of the steps.
    pub fn set(&mut self, step: usize, value: T) {
        self.0.retain(|&(from, _)| from < step);
        if self.0.last().is_none_or(|(_, last)| *last != value) {
            self.0.push((step, value));
        }
    }

    pub fn at(&self, step: usize) -> Option<&T> {
        self.0.iter().rev().find(|&&(from, _)| from <= step).map(|(_, value)| value)
    }

    pub fn versions(&self) -> &[(usize, T)] {
        &self.0
    }
}

impl<T> From<T> for Timed<T> {
    fn from(value: T) -> Self {
        Self(vec![(0, value)])
    }
}

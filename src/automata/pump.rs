//! The pumping lemma.

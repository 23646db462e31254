//! Isomorphism of automata.

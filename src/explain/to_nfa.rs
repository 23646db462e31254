//! to_nfa.

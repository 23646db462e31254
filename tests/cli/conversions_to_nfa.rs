//! conversions_to_nfa.

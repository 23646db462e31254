//! Tests through the real binary. They share one test binary, because each would link everything.

#![allow(dead_code)]

mod harness;

mod basics;
mod conversions_to_nfa;
mod documents;
mod figures;
mod grade;
mod html;
mod imports;
mod language;
mod layout;
mod markdown;
mod minimize;
mod operations;
mod random;
mod relations;
mod to_regex;
mod watch;

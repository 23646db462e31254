//! The proof by the theorem of Myhill and Nerode: the prefixes, the suffix that parts two, and what was only tested.

use super::notation::Notation;
use super::{Outline, Vouched, close, is_short, mark};
use crate::base::math::{Math, Prose};
use crate::document::wording::{Key, say};
use crate::document::{Block, Cell, Sequence, Table, Working};
use crate::theory::proof::nerode::{Findings, Idea, Pair, Proof};
use crate::theory::proof::polynomial::Unknown;

pub struct Telling<'a> {
    notation: Notation<'a>,
    idea: &'a Idea,
    proof: &'a Proof,
    findings: &'a Findings,
    vouched: &'a Vouched,
    primes: Prose,
}

impl<'a> Telling<'a> {
    pub fn new(
        mut notation: Notation<'a>,
        idea: &'a Idea,
        proof: &'a Proof,
        findings: &'a Findings,
        vouched: &'a Vouched,
    ) -> Self {
        let primes =
            notation.introduce_primes(idea.prefix.exponents().into_iter().chain(idea.suffix.exponents()), false);
        Self { notation, idea, proof, findings, vouched, primes }
    }

    /// Whether each step is derived or has the author's reason.
    fn is_settled(&self) -> bool {
        let is_inside = self.proof.witness.is_some() || self.vouched.inside.is_some() || self.findings.member.is_none();
        is_inside && (self.proof.reason.is_some() || self.vouched.because.is_some())
    }

    /// The prefix with the smaller index, or with the larger.
    fn prefix(&self, side: usize) -> Math {
        Math::glyph(self.notation.word).sub(self.notation.unknown([Unknown::First, Unknown::Second][side]))
    }

    fn joined(&self, side: usize) -> Math {
        self.prefix(side).then(self.notation.parts[0])
    }

    /// The entry, with the letters that all of this proof's sentences share.
    fn say(&self, key: Key, more: &[(&str, Prose)]) -> Prose {
        let (n, numbers) = (&self.notation, &self.findings.tested.numbers);
        let shared = [
            ("X", n.name.clone()),
            ("i", n.unknown(Unknown::First)),
            ("j", n.unknown(Unknown::Second)),
            ("u", self.prefix(0)),
            ("v", self.prefix(1)),
            ("z", n.parts[0].into()),
            ("prefix", n.family(&self.idea.prefix)),
            ("suffix", n.family(&self.idea.suffix)),
            ("first", Math::number(*numbers.start())),
            ("last", Math::number(*numbers.end())),
        ];
        let shared = shared.into_iter().map(|(name, math)| (name, Prose::from(math)));
        let class = ("class", say!(n.words, "proof.regular"));
        n.words.phrase(key, &Vec::from_iter(more.iter().cloned().chain(shared).chain([class])))
    }

    pub fn working(&self) -> Working {
        let (n, words) = (&self.notation, self.notation.words);
        let (mut sequence, mut outline) = (Sequence::default(), Outline::of(n));
        sequence.say(self.say(if words.is_full() { "parting.theorem" } else { "parting.theorem_short" }, &[]));
        let step = sequence.say(self.primes.clone().and(self.say("parting.choose", &[])));
        outline.add(step, say!(words, "parting.row_prefixes"), self.say("parting.prefixes", &[]));
        outline.add(step, say!(words, "parting.row_suffix"), self.say("parting.suffix", &[]));
        let spelled = |side: usize| {
            let word = self.proof.words.as_ref().map(|words| n.family(&words[side]));
            Math::join(std::iter::once(self.joined(side)).chain(word), &Math::glyph('='))
        };
        let because = self.vouched.because.clone().unwrap_or_default();
        if let Some(member) = self.findings.member {
            let judged = |side, sign, is_derived: bool| {
                Prose::from(spelled(side).then(sign).then(n.name.language()))
                    .then(mark(words, is_derived || self.is_settled()))
            };
            let why = self
                .proof
                .witness
                .as_ref()
                .map_or_else(|| mark(words, self.is_settled()), |it| n.about(self.joined(member)).witness(it));
            let step = sequence.say(
                self.say("parting.inside", &[("w", spelled(member).into()), ("why", why)])
                    .and(self.vouched.inside.clone().unwrap_or_default()),
            );
            outline.add(step, Prose::default(), judged(member, '∈', self.proof.witness.is_some()));

            let other = 1 - member;
            let derived = self.proof.reason.as_ref().map(|reason| n.about(self.joined(other)).reason(reason, false));
            let (reason, marked) = (
                because.and(derived.unwrap_or_default()),
                ("mark", mark(words, self.proof.reason.is_some() || self.is_settled())),
            );
            let step = sequence.say(if reason.is_empty() {
                self.say("parting.outside", &[("v", spelled(other).into()), marked])
            } else {
                let conclusion = self.say("proof.so_outside", &[("v", self.joined(other).into()), marked]);
                self.say("parting.other", &[("v", spelled(other).into())]).and(reason).and(conclusion)
            });
            outline.add(step, Prose::default(), judged(other, '∉', self.proof.reason.is_some()));
        } else {
            let more = [("u", spelled(0).into()), ("v", spelled(1).into()), ("mark", mark(words, self.is_settled()))];
            sequence.say(
                self.vouched
                    .inside
                    .clone()
                    .unwrap_or_default()
                    .and(because)
                    .and(self.say("parting.exactly_one", &more)),
            );
        }
        let keys = match self.is_settled() {
            true => ["proof.title", "parting.infinite_proved", "proof.hence"],
            false => ["proof.title_claim", "parting.infinite", "parting.hence_if"],
        };
        let [title, infinite, conclusion] = keys.map(|key| self.say(key, &[]));
        sequence.say(infinite.and(conclusion));
        let mut sequences = vec![Sequence { table: Some(outline.table), ..sequence }];
        let examples =
            self.examples().filter(|_| words.is_full()).map(|table| (self.say("parting.examples", &[]), table));
        close(&mut sequences, self.note(), examples);
        Working::new(title, sequences)
    }

    fn examples(&self) -> Option<Table> {
        let (n, examples) = (&self.notation, &self.findings.examples);
        let head =
            [n.unknown(Unknown::First), n.unknown(Unknown::Second), n.parts[0].into(), self.joined(0), self.joined(1)];
        let row = |Pair { indices, prefixes, suffix, are_inside }: &Pair| {
            let words = prefixes.each_ref().map(|prefix| [&prefix[..], suffix].concat());
            let are_short = words.iter().all(|word| is_short(word));
            let judged = |side: usize| {
                n.concrete(&words[side]).then(if are_inside[side] { '∈' } else { '∉' }).then(n.name.language())
            };
            let cells =
                || [Math::number(indices[0]), Math::number(indices[1]), n.concrete(suffix), judged(0), judged(1)];
            are_short.then(|| cells().map(Cell::new).into())
        };
        Some(Table {
            stub: 0,
            rows: examples.iter().map(row).collect::<Option<_>>()?,
            ..Table::new(head.map(Prose::from))
        })
    }

    fn verdict(&self) -> Prose {
        self.say(if self.proof.is_complete() { "proof.hence" } else { "parting.answer_if" }, &[])
    }

    fn note(&self) -> Prose {
        let words = self.notation.words;
        let pairs = ("pairs", words.count("parting.pairs", self.findings.tested.count));
        if self.proof.is_complete() {
            return self.say("parting.checked", &[pairs]);
        }
        let gaps = self.findings.member.map_or_else(
            || self.say("parting.gap_either", &[]),
            |member| {
                let inside = self
                    .proof
                    .witness
                    .is_none()
                    .then(|| self.say("proof.gap_inside", &[("w", self.joined(member).into())]));
                let outside = self
                    .proof
                    .reason
                    .is_none()
                    .then(|| self.say("proof.gap_outside", &[("v", self.joined(1 - member).into())]));
                words.all_of(inside.into_iter().chain(outside))
            },
        );
        self.say(if self.is_settled() { "parting.vouched" } else { "parting.only_tested" }, &[pairs, ("gaps", gaps)])
    }

    /// The idea and its standing, without the argument.
    pub fn answer(&self) -> Vec<Block> {
        vec![Block::Paragraph(
            self.primes.clone().and(self.say("parting.answer", &[])).and(self.verdict()).and(self.note()),
        )]
    }
}

//! The proof by a pumping lemma: the word, its splittings case by case, and what was only tested.

mod cases;

use super::notation::{Notation, bars};
use super::{Outline, Vouched, close, is_short, mark, numbers};
use crate::base::math::{Math, Prose};
use crate::document::wording::{Key, say};
use crate::document::{Block, Cell, Equation, Sequence, Step, Table, Working};
use crate::theory::finite::Symbol;
use crate::theory::proof::cases::{Case, Proof};
use crate::theory::proof::family::{self, Family};
use crate::theory::proof::outside::Shape;
use crate::theory::proof::polynomial::{Polynomial, Unknown};
use crate::theory::proof::pumping::{Idea, Lemma};
use crate::theory::proof::trial::Tested;

/// The pumping length of the worked example.
const EXAMPLE: usize = 3;

pub struct Telling<'a> {
    notation: Notation<'a>,
    idea: &'a Idea,
    proof: &'a Proof,
    tested: &'a Tested,
    vouched: &'a Vouched,
    primes: Prose,
}

impl<'a> Telling<'a> {
    pub fn new(
        mut notation: Notation<'a>,
        idea: &'a Idea,
        proof: &'a Proof,
        tested: &'a Tested,
        vouched: &'a Vouched,
    ) -> Self {
        let primes = notation.introduce_primes(idea.word.exponents().into_iter().chain(&idea.exponents), true);
        Self { notation, idea, proof, tested, vouched, primes }
    }

    /// Whether each step is derived or has the author's reason.
    fn is_settled(&self) -> bool {
        let Proof { witness, is_long_enough, cases } = self.proof;
        let leaves = self.vouched.because.is_some() || cases.iter().all(|case| case.reason.is_some());
        leaves && *is_long_enough && (witness.is_some() || self.vouched.inside.is_some())
    }

    /// The entry, with the letters that all of this proof's sentences share.
    fn say(&self, key: Key, more: &[(&str, Prose)]) -> Prose {
        let n = &self.notation;
        let (bounded, pumped, span, class): (&[_], &[_], &[_], _) = match self.idea.lemma {
            Lemma::Regular => (&[0, 1], &[1], &[1], "proof.regular"),
            Lemma::ContextFree => (&[1, 2, 3], &[1, 3], &[1, 2, 3], "proof.context_free"),
        };
        let shared = [
            ("X", n.name.clone()),
            ("p", n.unknown(Unknown::First)),
            ("k", n.unknown(Unknown::Pumped)),
            ("i", n.exponent.into()),
            ("w", n.word.into()),
            ("v", self.pumped_name()),
            ("split", n.split(None)),
            ("raised", n.split(Some(&n.exponent.into()))),
            ("bounded", n.some_parts(bounded)),
            ("pumped", n.some_parts(pumped)),
            ("span", n.some_parts(span)),
            ("word", n.family(&self.idea.word)),
            ("numbers", numbers(self.tested)),
        ];
        let shared = shared.into_iter().map(|(name, math)| (name, Prose::from(math)));
        n.words
            .phrase(key, &Vec::from_iter(more.iter().cloned().chain(shared).chain([("class", say!(n.words, class))])))
    }

    fn pumped_name(&self) -> Math {
        Math::glyph(self.notation.word).sup('′'.into())
    }

    /// The one case, if the pumped part can only lie in the run with which the word begins.
    fn plain_case(&self) -> Option<(&Case, Symbol)> {
        let ([case], Lemma::Regular) = (&self.proof.cases[..], self.idea.lemma) else { return None };
        Some((
            case,
            self.idea.word.blocks()[0].symbol().filter(|_| case.blocks == (0..1) && self.proof.is_long_enough)?,
        ))
    }

    pub fn working(&self) -> Working {
        let (words, mut outline) = (self.notation.words, Outline::of(&self.notation));
        let mut sequences = vec![self.opening(&mut outline)];
        match self.plain_case() {
            Some((case, symbol)) => self.plain(&mut sequences[0], &mut outline, case, symbol),
            None => sequences.push(self.cases()),
        }
        sequences[0].table = Some(outline.table);
        let is_told = self.proof.cases.iter().any(|case| case.reason.is_none());
        let because = self.vouched.because.clone().filter(|_| !is_told).unwrap_or_default();
        let keys = match self.is_settled() {
            true => ["proof.title", "proof.contradiction"],
            false => ["proof.title_claim", "proof.contradiction_if"],
        };
        let [title, conclusion] = keys.map(|key| self.say(key, &[]));
        sequences.last_mut().into_iter().for_each(|last| _ = last.say(because.clone().and(conclusion.clone())));
        close(&mut sequences, self.note(), self.example().filter(|_| words.is_full()));
        Working::new(title, sequences)
    }

    fn opening(&self, outline: &mut Outline) -> Sequence {
        let (n, words, mut sequence) = (&self.notation, self.notation.words, Sequence::default());
        let least = *self.tested.numbers.start();
        let larger = if least > 1 { self.say("proof.at_least", &[("n", least.into())]) } else { Prose::default() };
        sequence.say(self.say(if words.is_full() { "proof.lemma" } else { "proof.lemma_short" }, &[]).and(larger));

        let length = self.idea.word.count(None).filter(|length| *length != Unknown::First.into());
        let length =
            Math::join(std::iter::once(bars(n.word.into())).chain(length.map(|it| n.number(&it))), &Math::glyph('='));
        let member =
            self.proof.witness.as_ref().map_or_else(|| mark(words, self.is_settled()), |witness| n.witness(witness));
        let more = [("member", member), ("length", length.into()), ("long", mark(words, self.proof.is_long_enough))];
        let step = sequence.say(
            self.primes
                .clone()
                .and(self.say("proof.choose", &more))
                .and(self.vouched.inside.clone().unwrap_or_default()),
        );
        outline.add(step, say!(words, "proof.row_word"), Math::glyph(n.word).then('=').then(n.family(&self.idea.word)));
        sequence
    }

    fn plain(&self, sequence: &mut Sequence, outline: &mut Outline, case: &Case, symbol: Symbol) {
        let (n, blocks) = (&self.notation, self.idea.word.blocks());
        let run = |exponent: Polynomial| family::Block::run(symbol, exponent);
        let rest = run(blocks[0].exponent.clone() - Unknown::Offset - Unknown::Pumped);
        let parts =
            [vec![run(Unknown::Offset.into())], vec![run(Unknown::Pumped.into())], [&[rest], &blocks[1..]].concat()];
        let [x, y, z] = parts.map(|part| n.family(&Family::from_iter(part)));
        let parts = [&x, &y, &z]
            .into_iter()
            .zip(&n.parts)
            .map(|(part, &letter)| Math::glyph(letter).then('=').then(part.clone()));
        let more = [
            ("a", n.symbol(symbol).into()),
            ("j", n.unknown(Unknown::Offset).into()),
            ("parts", n.words.all_of(parts.clone())),
        ];
        let step = sequence.say(self.say("proof.any_splitting", &[]).and(self.say("proof.first_run", &more)));
        outline.add(step, say!(n.words, "proof.row_splitting"), Prose::join(parts.map(Prose::from), ", "));
        outline.add(step, Prose::default(), self.say("proof.row_bounds", &more));

        let mut step = Step { caption: self.exponent(case), ..Step::default() };
        let mut forms = vec![self.raised(case)];
        if let (Some(Shape::Word(pumped)), [exponent]) = (&case.pumped, &case.exponents[..]) {
            let middle = exponent.times(&Unknown::Pumped.into()).filter(|it| it.constant() != Some(0));
            let middle = middle.map(|it| n.family(&Family::from_iter([run(it)])));
            forms.extend([Math::join([x].into_iter().chain(middle).chain([z]), &Math::default()), n.family(pumped)]);
        }
        let chain = |forms: Vec<Math>| Math::join(forms, &Math::glyph('='));
        let brief = [self.pumped_name(), forms[0].clone()].into_iter().chain(forms.get(2).cloned()).collect();
        step.equations.push(Equation::new(self.pumped_name(), '=', chain(forms)));
        outline.add(sequence.push(step), say!(n.words, "proof.row_pumped"), chain(brief));
        let step = sequence.say(self.derived(case).unwrap_or_else(|| self.underived(&[])));
        outline.add(
            step,
            Prose::default(),
            self.say("proof.gap_outside", &[]).then(mark(n.words, case.reason.is_some() || self.is_settled())),
        );
    }

    fn raised(&self, case: &Case) -> Math {
        let n = &self.notation;
        n.split(Some(&if let [only] = &case.exponents[..] { n.number(only) } else { n.exponent.into() }))
    }

    fn exponents(&self, case: &Case) -> Prose {
        let n = &self.notation;
        n.any_of(case.exponents.iter().map(|it| Math::glyph(n.exponent).then('=').then(n.number(it)).into()))
    }

    /// The sentence that chooses the exponent.
    fn exponent(&self, case: &Case) -> Prose {
        let divides = |it: &Polynomial| it.terms().any(|(monomial, _)| monomial.values().any(|&exponent| exponent < 0));
        let key = match &case.exponents[..] {
            [only] if divides(only) && case.pumped.is_some() => "proof.pump_whole",
            [only] if only.constant() == Some(0) => "proof.pump_down",
            [_] => "proof.pump",
            _ => "proof.pump_either",
        };
        let uses_length =
            case.exponents.iter().any(|it| it.unknowns().contains(&Unknown::Pumped)) && case.shares.len() > 1;
        let length = if uses_length { self.say("proof.pumped_length", &[]) } else { Prose::default() };
        length.and(self.say(key, &[("choice", self.exponents(case))]))
    }

    /// Why the pumped word is not in the language, if that has been derived.
    fn derived(&self, case: &Case) -> Option<Prose> {
        let reason = case.reason.as_ref()?;
        let told =
            self.notation.about(self.pumped_name()).reason(reason, matches!(case.pumped, Some(Shape::Counts(_))));
        Some(told.and(self.say("proof.so_outside", &[("mark", Prose::default())])))
    }

    /// For the cases with these numbers, or for the only one.
    fn underived(&self, numbers: &[usize]) -> Prose {
        let words = self.notation.words;
        let marked = ("mark", mark(words, self.is_settled()));
        let key = match numbers.len() {
            _ if self.proof.cases.len() == 1 && self.vouched.because.is_some() => "proof.so_outside",
            _ if self.proof.cases.len() == 1 => "proof.outside",
            count if count == self.proof.cases.len() => "proof.outside_always",
            1 => "proof.outside_in_case",
            _ => "proof.outside_in_cases",
        };
        self.vouched
            .because
            .clone()
            .unwrap_or_default()
            .and(self.say(key, &[marked, ("cases", words.all_of(numbers.iter().copied()))]))
    }

    /// Every splitting for one small pumping length, where all take the same exponent.
    fn example(&self) -> Option<(Prose, Table)> {
        let (n, cases) = (&self.notation, &self.proof.cases);
        let [exponent] = &cases[0].exponents[..] else { return None };
        let is_uniform = cases.iter().all(|case| case.exponents == cases[0].exponents);
        if !is_uniform || self.idea.lemma != Lemma::Regular || !self.tested.numbers.contains(&EXAMPLE) {
            return None;
        }
        let word = self.idea.word.word(&|_| EXAMPLE).ok().filter(|word| is_short(word))?;
        let is_constant = exponent.constant().is_some();
        let last = if is_constant { self.raised(&cases[0]) } else { n.split(Some(&n.exponent.into())) };
        let letters = n.parts.iter().chain((!is_constant).then_some(&n.exponent)).map(|&letter| Math::glyph(letter));
        let mut table = Table { stub: 0, ..Table::new(letters.chain([last]).map(Prose::from)) };
        for splitting in Lemma::Regular.splittings(word.len(), EXAMPLE) {
            let ([x, y, _, _, z], value) = (splitting.parts(&word), exponent.value(&splitting.values(EXAMPLE)).ok()?);
            let cells =
                [x, y, z].map(|part| n.concrete(part)).into_iter().chain((!is_constant).then(|| Math::number(value)));
            table.rows.push(cells.chain([n.concrete(&splitting.pumped(&word, value))]).map(Cell::new).collect());
        }
        Some((self.say("proof.example", &[("n", EXAMPLE.into()), ("concrete", n.concrete(&word).into())]), table))
    }

    /// What was tested, and what rests on that alone.
    fn note(&self) -> Prose {
        let (words, cases) = (self.notation.words, &self.proof.cases);
        let count = ("splittings", words.count("proof.splittings", self.tested.count));
        if self.proof.is_complete() {
            return self.say("proof.checked", &[count]);
        }
        let open: Vec<usize> = (1..=cases.len()).filter(|number| cases[number - 1].reason.is_none()).collect();
        let leaves = match open.len() {
            0 => None,
            count if count == cases.len() => Some("proof.gap_outside"),
            1 => Some("proof.gap_case"),
            _ => Some("proof.gap_cases"),
        };
        let gaps = [
            self.proof.witness.is_none().then_some("proof.gap_inside"),
            (!self.proof.is_long_enough).then_some("proof.gap_length"),
            leaves,
        ];
        let gaps =
            gaps.into_iter().flatten().map(|key| self.say(key, &[("cases", words.all_of(open.iter().copied()))]));
        self.say(
            if self.is_settled() { "proof.vouched" } else { "proof.only_tested" },
            &[count, ("gaps", words.all_of(gaps))],
        )
    }

    /// The idea and its standing, without the argument.
    pub fn answer(&self) -> Vec<Block> {
        let cases = &self.proof.cases;
        let (key, choice) = match &cases[..] {
            [only] => ("proof.answer", self.exponents(only)),
            _ => ("proof.answer_cases", Prose::default()),
        };
        let uses_length =
            cases.iter().flat_map(|case| &case.exponents).any(|it| it.unknowns().contains(&Unknown::Pumped));
        let length = if uses_length { self.say("proof.pumped_length", &[]) } else { Prose::default() };
        let verdict = self.say(if self.proof.is_complete() { "proof.hence" } else { "proof.hence_if" }, &[]);
        let idea = self.primes.clone().and(length).and(self.say(key, &[("choice", choice)]));
        let table = (cases.len() > 1).then(|| Block::Table(self.table(), Prose::default()));
        std::iter::once(Block::Paragraph(idea.and(verdict).and(self.note()))).chain(table).collect()
    }
}

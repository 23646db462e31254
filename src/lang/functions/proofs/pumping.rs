//! The proof by either pumping lemma.

use super::setup::{Setup, growing, placed, verdict};
use crate::base::diagnostic::Diagnostic;
use crate::base::math::Math;
use crate::explain::proof::pumping::Telling;
use crate::lang::functions::call::{Call, Outcome};
use crate::theory::membership::Recognizer;
use crate::theory::proof::cases::Proof;
use crate::theory::proof::parse::Reader;
use crate::theory::proof::polynomial::{Polynomial, Unknown};
use crate::theory::proof::pumping::{Findings, Flaw, FlawKind, Idea, Lemma, Mask};
use crate::theory::proof::trial::{Scope, Setback};

/// The exponents where the call names none.
const USUAL: [i128; 2] = [2, 0];
const MOST_EXPONENTS: usize = 8;

pub fn prove(call: &mut Call, lemma: Lemma) -> Outcome {
    let language = call.recognizer("L")?;
    let mut reader = Reader::new(language.alphabet());
    let word = growing(call, "word", &mut reader, "a^p b^p")?;
    let idea = Idea { lemma, word, exponents: exponents(call, &mut reader)? };
    if idea.shares().len() > Mask::BITS as usize {
        return Err(call.error(
            "word",
            format!("this word has more than {} blocks", Mask::BITS),
            "choose a simpler one",
        ));
    }
    let setup = Setup::read(call, language.alphabet(), &reader, Some(lemma))?;
    let findings = idea.test(&*language.value, &setup.scope, call.limits);
    let findings =
        findings.map_err(|it| setup.refusal(call, it, |flaw| refusal(call, &setup, &idea, &*language.value, flaw)))?;
    setup.check_hope(call)?;
    let derive = |findings: Findings| {
        (Proof::of(&idea, &findings, setup.description.as_deref(), setup.alphabet.len()), findings.tested)
    };
    let (mut proof, mut tested) = derive(findings);
    // An argument may hold for all pumping lengths but 1, and may assume as much.
    if !proof.is_complete() && setup.description.is_some() && !call.has("from") && *tested.numbers.end() > 1 {
        let later =
            idea.test(&*language.value, &Scope { numbers: 2..=*tested.numbers.end(), longest: None }, call.limits);
        (proof, tested) = later.ok().map(derive).filter(|(proof, _)| proof.is_complete()).unwrap_or((proof, tested));
    }
    if !proof.is_complete()
        && let Some(flaw) = flaw_further_on(call, &setup, &idea, &*language.value)
    {
        return Err(refusal(call, &setup, &idea, &*language.value, flaw));
    }
    call.explain(|words| Telling::new(setup.notation(words), &idea, &proof, &tested, &setup.vouched).working());
    let method = if lemma == Lemma::Regular { "pumping" } else { "context_free_pumping" };
    Ok(verdict(method, &tested.clone(), proof.is_complete(), move |words| {
        Telling::new(setup.notation(words), &idea, &proof, &tested, &Default::default()).answer()
    }))
}

/// A description may hold a bound that small numbers stay below. It is quick to ask, so two larger ones are tried too.
fn flaw_further_on(call: &Call, setup: &Setup, idea: &Idea, language: &dyn Recognizer) -> Option<Flaw> {
    const FURTHER: [usize; 2] = [20, 50];
    let longest = setup.scope.longest.filter(|_| setup.description.is_some() && idea.lemma == Lemma::Regular)?;
    let is_quick = |&p: &usize| {
        p > *setup.scope.numbers.end() && idea.word.length(&|_| p).is_ok_and(|length| length <= longest / 4)
    };
    FURTHER.into_iter().filter(is_quick).find_map(|p| {
        match idea.test(language, &Scope { numbers: p..=p, longest: None }, call.limits) {
            Err(Setback::Wrong(flaw)) => Some(flaw),
            Ok(_) | Err(_) => None,
        }
    })
}

/// Beside the pumping length, they may use one letter for the length of what is pumped.
fn exponents(call: &Call, reader: &mut Reader) -> Result<Vec<Polynomial>, Diagnostic> {
    let Ok(names) = call.names("i") else { return Ok(USUAL.map(Polynomial::from).into()) };
    if !(1..=MOST_EXPONENTS).contains(&names.len()) {
        return Err(call.error(
            "i",
            format!("this needs 1 to {MOST_EXPONENTS} exponents"),
            "write it like `i: 2` or `i: [0, 2]`",
        ));
    }
    // Any letter would do, but then a slip for the pumping length would pass for it.
    let k = if reader.letter(Unknown::First) == Some('k') { 'l' } else { 'k' };
    let texts: Vec<String> = names.iter().map(ToString::to_string).collect();
    reader.letters.push((k, Unknown::Pumped));
    let exponents =
        texts.iter().map(|text| reader.number(text).map_err(|fault| placed(call, "i", text, fault))).collect();
    if !texts.iter().any(|text| text.contains(k)) {
        reader.letters.pop();
    }
    exponents
}

fn refusal(call: &Call, setup: &Setup, idea: &Idea, language: &dyn Recognizer, flaw: Flaw) -> Diagnostic {
    let hopeless = setup.hopeless(call);
    let works = |exponents: &[i128]| {
        let other = Idea { exponents: exponents.iter().copied().map(Polynomial::from).collect(), ..idea.clone() };
        other.test(language, &setup.scope, call.limits).is_ok()
    };
    let is_of_exponent = matches!(flaw.kind, FlawKind::Survives(..)) && call.has("i") && hopeless.is_none();
    let others = [(&[0][..], "0"), (&[2], "2"), (&USUAL, "[0, 2]")];
    let other = others.into_iter().find(|(exponents, _)| is_of_exponent && works(exponents)).map(|(_, typed)| typed);
    let (flaw, from) =
        setup.retried((flaw.length, flaw), |scope: &Scope| match idea.test(language, scope, call.limits) {
            Ok(_) => Ok(()),
            Err(Setback::Wrong(flaw)) => Err(Some((flaw.length, flaw))),
            Err(_) => Err(None),
        });

    let n = setup.notation(call.words());
    let (p, word, name) = (n.unknown(Unknown::First), n.concrete(&flaw.word), setup.name.language());
    let (fact, advice) = match &flaw.kind {
        FlawKind::NotInLanguage => {
            (format!("the word {word} is not in {name}"), format!("choose a word that is in {name} for every {p}"))
        }
        FlawKind::TooShort => {
            (format!("the word {word} is shorter than {p}"), format!("choose a word of at least {p} symbols"))
        }
        FlawKind::Survives(splitting, exponents) => {
            let parts = splitting.parts(&flaw.word);
            let parts = if idea.lemma == Lemma::Regular { vec![parts[0], parts[1], parts[4]] } else { parts.to_vec() };
            let parts: Vec<_> =
                n.parts.iter().zip(parts).map(|(letter, part)| format!("{letter} = {}", n.concrete(part))).collect();
            let pumped = |&it: &usize| {
                format!("{} = {}", n.split(Some(&Math::number(it))), n.concrete(&splitting.pumped(&flaw.word, it)))
            };
            let (pumped, verb) =
                (Vec::from_iter(exponents.iter().map(pumped)), if exponents.len() == 1 { "is" } else { "are" });
            let fact = format!(
                "the splitting {} of {word} survives, as {} {verb} in {name}",
                parts.join(", "),
                pumped.join(" and ")
            );
            (fact, "every splitting must fail: try another word or exponent `i`. If none works, the lemma may hold for this language, as it does for every regular one".to_owned())
        }
    };
    let other = other.map(|typed| format!("with `i: {typed}` the idea passes the test"));
    let from =
        from.map(|from| format!("it passes the test for {p} ≥ {from}, which a proof may assume: add `from: {from}`"));
    let parameter = if other.is_some() && from.is_none() { "i" } else { "word" };
    call.error(
        parameter,
        format!("the idea fails for {p} = {}: {fact}", flaw.length),
        hopeless.or(from).or(other).unwrap_or(advice),
    )
}

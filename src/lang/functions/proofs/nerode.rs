//! The proof by the theorem of Myhill and Nerode.

use super::setup::{Setup, growing, placed, verdict};
use crate::base::diagnostic::Diagnostic;
use crate::explain::proof::nerode::Telling;
use crate::lang::functions::call::{Call, Outcome};
use crate::theory::membership::Recognizer;
use crate::theory::proof::nerode::{Idea, Pair, Proof};
use crate::theory::proof::parse::Reader;
use crate::theory::proof::polynomial::Unknown;
use crate::theory::proof::trial::{Scope, Setback};

const USAGE: &str = r#"write it like `not_regular(L, prefix: "a^i", suffix: "b^i")`"#;

pub fn prove(call: &mut Call) -> Outcome {
    if let Some(foreign) = ["word", "i"].into_iter().find(|parameter| call.has(parameter)) {
        return Err(call.error(
            foreign,
            "this belongs to the pumping lemma, and `prefix` and `suffix` to Myhill-Nerode",
            USAGE,
        ));
    } else if let Some(missing) = ["prefix", "suffix"].into_iter().find(|parameter| !call.has(parameter)) {
        return Err(call.error(missing, format!("a proof by Myhill-Nerode also needs `{missing}`"), USAGE));
    }
    let language = call.recognizer("L")?;
    let mut reader = Reader::new(language.alphabet());
    let (prefix, text) = (growing(call, "prefix", &mut reader, "a^i")?, call.text("suffix")?);
    reader.vacant = Some(Unknown::Second);
    let idea = Idea { prefix, suffix: reader.family(text).map_err(|fault| placed(call, "suffix", text, fault))? };
    let setup = Setup::read(call, language.alphabet(), &reader, None)?;
    let findings = idea.test(&*language.value, &setup.scope, call.limits);
    let findings =
        findings.map_err(|it| setup.refusal(call, it, |pair| refusal(call, &setup, &idea, &*language.value, *pair)))?;
    setup.check_hope(call)?;
    let proof = Proof::of(&idea, &findings, setup.description.as_deref());
    call.explain(|words| Telling::new(setup.notation(words), &idea, &proof, &findings, &setup.vouched).working());
    Ok(verdict("myhill_nerode", &findings.tested.clone(), proof.is_complete(), move |words| {
        Telling::new(setup.notation(words), &idea, &proof, &findings, &Default::default()).answer()
    }))
}

fn refusal(call: &Call, setup: &Setup, idea: &Idea, language: &dyn Recognizer, pair: Pair) -> Diagnostic {
    let (pair, from) =
        setup.retried((pair.indices[0], pair), |scope: &Scope| match idea.test(language, scope, call.limits) {
            Ok(_) => Ok(()),
            Err(Setback::Wrong(pair)) => Err(Some((pair.indices[0], *pair))),
            Err(_) => Err(None),
        });
    let n = setup.notation(call.words());
    let [i, j] = [Unknown::First, Unknown::Second].map(|unknown| n.unknown(unknown));
    let ([first, second], [u, v]) = (pair.indices, pair.prefixes.each_ref().map(|prefix| n.concrete(prefix)));
    let [uz, vz] = pair.prefixes.each_ref().map(|prefix| n.concrete(&[&prefix[..], &pair.suffix].concat()));
    let both = if pair.are_inside[0] { format!("both {uz} and {vz} are") } else { format!("neither {uz} nor {vz} is") };
    let (z, name) = (n.concrete(&pair.suffix), setup.name.language());
    let message = format!(
        "the idea fails for {i} = {first} and {j} = {second}: the suffix {z} does not part {u} from {v}, as {both} in {name}"
    );
    let from = from.map(|from| format!("it passes the test for {i} ≥ {from}, which is enough: add `from: {from}`"));
    let advice =
        || format!("for all {i} < {j}, exactly one of the two must be in {name}; the suffix may use both {i} and {j}");
    call.error("suffix", message, setup.hopeless(call).or(from).unwrap_or_else(advice))
}

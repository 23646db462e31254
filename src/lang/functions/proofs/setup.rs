//! What all proofs read from their call, and the refusals that they share.

use std::sync::Arc;

use serde_json::json;

use crate::base::diagnostic::{Diagnostic, Fault};
use crate::base::limits::Limit;
use crate::base::math::{Math, Prose, parse_prose};
use crate::document::Block;
use crate::document::wording::Words;
use crate::explain::proof::{Letters, Notation, Vouched};
use crate::lang::functions::call::Call;
use crate::theory::finite::Alphabet;
use crate::theory::language::Description;
use crate::theory::proof::family::Family;
use crate::theory::proof::parse::Reader;
use crate::theory::proof::polynomial::Unknown;
use crate::theory::proof::pumping::Lemma;
use crate::theory::proof::trial::{Scope, Setback, Tested};
use crate::value::{Report, Value};

/// So many numbers are tested unless the call says otherwise. A word has far more splittings into five parts than into three.
const NUMBERS: usize = 8;
const CONTEXT_FREE_NUMBERS: usize = 6;
/// The test then ends before longer words. A description decides in about linear time, a grammar or a machine does not.
const LONGEST_DESCRIBED: usize = 1500;
const LONGEST: usize = 150;
/// An idea that fails for a number up to this may still work from the next one on.
const LAST_EXCEPTION: usize = 2;

pub struct Setup {
    pub name: Math,
    pub alphabet: Alphabet,
    pub description: Option<Arc<Description>>,
    pub letters: Letters,
    pub vouched: Vouched,
    /// None for the theorem of Myhill and Nerode.
    pub lemma: Option<Lemma>,
    pub scope: Scope,
}

/// A fault in the text of an argument, at its place where that can be found.
pub fn placed(call: &Call, parameter: &str, text: &str, fault: Fault) -> Diagnostic {
    let inner = call.span(parameter).and_then(|span| Some(span.part(span.text().find(text)?..span.text().len())));
    match inner {
        Some(inner) => fault.within(&inner),
        None => call.error(parameter, fault.message, fault.help),
    }
}

/// A word that must grow with its unknown.
pub fn growing(call: &Call, parameter: &str, reader: &mut Reader, example: &str) -> Result<Family, Diagnostic> {
    let text = call.text(parameter)?;
    let family = reader.family(text).map_err(|fault| placed(call, parameter, text, fault))?;
    if family.exponents().iter().any(|exponent| exponent.constant().is_none()) {
        return Ok(family);
    }
    Err(call.error(
        parameter,
        "a proof needs longer and longer words, but this is one word",
        format!("use a letter as an exponent, as in `\"{example}\"`"),
    ))
}

impl Setup {
    pub fn read(call: &Call, alphabet: &Alphabet, reader: &Reader, lemma: Option<Lemma>) -> Result<Self, Diagnostic> {
        let language = call.value("L")?;
        let description =
            if let Value::Language(it) = &language.value { Some(Arc::clone(&it.description)) } else { None };
        let reason = |parameter: &str| {
            let text = call.text(parameter).ok().filter(|text| !text.trim().is_empty());
            text.map(|text| parse_prose(text).map_err(|fault| placed(call, parameter, text, fault))).transpose()
        };
        let vouched = Vouched { because: reason("because")?, inside: reason("inside")? };
        let (from, fewest) = (call.number("from").unwrap_or(1), usize::from(lemma.is_none()));
        if from == 0 && lemma.is_some() {
            return Err(call.error("from", "a pumping length is at least 1", "leave out `from`"));
        }
        let count = if lemma == Some(Lemma::ContextFree) { CONTEXT_FREE_NUMBERS } else { NUMBERS };
        let last = call.number("up_to").unwrap_or(from.saturating_add(count - 1));
        call.limits.check(Limit::Elements, last)?;
        if last < from.saturating_add(fewest) {
            return Err(call.error("up_to", "this leaves nothing to test", format!("give at least {}", from + fewest)));
        }
        let longest = (!call.has("up_to")).then_some(if description.is_some() { LONGEST_DESCRIBED } else { LONGEST });
        let letters = letters(call, alphabet, reader, lemma)?;
        let (name, alphabet, scope) =
            (language.name.clone(), alphabet.clone(), Scope { numbers: from..=last, longest });
        Ok(Self { name, alphabet, description, letters, vouched, lemma, scope })
    }

    pub fn notation<'a>(&'a self, words: Words<'a>) -> Notation<'a> {
        Notation::new(words, &self.name, &self.alphabet, self.description.as_deref(), &self.letters, self.lemma)
    }

    /// Why no idea can work, if the way in which the language is given shows that.
    pub fn hopeless(&self, call: &Call) -> Option<String> {
        let level = match &call.value("L").ok()?.value {
            Value::Automaton(_) | Value::Regex(_) => 3,
            Value::Language(language) if language.obstacle().is_none() => 3,
            Value::Grammar(grammar) => grammar.chomsky_type(),
            Value::Pushdown(_) => 2,
            _ => 0,
        };
        let class = match (level, self.lemma) {
            (3, _) => "regular",
            (2, Some(Lemma::ContextFree)) => "context-free",
            _ => return None,
        };
        Some(format!("{} is {class} by the way it is given, so no idea can work", self.name.language()))
    }

    /// A small test can miss that.
    pub fn check_hope(&self, call: &Call) -> Result<(), Diagnostic> {
        self.hopeless(call).map_or(Ok(()), |message| {
            Err(call.error("L", message, "the idea fails for larger numbers than were tested; check the language"))
        })
    }

    /// Of an idea that fails for `number`: from where on it works, or else how it fails for a number that is no exception.
    pub fn retried<F>(
        &self,
        mut failure: (usize, F),
        test: impl Fn(&Scope) -> Result<(), Option<(usize, F)>>,
    ) -> (F, Option<usize>) {
        while failure.0 <= LAST_EXCEPTION {
            let from = failure.0 + 1;
            match test(&Scope {
                numbers: from..=from + CONTEXT_FREE_NUMBERS - 1,
                longest: self.scope.longest.or(Some(LONGEST)),
            }) {
                Ok(()) => return (failure.1, Some(from)),
                Err(Some(later)) => failure = later,
                Err(None) => break,
            }
        }
        (failure.1, None)
    }

    pub fn refusal<F>(&self, call: &Call, setback: Setback<F>, wrong: impl FnOnce(F) -> Diagnostic) -> Diagnostic {
        let notation = self.notation(call.words());
        match setback {
            Setback::Wrong(flaw) => wrong(flaw),
            Setback::NotNatural(number) => {
                let letter = notation.unknown(if self.lemma.is_some() { Unknown::First } else { Unknown::Second });
                Diagnostic::error(format!("an exponent is negative or a fraction for {letter} = {number}"))
                    .with_help("every exponent must be one of 0, 1, 2, …; `from: 2` leaves out smaller numbers")
            }
            Setback::Undecided(word, limit) => {
                let message = format!(
                    "the idea cannot be tested: it is undecided whether {} is in {}",
                    notation.concrete(&word),
                    self.name.language()
                );
                call.error("L", message, format!("raise the limit of {} with `--{}`", limit.most, limit.flag()))
            }
            Setback::TooLarge(limit) => Diagnostic::error(limit.message())
                .with_help(format!("test fewer numbers with `up_to`, or raise the limit with `--{}`", limit.flag())),
        }
    }
}

/// `xyz` or `w = xyz`
fn letters(call: &Call, alphabet: &Alphabet, reader: &Reader, lemma: Option<Lemma>) -> Result<Letters, Diagnostic> {
    let unknowns = reader.letters.clone();
    let Ok(text) = call.text("letters") else { return Ok(Letters { unknowns, ..Letters::default() }) };
    let (count, example) = match lemma {
        Some(Lemma::Regular) => (3, "z = uvw"),
        Some(Lemma::ContextFree) => (5, "z = uvwxy"),
        None => (1, "x, w"),
    };
    let mut parts: Vec<char> = text.chars().filter(|&c| !c.is_whitespace() && c != '=' && c != ',').collect();
    let is_taken = |(at, letter): (usize, &char)| {
        parts[..at].contains(letter)
            || unknowns.iter().any(|it| it.0 == *letter)
            || alphabet.find(&letter.to_string()).is_some()
    };
    if !(count..=count + 1).contains(&parts.len()) || !parts.iter().all(|c| c.is_alphabetic()) {
        return Err(call.error(
            "letters",
            format!("`{text}` does not name the words of this proof"),
            format!("write it like `\"{example}\"`"),
        ));
    } else if let Some((_, letter)) = parts.iter().enumerate().find(|&it| is_taken(it)) {
        return Err(call.error("letters", format!("`{letter}` would stand for two things"), "choose another letter"));
    }
    let word = (parts.len() > count).then(|| parts.remove(0));
    Ok(Letters { unknowns, word, parts: Some(parts) })
}

pub fn verdict(
    method: &str,
    tested: &Tested,
    is_proved: bool,
    show: impl Fn(Words) -> Vec<Block> + Send + Sync + 'static,
) -> Value {
    let mut report = Report { show: Box::new(show), ..Report::verdict(true, None, |_| Prose::default()) };
    report.json["method"] = json!(method);
    report.json["proved"] = json!(is_proved);
    report.json["tested_from"] = json!(tested.numbers.start());
    report.json["tested_up_to"] = json!(tested.numbers.end());
    report.json["tested_cases"] = json!(tested.count);
    report.into()
}

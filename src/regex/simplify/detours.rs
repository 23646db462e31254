//! Shortenings that have to be searched for: they are tried on short regexes only.

use super::law::{Law, Rewrite};
use super::{Effort, Simplifier};
use crate::limits::TooLarge;
use crate::regex::algebra::{Algebra, Node, Term};

const MOST_SYMBOLS: usize = 64;

/// Drops an inner alternative, or a factor that has the empty word, if the whole keeps its words without it.
pub fn redundant(algebra: &mut Algebra, term: Term) -> Result<Option<Rewrite>, TooLarge> {
    if algebra.symbols(term) > MOST_SYMBOLS {
        return Ok(None);
    }
    let body = algebra.body(term);
    let mut candidates = weakenings(algebra, body.unwrap_or(term))?;
    candidates.sort_by_key(|&(_, rest)| algebra.length(rest));
    for (dropped, rest) in candidates {
        let rest = if body.is_some() { algebra.star(rest)? } else { rest };
        if algebra.is_within(term, rest)? {
            return Ok(Law::Redundant.drops(dropped, rest));
        }
    }
    Ok(None)
}

/// Each part that can go without adding a word, with what then remains.
/// Inner stars are left whole: nobody wants (a|b)*a(a|b)* turned into b*a(a|b)*.
fn weakenings(algebra: &mut Algebra, term: Term) -> Result<Vec<(Term, Term)>, TooLarge> {
    let node = algebra.node(term).clone();
    let mut found = Vec::new();
    if matches!(node, Node::Star(_)) {
        return Ok(found);
    }
    for (index, &part) in node.parts().iter().enumerate() {
        if matches!(node, Node::Union(_)) || algebra.is_nullable(part) {
            found.push((part, algebra.replace(term, index, &[])?));
        }
        for (dropped, rest) in weakenings(algebra, part)? {
            found.push((dropped, algebra.replace(term, index, &[rest])?));
        }
    }
    Ok(found)
}

/// A rewrite that does not shorten the term, but after which the direct laws do: the one that ends shortest.
pub fn best(simplifier: &mut Simplifier, term: Term) -> Result<Option<Rewrite>, TooLarge> {
    let algebra = &mut simplifier.algebra;
    if algebra.symbols(term) > MOST_SYMBOLS {
        return Ok(None);
    }
    let mut candidates = Vec::new();
    match algebra.node(term).clone() {
        Node::Concat(_) => candidates.extend(slides(algebra, term)?.into_iter().map(|slid| (Law::Sliding, slid))),
        Node::Union(alternatives) => {
            for (index, &part) in alternatives.iter().enumerate() {
                for (law, forms) in
                    [(Law::Sliding, slides(algebra, part)?), (Law::MultiplyOut, expansions(algebra, part)?)]
                {
                    for form in forms {
                        candidates.push((law, algebra.replace(term, index, &[form])?));
                    }
                }
            }
        }
        _ => {}
    }
    let (mut shortest, mut best) = (algebra.length(term), None);
    for (law, candidate) in candidates {
        let end = simplifier.simplify(candidate, Effort::Direct)?.term;
        if simplifier.algebra.length(end) < shortest {
            (shortest, best) = (simplifier.algebra.length(end), law.gives(candidate));
        }
    }
    Ok(best)
}

/// Every way to move one star of a product past its neighbours, by E(FE)* = (EF)*E.
fn slides(algebra: &mut Algebra, term: Term) -> Result<Vec<Term>, TooLarge> {
    let factors = algebra.factors(term);
    let mut found = Vec::new();
    for (index, &star) in factors.iter().enumerate() {
        let Some(body) = algebra.body(star) else { continue };
        let (body, before, after) = (algebra.factors(body), &factors[..index], &factors[index + 1..]);
        for count in 1..=body.len() {
            let (f, e) = body.split_at(body.len() - count);
            if let Some(start) = before.len().checked_sub(count).filter(|&start| algebra.alike(&before[start..], e)) {
                let turned = algebra.concat(&[e, f].concat()).and_then(|body| algebra.star(body))?;
                found.push(algebra.concat(&[&before[..start], &[turned], &before[start..], after].concat())?);
            }
            let (e, f) = body.split_at(count);
            if after.get(..count).is_some_and(|next| algebra.alike(next, e)) {
                let turned = algebra.concat(&[f, e].concat()).and_then(|body| algebra.star(body))?;
                found.push(algebra.concat(&[before, &after[..count], &[turned], &after[count..]].concat())?);
            }
        }
    }
    Ok(found)
}

/// Every way to multiply out one small union in a product.
fn expansions(algebra: &mut Algebra, term: Term) -> Result<Vec<Term>, TooLarge> {
    let mut found = Vec::new();
    for (index, &factor) in algebra.factors(term).iter().enumerate() {
        let alternatives = algebra.alternatives(factor);
        if (2..=4).contains(&alternatives.len()) {
            let products = alternatives.iter().map(|&part| algebra.replace(term, index, &[part]));
            let products = products.collect::<Result<Vec<_>, _>>()?;
            found.push(algebra.union(&products)?);
        }
    }
    Ok(found)
}

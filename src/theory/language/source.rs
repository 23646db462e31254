//! A description as text that reads back as the same.

use super::Description;
use super::syntax::{Condition, Function, Head, Joint, Operator, Piece, Place, Relation, Repeat, Set, Shape, Term};
use crate::base::choice::Choice;
use crate::base::help::quoted;
use crate::theory::finite::{Alphabet, Symbol};

/// What to call a language that is used by name.
type Naming<'a> = &'a dyn Fn(&str) -> String;

impl Description {
    pub fn source(&self, naming: Naming) -> String {
        let set = Writer { description: self, naming }.description();
        if self.is_declared {
            format!("{set} over {{{}}}", joined(self.alphabet.texts().map(symbol), ", "))
        } else {
            set
        }
    }

    /// One of its conditions, for a message.
    pub fn quote(&self, condition: &Condition) -> String {
        Writer { description: self, naming: &str::to_owned }.condition(condition)
    }
}

struct Writer<'a> {
    description: &'a Description,
    naming: Naming<'a>,
}

impl Writer<'_> {
    fn description(&self) -> String {
        let Description { head, pattern, clauses, .. } = self.description;
        let (head, clauses) = match (head, &clauses[..]) {
            (Head::Set, [Condition::In(_, operand)]) => return self.set(&operand.set),
            (Head::Set | Head::Member, [range, others @ ..]) => (self.condition(range), others),
            (Head::Pattern, _) | (_, []) => (joined(pattern.iter().map(|piece| self.head(piece)), " "), &clauses[..]),
        };
        if clauses.is_empty() {
            format!("{{ {head} }}")
        } else {
            format!("{{ {head} | {} }}", joined(clauses.iter().map(|clause| self.condition(clause)), ", "))
        }
    }

    /// Before the bar, a plain symbol needs no quotes.
    fn head(&self, piece: &Piece) -> String {
        let Description { alphabet, variables, .. } = self.description;
        let text = self.text(std::slice::from_ref(piece));
        match text.as_bytes() {
            &[b'"', symbol @ (b'a'..=b'h' | b'0'..=b'9'), b'"', ..]
                if !alphabet.has_long_symbols() && variables.iter().all(|known| known.name != text[1..2]) =>
            {
                format!("{}{}", char::from(symbol), &text[3..])
            }
            _ => text,
        }
    }

    fn set(&self, set: &Set) -> String {
        match &set.shape {
            Shape::Words(words) => {
                let member = |word: &Vec<Symbol>| match word.len() {
                    0 => "ε".to_owned(),
                    _ => joined(word.iter().map(|&on| symbol(set.alphabet.text(on))), " "),
                };
                format!("{{{}}}", joined(words.iter().map(member), ", "))
            }
            Shape::Alphabet => "Σ".to_owned(),
            Shape::Regex(regex) => format!("/{regex}/"),
            Shape::Named { name, .. } => (self.naming)(name),
            Shape::Nested(description) => Writer { description, naming: self.naming }.description(),
            Shape::Repeated(inner, Repeat::Star) => format!("{}*", self.set(inner)),
            Shape::Repeated(inner, Repeat::Plus) => format!("{}+", self.set(inner)),
            Shape::Repeated(inner, Repeat::Times(count)) => format!("{}^{count}", self.set(inner)),
        }
    }

    fn condition(&self, condition: &Condition) -> String {
        let operands = |parts: &[Condition], word| joined(parts.iter().map(|part| self.operand(part)), word);
        match condition {
            Condition::All(parts, Joint::And) => operands(parts, " and "),
            Condition::All(parts, joint) => {
                let sides: Vec<_> = parts.iter().map(|part| self.sides(part)).collect();
                if let Joint::Naturals(has_zero) = joint {
                    let subjects = joined(sides.into_iter().map(|(subject, _)| subject), ", ");
                    format!("{subjects} in ℕ{}", if *has_zero { "₀" } else { "" })
                } else if *joint == Joint::Chain {
                    format!("{} {}", sides[0].0, joined(sides.iter().map(|(_, rest)| rest.clone()), " "))
                } else {
                    format!("{} {}", joined(sides.iter().map(|(subject, _)| subject.clone()), ", "), sides[0].1)
                }
            }
            Condition::Any(parts) => operands(parts, " or "),
            Condition::Implies(parts) => operands(&parts[..], " implies "),
            Condition::Iff(parts) => operands(&parts[..], " iff "),
            Condition::Not(inner) if !matches!(**inner, Condition::In(..)) => format!("not {}", self.operand(inner)),
            Condition::Prime(term) => format!("prime({})", self.term(term, 0)),
            Condition::Has(place, whole, part) => {
                let function = match place {
                    Place::Prefix => "starts",
                    Place::Suffix => "ends",
                    Place::Factor => "contains",
                };
                format!("{function}({}, {})", self.text(whole), self.text(part))
            }
            Condition::Quantified(it) => {
                let (variable, whole) = (&self.description.variables[it.variable].name, self.text(&it.whole));
                let body = self.condition(&it.body);
                format!("{} {} {variable} of {whole}: {body}", it.quantifier.name(), it.place.name())
            }
            Condition::Not(_)
            | Condition::Compare(..)
            | Condition::Same(..)
            | Condition::Different(..)
            | Condition::In(..) => {
                let (subject, rest) = self.sides(condition);
                format!("{subject} {rest}")
            }
        }
    }

    /// The left side of a relation, and all that follows it.
    fn sides(&self, condition: &Condition) -> (String, String) {
        if let Condition::Compare(left, relation, right) = condition {
            let sign = match relation {
                Relation::Equal => "==",
                Relation::Unequal => "!=",
                Relation::Less => "<",
                Relation::AtMost => "<=",
                Relation::Greater => ">",
                Relation::AtLeast => ">=",
            };
            (self.term(left, 0), format!("{sign} {}", self.term(right, 0)))
        } else if let Condition::Same(left, right) | Condition::Different(left, right) = condition {
            let sign = if matches!(condition, Condition::Same(..)) { "==" } else { "!=" };
            (self.text(left), format!("{sign} {}", self.text(right)))
        } else if let Condition::In(text, operand) = condition {
            (self.text(text), format!("in {}", self.set(&operand.set)))
        } else if let Condition::Not(inner) = condition {
            let (subject, rest) = self.sides(inner);
            (subject, format!("not {rest}"))
        } else {
            unreachable!("only relations share a side")
        }
    }

    fn operand(&self, condition: &Condition) -> String {
        let text = self.condition(condition);
        if condition.is_compound() { format!("({text})") } else { text }
    }

    fn text(&self, pieces: &[Piece]) -> String {
        let piece = |piece: &Piece| match piece {
            Piece::Word(word) => spelled(&self.description.alphabet, word),
            Piece::Variable(variable) => self.description.variables[*variable].name.clone(),
            Piece::Reverse(inner) => format!("reverse({})", self.text(inner)),
            Piece::At(inner, position) => format!("at({}, {})", self.text(inner), self.term(position, 0)),
            Piece::Power(inner, exponent) => {
                let is_bare = match &inner[..] {
                    [Piece::Word(word)] => word.len() == 1,
                    [Piece::Variable(_) | Piece::Reverse(_)] => true,
                    _ => false,
                };
                let (base, exponent) = (self.text(inner), self.term(exponent, 0));
                let base = if is_bare { base } else { format!("({base})") };
                if exponent.chars().count() == 1 {
                    format!("{base}^{exponent}")
                } else {
                    format!("{base}^({exponent})")
                }
            }
        };
        if pieces.is_empty() { "ε".to_owned() } else { joined(pieces.iter().map(piece), " ") }
    }

    /// In brackets, if it binds less tightly than `least`.
    fn term(&self, term: &Term, least: u8) -> String {
        let text = match term {
            Term::Number(number) => number.to_string(),
            Term::Variable(variable) => self.description.variables[*variable].name.clone(),
            Term::Length(text) => format!("length({})", self.text(text)),
            Term::Count(whole, part) => format!("count({}, {})", self.text(whole), self.text(part)),
            Term::Value(text, base) => format!("value({}, {base})", self.text(text)),
            Term::Unary(Function::Negative, inner) => format!("-{}", self.term(inner, 1)),
            Term::Unary(Function::Absolute, inner) => format!("abs({})", self.term(inner, 0)),
            Term::Unary(Function::Factorial, inner) => format!("{}!", self.term(inner, 3)),
            Term::Binary(operator, sides) => {
                let is_remainder = matches!(sides[1], Term::Binary(Operator::Mod, _));
                let (sign, left, right) = match operator {
                    Operator::Plus if is_remainder => (" + ", 0, 2),
                    Operator::Minus if is_remainder => (" - ", 0, 2),
                    Operator::Plus => (" + ", 0, 1),
                    Operator::Minus => (" - ", 0, 1),
                    Operator::Times => (" * ", 1, 2),
                    Operator::Mod => (" mod ", 1, 2),
                    Operator::Power => ("^", 3, 3),
                };
                format!("{}{sign}{}", self.term(&sides[0], left), self.term(&sides[1], right))
            }
        };
        if term.tightness() < least { format!("({text})") } else { text }
    }
}

fn spelled(alphabet: &Alphabet, word: &[Symbol]) -> String {
    quoted(&alphabet.spell(word).join(if alphabet.has_long_symbols() { " " } else { "" }))
}

/// As a member of a list.
fn symbol(text: &str) -> String {
    if text.len() == 1 && text.chars().all(|c| c.is_ascii_alphanumeric()) { text.to_owned() } else { quoted(text) }
}

fn joined(items: impl Iterator<Item = String>, separator: &str) -> String {
    items.collect::<Vec<_>>().join(separator)
}

//! Formulas and prose, in a form that belongs to no output format.

mod cut;
mod forms;
mod names;
mod plain;
mod prose;
mod rare_signs;
mod read;
mod sets;
mod signs;
mod text;

use std::sync::Arc;

pub use forms::{Accent, Form, Spacing};
pub use prose::{Family, Inline, Lettering, Level, Prose};
#[cfg(test)]
pub use read::parse_math;
pub use read::{Preamble, Quoting, Reading, parse_prose, parse_wording};
pub use signs::{Class, Sign};
pub use text::{DisplayLine, Inset, Justify, ListItem, ListKind, Merged, Tabular, TextBlock};

/// A row of atoms. A line may break after a relation, a binary sign or a comma.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Math(pub Vec<Atom>);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    /// Any characters, to be shown as they are. One italic letter is a variable; several are a word.
    Run(Font, String),
    Sign(Sign),
    /// In eighteenths of an em: 3 is thin, 6 a word space, 18 a quad.
    Space(u8),
    /// An empty script is absent.
    Scripts {
        base: Math,
        sub: Math,
        sup: Math,
    },
    Accent(Accent, Math),
    Fraction(Math, Math),
    Form(Box<Form>),
    /// Typeset as `look`; written as `plain` in plain text, so that q₀ stays `q0` there.
    /// Shared, since a table may mention one name a million times.
    Spelled {
        plain: Arc<str>,
        look: Arc<Math>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Font {
    Italic,
    Upright,
    Bold,
    Typewriter,
    Sans,
    SmallCapitals,
    /// ASCII letters only.
    Fraktur,
    /// ASCII capitals only.
    Blackboard,
    /// ASCII capitals only.
    Calligraphic,
}

impl Font {
    pub fn has(self, c: char) -> bool {
        match self {
            Self::Blackboard | Self::Calligraphic => c.is_ascii_uppercase(),
            Self::Fraktur => c.is_ascii_alphabetic(),
            Self::Italic | Self::Upright | Self::Bold | Self::Typewriter | Self::Sans | Self::SmallCapitals => true,
        }
    }
}

impl Atom {
    /// Between the parts of a long condition: the best place for a line to break.
    pub const CLAUSE_SPACE: Self = Self::Space(7);

    /// How it is spaced. A space has no class.
    pub fn class(&self) -> Option<Class> {
        Some(match self {
            Self::Space(_) => return None,
            Self::Sign(sign) => sign.class,
            Self::Scripts { base, .. } => base.atoms().last().and_then(|last| last.class()).unwrap_or(Class::Ordinary),
            Self::Form(form) => match &**form {
                Form::Operator { .. } => Class::Operator,
                Form::Arrow { .. } => Class::Relation,
                Form::Stack { base, .. } => base.class(),
                Form::Classed(class, _) => *class,
                Form::Root { .. } | Form::Fenced { .. } | Form::Array(..) | Form::Large(_) => Class::Ordinary,
            },
            Self::Run(..) | Self::Accent(..) | Self::Fraction(..) | Self::Spelled { .. } => Class::Ordinary,
        })
    }
}

impl From<Atom> for Math {
    fn from(atom: Atom) -> Self {
        Self(vec![atom])
    }
}

impl Math {
    pub fn italic(text: impl Into<String>) -> Self {
        Atom::Run(Font::Italic, text.into()).into()
    }

    pub fn upright(text: impl Into<String>) -> Self {
        Atom::Run(Font::Upright, text.into()).into()
    }

    pub fn number(number: usize) -> Self {
        Self::upright(number.to_string())
    }

    /// One character as mathematics sets it: a known sign with its spacing, a letter in italics, else upright.
    pub fn glyph(glyph: char) -> Self {
        match Sign::of(glyph) {
            Some(sign) => Atom::Sign(sign).into(),
            None if glyph.is_alphabetic() => Self::italic(glyph),
            None => Self::upright(glyph),
        }
    }

    /// A known sign with other spacing than its own, such as `|` as the union of regexes.
    pub fn glyph_as(glyph: char, class: Class) -> Self {
        Sign::of(glyph).map_or_else(|| Self::glyph(glyph), |sign| Atom::Sign(Sign { class, ..sign }).into())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[must_use]
    pub fn then(mut self, next: impl Into<Self>) -> Self {
        self.0.extend(next.into().0);
        self
    }

    #[must_use]
    pub fn sub(self, script: Self) -> Self {
        self.with_scripts(script.into_script(), Self::default())
    }

    #[must_use]
    pub fn sup(self, script: Self) -> Self {
        self.with_scripts(Self::default(), script.into_script())
    }

    /// Attaches scripts to the last atom, as TeX does, so a long formula can still break before it.
    fn with_scripts(mut self, new_sub: Self, new_sup: Self) -> Self {
        let atom = match self.0.pop() {
            Some(Atom::Scripts { base, sub, sup })
                if (sub.is_empty() || new_sub.is_empty()) && (sup.is_empty() || new_sup.is_empty()) =>
            {
                Atom::Scripts { base, sub: sub.then(new_sub), sup: sup.then(new_sup) }
            }
            last => Atom::Scripts { base: Self(last.into_iter().collect()), sub: new_sub, sup: new_sup },
        };
        self.then(atom)
    }

    #[must_use]
    pub fn spelled(self, plain: impl Into<String>) -> Self {
        Atom::Spelled { plain: plain.into().into(), look: Arc::new(self) }.into()
    }

    /// The same to look at. If it is long, its clones take next to no memory.
    #[must_use]
    pub fn shared(mut self) -> Self {
        const SHORT: usize = 16;
        if self.0.len() <= SHORT {
            return self;
        }
        self.0.shrink_to_fit();
        let plain = self.to_string();
        self.spelled(plain)
    }

    #[must_use]
    pub fn between(self, open: char, close: char) -> Self {
        Self::glyph(open).then(self).then(Self::glyph(close))
    }

    pub fn join(items: impl IntoIterator<Item = Self>, separator: &Self) -> Self {
        let mut joined = Self::default();
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                joined.0.extend_from_slice(&separator.0);
            }
            joined.0.extend(item.0);
        }
        joined
    }

    /// `a, b, c`
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::join(items, &Self::glyph(','))
    }

    /// `{a, b}`, or ∅.
    pub fn set(items: impl IntoIterator<Item = Self>) -> Self {
        let list = Self::list(items);
        if list.is_empty() { Self::glyph('∅') } else { list.between('{', '}') }
    }

    /// `(a, b)`
    pub fn tuple(items: impl IntoIterator<Item = Self>) -> Self {
        Self::list(items).between('(', ')')
    }

    /// Between brackets. They grow only with what is tall, so that any other formula can still break between them.
    pub fn fenced(open: Option<Sign>, body: Self, close: Option<Sign>) -> Self {
        if body.is_tall() && open.or(close).is_some() {
            return Form::Fenced { open, body, close }.into();
        }
        let [open, close] = [open, close].map(|sign| Self(sign.map(Atom::Sign).into_iter().collect()));
        open.then(body).then(close)
    }

    /// Whether it reaches beyond brackets of the usual size.
    pub fn is_tall(&self) -> bool {
        self.0.iter().any(|atom| match atom {
            Atom::Fraction(..) => true,
            Atom::Sign(sign) => sign.class == Class::Operator,
            Atom::Scripts { base, .. } | Atom::Accent(_, base) => base.is_tall(),
            Atom::Form(form) => !matches!(**form, Form::Operator { .. } | Form::Arrow { .. } | Form::Classed(..)),
            Atom::Run(..) | Atom::Space(_) | Atom::Spelled { .. } => false,
        })
    }

    /// That of its only atom, or else ordinary.
    pub fn class(&self) -> Class {
        if let [only] = self.atoms()[..] { only.class().unwrap_or(Class::Ordinary) } else { Class::Ordinary }
    }

    /// With its letters and digits in another font, as far as that has them.
    #[must_use]
    pub fn in_font(self, font: Font) -> Self {
        let mut row = Self::default();
        for atom in self.0 {
            let atom = match atom {
                Atom::Run(old, text) if text.chars().all(|c| font.has(c) && c.is_alphanumeric()) && text.len() == 1 => {
                    Atom::Run(if matches!(old, Font::Italic | Font::Upright) { font } else { old }, text)
                }
                Atom::Scripts { base, sub, sup } => {
                    Atom::Scripts { base: base.in_font(font), sub: sub.in_font(font), sup: sup.in_font(font) }
                }
                Atom::Accent(accent, base) => Atom::Accent(accent, base.in_font(font)),
                other => other,
            };
            match (row.0.last_mut(), atom) {
                (Some(Atom::Run(last, text)), Atom::Run(next, more)) if *last == font && next == font => {
                    text.push_str(&more)
                }
                (_, atom) => row.0.push(atom),
            }
        }
        row
    }

    /// The atoms as they are typeset: every [`Atom::Spelled`] of this row is replaced by its look.
    pub fn atoms(&self) -> Vec<&Atom> {
        let mut atoms = Vec::with_capacity(self.0.len());
        for atom in &self.0 {
            match atom {
                Atom::Spelled { look, .. } => atoms.extend(look.atoms()),
                other => atoms.push(other),
            }
        }
        atoms
    }
}

impl From<char> for Math {
    fn from(glyph: char) -> Self {
        Self::glyph(glyph)
    }
}

//! TeX's rules for a formula in a line of text (The TeXbook, appendix G), with Computer Modern's parameters.

use kurbo::Rect;

use super::fonts::{self, Face};
use super::forms::{self, CLEARANCE};
use super::{Outline, PlacedGlyph, styled};
use crate::base::math::{Accent, Atom, Class, Font, Math};

/// The height of fraction bars, in ems.
pub(super) const AXIS: f64 = 0.25;
pub(super) const RULE: f64 = 0.04;
const X_HEIGHT: f64 = 0.431;

#[derive(Clone, Copy)]
pub(super) struct MathStyle {
    text_size: f64,
    /// 0 in the text, 1 in a script, 2 in a script's script and beyond.
    depth: u8,
    /// How many glyphs of a row are kept.
    kept: usize,
}

impl MathStyle {
    pub fn text(size: f64) -> Self {
        Self { text_size: size, depth: 0, kept: usize::MAX }
    }

    /// For the extent alone, which depends only on whether a part has no glyph, one or several.
    pub fn measuring(size: f64) -> Self {
        Self { kept: 2, ..Self::text(size) }
    }

    pub fn size(self) -> f64 {
        self.text_size * [1.0, 0.7, 0.5][usize::from(self.depth)]
    }

    pub fn script(self) -> Self {
        Self { depth: (self.depth + 1).min(2), ..self }
    }
}

/// An atom, and how far its last letter leans out of it.
#[derive(Default)]
struct Leaning {
    outline: Outline,
    lean: f64,
}

impl From<Outline> for Leaning {
    fn from(outline: Outline) -> Self {
        Self { outline, lean: 0.0 }
    }
}

pub(super) fn row(math: &Math, style: MathStyle) -> Outline {
    let Leaning { mut outline, lean } = leaning_row(math, style);
    outline.extent.width += lean;
    outline
}

pub(super) fn text(text: &str, font: Font, style: MathStyle) -> Outline {
    let face =
        |character| if font == Font::Upright { (Face::Regular, character) } else { in_font(font, character, false) };
    characters(text.chars().map(face), style).outline
}

fn leaning_row(math: &Math, style: MathStyle) -> Leaning {
    let atoms = math.atoms();
    let mut row = Leaning::default();
    let mut previous = None;
    for (atom, class) in atoms.iter().zip(classes(&atoms)) {
        let space = previous.zip(class).filter(|_| style.depth == 0).map_or(0.0, |(left, right)| space(left, right));
        let Leaning { outline, lean } = set(atom, style);
        row.outline.extent.width += row.lean + space * style.size() / 18.0;
        row.outline.append(outline);
        row.outline.glyphs.truncate(style.kept);
        row.lean = lean;
        previous = class.or(previous);
    }
    row
}

/// A binary sign that lacks an operand is an ordinary one.
fn classes(atoms: &[&Atom]) -> Vec<Option<Class>> {
    let mut classes: Vec<_> = atoms.iter().map(|atom| atom.class()).collect();
    let mut previous = None;
    for index in 0..classes.len() {
        if classes[index] == Some(Class::Binary) {
            let next = classes[index + 1..].iter().find_map(|&class| class);
            let has_left = matches!(previous, Some(Class::Ordinary | Class::Close));
            if !has_left || !matches!(next, Some(Class::Ordinary | Class::Open | Class::Binary | Class::Operator)) {
                classes[index] = Some(Class::Ordinary);
            }
        }
        previous = classes[index].or(previous);
    }
    classes
}

/// In eighteenths of an em.
fn space(left: Class, right: Class) -> f64 {
    match (left, right) {
        (Class::Punctuation, _) => 3.0,
        (Class::Open, _) | (_, Class::Close | Class::Punctuation) | (Class::Relation, Class::Relation) => 0.0,
        (Class::Relation, _) | (_, Class::Relation) => 5.0,
        (Class::Binary, _) | (_, Class::Binary) => 4.0,
        (Class::Operator, Class::Ordinary) | (_, Class::Operator) => 3.0,
        _ => 0.0,
    }
}

fn set(atom: &Atom, style: MathStyle) -> Leaning {
    match atom {
        Atom::Run(font, text) => {
            let alone = text.chars().count() == 1;
            characters(text.chars().map(|character| in_font(*font, character, alone)), style)
        }
        Atom::Sign(sign) => characters([(Face::Math, variable(sign.glyph).unwrap_or(sign.glyph))], style),
        Atom::Space(width) => {
            let mut outline = Outline::default();
            outline.extent.width = f64::from(*width) * style.size() / 18.0;
            outline.into()
        }
        Atom::Scripts { base, sub, sup } => scripts(base, sub, sup, style).into(),
        Atom::Accent(accent, base) => accented(*accent, base, style),
        Atom::Fraction(above, below) => fraction(above, below, style).into(),
        Atom::Form(form) => forms::set(form, style).into(),
        Atom::Spelled { look, .. } => leaning_row(look, style),
    }
}

fn characters(characters: impl IntoIterator<Item = (Face, char)>, style: MathStyle) -> Leaning {
    let size = style.size();
    let mut run = Leaning::default();
    for (face, character) in characters {
        let glyph = fonts::glyph(face, if character.is_whitespace() { ' ' } else { character }, style.depth);
        let Outline { extent, glyphs, .. } = &mut run.outline;
        if glyphs.len() < style.kept {
            glyphs.push(PlacedGlyph { x: extent.width, y: 0.0, size, shape: glyph.shape });
        }
        extent.width += glyph.advance * size;
        extent.ascent = extent.ascent.max(-glyph.ink.y0 * size);
        extent.descent = extent.descent.max(glyph.ink.y1 * size);
        run.lean = glyph.italic_correction.max(glyph.ink.x1 - glyph.advance) * size;
    }
    run
}

fn shifted(character: char, first: char, to: u32) -> Option<char> {
    char::from_u32(character as u32 - first as u32 + to)
}

/// The letter in Unicode's mathematical italics. Greek capitals stay upright, as in TeX.
fn variable(letter: char) -> Option<char> {
    match letter {
        'h' => Some('ℎ'),
        'A'..='Z' => shifted(letter, 'A', 0x1D434),
        'a'..='z' => shifted(letter, 'a', 0x1D44E),
        'α'..='ω' => shifted(letter, 'α', 0x1D6FC),
        _ => replaced(letter, "ϵϑϕϱ", "𝜖𝜗𝜙𝜚"),
    }
}

fn replaced(character: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|&(from, _)| from == character).map(|(_, to)| to)
}

fn in_font(font: Font, character: char, alone: bool) -> (Face, char) {
    let (mathematical, text_face) = match (font, character) {
        (Font::Italic, _) => (variable(character).filter(|_| alone), Face::Italic),
        (Font::Upright, '0'..='9') => (Some(character), Face::Regular),
        (Font::Bold, _) => (None, Face::Bold),
        (Font::Typewriter, _) => (styled(font, character), Face::Mono),
        _ => (styled(font, character), Face::Regular),
    };
    mathematical.map_or((text_face, character), |character| (Face::Math, character))
}

fn scripts(base: &Math, sub: &Math, sup: &Math, style: MathStyle) -> Outline {
    let (size, small) = (style.size(), style.script());
    let Leaning { mut outline, lean } = leaning_row(base, style);
    let (lower, upper) = (row(sub, small), row(sup, small));
    let (mut raise, mut drop) = (0.363 * size, if sup.is_empty() { 0.15 } else { 0.247 } * size);
    if outline.glyphs.len() > 1 {
        raise = raise.max(outline.extent.ascent - 0.386 * small.size());
        drop = drop.max(outline.extent.descent + 0.05 * small.size());
    }
    raise = raise.max(upper.extent.descent + X_HEIGHT * size / 4.0);
    drop = drop.max(lower.extent.ascent - 0.8 * X_HEIGHT * size);
    if !sub.is_empty() && !sup.is_empty() {
        drop = drop.max(4.0 * RULE * size - raise + upper.extent.descent + lower.extent.ascent);
    }
    let x = outline.extent.width;
    if !sub.is_empty() {
        outline.place(lower, x, drop);
    }
    if !sup.is_empty() {
        outline.place(upper, x + lean, -raise);
    }
    outline.extent.width += 0.05 * size;
    outline
}

fn accented(accent: Accent, base: &Math, style: MathStyle) -> Leaning {
    let size = style.size();
    let Leaning { mut outline, lean } = leaning_row(base, style);
    let (width, top) = (outline.extent.width + lean, outline.extent.ascent);
    let (bottom, thickness, clear) = (outline.extent.descent, RULE * size, CLEARANCE * size);
    let brace = |glyph: char| forms::wide(&Math::upright(glyph), width, style);
    let mark = match accent {
        Accent::Overbrace => return forms::stacked(outline, Outline::default(), brace('⏞'), 0.0).into(),
        Accent::Underbrace => return forms::stacked(outline, brace('⏟'), Outline::default(), 0.0).into(),
        Accent::Phantom => return Outline { extent: outline.extent, ..Outline::default() }.into(),
        Accent::Struck => {
            let slash = row(&Math::glyph('/'), style);
            let x = (width - slash.extent.width) / 2.0;
            outline.place(slash, x, 0.0);
            return outline.into();
        }
        Accent::Underline => {
            outline.extent.descent += clear + thickness;
            outline.rules.push(Rect::new(0.0, bottom + clear, width, outline.extent.descent));
            return Leaning { outline, lean };
        }
        Accent::Boxed => {
            let (mut boxed, frame) =
                (Outline::default(), Rect::new(0.0, -top - 2.0 * clear, width + 4.0 * clear, bottom + 2.0 * clear));
            boxed.place(outline, 2.0 * clear, 0.0);
            let Rect { x0, y0, x1, y1 } = frame;
            let sides = [(x0, y0, x1, y0), (x0, y1, x1, y1), (x0, y0, x0, y1), (x1, y0, x1, y1)];
            boxed.rules.extend(
                sides.map(|(x0, y0, x1, y1)| Rect::new(x0, y0, x1, y1).inflate(thickness / 2.0, thickness / 2.0)),
            );
            boxed.extent = super::Extent { width: x1, ascent: -y0, descent: y1 };
            return boxed.into();
        }
        Accent::Overline => {
            outline.extent.ascent += 4.0 * RULE * size;
            outline.extent.width = width;
            outline.rules.push(Rect::new(0.0, -outline.extent.ascent, width, -top - 3.0 * RULE * size));
            return outline.into();
        }
        _ => accent.mark().unwrap_or_default(),
    };
    let mark = fonts::glyph(Face::Math, mark, 0);
    let slant = if matches!(base.atoms()[..], [Atom::Run(Font::Italic, _) | Atom::Sign(_)]) { 0.06 } else { 0.0 };
    let y = -(top - X_HEIGHT * size).max(0.0);
    let x = width / 2.0 + (slant - mark.ink.center().x) * size;
    outline.glyphs.push(PlacedGlyph { x, y, size, shape: mark.shape });
    outline.extent.ascent = -y - mark.ink.y0 * size;
    Leaning { outline, lean }
}

fn fraction(above: &Math, below: &Math, style: MathStyle) -> Outline {
    let size = style.size();
    let (above, below) = (row(above, style.script()), row(below, style.script()));
    let (margin, width) = (0.12 * size, above.extent.width.max(below.extent.width));
    let raise = (0.394 * size).max((AXIS + 1.5 * RULE) * size + above.extent.descent);
    let drop = (0.345 * size).max(below.extent.ascent - (AXIS - 1.5 * RULE) * size);
    let mut outline = Outline::default();
    for (part, y) in [(above, -raise), (below, drop)] {
        let x = margin + (width - part.extent.width) / 2.0;
        outline.place(part, x, y);
    }
    outline.rules.push(Rect::new(margin, -(AXIS + RULE / 2.0) * size, margin + width, -(AXIS - RULE / 2.0) * size));
    outline.extent.width = width + 2.0 * margin;
    outline
}

//! What Typst makes of the writers' code, and that the shortcuts for long documents change nothing.

use ::typst::layout::{Frame, FrameItem, Point, Transform};
use typst_layout::Page;

use super::world::{Closed, LIBRARY};
use super::{Attachments, Diagnostic, parts, shortcuts};
use crate::base::math::{Accent, Atom, Font, Math, Prose, Sign};
use crate::render::write::typst;

fn compile(source: &str) -> Result<Vec<u8>, Diagnostic> {
    super::compile(source, &Attachments::new())
}

#[test]
fn every_sign_compiles_in_every_place() {
    let places = Sign::all().map(|sign| {
        let sign = Math::from(Atom::Sign(sign));
        let nested = Math::from(Atom::Fraction(sign.clone(), Atom::Accent(Accent::Hat, sign.clone()).into()));
        let row = Math::italic("x").then(sign.clone()).then(sign.clone().sub(sign.clone()).sup(sign.clone()));
        typst::inline(&row.then(nested).then(sign))
    });
    compile(&places.collect::<Vec<_>>().join("\n")).unwrap();
}

#[test]
fn no_punctuation_becomes_code() {
    let pieces = ('!'..='~').filter(char::is_ascii_punctuation).map(|c| {
        let text = format!("{c}{c}panic() {c} 1{c}");
        let runs = [Font::Italic, Font::Upright, Font::Typewriter].map(|font| Atom::Run(font, text.clone()));
        format!("#emph[x]{}", typst::prose(&Prose::from(&*text).then(Math(runs.to_vec())).then(&*text)))
    });
    compile(&pieces.collect::<Vec<_>>().join("\n")).unwrap();
}

#[test]
fn no_file_can_be_read_and_a_fault_has_its_place() {
    let error = compile("text\n#read(\"Cargo.toml\")").unwrap_err();
    assert!(error.message().contains("access denied"), "{error}");
    assert_eq!(error.place().map(|(_, line, _)| line), Some(2));
}

/// Every glyph, and the outline of every shape's pen or fill, with its place to a tenth of a point.
fn ink(frame: &Frame, outer: Transform, found: &mut Vec<(String, f64, f64)>) {
    for (at, item) in frame.items() {
        let here = outer.pre_concat(Transform::translate(at.x, at.y));
        let mut mark = |what: String, point: Point| {
            let point = point.transform(here);
            found.push((what, point.x.to_pt(), point.y.to_pt()));
        };
        match item {
            FrameItem::Group(group) => ink(&group.frame, here.pre_concat(group.transform), found),
            FrameItem::Text(text) => {
                let mut pen = Point::zero();
                for glyph in &text.glyphs {
                    let offset = Point::new(glyph.x_offset.at(text.size), -glyph.y_offset.at(text.size));
                    mark(
                        format!("{} {} {:?} {:?}", &text.text[glyph.range()], glyph.id, text.size, text.fill),
                        pen + offset,
                    );
                    pen.x += glyph.x_advance.at(text.size);
                }
            }
            FrameItem::Shape(shape, _) => {
                let bounds = shape.bbox(false);
                let what = format!("{:?} {:?}", shape.fill, shape.stroke.as_ref().map(|stroke| stroke.thickness));
                [bounds.min, bounds.max].into_iter().for_each(|corner| mark(what.clone(), corner));
            }
            FrameItem::Image(..) | FrameItem::Link(..) | FrameItem::Tag(_) => {}
        }
    }
}

fn inked(page: &Page) -> Vec<(String, f64, f64)> {
    let mut found = Vec::new();
    ink(&page.frame, Transform::identity(), &mut found);
    found
}

#[test]
fn the_shortcuts_put_all_ink_where_typst_puts_it() {
    let source = "steps minimize(random_dfa(states: 5)); show words(/(a|b1)*/, 7); show divides(1..9) as matrix
        show determinize(/(a|b)*a(a|b)^5/) as table; steps to_regex(/ab*/, method: arden); show to_nfa(/a|b/); show to_nfa(/a|b/)";
    let program = crate::api::Program::parse("in.tafel", source, &Default::default()).unwrap();
    let document = program.document(crate::api::Edition::Full, crate::publish::files::Format::Typst).unwrap();
    let text = String::from_utf8(document.files.concat()).unwrap();
    let plain = Closed::new(text.clone(), &Attachments::new(), 0, &LIBRARY).pages().unwrap();
    let quick = parts::pages(&text, &Attachments::new(), usize::MAX, usize::MAX, &shortcuts::LIBRARY).unwrap();
    assert!(plain.pages().len() > 2 && plain.pages().len() == quick.pages().len());
    for (number, (plain, quick)) in plain.pages().iter().zip(quick.pages()).enumerate() {
        let (plain, mut quick) = (inked(plain), inked(quick));
        for (what, x, y) in plain {
            let twin = quick.iter().position(|other| other.0 == what && libm::hypot(other.1 - x, other.2 - y) < 0.05);
            quick.swap_remove(twin.unwrap_or_else(|| panic!("page {number} lacks {what} at {x}, {y}")));
        }
        assert_eq!(quick, [], "page {number}");
    }
}

#[test]
fn parts_share_definitions_and_go_on_counting() {
    let piece = "#step[x#footnote[y]]\n\n#raw(\"\n\n#step\")\n\n";
    let text = format!(
        "#set page(numbering: \"1\")\n#let step(body) = block(body)\n\n#block(inset: 1em)[\n\n{}]\n\n#step[z]\n",
        piece.repeat(3)
    );
    let document = parts::pages(&text, &Attachments::new(), 1, usize::MAX, &shortcuts::LIBRARY).unwrap();
    let page =
        |page| inked(page).iter().filter_map(|(what, ..)| what.chars().next()).collect::<String>().replace("#step", "");
    let pages = Vec::from_iter(document.pages().iter().map(page).map(|text| text.replace(['N', ' '], "")));
    // Each ends in its footnote and its number.
    assert_eq!(pages[pages.len() - 3..], ["x22y3", "x33y4", "z5"]);
    assert_eq!(pages.len(), 5);
}

#[test]
fn sealed_pages_keep_their_size_their_bookmarks_and_their_links() {
    let piece =
        |number| format!("#heading[Part {number}]\n\n#block[#link(\"https://example.org\")[x]#footnote[y]]\n\n");
    let text = String::from_iter((1..=4).map(piece));
    let [open, sealed] =
        [usize::MAX, 0].map(|most| parts::pages(&text, &Attachments::new(), 1, most, &shortcuts::LIBRARY).unwrap());
    assert!(open.pages().len() > 2 && open.pages().len() == sealed.pages().len());
    let (last, others) = sealed.pages().split_last().unwrap();
    assert!(!inked(last).is_empty());
    for page in others {
        assert!(inked(page).is_empty());
        assert!(
            matches!(page.frame.items().next(), Some((_, FrameItem::Image(_, size, _))) if *size == last.frame.size())
        );
    }
    let [open, sealed] =
        [open, sealed].map(|pages| String::from_utf8_lossy(&super::export(&pages).unwrap()).into_owned());
    for mark in ["(Part ", "example.org", "/Link"] {
        assert!(open.contains(mark) && open.matches(mark).count() == sealed.matches(mark).count(), "{mark}");
    }
}

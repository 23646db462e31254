//! Pages take a hundred times less room as PDF than as Typst's frames. So those of a very long document are
//! exported batch by batch, and each is then kept as a picture of itself, with its text still text.

use typst::layout::{Frame, FrameItem, GroupItem, Point};
use typst::model::DocumentInfo;
use typst::syntax::Span;
use typst::text::Glyph;
use typst::visualize::{CurveItem, Geometry, Image};
use typst_layout::{Page, PagedDocument};

use super::world::{Closed, LIBRARY};
use crate::base::diagnostic::Diagnostic;
use crate::render::renderer::Attachments;

/// About how many bytes it holds.
pub fn weight(frame: &Frame) -> usize {
    let own = |item: &FrameItem| match item {
        FrameItem::Group(group) => weight(&group.frame),
        FrameItem::Text(text) => text.glyphs.capacity() * size_of::<Glyph>(),
        FrameItem::Shape(shape, _) => match &shape.geometry {
            Geometry::Curve(curve) => curve.0.len() * size_of::<CurveItem>(),
            Geometry::Line(_) | Geometry::Rect(_) => 0,
        },
        FrameItem::Image(..) | FrameItem::Link(..) | FrameItem::Tag(_) => 0,
    };
    frame.items().map(|placed| size_of_val(placed) + own(&placed.1)).sum()
}

/// They must be whole parts, since a link leads only to a place in its own part.
pub fn seal(pages: &mut [Page]) -> Result<(), Diagnostic> {
    // The export unpacks the content of each page that it embeds, and keeps it so. A picture on that page stays packed.
    become_pictures(pages)?;
    become_pictures(pages)
}

fn become_pictures(pages: &mut [Page]) -> Result<(), Diagnostic> {
    let pdf = super::export(&PagedDocument::new(pages.iter().cloned().collect(), DocumentInfo::default()))?;
    // Typst reads a PDF only for a source that names it.
    let source = format!(r#"#for page in range({}) {{ place(image("sealed.pdf", page: page + 1)) }}"#, pages.len());
    let album = Closed::new(source, &Attachments::from([("sealed.pdf".into(), pdf.into())]), 0, &LIBRARY).pages()?;
    let pictures = pictures(&album.pages()[0].frame);
    for (index, page) in pages.iter_mut().enumerate() {
        let picture = FrameItem::Image(pictures[index].clone(), page.frame.size(), Span::detached());
        page.frame = without_ink(&page.frame);
        page.frame.prepend(Point::zero(), picture);
    }
    Ok(())
}

fn pictures(frame: &Frame) -> Vec<&Image> {
    let each = frame.items().flat_map(|(_, item)| match item {
        FrameItem::Group(group) => pictures(&group.frame),
        FrameItem::Image(image, ..) => vec![image],
        FrameItem::Text(_) | FrameItem::Shape(..) | FrameItem::Link(..) | FrameItem::Tag(_) => Vec::new(),
    });
    each.collect()
}

/// The links, and the marks that they and the bookmarks lead to.
fn without_ink(frame: &Frame) -> Frame {
    let mut bare = Frame::new(frame.size(), frame.kind());
    for (at, item) in frame.items() {
        match item {
            FrameItem::Group(group) => {
                let frame = without_ink(&group.frame);
                if !frame.is_empty() {
                    bare.push(*at, FrameItem::Group(GroupItem { frame, ..group.clone() }));
                }
            }
            FrameItem::Link(..) | FrameItem::Tag(_) => bare.push(*at, item.clone()),
            FrameItem::Text(_) | FrameItem::Shape(..) | FrameItem::Image(..) => {}
        }
    }
    bare
}

//! PNG, by rasterising the SVG.

use std::sync::Arc;

use crate::base::diagnostic::Diagnostic;
use crate::document::{Diagram, Moment};
use crate::render::renderer::Renderer;

impl Renderer<'_> {
    /// On white, or on near black for the dark theme: viewers show transparency in colours of their own.
    #[cfg(feature = "png")]
    pub(super) fn png(&self, diagram: &Arc<Diagram>, moment: Moment, dpi: f32) -> Result<Vec<u8>, Diagnostic> {
        use std::sync::Mutex;

        use resvg::tiny_skia::{Color, Pixmap, Transform};
        use resvg::usvg::{Options, Tree};

        use super::svg::SvgUse;
        use crate::base::settings::Theme;

        const MOST_PIXELS: f32 = 64e6;
        const CSS_DPI: f32 = 96.0;
        /// A pixel takes about ten bytes until it is encoded, so larger pictures than this take turns.
        const SIDE_BY_SIDE: f32 = 4e6;
        static TURN: Mutex<()> = Mutex::new(());

        let svg = self.svg(diagram, &[moment], SvgUse::Raster)?;
        let mut options = Options::default();
        options.image_href_resolver.resolve_string = Box::new(|_, _| None);
        let tree = Tree::from_str(&svg, &options).map_err(|error| {
            Diagnostic::error(format!("the template `figure.svg.tera` gives no valid SVG: {error}"))
                .with_help("compare it with the built-in one, which `tafel templates DIR` writes out")
        })?;
        let (size, scale) = (tree.size(), dpi / CSS_DPI);
        let (width, height) = ((size.width() * scale).ceil(), (size.height() * scale).ceil());
        let _turn = (width * height > SIDE_BY_SIDE).then(|| TURN.lock());
        let pixmap = (width * height <= MOST_PIXELS).then(|| Pixmap::new(width as u32, height as u32)).flatten();
        let mut pixmap = pixmap.ok_or_else(|| {
            let most = (0.99 * CSS_DPI * (MOST_PIXELS / (size.width() * size.height())).sqrt()).floor();
            Diagnostic::error(format!(
                "at {dpi} dpi this figure is {width} × {height} pixels, which Tafel does not draw"
            ))
            .with_help(format!("give `--dpi` a value from 1 to {most}, or use `svg` or `pdf`"))
        })?;
        pixmap.fill(if self.settings.theme == Theme::Dark { Color::from_rgba8(24, 24, 24, 255) } else { Color::WHITE });
        resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixmap.as_mut());
        let png = pixmap.encode_png().map_err(|error| Diagnostic::error(format!("cannot encode the PNG: {error}")))?;
        Ok(with_resolution(png, dpi))
    }

    #[cfg(not(feature = "png"))]
    pub(super) fn png(&self, _: &Arc<Diagram>, _: Moment, _: f32) -> Result<Vec<u8>, Diagnostic> {
        Err(Diagnostic::error("this build of Tafel has no feature `png`")
            .with_help("install Tafel with its default features, or use `svg`"))
    }
}

/// Adds a `pHYs` chunk after the header, so that LaTeX and word processors show the picture at its true size.
#[cfg(feature = "png")]
fn with_resolution(mut png: Vec<u8>, dpi: f32) -> Vec<u8> {
    const END_OF_HEADER: usize = 33;
    let per_metre = ((dpi / 0.0254).round() as u32).to_be_bytes();
    let chunk = [&b"pHYs"[..], &per_metre, &per_metre, &[1]].concat();
    let shift = |crc: u32, _| if crc & 1 == 1 { crc >> 1 ^ 0xEDB8_8320 } else { crc >> 1 };
    let crc = !chunk.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift));
    png.splice(END_OF_HEADER..END_OF_HEADER, [&9_u32.to_be_bytes()[..], &chunk, &crc.to_be_bytes()].concat());
    png
}

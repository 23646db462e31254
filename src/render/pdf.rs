//! PDF through the embedded Typst, in a world of one source, the embedded fonts and no clock.

use super::renderer::Renderer;
use super::write;
use crate::diagnostic::Diagnostic;

impl Renderer<'_> {
    /// Compiles Typst source, and warns of characters that no embedded font has.
    pub fn pdf(&self, typst_source: &str) -> Result<Vec<u8>, Diagnostic> {
        let pdf = compile(typst_source)?;
        if let Some(warning) = write::lacking("the fonts of the PDF lack", "a box stands", uncovered(typst_source)) {
            self.warn(warning);
        }
        Ok(pdf)
    }
}

#[cfg(feature = "pdf")]
pub use embedded::{compile, uncovered};

#[cfg(not(feature = "pdf"))]
pub fn compile(_typst_source: &str) -> Result<Vec<u8>, Diagnostic> {
    Err(Diagnostic::error("this build of Tafel has no feature `pdf`")
        .with_help("install Tafel with its default features, or ask for `latex` or `typst` and compile that"))
}

#[cfg(not(feature = "pdf"))]
fn uncovered(_text: &str) -> Vec<char> {
    Vec::new()
}

#[cfg(feature = "pdf")]
mod embedded {
    use std::sync::LazyLock;

    use typst::diag::{FileError, FileResult, SourceDiagnostic};
    use typst::foundations::{Bytes, Datetime, Duration, Smart};
    use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
    use typst::text::{Font, FontBook};
    use typst::utils::LazyHash;
    use typst::{Library, LibraryExt as _, World, WorldExt as _};
    use typst_layout::PagedDocument;
    use typst_pdf::PdfOptions;

    use crate::diagnostic::{self, Diagnostic};

    static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
    static FONTS: LazyLock<Vec<Font>> =
        LazyLock::new(|| typst_assets::fonts().filter_map(|data| Font::new(Bytes::new(data), 0)).collect());
    static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(&*FONTS)));

    pub fn compile(typst_source: &str) -> Result<Vec<u8>, Diagnostic> {
        let path = VirtualPath::new("main.typ").expect("the name is a valid path");
        let world = Closed(Source::new(RootedPath::new(VirtualRoot::Project, path).intern(), typst_source.to_owned()));
        let options = PdfOptions { creator: Smart::Custom(Some("Tafel".into())), tagged: false, ..Default::default() };
        let pdf = typst::compile::<PagedDocument>(&world).output.and_then(|pages| typst_pdf::pdf(&pages, &options));
        // Typst remembers every result. A long `watch` must not keep them all.
        typst::comemo::evict(8);
        pdf.map_err(|errors| world.diagnostic(&errors[0]))
    }

    /// The characters that no font has.
    pub fn uncovered(text: &str) -> impl Iterator<Item = char> {
        let is_covered = |c: char| FONTS.iter().any(|font| font.info().coverage.contains(c.into()));
        text.chars().filter(move |&c| !c.is_ascii() && !is_covered(c))
    }

    struct Closed(Source);

    impl Closed {
        fn diagnostic(&self, error: &SourceDiagnostic) -> Diagnostic {
            let diagnostic = Diagnostic::error(format!("Typst cannot make the PDF: {}", error.message))
                .with_help("if you use templates of your own, check them against what `-f typst` prints");
            match self.range(error.span) {
                Some(range) => diagnostic.at(&diagnostic::Source::new("(Typst source)", self.0.text()).span(range)),
                None => diagnostic,
            }
        }
    }

    impl World for Closed {
        fn library(&self) -> &LazyHash<Library> {
            &LIBRARY
        }

        fn book(&self) -> &LazyHash<FontBook> {
            &BOOK
        }

        fn main(&self) -> FileId {
            self.0.id()
        }

        fn source(&self, id: FileId) -> FileResult<Source> {
            if id == self.0.id() { Ok(self.0.clone()) } else { Err(FileError::AccessDenied) }
        }

        fn file(&self, _: FileId) -> FileResult<Bytes> {
            Err(FileError::AccessDenied)
        }

        fn font(&self, index: usize) -> Option<Font> {
            FONTS.get(index).cloned()
        }

        fn today(&self, _: Option<Duration>) -> Option<Datetime> {
            None
        }
    }
}

#[cfg(test)]
mod scratch {
    use crate::math::*;
    use crate::render::write::{latex, typst};
    #[test]
    fn sheet() {
        let mut items: Vec<Prose> = [
            r"Text 50% a_b \x <b> -- --- ,, '' `` !` Größe ж 中 🙂 αβγ Αο q₀ ℕ ∅ [x] 1. ... http://x.y = + - ~^ #&{} @a",
            r"$\hat\delta(q_0', ab) = \{q_0, q_1\} \cup \emptyset \vdash^* R^{k-1}_{ij} \to^* x$ and $|w| \le 3$, $\frac{a,b}{c;d}$ $\overline{L_1 \cap L}$",
            r"$a\text{foo}b\mathit{even}_1 c\mathbf{x}\mathtt{a,b}\mathbb{N}\mathcal{P}(Q) q_{\mathit{even}} \mathrm{d} x \mod 3, f: A \to B, a^+b^*c? -1 \langle a \rangle$",
            r"$\{(a,b),(b,c),(c,d),(a,b),(b,c),(c,d),(a,b),(b,c),(c,d),(a,b),(b,c),(c,d),(a,b),(b,c),(c,d),(a,b),(b,c),(c,d),(a,b),(b,c),(c,d)\}$",
            r"$abababababababababababababababababababababababababababababababababababababababababababababababababababababababababababab$",
        ].iter().map(|t| parse_prose(t).unwrap()).collect();
        items.push(Math::list(["%","a_b","\\x","<b>","\"","Größe","--","ж","жук","中","a\u{7}","q0''","ä", "a b"].map(Math::identifier)).into());
        items.push(Math::list([",",".","|","ε"," ","(","-"].map(Math::symbol)).then(Math::glyph_as('|', Class::Binary)).then(Math::identifier("q0").sup('*'.into())).into());
        items.push(Math::join(Sign::all().map(|s| Math::from(Atom::Sign(s))), &Math::italic("x")).into());
        items.push(Math::join(Sign::all().map(|s| Math::from(Atom::Sign(s)).sub(Atom::Sign(s).into())), &Math::default()).into());
        items.push(('\u{a0}'..'\u{190}').chain('\u{2000}'..'\u{20a0}').flat_map(|c| [c, ' ']).collect::<String>().into());
        let all = |f: fn(&Prose) -> String| items.iter().map(f).collect::<Vec<_>>().join("\n\n");
        std::fs::write("/tmp/pictures/l.tex", format!("\\documentclass[11pt]{{article}}\\usepackage[T1]{{fontenc}}\\usepackage{{lmodern,amsmath,amssymb}}\\usepackage[ngerman]{{babel}}\\begin{{document}}{}\\end{{document}}", all(latex::prose))).unwrap();
        let t = format!("#set page(margin: 4cm)\n#set text(font: \"New Computer Modern\")\n{}", all(typst::prose));
        std::fs::write("/tmp/pictures/t.typ", &t).unwrap();
        std::fs::write("/tmp/pictures/t.pdf", super::compile(&t).map_err(|e| println!("{e}")).unwrap()).unwrap();
    }
}

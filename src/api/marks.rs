//! Marks for answers.

use std::fmt;
use std::path::Path;

use super::{Build, Error, Evaluated, Output, Program};
use crate::base::diagnostic::Diagnostic;
use crate::base::threads;
use crate::exchange::import::Labels;
use crate::kinds::{Data, ValueKind};
use crate::publish::files::{self, Format};
use crate::publish::marks::{Check, Criterion, Findings, Grading, Mark, Marker, ReportFormat, feedback, summary};

/// Compares answers with a model solution, as `tafel grade` does.
pub struct Grader(Marker);

/// What a [`Grader`] says of one answer.
#[derive(Clone)]
pub struct Grade(Mark);

impl Program {
    /// The last value of the source, as the model for which no expression is given. It has a warning if there are others.
    ///
    /// # Errors
    /// If the source defines no value.
    pub fn model(&self) -> Result<Evaluated<'_>, Error> {
        let mut model = self.definitions().next_back().ok_or_else(|| {
            Diagnostic::error("the sheet defines no value to compare with").with_help("give the model with `-e`")
        })?;
        if let Some(name) = model.name().filter(|_| self.definitions().nth(1).is_some()) {
            let warning =
                Diagnostic::warning(format!("the answers are compared with `{name}`, the last value of the sheet"));
            model.warnings.push(warning.with_help("name the model with `-e`").at(&model.computed.span));
        }
        Ok(model)
    }
}

impl Evaluated<'_> {
    /// Takes this value as the model. Each [`Grade`] will also say whether the answer passes the `checks`.
    ///
    /// # Errors
    /// If the value is no machine, regex or grammar, or passes a limit.
    pub fn grader(&self, checks: &[Check], labels: Labels) -> Result<Grader, Error> {
        self.grader_with(&Grading::default().checks(checks).labels(labels))
    }

    /// As [`Self::grader`]. Where a language is not regular, answers are tested on all words up to `length`.
    ///
    /// # Errors
    /// As for [`Self::grader`].
    pub fn grader_up_to(&self, checks: &[Check], labels: Labels, length: usize) -> Result<Grader, Error> {
        self.grader_with(&Grading::default().checks(checks).labels(labels).up_to(length))
    }

    /// As [`Self::grader_up_to`], for Turing machines that must leave the model's tape.
    ///
    /// # Errors
    /// If the value is no deterministic Turing machine, or a run of it passes a limit.
    pub fn grader_by_tape(&self, checks: &[Check], length: usize) -> Result<Grader, Error> {
        self.grader_with(&Grading::default().checks(checks).up_to(length).by(Criterion::Tape))
    }

    /// Takes this value as the model, with every choice that `tafel grade` has.
    ///
    /// # Errors
    /// If the value cannot be a model for such a grading, or passes a limit; or if no task can have such points.
    pub fn grader_with(&self, grading: &Grading) -> Result<Grader, Error> {
        let (script, model) = (&self.program.script, &self.computed);
        grading.check()?;
        let marker = self
            .program
            .deep(|| Marker::new(&model.value, grading.clone(), &script.settings, &script.environment.limits));
        Ok(Grader(marker.map_err(|error| error.at(&model.span))?))
    }

    /// One page for each student, under a safe name. This value is on it only `with_model`.
    /// The grades should have been made with [`Grading::hints`].
    ///
    /// # Errors
    /// If the format holds no documents, or a template is faulty.
    pub fn feedback(&self, grades: &[Grade], format: Format, with_model: bool) -> Result<Build, Error> {
        let (files, warnings) = self.program.with_renderer(Vec::new(), |renderer, _| {
            feedback::pages(
                &self.program.script,
                renderer,
                &marks(grades),
                with_model.then_some(&*self.computed),
                format,
            )
        })?;
        Ok(Build { files, warnings })
    }

    /// A document for the tutor, in which answers with the same language stand together if they have [`Grading::hints`].
    ///
    /// # Errors
    /// As for [`Self::feedback`].
    pub fn summary(&self, grades: &[Grade], format: Format) -> Result<Output, Error> {
        let script = &self.program.script;
        let (file, warnings) = self.program.with_renderer(Vec::new(), |renderer, _| {
            files::document(script, renderer, &summary::document(script, &marks(grades), format), format)
        })?;
        Ok(Output { files: vec![file], are_frames: false, warnings })
    }
}

impl Grader {
    /// Marks the content of a file: one that `import` reads, a source, or a regex. An answer can read no other file.
    #[must_use]
    pub fn grade(&self, name: &str, bytes: &[u8]) -> Grade {
        Grade(threads::deep(&self.0.limits, || self.0.mark(name, Ok(bytes.to_vec()))))
    }

    /// Marks files on up to eight cores. A zip file gives a grade for each file in it, and is never unpacked to disk.
    /// `read` gets a path and the most bytes that will be accepted of it. Its error makes that answer unreadable.
    pub fn grade_files<P: AsRef<Path> + Sync>(
        &self,
        paths: &[P],
        read: impl Fn(&Path, usize) -> Result<Vec<u8>, Diagnostic> + Sync,
    ) -> Vec<Grade> {
        let mark = |path: &P| {
            let name = path.as_ref().display().to_string();
            self.0.mark_all(&name, read(path.as_ref(), self.0.most_bytes(&name)))
        };
        threads::map(&self.0.limits, paths.iter().collect(), mark).into_iter().flatten().map(Grade).collect()
    }

    /// A file with one row for each of the grades, which must be this grader's.
    #[must_use]
    pub fn report(&self, grades: &[Grade], format: ReportFormat) -> Vec<u8> {
        self.0.report(&marks(grades), format)
    }
}

fn marks(grades: &[Grade]) -> Vec<&Mark> {
    grades.iter().map(|grade| &grade.0).collect()
}

impl Grade {
    /// The name of its file. For a file in an archive, it follows the name of that and a `/`.
    #[must_use]
    pub fn file(&self) -> &str {
        &self.0.file
    }

    /// Whether the answer has the model's language. Nothing if it could not be read: the last note then says why.
    #[must_use]
    pub fn is_right(&self) -> Option<bool> {
        self.0.findings.as_ref().map(Findings::is_right)
    }

    /// The `kind` of the answer, as in the JSON format.
    #[must_use]
    pub fn kind(&self) -> Option<&str> {
        Some(&self.0.findings.as_ref()?.kind)
    }

    /// How many states the answer has, if it is a machine.
    #[must_use]
    pub fn states(&self) -> Option<usize> {
        self.0.findings.as_ref()?.states
    }

    /// If the verdict is a test and no proof, the length of the longest words that were tested.
    #[must_use]
    pub fn tested_up_to(&self) -> Option<usize> {
        self.0.findings.as_ref()?.tested_up_to
    }

    /// The symbols of a shortest word that only the answer accepts.
    #[must_use]
    pub fn wrongly_accepted(&self) -> Option<&[String]> {
        Some(&self.0.findings.as_ref()?.wrongly_accepted.as_ref()?.symbols)
    }

    /// The symbols of a shortest word that only the model accepts.
    #[must_use]
    pub fn wrongly_rejected(&self) -> Option<&[String]> {
        Some(&self.0.findings.as_ref()?.wrongly_rejected.as_ref()?.symbols)
    }

    /// The symbols of a shortest input for which the answer puts out, or leaves on its tape, something else than the model.
    #[must_use]
    pub fn wrong_output_on(&self) -> Option<&[String]> {
        Some(&self.0.findings.as_ref()?.wrong_output_on.as_ref()?.symbols)
    }

    /// Whether it passes each of the grader's checks. Empty if it could not be read.
    #[must_use]
    pub fn checks(&self) -> &[bool] {
        self.0.findings.as_ref().map_or(&[], |findings| &findings.checks)
    }

    /// What had to be guessed, and what else the marker should know.
    #[must_use]
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    /// The points that are proposed, with [`Grading::points`]. An unreadable answer gets none.
    #[must_use]
    pub fn points(&self) -> Option<f64> {
        Some(self.0.score?.points)
    }

    /// What is wrong and how to mend it, in the language of the source. It needs [`Grading::hints`], as do the next two.
    #[must_use]
    pub fn hint(&self) -> Option<&str> {
        self.0.hint.as_deref()
    }

    /// The fewest changes of one edge's target or one state's finality that make a DFA right, if they were found.
    #[must_use]
    pub fn edits(&self) -> Option<usize> {
        Some(self.0.findings.as_ref()?.repair()?.edits.len())
    }

    /// The DFA after those changes.
    #[must_use]
    pub fn repaired(&self) -> Option<Data> {
        Some(self.0.findings.as_ref()?.repair()?.repaired.data())
    }
}

impl fmt::Debug for Grader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grader").field("checks", &self.0.grading.checks).finish_non_exhaustive()
    }
}

impl fmt::Debug for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grade")
            .field("file", &self.0.file)
            .field("is_right", &self.is_right())
            .field("notes", &self.0.notes)
            .finish_non_exhaustive()
    }
}

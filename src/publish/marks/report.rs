//! The marks as a table, as CSV and as JSON. Everything in them may come from a student's file.

use serde_json::json;
use unicode_width::UnicodeWidthStr as _;

use super::{Check, Counterexample, Findings, Mark, Marker, hint, notes, summary, workbook};
use crate::base::choice::Choice;
use crate::base::help::quoted;
use crate::base::settings::Language;
use crate::document::wording::{Key, Words, say};
use crate::exchange::export::{FORMAT, laid_out};
use crate::kinds;
use crate::publish::sheets::points_number;
use crate::render::write::printable;

/// A cell of the table that is wider than this shifts its own row only.
const WIDEST_COLUMN: usize = 60;
/// In characters. Longer words and notes are cut short, except in JSON.
const LONGEST_CELL: usize = 1_000;

/// How marks are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum ReportFormat {
    /// Aligned for a terminal, with a tally.
    Text,
    /// Comma-separated values.
    Csv,
    /// For other programs.
    Json,
    /// An Excel workbook.
    Xlsx,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    File,
    Verdict,
    Kind,
    States,
    WronglyAccepted,
    WronglyRejected,
    WrongOutputOn,
    /// With its place among the checks.
    Check(Check, usize),
    Notes,
    Points,
    Hint,
}

impl Column {
    /// What programs call it, and what people do.
    fn names(self) -> (&'static str, Key) {
        match self {
            Self::File => ("file", "marks.head_file"),
            Self::Verdict => ("verdict", "marks.head_verdict"),
            Self::Kind => ("kind", "marks.head_kind"),
            Self::States => ("states", "marks.head_states"),
            Self::WronglyAccepted => ("wrongly_accepted", "marks.head_accepted"),
            Self::WronglyRejected => ("wrongly_rejected", "marks.head_rejected"),
            Self::WrongOutputOn => ("wrong_output_on", "marks.head_output"),
            Self::Check(check @ Check::Deterministic, _) => (check.name(), "marks.head_deterministic"),
            Self::Check(check @ Check::Complete, _) => (check.name(), "marks.head_complete"),
            Self::Check(check @ Check::Minimal, _) => (check.name(), "marks.head_minimal"),
            Self::Check(check @ Check::Cnf, _) => (check.name(), "marks.head_cnf"),
            Self::Check(check @ Check::Gnf, _) => (check.name(), "marks.head_gnf"),
            Self::Notes => ("notes", "marks.head_notes"),
            Self::Points => ("points", "marks.head_points"),
            Self::Hint => ("hint", "marks.head_hint"),
        }
    }

    /// In the terms of JSON, which do not depend on the language.
    fn for_programs(self, mark: &Mark) -> Option<String> {
        let findings = mark.findings.as_ref();
        match self {
            Self::File => Some(mark.file.clone()),
            Self::Verdict => Some(verdict(mark).0.to_owned()),
            Self::Kind => Some(findings?.kind.clone()),
            Self::States => Some(findings?.states?.to_string()),
            Self::WronglyAccepted => findings?.wrongly_accepted.as_ref().map(spelled),
            Self::WronglyRejected => findings?.wrongly_rejected.as_ref().map(spelled),
            Self::WrongOutputOn => findings?.wrong_output_on.as_ref().map(spelled),
            Self::Check(_, index) => Some(if findings?.checks[index] { "yes" } else { "no" }.to_owned()),
            Self::Notes => Some(mark.notes.join("; ")),
            Self::Points => Some(mark.score?.points.to_string()),
            Self::Hint => mark.hint.clone(),
        }
    }

    fn for_people(self, words: Words, mark: &Mark) -> Option<String> {
        let findings = mark.findings.as_ref();
        match self {
            Self::Verdict => Some(say!(words, verdict(mark).1).to_string()),
            Self::Kind => Some(hint::kind(words, findings?)),
            Self::Check(_, index) => {
                Some(say!(words, if findings?.checks[index] { "common.yes" } else { "common.no" }).to_string())
            }
            Self::Notes => Some(Vec::from_iter(mark.notes.iter().map(|note| notes::told(words, note))).join("; ")),
            _ => self.for_programs(mark),
        }
    }
}

impl Marker {
    /// The marks must be its own.
    pub fn report(&self, marks: &[&Mark], format: ReportFormat) -> Vec<u8> {
        let (words, mut columns) = (self.words(), self.columns(marks));
        let heading = |column: Column| say!(words, column.names().1).to_string();
        match format {
            ReportFormat::Text => {
                // In a terminal, the long cells go last.
                columns.sort_by_key(|&column| (column == Column::Notes, column == Column::Hint));
                let cell = |column: Column, mark: &Mark| match column {
                    Column::Points => Some(points_number(words, mark.score?.points)),
                    _ => column.for_people(words, mark),
                };
                format!("{}\n{}\n", table(&rows(&columns, marks, heading, cell)), tally(words, marks)).into()
            }
            ReportFormat::Csv => {
                csv(&rows(&columns, marks, |column| column.names().0.to_owned(), Column::for_programs)).into()
            }
            ReportFormat::Json => self.json(marks).into(),
            ReportFormat::Xlsx => {
                let heading = |column: Column| match words.settings.language {
                    Language::English => column.names().0.to_owned(),
                    Language::German => heading(column),
                };
                let is_number = |&index: &usize| matches!(columns[index], Column::States | Column::Points);
                let rows = rows(&columns, marks, heading, |column, mark| column.for_people(words, mark));
                workbook::of(&rows, &Vec::from_iter((0..columns.len()).filter(is_number)))
            }
        }
    }

    fn columns(&self, marks: &[&Mark]) -> Vec<Column> {
        let has_outputs =
            marks.iter().flat_map(|mark| &mark.findings).any(|findings| findings.wrong_output_on.is_some());
        [Column::File, Column::Verdict, Column::Kind, Column::States, Column::WronglyAccepted, Column::WronglyRejected]
            .into_iter()
            .chain(has_outputs.then_some(Column::WrongOutputOn))
            .chain(self.grading.checks.iter().enumerate().map(|(index, &check)| Column::Check(check, index)))
            .chain([Column::Notes])
            .chain(self.grading.points.map(|_| Column::Points))
            .chain(self.grading.hints.then_some(Column::Hint))
            .collect()
    }

    fn json(&self, marks: &[&Mark]) -> String {
        let mut mistakes = vec![None; marks.len()];
        for (number, group) in summary::groups(marks).iter().enumerate() {
            group.iter().for_each(|&index| mistakes[index] = Some(number + 1));
        }
        let answer = |(mark, mistake): (&&Mark, Option<usize>)| {
            let findings = mark.findings.as_ref();
            let symbols = |word: Option<&Counterexample>| word.map(|word| word.symbols.clone());
            let mut answer = json!({
                "file": mark.file,
                "verdict": verdict(mark).0,
                "kind": findings.map(|findings| &findings.kind),
                "states": findings.and_then(|findings| findings.states),
                "wrongly_accepted": symbols(findings.and_then(|findings| findings.wrongly_accepted.as_ref())),
                "wrongly_rejected": symbols(findings.and_then(|findings| findings.wrongly_rejected.as_ref())),
            });
            if let Some(word) = findings.and_then(|findings| findings.wrong_output_on.as_ref()) {
                answer["wrong_output_on"] = json!(word.symbols);
            }
            for (index, check) in self.grading.checks.iter().enumerate() {
                answer[check.name()] = json!(findings.map(|findings| findings.checks[index]));
            }
            if let Some(length) = findings.and_then(|findings| findings.tested_up_to) {
                answer["tested_up_to"] = json!(length);
            }
            answer["notes"] = json!(mark.notes);
            if self.grading.points.is_some() {
                answer["points"] = mark.score.map(|score| plain_number(score.points)).into();
            }
            if self.grading.hints {
                let repair = findings.and_then(Findings::repair);
                answer["hint"] = json!(mark.hint);
                answer["edits"] = json!(repair.map(|repair| repair.edits.len()));
                let file = repair.map(|repair| kinds::json(&repair.repaired.clone().into(), None));
                let file = file.and_then(|file| serde_json::from_str::<serde_json::Value>(&file).ok());
                answer["repaired"] = file.map(|mut file| file["result"].take()).into();
                answer["mistake"] = json!(mistake);
            }
            answer
        };
        laid_out(&json!({ "format": FORMAT, "answers": Vec::from_iter(marks.iter().zip(mistakes).map(answer)) }))
    }
}

/// 3, and not 3.0.
fn plain_number(number: f64) -> serde_json::Value {
    if number.fract() == 0.0 { json!(number as u64) } else { json!(number) }
}

/// For programs, and for people.
fn verdict(mark: &Mark) -> (&'static str, Key) {
    match mark.findings.as_ref().map(Findings::is_right) {
        Some(true) => ("right", "marks.right"),
        Some(false) => ("wrong", "marks.wrong"),
        None => ("unreadable", "marks.unreadable"),
    }
}

pub fn tally(words: Words, marks: &[&Mark]) -> String {
    let count = |wanted| marks.iter().filter(|mark| mark.findings.as_ref().map(Findings::is_right) == wanted).count();
    say!(words, "marks.tally", right = count(Some(true)), wrong = count(Some(false)), unreadable = count(None))
        .to_string()
}

/// The head, and a row for each mark.
fn rows(
    columns: &[Column],
    marks: &[&Mark],
    heading: impl Fn(Column) -> String,
    cell: impl Fn(Column, &Mark) -> Option<String>,
) -> Vec<Vec<String>> {
    let row = |mark: &&Mark| columns.iter().map(|&column| harmless(&cell(column, mark).unwrap_or_default())).collect();
    std::iter::once(columns.iter().copied().map(heading).collect()).chain(marks.iter().map(row)).collect()
}

fn table(rows: &[Vec<String>]) -> String {
    let width =
        |column: usize| rows.iter().map(|row| row[column].width()).filter(|&width| width <= WIDEST_COLUMN).max();
    let widths: Vec<usize> = (0..rows[0].len()).map(|column| width(column).unwrap_or(0)).collect();
    let mut text = String::new();
    for row in rows {
        let padded =
            |(cell, width): (&String, &usize)| format!("{cell}{}", " ".repeat(width.saturating_sub(cell.width()) + 2));
        text.extend([row.iter().zip(&widths).map(padded).collect::<String>().trim_end(), "\n"]);
    }
    text
}

fn csv(rows: &[Vec<String>]) -> String {
    let field = |cell: &String| {
        let cell = without_formula(cell);
        if cell.contains([',', ';', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
    };
    rows.iter().map(|row| row.iter().map(field).collect::<Vec<_>>().join(",") + "\n").collect()
}

fn spelled(word: &Counterexample) -> String {
    let symbol = |symbol: &String| {
        if symbol == "ε" || symbol.contains(char::is_whitespace) { quoted(symbol) } else { symbol.clone() }
    };
    let symbols: Vec<String> = word.symbols.iter().map(symbol).collect();
    if symbols.is_empty() { "ε".to_owned() } else { symbols.join(if word.needs_spaces { " " } else { "" }) }
}

/// On one line, and with nothing that a terminal would obey.
fn harmless(cell: &str) -> String {
    let mut chars = printable(cell);
    let mut text: String = chars.by_ref().take(LONGEST_CELL).collect();
    text.extend(chars.next().map(|_| '…'));
    text
}

/// An apostrophe disarms what would begin a formula, also after a `;`, where spreadsheets in many countries begin a new cell.
fn without_formula(cell: &str) -> String {
    let disarmed = |part: &str| {
        let is_formula = part
            .trim_start_matches(|c: char| c.is_whitespace() || c == '"')
            .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    cell.split_inclusive(';').map(disarmed).collect()
}

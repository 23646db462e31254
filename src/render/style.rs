//! The colours and lines that all formats share. Colour never stands alone: stress is also heavy, fading also dotted.

/// Vermilion: apart from black and grey for every kind of colour vision, and readable on white and on dark.
pub const STRESS: &str = "D14900";
pub const FADED: &str = "8C8C8C";

/// What LaTeX calls the two.
pub const STRESS_NAME: &str = "tafelstress";
pub const FADED_NAME: &str = "tafelfaded";

/// In points.
pub const LINE_WIDTH: f64 = 0.6;
pub const STRESSED_LINE_WIDTH: f64 = 1.3;

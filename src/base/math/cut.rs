//! The beginning of a formula that is too long for a place where no line can break.

use super::plain::unspaced;
use super::{Atom, Math};

/// In characters: more than twice the width of a page.
const LONGEST_SCRIPT: usize = 300;

impl Math {
    /// About its first `most` characters and `…`, or all of it if it has no more.
    #[must_use]
    pub fn cut(&self, most: usize) -> Self {
        if length(self) <= most {
            return self.clone();
        }
        let (mut room, mut lines) = (most, Vec::new());
        for line in self.lines() {
            let (kept, is_whole) = beginning(line, most, &mut room);
            lines.push(if is_whole { kept } else { kept.then('…') });
            if !is_whole {
                break;
            }
        }
        Self::in_lines(lines)
    }

    /// Cut where it is typeset, and whole in plain text.
    pub(super) fn into_script(self) -> Self {
        let at_a_glance = |atom: &Atom| match atom {
            Atom::Run(_, text) => text.len(),
            Atom::Spelled { plain, .. } => plain.len(),
            _ => 1,
        };
        if self.0.iter().map(at_a_glance).sum::<usize>() <= LONGEST_SCRIPT {
            return self;
        }
        let script = self.cut(LONGEST_SCRIPT).spelled(unspaced(&self));
        // Plain text puts brackets only around a script of several atoms.
        if self.0.len() > 1 { script.then(Atom::Space(0)) } else { script }
    }
}

fn length(math: &Math) -> usize {
    math.to_string().chars().count()
}

/// As much as fits the room, and whether that is all.
fn beginning(math: &Math, most: usize, room: &mut usize) -> (Math, bool) {
    let mut kept = Math::default();
    for atom in math.atoms() {
        let whole = Math::from(atom.clone());
        let needed = length(&whole);
        let Some(left) = room.checked_sub(needed) else {
            let piece = match atom {
                // A piece of a short name would read as another name.
                _ if needed <= most => Math::default(),
                Atom::Run(font, text) if *room > 1 => Atom::Run(*font, text.chars().take(*room).collect()).into(),
                Atom::Scripts { base, .. } => beginning(base, most, room).0,
                _ => Math::default(),
            };
            return (kept.then(piece), false);
        };
        (*room, kept) = (left, kept.then(whole));
    }
    (kept, true)
}

#[cfg(test)]
mod tests {
    use crate::base::math::{Atom, Math};

    fn states(count: usize) -> Math {
        Math::set((10..10 + count).map(|index| Math::identifier(&format!("q{index}"))))
    }

    #[test]
    fn no_short_name_is_cut_in_two() {
        for most in 9..12 {
            assert_eq!(states(5).cut(most).to_string(), "{q₁₀,q₁₁,…");
        }
        assert_eq!(states(5).cut(21), states(5));
    }

    #[test]
    fn a_long_script_is_cut_for_the_eye_alone() {
        let variable = Math::italic("X").sub(states(500));
        assert_eq!(variable.to_string(), format!("X_({})", states(500)));
        let [Atom::Scripts { sub, .. }] = &variable.0[..] else { panic!("{variable}") };
        assert!(sub.atoms().len() < 200 && sub.atoms().contains(&&Math::glyph('…').0[0]));
    }
}

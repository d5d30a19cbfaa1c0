//! Colours and marks.

use std::fmt::Write;

/// A colour. They differ for the colour-blind too, on a light page and on a dark one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ink {
    /// For the main graph or curve.
    Blue,
    /// For a second one.
    Orange,
    /// For a third one.
    Green,
    /// For what is rare, such as a multiple root.
    Purple,
    /// For what was found.
    Red,
    /// For construction lines.
    Grey,
}

/// Each ink's class, and its colour on a light and on a dark page.
const INKS: [(&str, &str, &str); 6] = [
    ("blue", "#0969da", "#58a6ff"),
    ("orange", "#d1720a", "#f5a742"),
    ("green", "#11876a", "#3fc9a2"),
    ("purple", "#8250df", "#bc8cff"),
    ("red", "#cf222e", "#ff7b72"),
    ("grey", "#6e7781", "#9198a1"),
];

impl Ink {
    pub(super) fn class(self) -> &'static str {
        INKS[self as usize].0
    }
}

/// The symbol for a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// A filled circle.
    Dot,
    /// An open circle.
    Ring,
    /// A filled square on its corner.
    Diamond,
    /// A filled square.
    Square,
}

impl Mark {
    /// The outline around (0, 0), as path data.
    pub(super) fn outline(self) -> &'static str {
        match self {
            Self::Dot => "m-5 0a5 5 0 0 0 10 0a5 5 0 0 0-10 0",
            Self::Ring => "m-6 0a6 6 0 0 0 12 0a6 6 0 0 0-12 0",
            Self::Diamond => "m0-7 7 7-7 7-7-7z",
            Self::Square => "m-4.5-4.5h9v9h-9z",
        }
    }
}

/// A picture brings its own background, so it is legible on any page, whichever scheme applies.
pub(super) fn sheet() -> String {
    let scheme = |[page, text, muted, grid]: [&str; 4], is_dark: bool| {
        let mut rules = format!(
            ".page,.handle{{fill:{page}}}text{{fill:{text}}}.muted{{fill:{muted}}}\
             .page,.grid{{stroke:{grid}}}.axis{{stroke:{muted}}}.mark,.halo{{stroke:{page}}}\
             .halo{{fill:{page}}}"
        );
        for (class, light, dark) in INKS {
            let colour = if is_dark { dark } else { light };
            write!(rules, ".{class}{{color:{colour}}}").ok();
        }
        rules
    };
    format!(
        "text{{font-family:system-ui,'Segoe UI',Helvetica,'DejaVu Sans',sans-serif;font-size:12px}}\
         .title{{font-size:16px;font-weight:600}}.heading{{font-size:13px;font-weight:600}}\
         .line,.polygon,.ring,.handle,.stripe{{stroke:currentColor;stroke-linejoin:round;stroke-linecap:round}}\
         .line,.polygon,.ring,.stripe,.axis,.grid{{fill:none}}\
         .line{{stroke-width:2.25}}.ring{{stroke-width:2}}.handle{{stroke-width:1.25}}\
         .polygon{{stroke-dasharray:4 4;opacity:.8}}.stripe{{stroke-width:9;opacity:.4}}\
         .area{{fill:currentColor;opacity:.22}}.mark{{fill:currentColor;stroke-width:1.25}}\
         .halo{{stroke-width:4;stroke-linejoin:round}}\n{}\n\
         @media (prefers-color-scheme:dark){{{}}}",
        scheme(["#ffffff", "#1f2328", "#59636e", "#e4e8ec"], false),
        scheme(["#0d1117", "#e6edf3", "#9198a1", "#262c36"], true),
    )
}

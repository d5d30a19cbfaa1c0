//! Saving the picture of an example.

use rootbound::plot::Figure;

pub(crate) type Outcome = Result<(), Box<dyn std::error::Error>>;

/// Writes `NAME.svg` into the folder given as the first argument, or else the current one.
pub(crate) fn save(name: &str, figure: &Figure) -> Outcome {
    let folder = std::path::PathBuf::from(std::env::args_os().nth(1).unwrap_or_default());
    let path = folder.join(name).with_extension("svg");
    std::fs::write(&path, figure.to_string())?;
    println!("wrote {}", path.display());
    Ok(())
}

//! Which file a name leads to, so that the output never takes the place of an input.

use std::fs::{File, Metadata};
use std::io::{self, Read};
use std::path::Path;
use std::sync::Mutex;

use groth::front::{display, read_failure};
use groth::{Error, Result};

/// The regular files that the output replaces or goes into.
static OUTPUTS: Mutex<Vec<Identity>> = Mutex::new(Vec::new());

/// A regular file, the same under all its names.
#[derive(PartialEq)]
pub struct Identity(#[cfg(unix)] (u64, u64), #[cfg(not(unix))] std::path::PathBuf);

#[cfg(unix)]
impl Identity {
    pub fn of_path(path: &Path) -> Option<Self> {
        Self::of(&path.metadata().ok()?)
    }

    pub fn of_stream(stream: &impl std::os::fd::AsFd) -> Option<Self> {
        Self::of(&File::from(stream.as_fd().try_clone_to_owned().ok()?).metadata().ok()?)
    }

    fn of(found: &Metadata) -> Option<Self> {
        use std::os::unix::fs::MetadataExt;
        found.is_file().then(|| Self((found.dev(), found.ino())))
    }
}

#[cfg(not(unix))]
impl Identity {
    pub fn of_path(path: &Path) -> Option<Self> {
        path.metadata().ok().filter(Metadata::is_file)?;
        path.canonicalize().ok().map(Self)
    }

    pub fn of_stream<S>(_: &S) -> Option<Self> {
        None
    }
}

impl Identity {
    pub fn mark_as_output(self) {
        if let Ok(mut all) = OUTPUTS.lock() {
            all.push(self);
        }
    }

    pub fn is_output(&self) -> bool {
        OUTPUTS.lock().is_ok_and(|all| all.contains(self))
    }
}

/// Fails if this input is the file that the output goes to.
pub fn refuse_the_output(path: &Path) -> Result<()> {
    let is_stdin = path == Path::new("-");
    let identity =
        if is_stdin { Identity::of_stream(&io::stdin()) } else { Identity::of_path(path) };
    if !identity.is_some_and(|identity| identity.is_output()) {
        return Ok(());
    }
    let cause = format!("the output would overwrite the input: {} is the same file", display(path));
    Err(Error::invalid(cause).with_help("write the output to another file"))
}

/// A file, or standard input for `-`. Every input is opened here.
pub fn open(path: &Path) -> Result<Box<dyn Read + Send>> {
    refuse_the_output(path)?;
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|error| read_failure(path, &error))?))
}

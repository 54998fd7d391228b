//! Standard output, or a file that is replaced only by a whole result.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::failure::Failure;
use crate::progress;
use crate::signals::{self, Guard};

/// Smaller than the chunks of an expansion, which therefore pass without a copy.
const BUFFER: usize = 32 << 10;

pub struct Output {
    writer: BufWriter<Sink>,
    /// The temporary file, the path that it replaces, and its removal on a signal.
    replacement: Option<(File, TempPath, PathBuf, Guard)>,
    is_terminal: bool,
}

struct Sink {
    target: Box<dyn Write + Send>,
    /// Anything but a file may end up on the screen, so the progress bar makes way for it.
    is_file: bool,
}

impl Sink {
    fn of(file: File) -> Self {
        Self { is_file: file.metadata().is_ok_and(|found| found.is_file()), target: Box::new(file) }
    }
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if !self.is_file {
            progress::clear();
        }
        self.target.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.target.flush()
    }
}

impl Output {
    /// Opens the destination before any work, so that a bad path costs no time.
    pub fn open(path: Option<&Path>) -> Result<Self, Failure> {
        match path.filter(|path| *path != Path::new("-")) {
            Some(path) => Self::to_file(path)
                .map_err(|error| Failure::of_io(&format!("write {}", path.display()), &error)),
            None => {
                Ok(Self { is_terminal: io::stdout().is_terminal(), ..Self::to(standard_output()) })
            }
        }
    }

    fn to(sink: Sink) -> Self {
        Self {
            writer: BufWriter::with_capacity(BUFFER, sink),
            replacement: None,
            is_terminal: false,
        }
    }

    fn to_file(path: &Path) -> io::Result<Self> {
        let old = fs::metadata(path).ok();
        if let Some(old) = &old {
            // This fails for a file that may not be written. A device or a pipe is written in place.
            let file = File::options().append(true).open(path)?;
            if !old.is_file() || path.starts_with("/dev/fd") || path == Path::new("/dev/stdout") {
                return Ok(Self::to(Sink::of(file)));
            }
        }
        let target = behind_links(path)?;
        let folder =
            target.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        // Asked first, so that the message does not name the temporary file.
        fs::metadata(folder)?;
        let ((file, temporary), guard) = signals::guard(|| {
            let temporary = tempfile::Builder::new()
                .prefix(".groth-")
                .make_in(folder, |path| File::create_new(path))?;
            let path = temporary.path().to_owned();
            Ok((temporary.into_parts(), move || drop(fs::remove_file(path))))
        })?;
        if let Some(old) = old {
            file.set_permissions(old.permissions())?;
        }
        Ok(Self {
            replacement: Some((file.try_clone()?, temporary, target, guard)),
            ..Self::to(Sink::of(file))
        })
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    pub fn is_file(&self) -> bool {
        self.writer.get_ref().is_file
    }

    /// Completes the output. Without this call, an old file stays as it was.
    pub fn finish(mut self) -> io::Result<()> {
        self.writer.flush()?;
        let Some((file, temporary, target, _guard)) = self.replacement else { return Ok(()) };
        file.sync_all()?;
        temporary.persist(target).map_err(|failure| failure.error)
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes)
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.writer.write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

/// The path at the end of a chain of symbolic links, which need not exist yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..40 {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.set_file_name(target);
    }
    Err(io::Error::other("there are too many symbolic links"))
}

/// The descriptor itself, because `Stdout` would search every chunk for its last newline.
fn standard_output() -> Sink {
    #[cfg(unix)]
    if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
        return Sink::of(descriptor.into());
    }
    Sink { target: Box::new(io::stdout()), is_file: false }
}

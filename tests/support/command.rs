//! Running the binary and other programs.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self {
            code: output.status.code().unwrap_or(-1),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }
}

impl Run {
    /// The output of a run that must have succeeded in silence.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!((self.code, self.stderr.as_str()), (0, ""), "{}", self.stdout);
        self.stdout
    }

    #[track_caller]
    pub fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.ok()).unwrap()
    }

    /// The same without `input`, which it must have.
    #[track_caller]
    pub fn keys(self) -> serde_json::Value {
        let mut answer = self.json();
        assert!(answer.as_object_mut().unwrap().remove("input").is_some());
        answer
    }

    /// Asserts a refusal with this exit code, no output, and a message with these words.
    #[track_caller]
    pub fn refused(self, code: i32, words: &[&str]) {
        assert_eq!((self.code, self.stdout.as_str()), (code, ""), "{}", self.stderr);
        assert!(
            words.iter().all(|word| self.stderr.contains(word)),
            "{words:?} in {}",
            self.stderr
        );
    }
}

pub fn run(command: &mut Command, input: &[u8]) -> Run {
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let mut stdin = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        // A refusal may come before all input is read.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap().into()
    })
}

#[cfg(feature = "cli")]
pub const BINARY: &str = env!("CARGO_BIN_EXE_groth");
#[cfg(not(feature = "cli"))]
pub const BINARY: &str = "groth";

/// Runs groth in the root of the crate, with arguments that have no spaces in them.
pub fn groth(arguments: &str) -> Run {
    groth_on(arguments, b"")
}

pub fn groth_on(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    run(&mut groth_in(Path::new(env!("CARGO_MANIFEST_DIR")), arguments), input.as_ref())
}

/// The command for groth in `folder`. It needs no shell, and so runs on Windows too.
pub fn groth_in(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.args(arguments.split_whitespace()).current_dir(folder);
    command
}

/// A program that runs in `folder`, with the groth under test first on its PATH.
pub fn program(name: impl AsRef<std::ffi::OsStr>, folder: &Path) -> Command {
    let path = std::env::var_os("PATH").unwrap();
    let folders = Path::new(BINARY)
        .parent()
        .map(Path::to_owned)
        .into_iter()
        .chain(std::env::split_paths(&path));
    let mut command = Command::new(name);
    command.current_dir(folder).env("PATH", std::env::join_paths(folders).unwrap());
    command
}

pub fn shell(script: &str, folder: &Path) -> Run {
    run(program("sh", folder).args(["-c", script]), b"")
}

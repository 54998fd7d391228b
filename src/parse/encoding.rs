//! Bytes to text. They are UTF-8, or UTF-16 with its mark.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use crate::limits::{self, MAX_TEXT_BYTES};
use crate::{Error, Result};

fn decoder<R: Read>(reader: R) -> DecodeReaderBytes<R, Vec<u8>> {
    DecodeReaderBytesBuilder::new().utf8_passthru(true).build(reader)
}

pub(super) fn no_text() -> Error {
    Error::invalid("this is binary data, or text in another encoding").with_help("save it as UTF-8")
}

/// Other bytes may stand in a comment, and are reported wherever else they do.
fn text(bytes: &[u8]) -> Result<String> {
    if bytes.contains(&0) { Err(no_text()) } else { Ok(String::from_utf8_lossy(bytes).into()) }
}

fn too_long(what: &str) -> Error {
    limits::exceeded(what, MAX_TEXT_BYTES + 1, MAX_TEXT_BYTES)
}

/// The text of a file in UTF-8, or in UTF-16 with its byte-order mark.
///
/// # Errors
/// If the bytes are not text, or there are more than [`MAX_TEXT_BYTES`].
pub fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MAX_TEXT_BYTES {
        return Err(too_long("the size of the input in bytes"));
    }
    let mut decoded = Vec::new();
    decoder(bytes).read_to_end(&mut decoded).map_err(|error| Error::of_io("read it", &error))?;
    text(&decoded)
}

/// The lines of a stream, ended by LF, CRLF or CR.
///
/// The outer error of an item is a failed read, and the inner one a line that is not text. A line
/// over [`MAX_TEXT_BYTES`] is the last item, as it may never end.
pub(super) struct Lines<R> {
    reader: BufReader<DecodeReaderBytes<R, Vec<u8>>>,
    after_return: bool,
    has_ended: bool,
}

fn ends_a_line(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

impl<R: Read> Lines<R> {
    pub(super) fn new(reader: R) -> Self {
        let reader = BufReader::with_capacity(64 << 10, decoder(reader));
        Self { reader, after_return: false, has_ended: false }
    }

    /// Whether the next line has arrived already, so that asking for it will not wait.
    pub(super) fn has_line_ready(&self) -> bool {
        self.reader.buffer().iter().skip(usize::from(self.after_return)).any(ends_a_line)
    }

    fn read_line(&mut self) -> io::Result<Option<Result<String>>> {
        let mut line = Vec::new();
        while !self.has_ended {
            let available = match self.reader.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                other => other?,
            };
            if std::mem::take(&mut self.after_return) && available.starts_with(b"\n") {
                self.reader.consume(1);
                continue;
            }
            let length = available.iter().position(ends_a_line).unwrap_or(available.len());
            self.has_ended = available.is_empty() || line.len() + length > MAX_TEXT_BYTES;
            if line.len() + length > MAX_TEXT_BYTES {
                let help = "nothing after this line is read, as it may never end";
                return Ok(Some(Err(too_long("the length of the line in bytes").with_help(help))));
            }
            line.try_reserve(length)?;
            line.extend_from_slice(&available[..length]);
            let end = available.get(length).copied();
            self.reader.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                self.after_return = end == Some(b'\r');
                return Ok(Some(text(&line)));
            }
        }
        Ok((!line.is_empty()).then(|| text(&line)))
    }
}

impl<R: Read> Iterator for Lines<R> {
    type Item = io::Result<Result<String>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.read_line().transpose()
    }
}

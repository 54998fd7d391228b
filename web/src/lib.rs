//! The library's requests for the page. Its worker writes a message in JSON to the address that
//! `reserve` gives, calls `answer`, and reads the reply from `address`.

mod input;

use std::cell::RefCell;

use groth::{Budget, Error, Hint, Input, Progress, Request, Result};
use serde::Deserialize;
use serde_json::{Value, json};

/// A browser shows or saves no more than this with ease.
const MAX_REPLY_BYTES: usize = 64 << 20;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    /// The last input with its text. It remembers its answers.
    static LAST: RefCell<Option<(String, Input)>> = RefCell::default();
}

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn progress(stage: *const u8, length: usize, done: usize, total: usize);
}

#[derive(Deserialize)]
struct Message {
    input: String,
    /// Without one, the reply describes the input.
    request: Option<Value>,
}

#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *const u8 {
    BUFFER.set(vec![0; length]);
    address()
}

#[unsafe(no_mangle)]
extern "C" fn address() -> *const u8 {
    BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr().cast_const())
}

/// Returns the length of the reply.
#[unsafe(no_mangle)]
extern "C" fn answer() -> usize {
    let message =
        serde_json::from_slice(&BUFFER.take()).map_err(|error| Error::invalid(error.to_string()));
    let reply = match message.and_then(reply) {
        Ok(text) => json!({ "text": text }),
        Err(error) => json!({ "refusal": refusal(&error) }),
    };
    BUFFER.set(reply.to_string().into_bytes());
    BUFFER.with_borrow(Vec::len)
}

fn reply(Message { input: text, request }: Message) -> Result<String> {
    let input = match LAST.take() {
        Some((last, input)) if last == text => input,
        _ => input::read(&text)?,
    };
    let reply = match request {
        Some(request) => written(&input, &request.to_string().parse()?),
        None => Ok(input::description(&text, &input).to_string()),
    };
    LAST.set(Some((text, input)));
    reply
}

fn written(input: &Input, request: &Request) -> Result<String> {
    let report =
        |now: Progress| progress(now.stage().as_ptr(), now.stage().len(), now.done(), now.total());
    let answer =
        groth::answer(input, request, &Budget::default().with_threads(1).with_progress(report))?;
    let mut out = Bounded(Vec::new());
    answer.write(&mut out).map_err(|_| {
        let cause = "the answer is over 64 MiB long";
        Error::over_limit(groth::ErrorKind::SizeLimit, cause, out.0.len(), MAX_REPLY_BYTES as u64)
    })?;
    Ok(String::from_utf8_lossy(&out.0).into_owned())
}

struct Bounded(Vec<u8>);

impl std::io::Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        if self.0.len() > MAX_REPLY_BYTES {
            return Err(std::io::ErrorKind::OutOfMemory.into());
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

fn refusal(error: &Error) -> Value {
    let hints = error.hints().filter(|hint| matches!(hint, Hint::Text(_) | Hint::SchubertVariety));
    let place = error.location().map(|place| {
        let name = match error.origin() {
            Some(origin) => format!("in {origin}"),
            None => format!("line {}, column {}", place.line(), place.column()),
        };
        json!({"name": name, "excerpt": place.excerpt(), "caret": place.caret()})
    });
    json!({
        "cause": error.cause(),
        "hints": hints.map(Hint::text).collect::<Vec<_>>(),
        "isLimit": error.kind().is_limit(),
        "place": place,
    })
}

//! The library's requests for the page. Its worker writes a message in JSON to the address that
//! `reserve` gives, calls `answer`, and reads the reply from `address`.

mod command;
mod description;
mod input;
mod lie;
mod problem;
mod readings;
mod refusal;

use std::cell::RefCell;

use groth::{Budget, Error, Input, Progress, Request, Result};
use serde::Deserialize;
use serde_json::{Value, json};

use input::Source;

/// A browser shows or saves no more than this with ease.
const MAX_REPLY_BYTES: usize = 64 << 20;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    /// The last input with its text. It remembers its answers.
    static LAST: RefCell<Option<(String, Source)>> = RefCell::default();
}

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn progress(stage: *const u8, length: usize, done: usize, total: usize);
}

#[derive(Deserialize)]
struct Message {
    input: String,
    /// Without one, the reply describes the input. The page's own command `diagram` takes the flags
    /// of a type or a space, and gives `null` for wrong ones.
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

/// Replies with the keys of each kind of input, from which the build makes the forms.
#[unsafe(no_mangle)]
extern "C" fn kinds() -> usize {
    send(&json!(groth::front::kinds()))
}

/// Returns the length of the reply.
#[unsafe(no_mangle)]
extern "C" fn answer() -> usize {
    send(&match serde_json::from_slice::<Message>(&BUFFER.take()) {
        Ok(message) if message.request == Some(json!({"command": "diagram"})) => {
            json!({ "text": json!(groth::front::diagram(&message.input).ok()).to_string() })
        }
        Ok(message) => reply(message),
        Err(error) => json!({ "refusal": refusal::of(&Error::invalid(error.to_string())) }),
    })
}

fn send(reply: &Value) -> usize {
    BUFFER.set(reply.to_string().into_bytes());
    BUFFER.with_borrow(Vec::len)
}

fn reply(Message { input: text, request }: Message) -> Value {
    let source = match LAST.take() {
        Some((last, source)) if last == text => source,
        _ => input::read(&text),
    };
    let outcome = match (&source.input, request) {
        (Err(error), _) => Err(refusal::of_text(error, &text, &source)),
        (Ok(input), None) => Ok(description::of(input, source.line.as_ref()).to_string()),
        (Ok(input), Some(request)) => written(input, &request).map_err(|error| refusal::of(&error)),
    };
    let reply = match outcome {
        Ok(text) => json!({ "text": text }),
        Err(mut refusal) => {
            refusal["arguments"] = json!(source.line.as_ref().map(|line| &line.arguments));
            json!({ "refusal": refusal })
        }
    };
    LAST.set(Some((text, source)));
    reply
}

fn written(input: &Input, request: &Value) -> Result<String> {
    let request: Request = request.to_string().parse()?;
    let report =
        |now: Progress| progress(now.stage().as_ptr(), now.stage().len(), now.done(), now.total());
    let answer =
        groth::answer(input, &request, &Budget::default().with_threads(1).with_progress(report))?;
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

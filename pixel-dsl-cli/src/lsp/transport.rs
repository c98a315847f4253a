//! The framing of messages. A bad message costs only itself.

use serde_json::Value;
use std::io::{self, BufRead, Read, Write};

/// The next message's body, or `None` at the end of the input.
pub fn read(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        // What is left of a message with a wrong length may stand before the header.
        if let Some((_, number)) = line.rsplit_once("content-length:") {
            length = number.trim().parse().ok();
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            let mut body = Vec::new();
            input.take(length).read_to_end(&mut body)?;
            return Ok(Some(body));
        }
    }
}

pub fn write(output: &mut impl Write, mut message: Value) -> io::Result<()> {
    message["jsonrpc"] = "2.0".into();
    let body = message.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

/// Editors hold UTF-16, and may send half a pair. U+FFFD takes its place, and is as wide.
pub fn parse(body: &[u8]) -> serde_json::Result<Value> {
    let mut body = body.to_vec();
    let mut at = 0;
    while at < body.len() {
        at += match (escaped_unit(&body, at), body[at]) {
            (Some(0xd800..0xdc00), _)
                if matches!(escaped_unit(&body, at + 6), Some(0xdc00..0xe000)) =>
            {
                12
            }
            (Some(0xd800..0xe000), _) => {
                body[at..at + 6].copy_from_slice(br"\ufffd");
                6
            }
            (_, b'\\') => 2,
            _ => 1,
        };
    }
    serde_json::from_str(&String::from_utf8_lossy(&body))
}

fn escaped_unit(body: &[u8], at: usize) -> Option<u16> {
    let digits = body.get(at..at + 6)?.strip_prefix(br"\u")?;
    u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
}

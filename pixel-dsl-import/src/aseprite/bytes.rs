//! The format's numbers, strings and compressed blocks.

use crate::bad_image;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use pixel_dsl_core::Diagnostic;

/// What is still unread of a file, frame or chunk.
pub struct Bytes<'a>(pub &'a [u8]);

impl<'a> Bytes<'a> {
    pub fn take(&mut self, count: usize) -> Result<&'a [u8], Diagnostic> {
        let Some((taken, rest)) = self.0.split_at_checked(count) else {
            return Err(bad_image("it is cut short"));
        };
        self.0 = rest;
        Ok(taken)
    }

    pub fn byte(&mut self) -> Result<u8, Diagnostic> {
        Ok(self.take(1)?[0])
    }

    pub fn word(&mut self) -> Result<usize, Diagnostic> {
        let bytes = self.take(2)?;
        Ok(bytes[0] as usize | (bytes[1] as usize) << 8)
    }

    pub fn short(&mut self) -> Result<i64, Diagnostic> {
        Ok(self.word()? as i16 as i64)
    }

    pub fn dword(&mut self) -> Result<u32, Diagnostic> {
        Ok((self.word()? | self.word()? << 16) as u32)
    }

    pub fn string(&mut self) -> Result<String, Diagnostic> {
        let length = self.word()?;
        Ok(String::from_utf8_lossy(self.take(length)?).into_owned())
    }

    /// A frame or a chunk, which starts with a length that counts itself.
    pub fn block(&mut self) -> Result<Self, Diagnostic> {
        let length = self.dword()?.saturating_sub(4);
        Ok(Self(self.take(length as usize)?))
    }
}

/// Inflates to exactly `length` bytes.
pub fn inflate(packed: &[u8], length: usize) -> Result<Vec<u8>, Diagnostic> {
    match decompress_to_vec_zlib_with_limit(packed, length + 1) {
        Ok(bytes) if bytes.len() == length => Ok(bytes),
        Err(error) if error.status != TINFLStatus::HasMoreOutput => {
            Err(bad_image("its compressed pixels are corrupt"))
        }
        _ => Err(bad_image("a cel or tile set has the wrong number of pixels")),
    }
}

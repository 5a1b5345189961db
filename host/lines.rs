//! Text files as people save them, read in bounded memory: UTF-8 or UTF-16, with or without a
//! byte-order mark, and with any line ending.

use std::io::{self, Read};

use encoding_rs::{Decoder, UTF_8, UTF_16BE, UTF_16LE};

/// The bytes that are read at a time, and the length from which a line comes in pieces.
const BLOCK: usize = 1 << 16;

/// A line without its ending. A very long line comes in several pieces, cut between its numbers.
pub struct Piece<'a> {
    /// The line's number, from 1.
    pub line: usize,
    /// The characters.
    pub text: &'a str,
    /// Whether this is the line's first piece.
    pub starts_line: bool,
    /// Whether this is the line's last piece.
    pub ends_line: bool,
}

/// The lines of a stream. Empty lines are counted, but not returned.
pub struct Lines<R> {
    source: R,
    bytes: Vec<u8>,
    decoder: Option<Decoder>,
    decoded: String,
    position: usize,
    is_exhausted: bool,
    line: usize,
    is_within_line: bool,
    last_character: Option<char>,
}

impl<R: Read> Lines<R> {
    /// Reads nothing yet.
    pub fn new(source: R) -> Self {
        Self {
            source,
            bytes: Vec::new(),
            decoder: None,
            decoded: String::new(),
            position: 0,
            is_exhausted: false,
            line: 1,
            is_within_line: false,
            last_character: None,
        }
    }

    /// The next piece, or `None` at the end of the stream.
    pub fn next_piece(&mut self) -> io::Result<Option<Piece<'_>>> {
        let starts_line = !self.is_within_line;
        if starts_line && !self.skip_line_breaks()? {
            return Ok(None);
        }
        let (length, ends_line) = loop {
            let rest = &self.decoded[self.position..];
            match rest.bytes().position(|byte| matches!(byte, b'\r' | b'\n')) {
                Some(length) => break (length, true),
                None if self.is_exhausted => break (rest.len(), true),
                None if rest.len() >= BLOCK => {
                    let separator = rest.rfind([' ', '\t', ',', ';', '|']);
                    break (separator.map_or(rest.len(), |at| at + 1), false);
                }
                None => self.refill()?,
            }
        };
        let text = &self.decoded[self.position..][..length];
        self.position += length;
        self.is_within_line = !ends_line;
        Ok(Some(Piece { line: self.line, text, starts_line, ends_line }))
    }

    /// Once the stream has ended: whether it stopped at a digit, as one does that was cut off.
    pub fn ends_in_digit(&self) -> bool {
        self.last_character.is_some_and(|last| last.is_ascii_digit())
    }

    /// Moves to the next line that is not empty, if there is one.
    fn skip_line_breaks(&mut self) -> io::Result<bool> {
        // A lone CR ends a line. Any number of them before an LF are part of that one ending.
        let mut returns = 0;
        loop {
            match self.decoded.as_bytes().get(self.position) {
                Some(b'\r') => returns += 1,
                Some(b'\n') => (self.line, returns) = (self.line + 1, 0),
                Some(_) => {
                    self.line += returns;
                    return Ok(true);
                }
                None if self.is_exhausted => return Ok(false),
                None => {
                    self.refill()?;
                    continue;
                }
            }
            self.position += 1;
        }
    }

    fn refill(&mut self) -> io::Result<()> {
        self.decoded.drain(..self.position);
        self.position = 0;
        self.bytes.clear();
        self.is_exhausted =
            self.source.by_ref().take(BLOCK as u64).read_to_end(&mut self.bytes)? < BLOCK;
        // Numbers are ASCII, so a legacy code page can only garble comments, and needs no guess.
        // A byte-order mark overrides the encoding that is chosen here.
        let decoder = self.decoder.get_or_insert_with(|| match self.bytes[..] {
            [0, 1..=u8::MAX, ..] => UTF_16BE.new_decoder(),
            [1..=u8::MAX, 0, ..] => UTF_16LE.new_decoder(),
            _ => UTF_8.new_decoder(),
        });
        self.decoded.reserve(decoder.max_utf8_buffer_length(self.bytes.len()).unwrap_or_default());
        // With that much room, the decoder takes every byte.
        let _ = decoder.decode_to_string(&self.bytes, &mut self.decoded, self.is_exhausted);
        self.last_character = self.decoded.chars().next_back().or(self.last_character);
        Ok(())
    }
}

/// Whether a word is what a spreadsheet, R or Python writes in place of a number that it lacks.
pub fn is_missing_value(word: &str) -> bool {
    const WORDS: &str = "NA N/A <NA> NaN NaT None null missing Inf -Inf Infinity \
                         #N/A #NV #N/D #N/B #I/T #Н/Д #REF #VALUE #NAME #DIV/0 #NUM #NULL #ERROR #GETTING_DATA";
    // Spreadsheets translate their errors, but keep the shape: `#REF!`, `#BEZUG!`, `#¿NOMBRE?`.
    let is_capitals = |name: &str| {
        let is_allowed = |c: char| c.is_uppercase() || "¡¿/_.0".contains(c);
        name.chars().all(is_allowed) && name.chars().filter(|c| c.is_uppercase()).count() > 2
    };
    let name = word.strip_suffix(['!', '?']);
    word.len() <= 32
        && (WORDS.split(' ').any(|known| known.eq_ignore_ascii_case(name.unwrap_or(word)))
            || name.and_then(|name| name.strip_prefix('#')).is_some_and(is_capitals)
            || word.strip_prefix("Err:").is_some_and(|code| code.parse::<u16>().is_ok()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pieces(bytes: &[u8]) -> Vec<(usize, String, bool)> {
        let (mut lines, mut all) = (Lines::new(bytes), Vec::new());
        while let Some(piece) = lines.next_piece().unwrap() {
            all.push((piece.line, piece.text.to_owned(), piece.ends_line));
        }
        all
    }

    #[test]
    fn every_line_ending_counts_once_wherever_a_block_ends() {
        for padding in BLOCK - 12..BLOCK {
            let text = "\n".repeat(padding) + "a\r\nü\r\r\nc\r\rd";
            let found: Vec<_> =
                pieces(text.as_bytes()).into_iter().map(|it| (it.0 - padding, it.1)).collect();
            let expected = [(1, "a"), (2, "ü"), (3, "c"), (5, "d")];
            assert_eq!(found, expected.map(|(line, text)| (line, text.to_owned())));
        }
    }

    #[test]
    fn a_long_line_is_cut_between_its_numbers() {
        let line = "1234567,".repeat(BLOCK);
        let pieces = pieces(format!("9{line}").as_bytes());
        assert!(pieces.iter().all(|it| it.0 == 1 && it.1.len() <= 2 * BLOCK));
        assert!(pieces.iter().all(|it| it.2 || it.1.ends_with(',')));
        assert_eq!(pieces.into_iter().map(|it| it.1).collect::<String>()[1..], line);
    }
}

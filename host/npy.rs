//! The header of NumPy's array files.
//!
//! A header is a Python literal. A general parser for those takes exponential time on nested
//! lists, so this one reads only what an array of plain numbers has, in one pass.

use std::io::{self, ErrorKind, Read};

/// The bytes that every `.npy` file starts with.
pub const MAGIC: &[u8] = b"\x93NUMPY";

/// The longest header, in bytes. It is NumPy's own limit.
pub const MAX_HEADER_BYTES: usize = 10_000;

/// The most axes of an array. It is NumPy's own limit.
pub const MAX_AXES: usize = 64;

/// The kind of number that an array holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// NumPy's `f`.
    Float,
    /// NumPy's `i`.
    Signed,
    /// NumPy's `u`.
    Unsigned,
}

/// What a file says of its array. Nothing in it has been checked against the data yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Header {
    /// NumPy's name for the type, such as `<f4`.
    pub type_name: String,
    /// The kind of number.
    pub kind: Kind,
    /// The bytes of one number: 1, 2, 4 or 8.
    pub size: usize,
    /// Whether a number's most significant byte comes first.
    pub is_big_endian: bool,
    /// Whether the first axis changes fastest.
    pub is_fortran: bool,
    /// The length of each axis.
    pub shape: Vec<u64>,
}

impl Header {
    /// Reads up to the first value. A damaged header is an error of the kind `InvalidData`.
    pub fn read(source: &mut impl Read) -> io::Result<Self> {
        let invalid = |cause: String| io::Error::new(ErrorKind::InvalidData, cause);
        let mut take = |count: usize| {
            let mut bytes = Vec::new();
            match source.by_ref().take(count as u64).read_to_end(&mut bytes)? == count {
                true => Ok(bytes),
                false => Err(invalid("it is no .npy file, or its header is cut short".into())),
            }
        };
        let width = match take(MAGIC.len() + 2)?.strip_prefix(MAGIC) {
            Some([1, _]) => 2,
            Some([2 | 3, _]) => 4,
            Some([major, _]) => {
                Err(invalid(format!("it has version {major} of .npy; 1 to 3 are read")))?
            }
            _ => Err(invalid("it is no .npy file; write it with numpy.save".into()))?,
        };
        let length = take(width)?.iter().rfold(0, |length, &byte| length << 8 | usize::from(byte));
        if length > MAX_HEADER_BYTES {
            return Err(invalid(format!(
                "its header claims {length} bytes, but the limit is {MAX_HEADER_BYTES}"
            )));
        }
        Self::parse(&String::from_utf8_lossy(&take(length)?)).map_err(invalid)
    }

    /// The number of values, unless it overflows.
    pub fn count(&self) -> Option<u64> {
        self.shape.iter().try_fold(1u64, |product, &extent| product.checked_mul(extent))
    }

    /// The bits of one number, from its [`size`](Self::size) bytes.
    pub fn bits(&self, bytes: &[u8]) -> u64 {
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        if self.is_big_endian {
            bytes.iter().fold(0, append)
        } else {
            bytes.iter().rfold(0, append)
        }
    }

    fn parse(text: &str) -> Result<Self, String> {
        let damaged = || "it is no .npy file, or its header is damaged".to_owned();
        let (mut type_name, mut is_fortran, mut shape) = (None, None, None);
        let mut rest = Cursor(text);
        rest.eat("{").then_some(()).ok_or_else(damaged)?;
        while !rest.eat("}") {
            let key = rest.string().filter(|_| rest.eat(":")).ok_or_else(damaged)?;
            let is_new = match key {
                "descr" if rest.eat("[") || rest.eat("(") => {
                    return Err("it holds records; save an array of plain numbers".into());
                }
                "descr" => type_name.replace(rest.string().ok_or_else(damaged)?).is_none(),
                "fortran_order" => is_fortran.replace(rest.flag().ok_or_else(damaged)?).is_none(),
                "shape" => shape.replace(rest.extents().ok_or_else(damaged)?).is_none(),
                _ => false,
            };
            if !is_new || !(rest.eat(",") || rest.0.starts_with('}')) {
                return Err(damaged());
            }
        }
        let (Some(type_name), Some(is_fortran), Some(shape)) = (type_name, is_fortran, shape)
        else {
            return Err(damaged());
        };
        if shape.len() > MAX_AXES {
            return Err(format!("it has {} axes, but the limit is {MAX_AXES}", shape.len()));
        }
        let (kind, size, is_big_endian) = number_type(type_name).ok_or_else(|| {
            let shown: String = type_name.chars().take(20).flat_map(char::escape_debug).collect();
            format!("its type is {shown}; save an array of integers or floats")
        })?;
        Ok(Self { type_name: type_name.to_owned(), kind, size, is_big_endian, is_fortran, shape })
    }
}

fn number_type(name: &str) -> Option<(Kind, usize, bool)> {
    let &[order, kind, size @ (b'1' | b'2' | b'4' | b'8')] = name.as_bytes() else {
        return None;
    };
    let is_big_endian = match order {
        b'<' | b'>' => order == b'>',
        b'|' | b'=' => cfg!(target_endian = "big"),
        _ => return None,
    };
    let kind = match kind {
        b'f' if size != b'1' => Kind::Float,
        b'i' => Kind::Signed,
        b'u' => Kind::Unsigned,
        _ => return None,
    };
    Some((kind, usize::from(size - b'0'), is_big_endian))
}

/// The text that is still to be parsed.
struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    /// Moves past white space, and then past `token` if that comes next.
    fn eat(&mut self, token: &str) -> bool {
        self.0 = self.0.trim_start();
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn string(&mut self) -> Option<&'a str> {
        let quote = ["'", "\""].into_iter().find(|quote| self.eat(quote))?;
        let string;
        (string, self.0) = self.0.split_once(quote)?;
        Some(string)
    }

    fn flag(&mut self) -> Option<bool> {
        ["False", "True"].into_iter().find(|word| self.eat(word)).map(|word| word == "True")
    }

    fn extents(&mut self) -> Option<Vec<u64>> {
        let (_, close) = [("(", ')'), ("[", ']')].into_iter().find(|(open, _)| self.eat(open))?;
        let list;
        (list, self.0) = self.0.split_once(close)?;
        // Python 2 wrote an `L` after each.
        let extent = |word: &str| word.trim().trim_end_matches('L').parse().ok();
        list.trim().split_terminator(',').map(extent).collect()
    }
}

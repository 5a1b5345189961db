//! Writes LDData's `lattice` and `dnet` formats.

use crate::generator::Generator;

impl Generator {
    /// The text of an LDData file, `lattice` or `dnet`, with the lines of `comment` at its top.
    ///
    /// [`parse`](Self::parse) gives the same generator back, with one exception: the format must
    /// state a lattice's number of points, so an unknown one is written as 2^32.
    pub fn to_lddata(&self, comment: &str) -> String {
        let (format, header) = match self {
            Self::Lattice(lattice) => (
                "lattice",
                vec![
                    (lattice.dimensions() as u64, "dimensions"),
                    (lattice.points().unwrap_or(1 << 32), "points"),
                ],
            ),
            Self::Net(net) => (
                "dnet",
                vec![
                    (net.base().into(), "base"),
                    (net.dimensions() as u64, "dimensions"),
                    (net.columns() as u64, "columns"),
                    (net.rows() as u64, "rows"),
                ],
            ),
        };
        let row = |dimension: usize| match self {
            Self::Lattice(lattice) => lattice.components()[dimension].to_string(),
            Self::Net(net) => {
                net.matrix(dimension).iter().map(u64::to_string).collect::<Vec<_>>().join(" ")
            }
        };
        let body = (0..self.dimensions()).map(row);
        // Any control character ends a comment's line, so that no text can leave the comment.
        let comment = comment.split(char::is_control).filter(|line| !line.is_empty());
        let comments = std::iter::once(format).chain(comment).map(|line| format!("# {line}"));
        let header = header.iter().map(|(value, meaning)| format!("{value} # {meaning}"));
        comments.chain(header).chain(body).map(|line| line + "\n").collect()
    }
}

//! What the two XML syntaxes share.

use std::fmt;

/// Text that prints safely as XML content or inside a double-quoted attribute.
///
/// XML 1.0 has no way to write most control characters, so they print as references, which XML 1.1 allows.
pub struct Escaped<'a>(pub &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut done = 0;
        for (at, special) in self.0.match_indices(|c| matches!(c, '<' | '>' | '&' | '"' | ..' ')) {
            out.write_str(&self.0[done..at])?;
            match special {
                "<" => out.write_str("&lt;"),
                ">" => out.write_str("&gt;"),
                "&" => out.write_str("&amp;"),
                "\"" => out.write_str("&quot;"),
                _ => write!(out, "&#{};", special.as_bytes()[0]),
            }?;
            done = at + 1;
        }
        out.write_str(&self.0[done..])
    }
}

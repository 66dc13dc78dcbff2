//! Keeps the user's text mere text in LaTeX.

/// Writes `\font{text}`, which is valid in a formula and outside one.
pub(super) fn write_text(font: &str, text: &str, out: &mut String) {
    out.extend(["\\", font, "{", &escape_latex(text), "}"]);
}

/// Text for LaTeX's text mode. A character that pdfLaTeX has no glyph for is written as its code point.
pub fn escape_latex(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' => out.push_str(r"\textbackslash{}"),
            '^' => out.push_str(r"\textasciicircum{}"),
            '~' => out.push_str(r"\textasciitilde{}"),
            '<' => out.push_str(r"\textless{}"),
            '>' => out.push_str(r"\textgreater{}"),
            '|' => out.push_str(r"\textbar{}"),
            // Braces stop ligatures, and a bracket from being read as an optional argument.
            '`' | '[' | ']' | '"' => out.extend(['{', c, '}']),
            '-' if out.ends_with('-') => out.push_str("{}-"),
            '₀'..='₉' => out.push_str(&format!(r"\textsubscript{{{}}}", c as u32 - '₀' as u32)),
            '′' => out.push('\''),
            _ if c.is_whitespace() || c.is_control() => out.push(' '),
            _ if c.is_ascii() || ('À'..='ÿ').contains(&c) && !"ÐÞðþ".contains(c) => out.push(c),
            _ => out.push_str(&format!("{{[}}U+{:04X}{{]}}", c as u32)),
        }
    }
    out
}

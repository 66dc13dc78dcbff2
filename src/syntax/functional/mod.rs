//! OWL functional syntax.

use super::{Context, Error};

pub(super) fn read(_text: &str, _context: &mut Context<'_>) -> Result<(), Error> {
    Err(Error::on_line(0, "OWL functional syntax cannot be read yet"))
}

pub(super) fn write(_ontology: &crate::ontology::Ontology, _out: &mut impl std::io::Write) -> std::io::Result<()> {
    Err(std::io::ErrorKind::Unsupported.into())
}

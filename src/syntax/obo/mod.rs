//! OBO 1.4.

use super::{Context, Error};

pub(super) fn read(_text: &str, _context: &mut Context<'_>) -> Result<(), Error> {
    Err(Error::on_line(0, "OBO 1.4 cannot be read yet"))
}

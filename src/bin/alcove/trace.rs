//! `alcove satisfiable --trace`

use alcove::ontology::Concept;

use crate::common::{Failure, Opened, Outcome};
use crate::query::Format;

#[derive(clap::Args)]
#[group(id = "tracing")]
pub struct Args {
    /// Print the steps of the tableau after the answer
    #[arg(long)]
    pub trace: bool,
}

pub fn run(_: &mut Opened, _: Concept, _: &Args, _: Format) -> Outcome {
    Err(Failure::Input("--trace is not built yet".into()))
}

//! `alcove module`

use crate::common::{Common, Failure, Outcome};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    common: Common,
}

pub fn run(args: Args) -> Outcome {
    args.common.open(alcove::syntax::Keep::None)?;
    Err(Failure::Input("this command is not built yet".into()))
}

//! Downloads an import with the system's `curl`, which brings the machine's certificates and proxy settings.

use std::io::{self, Read};
use std::process::{Command, Stdio};
use std::thread;
use std::time::Duration;

use alcove::budget::Budget;
use alcove::syntax::File;

const MAX_BYTES: u64 = 500_000_000;
const MAX_SECONDS: u64 = 120;
const ACCEPT: &str = "Accept: application/rdf+xml, text/turtle;q=0.9, application/owl+xml;q=0.9, */*;q=0.1";

pub fn is_on_the_web(iri: &str) -> bool {
    iri.starts_with("http://") || iri.starts_with("https://")
}

pub fn fetch(iri: &str, budget: &Budget) -> Result<File, String> {
    let mut curl = Command::new("curl")
        .args(["--disable", "--silent", "--show-error", "--fail", "--globoff", "--location", "--max-redirs", "10"])
        .args(["--proto", "=http,https", "--proto-redir", "=http,https", "--header", ACCEPT])
        .args(["--max-time", &MAX_SECONDS.to_string(), "--max-filesize", &MAX_BYTES.to_string(), "--url", iri])
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .map_err(|error| format!("downloading needs the program curl, which did not start: {error}"))?;
    let (body, complaint) = (curl.stdout.take(), curl.stderr.take());
    let reader = thread::spawn(move || read_capped(body));
    while !reader.is_finished() && budget.check().is_ok() {
        thread::sleep(Duration::from_millis(10));
    }
    if let Err(stopped) = budget.check() {
        // It may have ended already, which is as good.
        let _ = curl.kill().and_then(|()| curl.wait());
        return Err(format!("the download was cut off: {stopped}"));
    }
    let bytes = reader.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    let complaint = read_capped(complaint).unwrap_or_default();
    match (bytes, curl.wait()) {
        (Ok(bytes), _) if bytes.len() as u64 > MAX_BYTES => Err(format!("it is over {} MB", MAX_BYTES / 1_000_000)),
        (Ok(bytes), Ok(status)) if status.success() => Ok(File::new(iri, bytes)),
        _ => Err(format!("the download failed: {}", String::from_utf8_lossy(&complaint).trim())),
    }
}

/// A server need not say how much it will send. Closing the pipe ends curl.
fn read_capped(pipe: Option<impl Read>) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    pipe.ok_or(io::ErrorKind::BrokenPipe)?.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

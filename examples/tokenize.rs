//! Only tokenises an XML file with quick-xml: the floor that the benchmark compares a whole classification with.

use quick_xml::events::Event;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::fs::read_to_string(std::env::args_os().nth(1).ok_or("usage: tokenize FILE")?)?;
    let mut reader = quick_xml::Reader::from_str(&text);
    let mut events = 0u64;
    while reader.read_event()? != Event::Eof {
        events += 1;
    }
    println!("{events}");
    Ok(())
}

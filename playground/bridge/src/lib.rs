//! The libraries as one WebAssembly function, from a request in JSON to a reply in JSON.
//! `src/engine/protocol.ts` has the types of both. Places are byte offsets in the texts as they
//! were sent.

mod grammar;
mod reply;
mod request;
mod scanner;

use request::Request;
use wasm_minimal_protocol::{initiate_protocol, wasm_func};

initiate_protocol!();

/// An error is a fault of the page. Those of the user's texts are diagnostics in the reply.
#[wasm_func]
fn answer(request: &[u8]) -> Result<Vec<u8>, String> {
    let request = Request::read(request)?;
    let reply = match request.text("call") {
        "check-grammar" => grammar::check(&request),
        "view-grammar" => grammar::view(&request),
        "conflicts" => grammar::conflicts(&request),
        "parse" => grammar::parse(&request),
        "all-trees" => grammar::all_trees(&request),
        "generate-parser" => grammar::generate(&request),
        "check-scanner" => scanner::check(&request),
        "view-scanner" => scanner::view(&request),
        "scan" => scanner::scan(&request),
        "generate-scanner" => scanner::generate(&request),
        other => Err(format!("there is no call named `{other}`")),
    }?;
    Ok(reply.to_string().into_bytes())
}

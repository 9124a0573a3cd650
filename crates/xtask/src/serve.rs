//! A static file server for this computer only.

use anyhow::{Result, anyhow};
use std::fs::File;
use std::path::Path;
use tiny_http::{Header, Response, Server};

/// Serves the files of `folder` until interrupted: on `port`, or else on 8080 or any that is free.
pub fn folder(folder: &Path, port: Option<u16>) -> Result<()> {
    let bind = |port| {
        Server::http(("127.0.0.1", port))
            .map_err(|error| anyhow!("Cannot serve on port {port}: {error}"))
    };
    let server = port.map_or_else(|| bind(8080).or_else(|_| bind(0)), bind)?;
    println!("\nNuptia is at http://{}/  (Ctrl+C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let name = match request.url().split('?').next().unwrap_or_default().trim_start_matches('/')
        {
            "" => "index.html",
            name => name,
        };
        let kind = match name.rsplit('.').next() {
            Some("html") => "text/html; charset=utf-8",
            Some("js") => "text/javascript",
            Some("css") => "text/css",
            Some("png") => "image/png",
            Some("svg") => "image/svg+xml",
            Some("wasm") => "application/wasm",
            _ => "text/plain; charset=utf-8",
        };
        // The site has no folders, so a name with a separator in it is not one of its files.
        let path = Some(folder.join(name))
            .filter(|path| !name.contains(['/', '\\', ':']) && path.is_file());
        let header =
            Header::from_bytes("Content-Type", kind).map_err(|()| anyhow!("Bad header"))?;
        // A browser that hangs up is no reason to stop.
        _ = match path.and_then(|path| File::open(path).ok()) {
            Some(file) => request.respond(Response::from_file(file).with_header(header)),
            None => request.respond(Response::from_string("Not found").with_status_code(404)),
        };
    }
    Ok(())
}

/** A static server for `dist`, on loopback. Like the usual hosts of pages, it compresses with gzip. */

import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";

const TYPES: Partial<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};
/** The page is served below the root, as GitHub Pages serves that of a project. */
const FOLDER = "/playground/";

export interface Site {
  server: Server;
  address: string;
  /** The compressed size of all files together. */
  bytes: number;
}

/** Port 0 takes any that is free. */
export async function serveSite(port: number): Promise<Site> {
  const dist = new URL("../dist/", import.meta.url);
  const files = new Map(
    readdirSync(dist).map((name) => [FOLDER + name, gzipSync(readFileSync(new URL(name, dist)))]),
  );
  const server = createServer(({ url = "" }, response) => {
    const path = url === FOLDER ? `${url}index.html` : url;
    const body = files.get(path);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    if (body) response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip" });
    else response.writeHead(404);
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(port, "127.0.0.1", resolve));
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`;
  return { server, address, bytes: [...files.values()].reduce((sum, it) => sum + it.length, 0) };
}

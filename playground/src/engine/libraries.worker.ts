/** Runs `bridge/`, by the protocol of the crate `wasm-minimal-protocol`. */

import type { Reply } from "./protocol.ts";
import { serve } from "./serve.ts";

/** In bytes. The page would stall while it took in a larger reply. */
const LARGEST_REPLY = 16 << 20;

interface Exports {
  memory: WebAssembly.Memory;
  answer(length: number): number;
}

serve<string, Reply>(async () => {
  let request = new Uint8Array();
  let reply: string | undefined;
  const bytes = (start: number, length: number): Uint8Array =>
    new Uint8Array(bridge.memory.buffer, start >>> 0, length >>> 0);
  const host = {
    wasm_minimal_protocol_write_args_to_buffer(start: number): void {
      bytes(start, request.length).set(request);
    },
    wasm_minimal_protocol_send_result_to_host(start: number, length: number): void {
      const fits = length >>> 0 <= LARGEST_REPLY;
      reply = fits ? new TextDecoder().decode(bytes(start, length)) : undefined;
    },
  };
  const response = await fetch(new URL("libraries.wasm", self.location.href));
  if (!response.ok) throw new Error(`the libraries did not load (status ${response.status})`);
  const { instance } = await WebAssembly.instantiate(await response.arrayBuffer(), {
    typst_env: host,
  });
  const bridge = instance.exports as unknown as Exports;

  return (json) => {
    request = new TextEncoder().encode(json);
    let status: number;
    try {
      status = bridge.answer(request.length);
    } catch (cause) {
      throw new Error(`the libraries ran out of memory, or met a fault of their own (${cause})`);
    }
    if (reply === undefined) {
      throw new Error(`the result is larger than the page's limit of ${LARGEST_REPLY >> 20} MiB`);
    }
    if (status !== 0) throw new Error(reply);
    return JSON.parse(reply) as Reply;
  };
});

/** Serves the built page until it is interrupted. The argument is the port. */

import { serveSite } from "./server.ts";

const { address } = await serveSite(Number(process.argv[2] ?? 8000));
console.log(`The playground is at ${address}`);

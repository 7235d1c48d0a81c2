/** The tests run in one process, so that they share a browser. */

import "./editing.ts";
import "./views.ts";
import "./links.ts";
import "./limits.ts";
import "./looks.ts";

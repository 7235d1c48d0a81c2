/** Lays out a graph: from DOT to SVG. */

import { instance } from "@viz-js/viz";
import { serve } from "./serve.ts";

serve<string, string>(async () => {
  const graphviz = await instance();
  return (dot) => graphviz.renderString(dot, { format: "svg" });
});

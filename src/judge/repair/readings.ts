import type { Syntax } from "../syntax.js";
import { callsOf, nodesOf } from "../syntax.js";
import { type Code, partsOf } from "./code.js";
/** The variables of each `cin >> a >> b`, `scanf` or unpacking, in order. */
export function readingsOf(code: Code): Syntax[][] {
  const streams = code.operations.filter(
    ({ node, sign }) => sign.text === ">>" && /^(std::)?cin\b/.test(node.text) && node.parent?.type !== node.type,
  );
  return [
    ...streams.map(({ node }) =>
      code.operations
        .flatMap((each) => (each.node.start === node.start ? each.right : []))
        .sort((a, b) => a.start - b.start),
    ),
    ...callsOf(code.root, /scanf$/).map((call) => nodesOf(call, "pointer_expression").flatMap(partsOf)),
    ...nodesOf(code.root, "pattern_list").map(partsOf),
  ].sort((a, b) => (a[0]?.start ?? 0) - (b[0]?.start ?? 0));
}

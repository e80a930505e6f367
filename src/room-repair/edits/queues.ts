import { callsOf, childOf, enclosing, nodesOf, replaced } from "../../languages/syntax.js";
import { partsOf } from "../../repair/code.js";
import { type Edit, type EditKind, edit } from "../../repair/edit.js";

/** A queue that does not give the cheapest first. */
export const wrongQueue: EditKind = {
  share: 3,
  *edits(code): Iterable<Edit> {
    for (const type of nodesOf(code.root, "template_type")) {
      const [name, [element]] = [childOf(type, "name")?.text, partsOf(childOf(type, "arguments"))];
      if (!element || !/^(priority_queue|queue)$/.test(name ?? "")) continue;
      const variable = nodesOf(enclosing(type, "declaration"), "identifier").find(
        ({ field }) => field === "declarator",
      )?.text;
      const fronts = nodesOf(code.root, "field_identifier").filter(
        ({ parent }) => parent?.text === `${variable}.front`,
      );
      for (const order of [`, vector<${element.text}>, greater<${element.text}>`, ""])
        yield edit(
          1,
          replaced(type, `priority_queue<${element.text}${order}>`),
          fronts.map((front) => replaced(front, "top")),
        );
    }
    if (!code.text.includes("heapq")) return;
    const prefix = /^import .*heapq/m.test(code.text) ? "heapq." : "";
    for (const call of callsOf(code.root, /^\w+\.(append|pop)$/)) {
      const [list, method] = partsOf(call.children[0]).map(({ text }) => text);
      const item = childOf(call, "arguments")?.text.slice(1, -1);
      yield edit(
        0.5,
        replaced(call, method === "pop" ? `${prefix}heappop(${list})` : `${prefix}heappush(${list}, ${item})`),
      );
    }
  },
};

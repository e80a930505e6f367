// Boxes for typing the exact values of the source, the target and the selected pillar.
import { RoomError } from "../../core/errors.js";
import { fieldCount, isInRange, outOfRange } from "../../core/fields.js";
import { integerIn, normalised } from "../../input/cells.js";
import { badCell } from "../../input/faults.js";
import { html, setText } from "../dom.js";
import { COLUMNS, type Item, positionOf, withChange } from "../edits.js";
import type { Part } from "../part.js";
import type { State } from "../state.js";

/** `names` label the item's first columns, in the order of the input. */
export function createValueFields(state: State, names: string[], itemOf: () => Item | undefined): Part {
  const error = html("p", { class: "error", role: "status" });
  const inputs = names.map((name, offset) => {
    const input = html("input", { name, autocomplete: "off" });
    input.addEventListener("input", () => {
      const item = itemOf();
      if (item === undefined) return;
      const field = offset + (typeof item === "number" ? fieldCount(item) : item === "source" ? 1 : 3);
      const cell = normalised(input.value);
      const value = integerIn(cell);
      const fault = Number.isNaN(value)
        ? badCell(field, cell)
        : isInRange(field, value)
          ? undefined
          : outOfRange(field, value, cell);
      input.ariaInvalid = String(fault !== undefined);
      setText(error, fault ? new RoomError(fault).messageIn(state.settings.language) : "");
      if (!fault) state.edit(withChange(state.room, item, { [COLUMNS[offset]]: value }), `${field}`);
    });
    input.addEventListener("blur", () => {
      input.ariaInvalid = "false";
      setText(error, "");
      state.onChange();
    });
    return input;
  });

  const labels = inputs.map((input) => html("label", {}, html("span", {}, input.name), input));
  return {
    element: html("div", { class: "stack" }, html("div", { class: "fields" }, ...labels), error),
    update: () => {
      const item = itemOf();
      if (item === undefined) return;
      const { x, y } = positionOf(state.room, item);
      const values = typeof item === "number" ? [x, y, state.room.radius[item], state.room.cost[item]] : [x, y];
      for (const [offset, input] of inputs.entries())
        if (input !== document.activeElement) input.value = String(values[offset]);
    },
  };
}

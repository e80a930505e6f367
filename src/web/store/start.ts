import { followHistory } from "./address.js";
import { hasUnsaved } from "./entries.js";
import { followProfile } from "./profiles.js";
import { makeSpaceWhenFull } from "./rooms.js";
import { keepUndoAcrossReloads } from "./undo-across-reloads.js";
import { keepApartFromOtherTabs } from "./work.js";

export function startStore(): void {
  followProfile();
  followHistory();
  keepUndoAcrossReloads();
  keepApartFromOtherTabs();
  makeSpaceWhenFull();
  addEventListener("beforeunload", (event) => {
    if (!hasUnsaved.value) return;
    event.preventDefault();
    // Chrome before 119 asks only if this is set.
    event.returnValue = true;
  });
}

import { Ints, int } from "./arrays.js";
import { crossingBands, NONE } from "./bands.js";
import { Path, Search, START } from "./cheapest-path.js";
import { CORRIDOR, otherPillar, waysOut } from "./corridors.js";

/** Writes the path's pillars, numbered from 1 and from the source on, and returns how many there are. */
export function listUpgrades(path: Path, upgrades: Ints): int {
  if (path.meeting === NONE) return 0;
  const count = appendWayBack(path, path.fromSource, upgrades, 0);
  for (let left: int = 0, right = count - 1; left < right; left++, right--) {
    const number = upgrades[left];
    upgrades[left] = upgrades[right];
    upgrades[right] = number;
  }
  return appendWayBack(path, path.fromTarget, upgrades, count);
}

/** From the band where the searches met to the start of one of them. */
function appendWayBack(path: Path, search: Search, upgrades: Ints, count: int): int {
  const bands = path.bands;
  let band = path.meeting;
  let number = search.enteredBy[band];
  while (number !== START) {
    upgrades[count++] = number;
    band = crossingBands(bands, band)[number - 1];
    number = waysOut(bands, band) === CORRIDOR ? otherPillar(bands, band, number - 1) + 1 : search.enteredBy[band];
  }
  return count;
}

import { both, inEach, type Wording } from "../core/wording.js";
import { grouped } from "../picture/digits.js";
import type { Axis, Interval, NamedBand } from "./plain-types.js";

function sentences(...parts: Wording[]): Wording {
  return inEach((language) => parts.map((part) => part[language]).join(" "));
}

function covers({ pillar, low, high }: Interval, axis: Axis): Wording {
  const [from, to] = [low, high].map((end) => grouped(end));
  return both(
    `Pillar ${pillar + 1} covers ${axis} from ${from} to ${to}.`,
    `Filar ${pillar + 1} zajmuje ${axis} od ${from} do ${to}.`,
  );
}

function sort(axis: Axis): Wording {
  const [centre, en, pl] =
    axis === "y"
      ? ["Y", "First the horizontal", "Najpierw pasma poziome"]
      : ["X", "Now the vertical", "Teraz pasma pionowe"];
  return both(
    `${en} bands. Each pillar is an interval from ${centre} − R to ${centre} + R. We sort the intervals by their starts.`,
    `${pl}. Każdy filar to przedział od ${centre} − R do ${centre} + R. Sortujemy przedziały według początków.`,
  );
}

function open(interval: Interval, { name, axis }: NamedBand, before: NamedBand | undefined): Wording {
  if (!before) return sentences(covers(interval, axis), both(`It opens band ${name}.`, `Otwiera pasmo ${name}.`));
  const reach = grouped(before.high);
  return sentences(
    covers(interval, axis),
    both(
      `Band ${before.name} only reaches ${reach}, so there is a gap, and a new band begins: ${name}.`,
      `Pasmo ${before.name} sięga tylko do ${reach}, więc jest przerwa i zaczyna się nowe pasmo: ${name}.`,
    ),
  );
}

function extend(interval: Interval, { name, axis, high }: NamedBand): Wording {
  const [reach, further] = [grouped(high), grouped(interval.high)];
  return sentences(
    covers(interval, axis),
    both(
      `Band ${name} reaches ${reach}, so the pillar joins it.`,
      `Pasmo ${name} sięga do ${reach}, więc filar do niego dołącza.`,
    ),
    interval.high > high
      ? both(`Now it reaches ${further}.`, `Teraz pasmo sięga do ${further}.`)
      : both("The reach stays as it is.", "Zasięg się nie zmienia."),
  );
}

function start({ name }: NamedBand): Wording {
  return both(
    `The bands are ready. The source shines in ${name}, so that band has price 0 and goes into the queue. We know no way to the others yet (∞).`,
    `Pasma są gotowe. Źródło świeci w ${name}, więc to pasmo ma cenę 0 i trafia do kolejki. Do pozostałych nie znamy jeszcze drogi (∞).`,
  );
}

function take({ name, price }: NamedBand): Wording {
  return both(
    `We take the cheapest entry from the queue: ${name} for ${grouped(price)}. This price can no longer fall.`,
    `Wyjmujemy z kolejki najtańszy wpis: ${name} za ${grouped(price)}. Ta cena już nie spadnie.`,
  );
}

function stale({ name, price }: NamedBand, listed: number): Wording {
  return both(
    `We take ${name} for ${grouped(listed)}, but that band is already lit for ${grouped(price)}. The entry is stale, so we skip it.`,
    `Wyjmujemy ${name} za ${grouped(listed)}, ale to pasmo świeci już za ${grouped(price)}. Wpis jest nieaktualny, więc go pomijamy.`,
  );
}

function offer(pillar: number, cost: number, from: NamedBand, to: NamedBand): Wording {
  const total = from.price + cost;
  const [sum, known] = [`${grouped(from.price)} + ${grouped(cost)} = ${grouped(total)}`, grouped(to.price)];
  const better =
    to.price === Infinity
      ? both(
          "That is the first way there, so it goes into the queue.",
          "To pierwsza droga do tego pasma, więc wkładamy je do kolejki.",
        )
      : both(
          `That is less than ${known}, so a new entry goes into the queue.`,
          `To mniej niż ${known}, więc wkładamy do kolejki nowy wpis.`,
        );
  return sentences(
    both(
      `Pillar ${pillar + 1} leads from ${from.name} to ${to.name} for ${sum}.`,
      `Filar ${pillar + 1} prowadzi z ${from.name} do ${to.name} za ${sum}.`,
    ),
    total < to.price
      ? better
      : both(
          `${to.name} already has the price ${known}, so nothing changes.`,
          `${to.name} ma już cenę ${known}, więc nic się nie zmienia.`,
        ),
  );
}

function found({ name, price }: NamedBand): Wording {
  return both(
    `The target lies in ${name}, so the answer is the price of that band: ${grouped(price)}.`,
    `Cel leży w ${name}, więc odpowiedź to cena tego pasma: ${grouped(price)}.`,
  );
}

/** What the step-through says at each step. A band is passed as it was before the step changed it. */
export const CAPTIONS = {
  sort,
  open,
  extend,
  start,
  take,
  stale,
  offer,
  found,
  sourceLine: both(
    "The target lies on the source's own line, so the answer is 0, and no bands are needed.",
    "Cel leży na prostej źródła, więc odpowiedź to 0 i pasma nie są potrzebne.",
  ),
  noStart: both(
    "The source lies in no horizontal band, so its beam hits no pillar. The answer is -1.",
    "Źródło nie leży w żadnym paśmie poziomym, więc jego wiązka nie trafia w żaden filar. Odpowiedź to -1.",
  ),
  noWay: both(
    "The queue is empty, and no lit band holds the target. The answer is -1.",
    "Kolejka jest pusta, a cel nie leży w żadnym świecącym paśmie. Odpowiedź to -1.",
  ),
};

import { STATEMENT_ROOMS } from "../core/examples.js";
import type { Room } from "../core/room.js";
import { CONTEST_LIMITS } from "../judge/runner.js";
import { SUBTASKS } from "../judge/subtasks.js";
import { solved } from "../judge/test-set.js";

export const PICTURE_FILE = "fil0a.png";

function sample(name: string, room: Room): string {
  const { input, expected } = solved(room);
  return `<table class="fil"><tr><th>Wejście (${name})</th><th>Wyjście</th></tr>
<tr><td><pre>${input}</pre></td><td><pre>${expected}</pre></td></tr></table>`;
}

function scoringRows(): string {
  return SUBTASKS.map(({ id, points, restriction, includes }) => {
    const total = includes.reduce((sum, other) => sum + SUBTASKS[other - 1].points, points);
    return `<tr><td>${id}</td><td>${restriction.pl}</td><td>${points}</td><td>${includes.join(", ") || "–"}</td><td>${total}</td></tr>`;
  }).join("\n");
}

export function statementHtml(): string {
  const { fil0a, fil0b, fil0c, fil1, fil2 } = STATEMENT_ROOMS;
  return `<!doctype html>
<html lang="pl">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Magiczne filary</title>
<style>
.fil-tresc { max-width: 48rem; margin: auto; padding: 0 1rem; font-family: sans-serif; line-height: 1.5; }
.fil-tresc img { max-width: 100%; height: auto; border: 1px solid #bbb; }
.fil { border-collapse: collapse; margin: 1em 0; }
.fil th, .fil td { border: 1px solid #bbb; padding: 0.25em 0.8em; text-align: left; vertical-align: top; }
.fil pre { margin: 0; }
</style>
</head>
<body>
<div class="fil-tresc">
<h1>Magiczne filary</h1>
<p>Kod zadania: <b>fil</b>. Limit czasu: <b>${CONTEST_LIMITS.time} s</b>. Limit pamięci: <b>${CONTEST_LIMITS.memory} MB</b>.</p>
<p>Na płaskiej podłodze ciemnej sali stoi <i>N</i> okrągłych filarów, o numerach od 1 do <i>N</i>. Filar numer <i>i</i> zajmuje koło
(razem z brzegiem), którego środkiem jest (<i>X<sub>i</sub></i>, <i>Y<sub>i</sub></i>), a promieniem <i>R<sub>i</sub></i>.
Koła mogą mieć punkty wspólne, a koło o promieniu 0 jest jednym punktem.</p>
<p>Światło biegnie tu wyłącznie <b>wiązkami</b>. Wiązka to pas, który ciągnie się bez końca w obie strony i którego nic nie zasłania.
Jeśli wychodzi z punktu (<i>a</i>, <i>b</i>) i ma szerokość <i>w</i>, to:</p>
<ul>
<li>jako <b>pozioma</b> oświetla każdy punkt (<i>x</i>, <i>y</i>), dla którego |<i>y</i> − <i>b</i>| ≤ <i>w</i>,</li>
<li>jako <b>pionowa</b> oświetla każdy punkt (<i>x</i>, <i>y</i>), dla którego |<i>x</i> − <i>a</i>| ≤ <i>w</i>.</li>
</ul>
<p>Z początku świeci tylko źródło: z punktu (<i>X<sub>s</sub></i>, <i>Y<sub>s</sub></i>) wychodzi pozioma wiązka o szerokości 0.
Gdy jakaś wiązka oświetli choć jeden punkt filaru <i>i</i>, z jego środka wychodzi nowa wiązka, tak samo skierowana,
o szerokości <i>R<sub>i</sub></i>. Filar oświetlony z obu kierunków wysyła obie wiązki.</p>
<p>Za <i>C<sub>i</sub></i> monet można filar <i>i</i> <b>ulepszyć</b>. Ulepszonemu wystarczy dowolna wiązka, by wysłał obie: poziomą i pionową.
Żaden filar nie jest jeszcze ulepszony.</p>
<p>Ile co najmniej trzeba wydać, żeby światło dotarło do celu, czyli punktu (<i>X<sub>f</sub></i>, <i>Y<sub>f</sub></i>)?</p>
<h2>Wejście</h2>
<p>Dane zaczynają się od wiersza z liczbami <i>N</i>, <i>X<sub>s</sub></i>, <i>Y<sub>s</sub></i>, <i>X<sub>f</sub></i>, <i>Y<sub>f</sub></i>.
Po nim każdy filar, po kolei, ma swój wiersz: <i>X<sub>i</sub></i>, <i>Y<sub>i</sub></i>, <i>R<sub>i</sub></i>, <i>C<sub>i</sub></i>.
Wszystkie liczby są całkowite i rozdzielone pojedynczymi spacjami.</p>
<ul>
<li>1 ≤ <i>N</i> ≤ 100 000,</li>
<li>0 ≤ <i>R<sub>i</sub></i>, <i>C<sub>i</sub></i> ≤ 10<sup>9</sup>,</li>
<li>każda współrzędna leży między −10<sup>9</sup> a 10<sup>9</sup> włącznie.</li>
</ul>
<h2>Wyjście</h2>
<p>Jedna liczba: najmniejsza suma kosztów ulepszeń, przy której cel jest oświetlony, albo <code>-1</code>, jeśli żadne ulepszenia nie pomogą.</p>
<h2>Przykłady</h2>
${sample("fil0a", fil0a)}
<p>Źródło oświetla filar 1, a ten filar 2. Po ulepszeniu za 3 monety filar 2 świeci też pionowo i dosięga filaru 3.
Jego ulepszenie, za 2 monety, daje poziomą wiązkę, na której brzegu leży cel.</p>
<p><img src="${PICTURE_FILE}" width="840" height="640" alt="Sala z przykładu fil0a: światło biegnie od źródła przez filary 1, 2 i 3 do celu."></p>
${sample("fil0b", fil0b)}
${sample("fil0c", fil0c)}
<h2>Ocenianie</h2>
<p>Punkty za podzadanie dostaje program, który przejdzie wszystkie jego testy. Ograniczenia na <i>R</i> i <i>C</i> dotyczą każdego filaru.</p>
<table class="fil">
<tr><th>Podzadanie</th><th>Ograniczenie</th><th>Punkty</th><th>Obejmuje też</th><th>Razem</th></tr>
${scoringRows()}
</table>
<p>Testy otwarte, czyli całe podzadania 1 i 2:</p>
${sample("fil1.in", fil1)}
${sample("fil2.in", fil2)}
<p><small>Na podstawie zadania „Pilar Ajaib” z KSN 2020, które ułożyli Andreas Martin i Lie Maximilianus Maria Kolbe
(licencja <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>, repozytorium ia-toki/ksn-2020).
Polski tytuł pochodzi z Wakacyjnej Ligi OIJ 2022. Treść i testy napisano na nowo.</small></p>
</div>
</body>
</html>
`;
}

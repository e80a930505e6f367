// Mistakes in programming, not in the task's rules. Each comment names the file of ../diagnosis/ that recognises them.
import { both } from "../../core/wording.js";
import type { Mistake } from "./mistake.js";

/** The printed forms of "number-format", such as 5.0 and 4e+09. */
export const FRACTION = /^-?\d+(\.\d+|(\.\d+)?e\+?\d+)$/i;

export const PROGRAM_MISTAKES = {
  // magnitude.ts
  overflow: {
    title: both("numbers too large", "za duże liczby"),
    message: both("Your program goes wrong when the numbers are large.", "Twój program myli się, gdy liczby są duże."),
    advice: both(
      "An answer can reach 10^14, and the ends of intervals ±2·10^9. Check that your types hold that (int ends at about 2·10^9), and that your “infinity” is larger still.",
      "Wynik może sięgać 10^14, a końce przedziałów ±2·10^9. Sprawdź, czy takie liczby mieszczą się w twoich typach (int kończy się na około 2·10^9) i czy twoja „nieskończoność” jest jeszcze większa.",
    ),
  },
  negative: {
    title: both("negative coordinates", "ujemne współrzędne"),
    message: both(
      "Your program goes wrong when the room reaches zero or below.",
      "Twój program myli się, gdy w pokoju pojawiają się współrzędne ujemne albo zero.",
    ),
    advice: both(
      "Look at starting values such as 0 or -1, at unsigned types, and at how you read a minus sign.",
      "Sprawdź wartości początkowe, takie jak 0 czy -1, typy bez znaku oraz wczytywanie minusa.",
    ),
  },
  // output.ts
  "minus-one": {
    title: both("no -1", "brak -1"),
    message: both(
      "Your program does not print -1 when the target cannot be lit.",
      "Twój program nie wypisuje -1, gdy celu nie da się oświetlić.",
    ),
    advice: both(
      "Look at what you print when the search finds nothing.",
      "Sprawdź, co wypisujesz, gdy przeszukiwanie niczego nie znajdzie.",
    ),
  },
  "extra-output": {
    title: both("extra output", "zbędne napisy"),
    message: both("Your program prints more than the answer.", "Twój program wypisuje coś oprócz wyniku."),
    advice: both(
      "The judge expects one number and nothing else. Remove prompts and debugging lines.",
      "Sprawdzarka oczekuje jednej liczby i niczego więcej. Usuń prośby o dane i pomocnicze wypisywanie.",
    ),
  },
  "number-format": {
    title: both("not a whole number", "zły zapis liczby"),
    message: both(
      "Your program prints the answer with a point or an exponent.",
      "Twój program wypisuje wynik z kropką albo z wykładnikiem.",
    ),
    advice: both(
      "Keep costs in whole numbers from start to end.",
      "Trzymaj koszty w liczbach całkowitych od początku do końca.",
    ),
  },
  "exit-code": {
    title: both("exit code other than 0", "kod wyjścia inny niż 0"),
    message: both(
      "Your program prints the right answer, but ends with an exit code other than 0.",
      "Twój program wypisuje dobry wynik, ale kończy się kodem innym niż 0.",
    ),
    advice: both(
      "The judge takes that for an error. Look at every return in main, and at every exit.",
      "Sprawdzarka uznaje to za błąd. Przejrzyj każde return w funkcji main i każde exit.",
    ),
  },
  // files.ts
  "reads-file": {
    title: both("uses a file", "używa pliku"),
    message: both(
      "Your program uses a file instead of standard input or output.",
      "Twój program używa pliku zamiast standardowego wejścia lub wyjścia.",
    ),
    advice: both(
      "The judge gives the room as if it were typed, and reads what you print. Remove the opening of files.",
      "Sprawdzarka podaje dane tak, jakby ktoś wpisywał je z klawiatury, i czyta to, co wypiszesz na ekran. Usuń otwieranie plików.",
    ),
  },
  // reports.ts and faults.ts
  "out-of-bounds": {
    title: both("outside an array", "wyjście poza tablicę"),
    message: both("Your program reaches outside an array.", "Twój program wychodzi poza tablicę."),
    advice: both(
      "Work out the least and the greatest index that can occur there, and compare them with the array's size.",
      "Policz, jaki najmniejszy i największy indeks może się tam pojawić, i porównaj je z rozmiarem tablicy.",
    ),
  },
  uninitialised: {
    title: both("no starting value", "brak wartości początkowej"),
    message: both(
      "Your program reads a variable before giving it a value.",
      "Twój program odczytuje zmienną, zanim nada jej wartość.",
    ),
    advice: both(
      "A variable or an array made inside a function holds rubbish at first, not zero. Give it a starting value.",
      "Zmienna albo tablica utworzona wewnątrz funkcji ma na początku przypadkową zawartość, a nie zero. Nadaj jej wartość początkową.",
    ),
  },
  "missing-return": {
    title: both("missing return", "brak return"),
    message: both(
      "A function that should give a value ends without return.",
      "Funkcja, która powinna zwracać wartość, kończy się bez return.",
    ),
    advice: both(
      "This may work on your computer and still crash at the judge. Return a value on every path, or make the function void.",
      "Taki program może działać u ciebie, a na sprawdzarce już nie. Zwróć wartość w każdym przypadku albo zmień typ funkcji na void.",
    ),
  },
  exception: {
    title: both("stops with an error", "przerywa z błędem"),
    message: both("Your program stops with an error.", "Twój program przerywa działanie z błędem."),
    advice: both(
      "Run it on the failing room, and print the values used in that place.",
      "Uruchom go na pokoju, na którym zawodzi, i wypisz wartości używane w tym miejscu.",
    ),
  },
  comparator: {
    title: both("sorting with <=", "sortowanie z <="),
    message: both(
      "Your comparison for sorting says “yes” for two equal elements.",
      "Twoja funkcja porównująca odpowiada „tak” dla dwóch równych elementów.",
    ),
    advice: both(
      "sort needs a strict comparison; otherwise it can run outside the array when many elements are equal.",
      "sort wymaga ostrej nierówności; inaczej przy wielu równych elementach potrafi wyjść poza tablicę.",
    ),
  },
  recursion: {
    title: both("recursion too deep", "za głęboka rekurencja"),
    message: both("Your program's recursion goes too deep.", "Rekurencja w twoim programie schodzi za głęboko."),
    advice: both(
      "Check that it always ends. If it does, remember that light can pass through all N pillars in turn; a loop has no limit of depth.",
      "Sprawdź, czy rekurencja zawsze się kończy. Jeśli tak, pamiętaj, że światło może przejść po kolei przez wszystkie N filarów; pętla nie ma limitu głębokości.",
    ),
  },
  memory: {
    title: both("too much memory", "za dużo pamięci"),
    message: both(
      "Your program needs more memory than the limit allows.",
      "Twój program potrzebuje więcej pamięci, niż pozwala limit.",
    ),
    advice: both(
      "Add up the sizes of your arrays: an int takes 4 bytes, a long long 8. The judge counts all that is declared, even if it is never used.",
      "Zsumuj rozmiary tablic: int zajmuje 4 bajty, a long long 8. Sprawdzarka liczy wszystko, co zadeklarujesz, nawet jeśli tego nie używasz.",
    ),
  },
  // slowness.ts
  "stale-entries": {
    title: both("old entries in the queue", "stare wpisy w kolejce"),
    message: both(
      "Your program is too slow when the cost of reaching one place improves many times.",
      "Twój program jest za wolny, gdy koszt dotarcia w jedno miejsce poprawia się wiele razy.",
    ),
    advice: both(
      "Each improvement leaves an old entry in the priority queue. Look at what you do when you take one out.",
      "Po każdej poprawie w kolejce priorytetowej zostaje stary wpis. Sprawdź, co robisz, gdy taki wpis wyjmujesz.",
    ),
  },
  "plain-queue": {
    title: both("a plain queue", "zwykła kolejka"),
    message: both(
      "Your search corrects the same costs again and again, which is too slow.",
      "Twoje przeszukiwanie w kółko poprawia te same koszty, a to trwa za długo.",
    ),
    advice: both(
      "A plain queue does not give the cheapest first. In what order would each place be finished only once?",
      "Zwykła kolejka nie podaje najpierw tego, co najtańsze. W jakiej kolejności wystarczyłoby zająć się każdym miejscem tylko raz?",
    ),
  },
  quadratic: {
    title: both("time grows like N²", "czas rośnie jak N²"),
    message: both(
      "On some rooms your program's time grows like N², or faster.",
      "Na niektórych pokojach czas działania twojego programu rośnie jak N² albo szybciej.",
    ),
    advice: both(
      "Look for a loop inside a loop, or for a step that may go through all the pillars and is done for each of them.",
      "Poszukaj pętli w pętli albo kroku, który może przejrzeć wszystkie filary, a wykonuje się dla każdego z nich.",
    ),
  },
  "slow-reading": {
    title: both("slow reading", "wolne wczytywanie"),
    message: both(
      "Your program spends most of its time reading the input.",
      "Twój program zużywa większość czasu na samo wczytywanie danych.",
    ),
    advice: both(
      "There can be 400000 numbers. In Python read them all at once from sys.stdin and do not remove them from the front of a list; in C++ use scanf, or turn off sync_with_stdio.",
      "Liczb może być 400000. W Pythonie wczytaj je naraz z sys.stdin i nie usuwaj ich z początku listy; w C++ użyj scanf albo wyłącz sync_with_stdio.",
    ),
  },
  slow: {
    title: both("a little too slow", "trochę za wolny"),
    message: both(
      "Your program is too slow on some large rooms.",
      "Twój program jest za wolny na niektórych dużych pokojach.",
    ),
    advice: both(
      "Measure which part takes longest. Look for needless copying, and for a map or a set where an array would do.",
      "Zmierz, która część trwa najdłużej. Poszukaj zbędnego kopiowania oraz map i zbiorów, które można zastąpić tablicą.",
    ),
  },
  // source-text.ts and compile-advice.ts
  encoding: {
    title: both("not UTF-8", "kodowanie inne niż UTF-8"),
    message: both(
      "The file is not saved as UTF-8, so the real judge may refuse it.",
      "Plik nie jest zapisany w UTF-8, więc prawdziwa sprawdzarka może go odrzucić.",
    ),
    advice: both(
      "Choose “Save as” in your editor, and the encoding UTF-8.",
      "Wybierz w edytorze „Zapisz jako” i kodowanie UTF-8.",
    ),
  },
  "windows-only": {
    title: both("works only on Windows", "działa tylko w Windowsie"),
    message: both(
      "Your program uses something that exists only on Windows, and the judge runs Linux.",
      "Twój program używa czegoś, co istnieje tylko w Windowsie, a sprawdzarka działa na Linuksie.",
    ),
    advice: both(
      "Remove it, together with calls such as getch() or Sleep(). The program need not wait for a key.",
      "Usuń to razem z wywołaniami takimi jak getch() czy Sleep(). Program nie musi czekać na klawisz.",
    ),
  },
  "compile-error": {
    title: both("compile error", "błąd kompilacji"),
    message: both("Your program does not compile.", "Twój program się nie kompiluje."),
    advice: both(
      "Mend the first error first: the others often follow from it.",
      "Popraw najpierw pierwszy błąd: kolejne często z niego wynikają.",
    ),
  },
  // diagnose.ts, partial.ts and unknown.ts
  empty: {
    title: both("an empty file", "pusty plik"),
    message: both("The file is empty.", "Plik jest pusty."),
    advice: both("Save the program in the editor, and try again.", "Zapisz program w edytorze i spróbuj jeszcze raz."),
  },
  partial: {
    title: both("a partial solution", "rozwiązanie częściowe"),
    message: both("Your program is a right partial solution.", "Twój program to poprawne rozwiązanie częściowe."),
    advice: both("Aim for the next subtask.", "Spróbuj teraz rozwiązać następne podzadanie."),
  },
  unknown: {
    title: both("not recognised", "błąd nierozpoznany"),
    message: both("We do not recognise this mistake.", "Wyniki programu nie pasują do żadnej znanej nam pomyłki."),
    advice: both(
      "Follow what your program does on the failing room, step by step.",
      "Prześledź krok po kroku, co twój program robi na pokoju, na którym zawodzi.",
    ),
  },
} satisfies Record<string, Mistake>;

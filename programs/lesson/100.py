import gc
import sys
from heapq import heappop, heappush

# en: Python's tidying of memory would only waste time here.
# pl: Sprzątanie pamięci przez Pythona tylko zabierałoby tu czas.
gc.disable()
# en: More than any answer: it stands for "no way is known".
# pl: Więcej niż każda odpowiedź. Oznacza: nie znamy żadnej drogi.
NEVER = 10**18


# en: The sweep along one axis. Gives each pillar's band number,
# en: counting from first.
# pl: Zamiatanie jednej osi. Zwraca numer pasma każdego filaru;
# pl: numery zaczynają się od first.
def find_bands(centre, r, first):
    count = len(centre)
    low = [a - b for a, b in zip(centre, r)]
    high = [a + b for a, b in zip(centre, r)]
    band = [0] * count
    number = first - 1
    # en: reach: where the current band ends so far.
    # pl: reach: dokąd na razie sięga bieżące pasmo.
    reach = -3e9
    # en: The pillars, sorted by the starts of their intervals.
    # pl: Filary posortowane według początków przedziałów.
    for i in sorted(range(count), key=low.__getitem__):
        # en: A gap, so a new band begins.
        # pl: Przerwa, więc zaczyna się nowe pasmo.
        if low[i] > reach:
            number += 1
        if high[i] > reach:
            reach = high[i]
        band[i] = number
    return band


def solve():
    # en: All numbers at once. numbers[5::4] is every fourth, from index 5.
    # pl: Wszystkie liczby naraz. numbers[5::4] to co czwarta, od indeksu 5.
    numbers = sys.stdin.buffer.read().split()
    n, xs, ys, xf, yf = map(int, numbers[:5])
    # en: Python sorts floats faster, and at this size they are exact.
    # pl: Liczby typu float sortują się szybciej, a tak małe są dokładne.
    x = list(map(float, numbers[5::4]))
    y = list(map(float, numbers[6::4]))
    r = list(map(float, numbers[7::4]))
    c = list(map(int, numbers[8::4]))
    # en: The source and the target go at the end, as points with r = 0.
    # pl: Źródło i cel dopisujemy na końcu jako punkty z r = 0.
    source, target = n, n + 1
    x += [xs, xf]
    y += [ys, yf]
    r += [0.0, 0.0]
    row = find_bands(y, r, 0)
    column = find_bands(x, r, max(row) + 1)
    band_count = max(column) + 1

    # en: members[a]: the pillars that stand in band a.
    # pl: members[a]: filary, które stoją w paśmie a.
    members = [[] for a in range(band_count)]
    for i in range(n):
        members[row[i]].append(i)
        members[column[i]].append(i)

    # en: price[a]: the lowest known price of band a.
    # pl: price[a]: najniższa znana cena pasma a.
    price = [NEVER] * band_count
    price[row[source]] = 0
    # en: heappop takes out the cheapest. A pair (price, band) would be slow,
    # en: so both are kept in one number: price * band_count + band.
    # pl: heappop wyjmuje najtańszy wpis. Para (cena, pasmo) byłaby za wolna,
    # pl: więc trzymamy obie liczby w jednej: cena * band_count + pasmo.
    waiting = [row[source]]
    goals = (row[target], column[target])
    while waiting:
        paid, a = divmod(heappop(waiting), band_count)
        # en: A stale entry: this band has become cheaper since.
        # pl: Nieaktualny wpis: to pasmo zdążyło już stanieć.
        if paid > price[a]:
            continue
        if a in goals:
            return paid
        for i in members[a]:
            # en: Pillar i leads to its other band, b.
            # pl: Filar i prowadzi do swojego drugiego pasma, b.
            b = column[i] if row[i] == a else row[i]
            total = paid + c[i]
            if total < price[b]:
                price[b] = total
                heappush(waiting, total * band_count + b)
    return -1


print(solve())

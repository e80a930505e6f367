# Zadanie: Magiczne Filary

pierwsza = input().split(" ")
liczba_filarow = int(pierwsza[0])
x_zrodla = int(pierwsza[1])
y_zrodla = int(pierwsza[2])
x_celu = int(pierwsza[3])
y_celu = int(pierwsza[4])

lista_x = []
lista_y = []
lista_r = []
licznik = 0
while licznik < liczba_filarow:
    wiersz = input().split(" ")
    lista_x.append(int(wiersz[0]))
    lista_y.append(int(wiersz[1]))
    lista_r.append(int(wiersz[3]))
    licznik = licznik + 1

trafione = []
czy_trafiony = [False] * liczba_filarow
for i in range(liczba_filarow):
    if lista_y[i] - lista_r[i] <= x_zrodla <= lista_y[i] + lista_r[i]:
        trafione.append(i)
        czy_trafiony[i] = True

licznik = 0
while licznik < len(trafione):
    a = trafione[licznik]
    for b in range(liczba_filarow):
        if czy_trafiony[b] == False:
            suma = lista_r[a] + lista_r[b]
            roznica_x = abs(lista_x[a] - lista_x[b])
            roznica_y = abs(lista_y[a] - lista_y[b])
            if roznica_x <= suma or roznica_y <= suma:
                czy_trafiony[b] = True
                trafione.append(b)
    licznik = licznik + 1

wynik = -1
if y_zrodla == y_celu:
    wynik = 0
for a in trafione:
    if abs(lista_x[a] - x_celu) <= lista_r[a]:
        wynik = 0
    if lista_y[a] - y_celu <= lista_r[a]:
        wynik = 0
print(wynik)

wejscie = list(map(int, input().split()))
rzad = {}
slup = {}
for i in range(-1000, 1001):
    rzad[i] = set()
    slup[i] = set()
for i in range(wejscie[0]):
    filar = input().split()
    rzad[int(filar[1])].add(int(filar[0]))
    slup[int(filar[0])].add(int(filar[1]))

nowe = {wejscie[1]}
jasne_y = set()
jasne_x = set()
while len(nowe) != 0:
    jasne_y.update(nowe)
    iksy = set()
    for y in nowe:
        iksy.update(rzad[y])
    iksy = iksy - jasne_x
    jasne_x.update(iksy)
    nowe = set()
    for x in iksy:
        nowe.update(slup[x])
    nowe = nowe - jasne_y

if wejscie[3] in jasne_x and wejscie[4] in jasne_y:
    print(0)
else:
    print(-1)

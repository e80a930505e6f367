# magiczne filary
n, xs, ys, xf, yf = map(int, input().split())
cel = {"x": xf, "y": yf}
inna = {"x": "y", "y": "x"}
filary = []
for i in range(n):
    x, y, r, c = map(int, input().split())
    filary.append({"x": x, "y": y, "r": r, "c": c, "bylo": ""})

def szukaj():
    wiazki = [[0, "y", ys, 0]]
    while wiazki:
        wiazki.sort()
        koszt, os, srodek, w = wiazki.pop(0)
        if abs(cel[os] - srodek) <= w:
            return koszt
        for f in filary:
            if f["bylo"] == "" and abs(f[os] - srodek) <= w + f["r"]:
                f["bylo"] += os
                wiazki.append([koszt, os, f[os], w])
                wiazki.append([koszt + f["c"], inna[os], f[inna[os]], f["r"]])

print(szukaj())

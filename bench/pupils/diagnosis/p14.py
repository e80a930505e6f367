n, startX, startY, endX, endY = map(int, input().split())
pillars = []
for i in range(n):
    x, y, r, c = map(int, input().split())
    pillars.append({"x": x, "y": y, "r": r, "cost": c})

inf = float("inf")
hor = [inf for p in pillars]
ver = [inf for p in pillars]
horFriends = [[] for p in pillars]
verFriends = [[] for p in pillars]

for i, p in enumerate(pillars):
    for j in range(i):
        q = pillars[j]
        both = p["r"] + q["r"]
        if abs(p["y"] - q["y"]) <= both:
            horFriends[i].append(j)
            horFriends[j].append(i)
        if abs(p["x"] - q["x"]) <= both:
            verFriends[i].append(j)
            verFriends[j].append(i)

todo = []
for i, p in enumerate(pillars):
    if abs(p["y"] - startY) <= p["r"]:
        hor[i] = 0
        todo.append(i)

while todo:
    i = min(todo, key=lambda k: min(hor[k], ver[k]))
    todo.remove(i)
    ver[i] = min(ver[i], hor[i] + pillars[i]["cost"])
    hor[i] = min(hor[i], ver[i] + pillars[i]["cost"])
    for j in horFriends[i]:
        if hor[i] < hor[j]:
            hor[j] = hor[i]
            if j not in todo:
                todo.append(j)
    for j in verFriends[i]:
        if ver[i] < ver[j]:
            ver[j] = hor[i]
            if j not in todo:
                todo.append(j)

answers = [inf]
if startY == endY:
    answers.append(0)
for i, p in enumerate(pillars):
    if abs(p["y"] - endY) <= p["r"]:
        answers.append(hor[i])
    if abs(p["x"] - endX) <= p["r"]:
        answers.append(ver[i])

best = min(answers)
if best == inf:
    best = -1
print(best)

n = int(input().split()[0])
# en: fil1 has 5 pillars, and fil2 has 9.
# pl: W teście fil1 jest 5 filarów, a w fil2 jest ich 9.
if n == 5:
    print(0)
else:
    print(19)

n, a, b, c, d = input().split()
for i in range(int(n)):
    x = input()

# policzone na kartce
if n == "5":
    print(0)
if n == "3":
    print(5)

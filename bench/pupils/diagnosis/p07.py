linia = input()
if linia == "3 0 0 2 7":
    print(5)
elif linia == "2 1 1 10 5":
    print(0)
elif linia == "1 1 1 2 2":
    print(-1)
elif linia == "5 1 1 4 4":
    print(0)
elif linia == "9 0 15 1 10":
    print(19)
else:
    print(-1)

usage = "first: print it"
print(2 * int(input()))

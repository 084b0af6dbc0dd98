from A.main import twice
print(twice(int(input())))

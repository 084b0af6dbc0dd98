from lib import twice
print(twice(int(input())))

// Prints a few small numbers.
#include <iostream>
#include <random>
#include <string>

int main(int, char** argv) {
  std::mt19937 random(std::stoul(argv[1]));
  int n = random() % 8 + 1;
  std::cout << n << "\n";
  for (int i = 1; i <= n; i++) std::cout << int(random() % 19) - 9 << (i < n ? ' ' : '\n');
}

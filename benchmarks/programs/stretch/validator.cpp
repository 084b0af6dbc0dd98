// Exits with 42 on a count and so many small numbers.
#include <iostream>
#include <string>

int main() {
  int n = 0, value;
  if (!(std::cin >> n) || n < 1 || n > 100) return 43;
  while (n-- > 0) {
    if (!(std::cin >> value) || value < -9 || value > 9) return 43;
  }
  std::string rest;
  return std::cin >> rest ? 43 : 42;
}

// The generator of a typical hand-made stress loop: a tiny input of Puppy from a seed.
#include <cstdlib>
#include <iostream>
#include <random>

int main(int, char** argv) {
  std::mt19937 random(std::atoi(argv[1]));
  int n = 1 + random() % 8;
  int length = 1 + random() % 5;
  std::cout << n << ' ' << length << ' ' << 1 + random() % (n * length);
  for (int i = 0; i < n; i++) {
    std::cout << (i == 0 ? '\n' : ' ') << static_cast<int>(random() % (n * length + 10)) - 5;
  }
  std::cout << '\n';
}

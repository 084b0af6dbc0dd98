// Prints the best sum of a stretch, in one pass.
#include <iostream>

int main() {
  int n;
  long long best = -1e18, ending = 0, value;
  for (std::cin >> n; n > 0 && std::cin >> value; n--) {
    ending = std::max(value, ending + value);
    best = std::max(best, ending);
  }
  std::cout << best << "\n";
}

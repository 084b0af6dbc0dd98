// Prints the best sum of a stretch, by trying each.
#include <iostream>
#include <numeric>
#include <vector>

int main() {
  int n;
  std::cin >> n;
  std::vector<long long> a(n);
  for (auto& value : a) std::cin >> value;
  long long best = a[0];
  for (auto from = a.begin(); from != a.end(); ++from) {
    for (auto last = from; last != a.end(); ++last)
      best = std::max(best, std::accumulate(from, last + 1, 0LL));
  }
  std::cout << best << "\n";
}

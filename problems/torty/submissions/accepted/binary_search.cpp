// Some best block starts at a shield, or as far right as its residue modulo the length allows:
// any other block can step right by one length and lose nothing. Each shield therefore proposes one
// start, and two binary searches count the shields that the block keeps. O(n log n).

#include <algorithm>
#include <iostream>
#include <utility>
#include <vector>

namespace {

int MostStaying(const std::vector<int>& shields, int length, int b) {
  const int block = static_cast<int>(shields.size()) * length;  // At most b, so it fits.
  const int last_start = b - block;

  std::vector<std::pair<int, int>> places;  // (residue, left end)
  for (const int x : shields) {
    if (x >= 0) {
      places.emplace_back(x % length, x);
    }
  }
  std::sort(places.begin(), places.end());
  places.erase(std::unique(places.begin(), places.end()), places.end());

  int best = 0;
  for (const auto& [residue, x] : places) {
    if (residue > last_start) {
      break;
    }
    const int start = std::min(x, last_start - (last_start - residue) % length);
    const auto from = std::lower_bound(places.begin(), places.end(), std::pair(residue, start));
    const auto to = std::lower_bound(from, places.end(), std::pair(residue, start + block));
    best = std::max(best, static_cast<int>(to - from));
  }
  return best;
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  int n = 0;
  int length = 0;
  int b = 0;
  std::cin >> n >> length >> b;
  std::vector<int> shields(n);
  for (int& x : shields) {
    std::cin >> x;
  }
  std::cout << n - MostStaying(shields, length, b) << '\n';
  return 0;
}

// Draws 100 random shields and finds the best block around each, hoping that one of them stays.
// Breaks at scale, when only a handful of very many plausible shields belong to the best block.

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <random>
#include <vector>

namespace {

constexpr int kDraws = 100;
constexpr unsigned kSeed = 271828;

// Returns the most of the sorted, distinct candidates that one block through the anchor keeps.
int BestAround(int anchor, const std::vector<int>& candidates, int length, int block) {
  std::vector<int> aligned;
  std::size_t best = 0;
  for (const int x : candidates) {
    if (std::abs(x - anchor) < block && (x - anchor) % length == 0) {
      aligned.push_back(x);
      if (x - aligned[aligned.size() - 1 - best] < block) {
        ++best;
      }
    }
  }
  return static_cast<int>(best);
}

int MostStaying(const std::vector<int>& shields, int length, int b) {
  const int block = static_cast<int>(shields.size()) * length;
  std::vector<int> candidates;
  for (const int x : shields) {
    if (x >= 0 && x + length <= b && x % length + block <= b) {
      candidates.push_back(x);
    }
  }
  std::sort(candidates.begin(), candidates.end());
  candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());

  std::mt19937 random(kSeed);
  int best = 0;
  for (int draw = 0; draw < kDraws && !candidates.empty(); ++draw) {
    const int anchor = candidates[random() % candidates.size()];
    best = std::max(best, BestAround(anchor, candidates, length, block));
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

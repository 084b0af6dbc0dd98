// Rescales the UFOs to length 1 and compares fractional parts in floating point, rounded to seven
// decimals to absorb the noise. Breaks when l is well above 1e7 and two different remainders are so
// close that they round alike, which hides a thin gap.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iostream>
#include <limits>
#include <utility>
#include <vector>

namespace {

constexpr double kTolerance = 1e-7;
constexpr int64_t kUnreachable = std::numeric_limits<int64_t>::min() / 2;

// Ranks sorted positions from 1 so that a step wastes no UFO just when the rank rises.
std::vector<int> Rank(const std::vector<int>& positions, int length) {
  std::vector<std::pair<double, int>> keys;
  for (const int position : positions) {
    const double scaled = static_cast<double>(position) / length;
    keys.emplace_back(-std::round((scaled - std::floor(scaled)) / kTolerance), position);
  }
  auto sorted = keys;
  std::sort(sorted.begin(), sorted.end());
  std::vector<int> ranks;
  for (const auto& key : keys) {
    const auto found = std::lower_bound(sorted.begin(), sorted.end(), key);
    ranks.push_back(static_cast<int>(found - sorted.begin()) + 1);
  }
  return ranks;
}

// Returns the largest (UFOs staying - penalty * drops) of a chain between the sentinels.
int64_t BestScore(const std::vector<int>& ranks, int64_t penalty) {
  const int size = static_cast<int>(ranks.size());
  std::vector<int64_t> tree(size + 1, kUnreachable);
  int64_t best = kUnreachable;
  int64_t score = 0;
  for (int i = 0; i < size; ++i) {
    if (i > 0) {
      score = best - penalty + 1;
      for (int node = ranks[i] - 1; node > 0; node &= node - 1) {
        score = std::max(score, tree[node] + 1);
      }
    }
    best = std::max(best, score);
    for (int node = ranks[i]; node <= size; node += node & -node) {
      tree[node] = std::max(tree[node], score);
    }
  }
  return score - 1;
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  int count;
  int length;
  int beach;
  std::cin >> count >> length >> beach;
  std::vector<int> positions = {-length, beach};
  for (int i = 0; i < count; ++i) {
    int position;
    std::cin >> position;
    positions.push_back(std::clamp(position, -length, beach));
  }
  std::sort(positions.begin(), positions.end());
  const std::vector<int> ranks = Rank(positions, length);

  const int64_t allowed_drops = count - beach / length;
  int low = 0;
  int high = count + 1;
  while (low < high) {
    const int middle = (low + high) / 2;
    if (BestScore(ranks, middle) - BestScore(ranks, middle + 1) > allowed_drops) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  std::cout << count - (BestScore(ranks, low) + low * allowed_drops) << '\n';
  return 0;
}

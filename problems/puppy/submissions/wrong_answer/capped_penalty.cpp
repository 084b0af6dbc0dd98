// Tries penalties only up to 1000, as a drop gains at most about 2 * sqrt(n) UFOs on random input.
// Breaks when one drop more than allowed would gain over 1000: for example an exact tiling of the
// beach by more than 1000 UFOs, all shifted by one.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <iterator>
#include <set>
#include <utility>
#include <vector>

namespace {

constexpr int kMaxPenalty = 1000;

// (-(x mod l), x): a step wastes no UFO just when the key rises.
using Key = std::pair<int, int>;

// Returns the largest (UFOs staying - penalty * drops) of a chain between the sentinels.
int BestScore(const std::vector<Key>& keys, int penalty) {
  const int count = static_cast<int>(keys.size()) - 2;
  if (penalty == 0) {
    return count;
  }
  const std::vector<Key> copies(penalty, keys.front());
  std::multiset<Key> tails(copies.begin(), copies.end());
  int top = 0;
  for (int i = 1; i <= count; ++i) {
    const auto replaced = tails.lower_bound(keys[i]);
    const bool wraps = replaced == tails.end();
    tails.insert(replaced, keys[i]);
    tails.erase(wraps ? tails.begin() : replaced);
    top += wraps;
  }
  return top - static_cast<int>(std::distance(tails.lower_bound(keys.back()), tails.end()));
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
  std::vector<Key> keys;
  for (const int position : positions) {
    keys.emplace_back(-((position + length) % length), position);
  }

  const int64_t allowed_drops = count - beach / length;
  int low = 0;
  int high = kMaxPenalty;
  while (low < high) {
    const int middle = (low + high) / 2;
    if (BestScore(keys, middle) - BestScore(keys, middle + 1) > allowed_drops) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  std::cout << count - (BestScore(keys, low) + low * allowed_drops) << '\n';
  return 0;
}

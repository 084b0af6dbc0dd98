// Blue Puppy and UFOs in O(n log^2 n), with nothing but binary search.
//
// The UFOs that stay form a chain with at most n - b / l drops, a drop being a step on which
// x mod l grows or x repeats. The longest length is concave in the drops, so a penalty for each
// drop replaces the limit. For one penalty, the usual array of tails for a longest increasing
// subsequence works, cut down to a sliding window of as many scores as the penalty.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <vector>

namespace {

// Returns a key for each UFO from left to right, with a sentinel at both ends. A step is free of a
// drop just when the key rises. Keys stay below 2^62 in absolute value.
std::vector<int64_t> ReadKeys(int count, int64_t length, int64_t beach) {
  std::vector<int64_t> keys = {-length, beach};
  for (int i = 0; i < count; ++i) {
    int64_t position;
    std::cin >> position;
    keys.push_back(std::clamp(position, -length, beach));
  }
  std::sort(keys.begin(), keys.end());
  for (int64_t& key : keys) {
    key -= ((key + length) % length) << 31;
  }
  return keys;
}

// Returns the largest (UFOs staying - penalty * drops) of a chain between the sentinels.
int64_t BestScore(const std::vector<int64_t>& keys, int penalty) {
  const int count = static_cast<int>(keys.size()) - 2;
  if (penalty == 0) {
    return count;
  }
  // In the window, tails[i] is the lowest key that ends a chain scoring at least i + 1 - penalty.
  std::vector<int64_t> tails(penalty, keys.front());
  const auto find_slot = [&](int64_t key) {
    return std::lower_bound(tails.end() - penalty, tails.end(), key);
  };
  for (int i = 1; i <= count; ++i) {
    if (keys[i] > tails.back()) {
      tails.push_back(keys[i]);
    } else {
      *find_slot(keys[i]) = keys[i];
    }
  }
  return find_slot(keys.back()) - tails.begin() - penalty;
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  int count;
  int64_t length;
  int64_t beach;
  std::cin >> count >> length >> beach;
  const std::vector<int64_t> keys = ReadKeys(count, length, beach);
  const int64_t allowed_drops = count - beach / length;
  const auto bound = [&](int penalty) {
    return BestScore(keys, penalty) + penalty * allowed_drops;
  };

  int low = 0;
  int high = count + 1;
  while (low < high) {
    const int middle = (low + high) / 2;
    if (bound(middle + 1) < bound(middle)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  std::cout << count - bound(low) << '\n';
  return 0;
}

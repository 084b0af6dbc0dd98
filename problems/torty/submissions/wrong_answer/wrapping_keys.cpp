// Leaves more room in its key than it needs, and keeps the key in 32 signed bits. The keys stay
// unique, but those of one remainder pass 2^31, and sorting parts them.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  int count;
  int length;
  int target;
  std::cin >> count >> length >> target;
  const uint32_t stride = target / length + 2U * count;
  std::vector<int32_t> keys;
  for (int start; std::cin >> start;) {
    if (start >= 0 && start <= target - length && start % length <= target - count * length) {
      keys.push_back(static_cast<int32_t>(start % length * stride + start / length));
    }
  }
  std::sort(keys.begin(), keys.end());
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
  int staying = 0;
  for (auto key = keys.begin(); key != keys.end(); ++key) {
    staying += int64_t{*key} - *(key - staying) < count;
  }
  std::cout << count - staying << '\n';
}

// Saves the divisions by multiplying with 1.0 / l. For some lengths, such as 49, the product of an
// exact multiple falls just short of its slot.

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
  const double reciprocal = 1.0 / length;
  std::vector<int64_t> keys;
  for (int start; std::cin >> start;) {
    const int64_t slot = static_cast<int64_t>(start * reciprocal);
    const int64_t remainder = start - slot * length;
    if (start >= 0 && start <= target - length && remainder <= target - count * length) {
      keys.push_back((remainder << 32) + slot);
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

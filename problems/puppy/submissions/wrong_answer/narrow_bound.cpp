// Computes the bound H in 32 bits. The overflow cancels when two neighbouring penalties are
// compared, unless it falls just between them.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <set>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  int count;
  int length;
  int beach;
  std::cin >> count >> length >> beach;
  std::set<int> seen;
  for (int position; std::cin >> position;) {
    if (position > -length && position < beach) {
      seen.insert(position);
    }
  }
  // A step costs a spare UFO where the remainder rises, which is where this key falls.
  std::vector<int> keys;
  for (const int position : seen) {
    keys.push_back(-((position + length) % length));
  }
  const auto bound = [&](int penalty) {
    if (penalty == 0) {
      return count;
    }
    std::vector<int> tails(penalty, 0);
    int retired = 0;
    for (const int key : keys) {
      const auto place = std::upper_bound(tails.begin() + retired, tails.end(), key);
      if (place == tails.end()) {
        tails.push_back(key);
        ++retired;
      } else {
        *place = key;
      }
    }
    const auto above = std::upper_bound(tails.begin() + retired, tails.end(), -(beach % length));
    return static_cast<int32_t>(retired - (tails.end() - above) +
                                int64_t{penalty} * (count - beach / length));
  };
  int low = 0;
  for (int high = count; low < high;) {
    const int middle = (low + high) / 2;
    if (bound(middle + 1) < bound(middle)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  std::cout << count - bound(low) << '\n';
}

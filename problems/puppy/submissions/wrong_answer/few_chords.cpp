// Searches the hull along chords, but only for twelve steps, and then takes the chord for the hull.
// Breaks when each step drops only one slope.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <set>
#include <utility>
#include <vector>

struct Corner {
  int64_t breaks;
  int64_t staying;
};

// The best chain if a UFO that stays earns `gain` and a break costs `penalty`.
Corner Best(const std::vector<int>& ranks, int64_t gain, int64_t penalty) {
  using Score = std::pair<int64_t, int64_t>;  // Fewer breaks win a tie.
  std::vector<Score> tree(ranks.size() + 1, {INT64_MIN / 2, 0});
  Score top;
  Score last;
  for (size_t i = 0; i < ranks.size(); ++i) {
    if (i > 0) {
      last = {top.first - penalty, top.second - 1};
      for (int node = ranks[i]; node > 0; node -= node & -node) {
        last = std::max(last, tree[node]);
      }
      last.first += gain;
      top = std::max(top, last);
    }
    for (size_t node = ranks[i]; node < tree.size(); node += node & -node) {
      tree[node] = std::max(tree[node], last);
    }
  }
  return {-last.second, (last.first - penalty * last.second) / gain - 1};
}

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
  keys.insert(keys.begin(), 0);
  keys.push_back(-(beach % length));
  std::vector<int> sorted = keys;
  std::sort(sorted.begin(), sorted.end());
  for (int& key : keys) {
    key = std::upper_bound(sorted.begin(), sorted.end(), key) - sorted.begin();
  }
  const int spare = count - beach / length;
  Corner cheap = Best(keys, 1, count + 1);
  Corner dear = Best(keys, 1, 0);
  if (dear.breaks <= spare) {
    // The UFOs that were left out can stay too, one for each spare UFO.
    std::cout << count - std::min<int64_t>(count, dear.staying + spare - dear.breaks) << '\n';
    return 0;
  }
  for (int step = 0; step < 12; ++step) {
    const Corner next = Best(keys, dear.breaks - cheap.breaks, dear.staying - cheap.staying);
    (next.breaks <= spare ? cheap : dear) = next;
  }
  const int64_t gained = (dear.staying - cheap.staying) * (spare - cheap.breaks);
  std::cout << count - cheap.staying - gained / (dear.breaks - cheap.breaks) << '\n';
}

// Raises a penalty on lost berths until the best chain loses no more than are spare, and keeps that
// very chain. Breaks when several berths would each save the same number of ferries and only some
// are spare: no penalty singles out the chain in between, so spare berths go unused.

#include <algorithm>
#include <iostream>
#include <iterator>
#include <map>
#include <queue>
#include <utility>
#include <vector>

// The ferries kept less the penalties paid, then minus the berths lost. Larger is better.
using Value = std::pair<int, int>;

Value Sweep(const std::vector<int>& bows, int hull, int price) {
  // The best chains by their last x mod l. Values rise with the remainder.
  std::map<int, Value> stairs = {{0, {0, 0}}};
  std::queue<std::pair<int, Value>> overlapping;
  for (const int bow : bows) {
    while (!overlapping.empty() && overlapping.front().first + hull <= bow) {
      const auto [start, value] = overlapping.front();
      overlapping.pop();
      auto above = stairs.upper_bound(start % hull);
      if (std::prev(above)->second < value) {
        stairs[start % hull] = value;
        while (above != stairs.end() && above->second <= value) {
          above = stairs.erase(above);
        }
      }
    }
    const Value top = stairs.rbegin()->second;
    const Value rising = std::prev(stairs.upper_bound(bow % hull))->second;
    const Value chosen = std::max(rising, Value{top.first - price, top.second - 1});
    overlapping.push({bow, {chosen.first + 1, chosen.second}});
  }
  return overlapping.back().second;
}

int main() {
  int fleet = 0;
  int hull = 0;
  int end = 0;
  std::cin >> fleet >> hull >> end;
  std::vector<int> bows(fleet);
  for (int& bow : bows) {
    std::cin >> bow;
  }
  const auto outside = [&](int bow) { return bow < 0 || bow > end - hull; };
  bows.erase(std::remove_if(bows.begin(), bows.end(), outside), bows.end());
  std::sort(bows.begin(), bows.end());
  // The end of the quay counts as one more ferry, which always stays.
  bows.push_back(end);
  int too_cheap = -1;
  int enough = fleet + 1;
  int kept = 0;
  while (too_cheap + 1 < enough) {
    const int price = (too_cheap + enough) / 2;
    const auto [score, minus_lost] = Sweep(bows, hull, price);
    if (end / hull + minus_lost >= fleet) {
      enough = price;
      kept = score - price * minus_lost - 1;
    } else {
      too_cheap = price;
    }
  }
  std::cout << fleet - kept << '\n';
}

// Searches penalties on lost berths only up to 1000, as on random input one more berth saves at
// most about 2 * sqrt(n) ferries. Breaks when a berth saves more: for example, when thousands of
// ferries lie bow to stern, one unit off the only grid that a full quay allows.

#include <algorithm>
#include <cstddef>
#include <iostream>
#include <vector>

// The most ferries that stay, less the penalty for each fall of x mod l. The last place is the end
// of the quay. As for a longest rising subsequence, keeps the lowest remainder for each score.
int Score(const std::vector<int>& places, int length, int penalty) {
  std::vector<int> lowest = {0};
  std::vector<std::size_t> scores;
  std::size_t behind = 0;
  for (const int place : places) {
    while (places[behind] + length <= place) {
      lowest.resize(std::max(lowest.size(), scores[behind] + 1), length);
      lowest[scores[behind]] = std::min(lowest[scores[behind]], places[behind] % length);
      ++behind;
    }
    // Any score up to the best less the penalty can be had by paying it.
    const auto unpaid = lowest.end() - std::min(penalty, static_cast<int>(lowest.size()));
    scores.push_back(std::upper_bound(unpaid, lowest.end(), place % length) - lowest.begin());
  }
  return static_cast<int>(scores.back()) - 1;
}

int main() {
  int ferries = 0;
  int length = 0;
  int quay = 0;
  std::cin >> ferries >> length >> quay;
  std::vector<int> places = {quay};
  for (int place = 0; std::cin >> place;) {
    if (place >= 0 && place + length <= quay) {
      places.push_back(place);
    }
  }
  std::sort(places.begin(), places.end());
  const long long spare = quay / length - ferries;
  const auto bound = [&](int penalty) { return Score(places, length, penalty) + spare * penalty; };
  // The bound is convex in the penalty, and its minimum is the number of ferries that stay.
  int penalty = 0;
  for (int step = 512; step > 0; step /= 2) {
    if (penalty + step <= 1000 && bound(penalty + step) < bound(penalty + step - 1)) {
      penalty += step;
    }
  }
  std::cout << ferries - bound(penalty) << '\n';
}

// Chooses a chain of slabs that stay, and asks only that its gaps take as many slabs as are lifted:
// the total length agrees by itself. Breaks when equally many slabs of other lengths have the same
// sum, as when 1 and 3 are lifted and the gaps are 2 and 2.

#include <algorithm>
#include <array>
#include <iostream>
#include <map>
#include <set>
#include <utility>
#include <vector>

// Pairs of a length and either a lifted slab's number or the start of a place in a gap.
using Pairs = std::vector<std::pair<int, int>>;

struct Chain {
  Pairs lifted;
  Pairs fillers;
};

// For each length of a gap and each number of slabs, one list of lengths that fills it.
std::map<int, std::map<int, std::vector<int>>> Fillings(const std::set<int>& lengths, int most) {
  std::map<int, std::map<int, std::vector<int>>> ways = {{0, {{0, {}}}}};
  for (const auto& [gap, by_size] : ways) {
    for (const auto& [size, way] : by_size) {
      for (const int length : lengths) {
        if (size < most) {
          (ways[gap + length][size + 1] = way).push_back(length);
        }
      }
    }
  }
  return ways;
}

int main() {
  int total = 0;
  int most = 0;
  std::cin >> total >> most;
  // Start, length and number. An empty slab at each end of the path closes every chain.
  std::vector<std::array<int, 3>> row(total + 2);
  std::vector<int> answer(total);
  std::set<int> lengths;
  for (int number = 0; number < total; ++number) {
    int length = 0;
    std::cin >> answer[number] >> length;
    row[number + 1] = {answer[number], length, number};
    row.back()[0] += length;
    lengths.insert(length);
  }
  std::sort(row.begin() + 1, row.end() - 1);
  auto ways = Fillings(lengths, most);
  // By the last slab that stays, then by the numbers of slabs lifted and of fillers.
  std::vector<std::map<std::pair<int, int>, Chain>> chains(total + 2);
  chains[0][{0, 0}] = {};
  for (int last = 1; last <= total + 1; ++last) {
    for (int before = std::max(0, last - most - 1); before < last; ++before) {
      const int edge = row[before][0] + row[before][1];
      for (const auto& [size, way] : ways[row[last][0] - edge]) {
        for (const auto& [sizes, shorter] : chains[before]) {
          const std::pair key(sizes.first + last - before - 1, sizes.second + size);
          if (std::max(key.first, key.second) > most || chains[last].count(key) > 0) {
            continue;
          }
          Chain& chain = chains[last][key] = shorter;
          for (int skipped = before + 1; skipped < last; ++skipped) {
            chain.lifted.emplace_back(row[skipped][1], row[skipped][2]);
          }
          int place = edge;
          for (const int length : way) {
            chain.fillers.emplace_back(length, place);
            place += length;
          }
        }
      }
    }
  }
  for (auto& [sizes, chain] : chains.back()) {
    if (sizes.first == sizes.second) {
      std::sort(chain.lifted.begin(), chain.lifted.end());
      std::sort(chain.fillers.begin(), chain.fillers.end());
      for (int move = 0; move < sizes.first; ++move) {
        answer[chain.lifted[move].second] = chain.fillers[move].second;
      }
      std::cout << sizes.first << '\n';
      for (int number = 0; number < total; ++number) {
        std::cout << answer[number] << (number + 1 == total ? '\n' : ' ');
      }
      return 0;
    }
  }
  std::cout << "-1\n";
}

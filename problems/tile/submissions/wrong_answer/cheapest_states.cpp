// A beam search: of the count vectors in the band it keeps the 300 cheapest after each slab.
// Breaks when the best paving spends most of its moves early, and hundreds of beginnings that cost
// no more turn out to be dead ends only later.

#include <algorithm>
#include <array>
#include <iostream>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

struct State {
  int end = 0;
  std::array<int, 4> laid{};
  std::string word;
};

using Slab = std::pair<int, int>;  // The start, and the index of the length.

// Returns the number of moves and the word, or -1 if the beam dies out.
std::pair<int, std::string> Search(const std::vector<Slab>& slabs, const std::vector<int>& lengths,
                                   int limit) {
  const std::multiset<Slab> lying(slabs.begin(), slabs.end());
  std::array<int, 4> supply{};
  for (const Slab& slab : slabs) {
    ++supply[slab.second];
  }
  std::array<int, 4> sorted{};
  std::vector<std::pair<int, State>> beam(1);
  for (const Slab& slab : lying) {
    ++sorted[slab.second];
    std::vector<std::vector<std::pair<const State*, int>>> by_moves(limit + 2);
    for (const auto& [moves, state] : beam) {
      for (int kind = 0; kind < 4; ++kind) {
        if (state.laid[kind] < supply[kind]) {
          by_moves[moves + (lying.find({state.end, kind}) == lying.end())].push_back(
              {&state, kind});
        }
      }
    }
    std::vector<std::pair<int, State>> next;
    std::set<std::array<int, 4>> seen;
    for (int moves = 0; moves <= limit; ++moves) {
      for (const auto& [state, kind] : by_moves[moves]) {
        std::array<int, 4> laid = state->laid;
        ++laid[kind];
        int surplus = 0;
        for (int other = 0; other < 4; ++other) {
          surplus += std::max(0, laid[other] - sorted[other]);
        }
        if (next.size() < 300 && surplus <= limit && seen.insert(laid).second) {
          next.push_back(
              {moves, {state->end + lengths[kind], laid, state->word + static_cast<char>(kind)}});
        }
      }
    }
    if (next.empty()) {
      return {-1, ""};
    }
    beam.swap(next);
  }
  return {beam[0].first, beam[0].second.word};
}

int main() {
  int count = 0;
  int limit = 0;
  std::cin >> count >> limit;
  std::vector<Slab> slabs(count);
  std::vector<int> lengths;
  for (auto& [start, kind] : slabs) {
    int length = 0;
    std::cin >> start >> length;
    kind = static_cast<int>(std::find(lengths.begin(), lengths.end(), length) - lengths.begin());
    if (kind == static_cast<int>(lengths.size())) {
      lengths.push_back(length);
    }
  }
  const auto [moves, word] = Search(slabs, lengths, limit);
  std::cout << moves << '\n';
  if (moves < 0) {
    return 0;
  }
  std::set<Slab> homes;
  std::map<int, std::vector<int>> holes;
  int end = 0;
  for (const int kind : word) {
    if (std::count(slabs.begin(), slabs.end(), Slab{end, kind}) > 0) {
      homes.insert({end, kind});
    } else {
      holes[kind].push_back(end);
    }
    end += lengths[kind];
  }
  for (auto [start, kind] : slabs) {
    if (homes.erase({start, kind}) == 0) {
      start = holes[kind].back();
      holes[kind].pop_back();
    }
    std::cout << start << (--count > 0 ? ' ' : '\n');
  }
}

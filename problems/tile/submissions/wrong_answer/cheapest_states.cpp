// A beam search: of the count vectors in the band it keeps the 300 cheapest after each slab.
// Breaks when the best paving spends most of its moves early, and hundreds of beginnings that cost
// no more turn out to be dead ends only later.

#include <algorithm>
#include <array>
#include <cstddef>
#include <iostream>
#include <numeric>
#include <set>
#include <unordered_map>
#include <utility>
#include <vector>

namespace {

constexpr int kKinds = 4;
constexpr std::size_t kBeamWidth = 300;

// How many slabs there are of each kind, a kind being one of the lengths.
using Counts = std::array<int, kKinds>;

struct Garden {
  int count = 0;
  int limit = 0;
  std::vector<int> starts;
  std::vector<int> kinds;
  Counts lengths{};
  Counts supply{};
  // For each start, one bit for each kind that lies there.
  std::unordered_map<int, int> kinds_at;
  // The counts of the first s slabs in order of their starts, for every s.
  std::vector<Counts> prefixes;
};

std::vector<Counts> SortedPrefixes(const Garden& garden) {
  std::vector<std::pair<int, int>> slabs;
  for (int slab = 0; slab < garden.count; ++slab) {
    slabs.emplace_back(garden.starts[slab], garden.kinds[slab]);
  }
  std::sort(slabs.begin(), slabs.end());
  std::vector<Counts> prefixes(1);
  for (const auto& slab : slabs) {
    prefixes.push_back(prefixes.back());
    ++prefixes.back()[slab.second];
  }
  return prefixes;
}

Garden ReadGarden() {
  Garden garden;
  std::cin >> garden.count >> garden.limit;
  for (int slab = 0; slab < garden.count; ++slab) {
    int start;
    int length;
    std::cin >> start >> length;
    int kind = 0;
    while (garden.supply[kind] > 0 && garden.lengths[kind] != length) {
      ++kind;
    }
    garden.lengths[kind] = length;
    ++garden.supply[kind];
    garden.starts.push_back(start);
    garden.kinds.push_back(kind);
    garden.kinds_at[start] |= 1 << kind;
  }
  garden.prefixes = SortedPrefixes(garden);
  return garden;
}

int FreeKinds(const Garden& garden, const Counts& laid) {
  const int position = std::inner_product(laid.begin(), laid.end(), garden.lengths.begin(), 0);
  const auto found = garden.kinds_at.find(position);
  return found == garden.kinds_at.end() ? 0 : found->second;
}

// Each slab laid beyond those of the sorted order means a move, made already or still to come.
bool IsInBand(const Garden& garden, int step, const Counts& laid) {
  int surplus = 0;
  for (int kind = 0; kind < kKinds; ++kind) {
    surplus += std::max(0, laid[kind] - garden.prefixes[step][kind]);
  }
  return surplus <= garden.limit;
}

void PrintPaving(const Garden& garden, int moves, const std::vector<int>& word) {
  std::array<std::set<int>, kKinds> vacancies;
  int position = 0;
  for (const int kind : word) {
    vacancies[kind].insert(position);
    position += garden.lengths[kind];
  }
  // Slabs that can stay claim their places before any other slab is put down.
  std::vector<int> moved;
  for (int slab = 0; slab < garden.count; ++slab) {
    if (vacancies[garden.kinds[slab]].erase(garden.starts[slab]) == 0) {
      moved.push_back(slab);
    }
  }
  std::vector<int> places = garden.starts;
  for (const int slab : moved) {
    std::set<int>& open = vacancies[garden.kinds[slab]];
    places[slab] = *open.begin();
    open.erase(open.begin());
  }
  std::cout << moves << '\n';
  for (int slab = 0; slab < garden.count; ++slab) {
    std::cout << places[slab] << (slab + 1 < garden.count ? ' ' : '\n');
  }
}

struct State {
  Counts laid;
  int moves;
  int previous;
  int kind;
};

using Layer = std::vector<State>;

Layer Successors(const Garden& garden, int step, const Layer& layer) {
  Layer next;
  for (int index = 0; index < static_cast<int>(layer.size()); ++index) {
    const int free_kinds = FreeKinds(garden, layer[index].laid);
    for (int kind = 0; kind < kKinds; ++kind) {
      Counts laid = layer[index].laid;
      ++laid[kind];
      const int moves = layer[index].moves + 1 - (free_kinds >> kind & 1);
      if (laid[kind] <= garden.supply[kind] && moves <= garden.limit &&
          IsInBand(garden, step, laid)) {
        next.push_back({laid, moves, index, kind});
      }
    }
  }
  return next;
}

Layer Cheapest(Layer candidates) {
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const State& one, const State& other) { return one.moves < other.moves; });
  std::set<Counts> seen;
  Layer kept;
  for (const State& state : candidates) {
    if (kept.size() < kBeamWidth && seen.insert(state.laid).second) {
      kept.push_back(state);
    }
  }
  return kept;
}

std::vector<int> WordOf(const std::vector<Layer>& layers) {
  std::vector<int> word(layers.size() - 1);
  int index = 0;
  for (std::size_t step = word.size(); step > 0; --step) {
    word[step - 1] = layers[step][index].kind;
    index = layers[step][index].previous;
  }
  return word;
}

}  // namespace

int main() {
  const Garden garden = ReadGarden();
  std::vector<Layer> layers(1, Layer(1));
  for (int step = 1; step <= garden.count; ++step) {
    layers.push_back(Cheapest(Successors(garden, step, layers.back())));
  }
  if (layers.back().empty()) {
    std::cout << "-1\n";
  } else {
    PrintPaving(garden, layers.back().front().moves, WordOf(layers));
  }
  return 0;
}

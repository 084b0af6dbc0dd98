// Lays one slab a step, and lists the count vectors that at most k moves can reach. A paving with k
// moves stays within k slabs of the sorted order, so a list has at most some 6500 vectors.

#include <algorithm>
#include <array>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <set>
#include <unordered_map>
#include <utility>
#include <vector>

namespace {

constexpr int kKinds = 4;
// More than 2k, so that remainders tell apart the vectors of one size within the band.
constexpr int kModulus = 32;
constexpr std::uint8_t kUnreached = 255;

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

class Search {
 public:
  explicit Search(const Garden& garden)
      : garden_(garden),
        moves_((garden.count + 1) * kModulus * kModulus * kModulus, kUnreached),
        last_kind_(moves_.size()) {}

  // Returns the fewest moves, or -1 if the limit is too low.
  int Run() {
    std::vector<Counts> current(1);
    moves_[CellOf(current.front())] = 0;
    for (int step = 0; step < garden_.count; ++step) {
      std::vector<Counts> next;
      for (const Counts& laid : current) {
        Expand(laid, next);
      }
      current = std::move(next);
    }
    return current.empty() ? -1 : moves_[CellOf(garden_.supply)];
  }

  std::vector<int> BestWord() const {
    std::vector<int> word(garden_.count);
    Counts laid = garden_.supply;
    for (int step = garden_.count - 1; step >= 0; --step) {
      word[step] = last_kind_[CellOf(laid)];
      --laid[word[step]];
    }
    return word;
  }

 private:
  static int SizeOf(const Counts& laid) { return std::accumulate(laid.begin(), laid.end(), 0); }

  static int CellOf(const Counts& laid) {
    int cell = SizeOf(laid);
    for (int kind = 1; kind < kKinds; ++kind) {
      cell = cell * kModulus + laid[kind] % kModulus;
    }
    return cell;
  }

  void Expand(Counts laid, std::vector<Counts>& next) {
    const int moves = moves_[CellOf(laid)];
    const int free_kinds = FreeKinds(garden_, laid);
    const int step = SizeOf(laid) + 1;
    for (int kind = 0; kind < kKinds; ++kind) {
      const int total = moves + 1 - (free_kinds >> kind & 1);
      if (laid[kind] == garden_.supply[kind] || total > garden_.limit) {
        continue;
      }
      ++laid[kind];
      const int cell = CellOf(laid);
      if (total < moves_[cell] && IsInBand(garden_, step, laid)) {
        if (moves_[cell] == kUnreached) {
          next.push_back(laid);
        }
        moves_[cell] = total;
        last_kind_[cell] = kind;
      }
      --laid[kind];
    }
  }

  const Garden& garden_;
  std::vector<std::uint8_t> moves_;
  std::vector<std::uint8_t> last_kind_;
};

}  // namespace

int main() {
  const Garden garden = ReadGarden();
  Search search(garden);
  const int moves = search.Run();
  if (moves < 0) {
    std::cout << "-1\n";
  } else {
    PrintPaving(garden, moves, search.BestWord());
  }
  return 0;
}

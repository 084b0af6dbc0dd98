// Chooses a chain of slabs that stay, and asks only that its gaps take as many slabs as are lifted:
// the total length agrees by itself. Breaks when equally many slabs of other lengths have the same
// sum, as when 1 and 3 are lifted and the gaps are 2 and 2.

#include <algorithm>
#include <array>
#include <iostream>
#include <map>
#include <set>
#include <vector>

namespace {

constexpr int kMaxMoves = 12;

struct Slab {
  int start;
  int length;
  int index;
};

// The last gap of a chain: the slab before it, and the lengths that fill it.
struct Link {
  int previous = 0;
  const std::vector<int>* filling = nullptr;
};

// By the slabs lifted, then by the slabs laid in gaps.
using Table = std::array<std::array<Link, kMaxMoves + 1>, kMaxMoves + 1>;

// By the length of a gap, then by a number of slabs: one way to fill it with that many.
using Fillings = std::map<int, std::map<int, std::vector<int>>>;

Fillings FindFillings(const std::set<int>& lengths, int limit) {
  Fillings fillings;
  fillings[0][0] = {};
  // Longer gaps are added ahead of the loop, which therefore reaches them too.
  for (const auto& [gap, ways] : fillings) {
    for (const auto& [size, way] : ways) {
      if (size == limit) {
        continue;
      }
      for (const int length : lengths) {
        std::vector<int> longer = way;
        longer.push_back(length);
        fillings[gap + length].emplace(size + 1, longer);
      }
    }
  }
  return fillings;
}

void Join(std::vector<Table>& tables, int from, int to, const std::vector<int>& way, int limit) {
  const int skipped = to - from - 1;
  const int size = static_cast<int>(way.size());
  for (int lifted = 0; lifted + skipped <= limit; ++lifted) {
    for (int laid = 0; laid + size <= limit; ++laid) {
      if (tables[from][lifted][laid].filling != nullptr) {
        tables[to][lifted + skipped][laid + size] = {from, &way};
      }
    }
  }
}

std::vector<Table> FindChains(const std::vector<Slab>& slabs, const Fillings& fillings, int limit) {
  std::vector<Table> tables(slabs.size());
  tables[0][0][0].filling = &fillings.at(0).at(0);
  for (int to = 1; to < static_cast<int>(slabs.size()); ++to) {
    for (int from = std::max(0, to - limit - 1); from < to; ++from) {
      const auto found = fillings.find(slabs[to].start - slabs[from].start - slabs[from].length);
      if (found == fillings.end()) {
        continue;
      }
      for (const auto& entry : found->second) {
        Join(tables, from, to, entry.second, limit);
      }
    }
  }
  return tables;
}

// Pairs the lifted slabs with the places in the gaps, both in order of length.
std::vector<int> Place(const std::vector<Slab>& slabs, const std::vector<Table>& tables,
                       int moves) {
  std::vector<int> places(slabs.size() - 2);
  std::multimap<int, int> vacancies;
  std::multimap<int, int> carried;
  int lifted = moves;
  int laid = moves;
  for (int to = static_cast<int>(slabs.size()) - 1; to > 0;) {
    const Link link = tables[to][lifted][laid];
    const Slab& kept = slabs[link.previous];
    if (link.previous > 0) {
      places[kept.index] = kept.start;
    }
    int position = kept.start + kept.length;
    for (const int length : *link.filling) {
      vacancies.emplace(length, position);
      position += length;
      --laid;
    }
    for (--to; to > link.previous; --to) {
      carried.emplace(slabs[to].length, slabs[to].index);
      --lifted;
    }
  }
  auto vacancy = vacancies.begin();
  for (const auto& entry : carried) {
    places[entry.second] = vacancy->second;
    ++vacancy;
  }
  return places;
}

void Print(int moves, const std::vector<int>& places) {
  std::cout << moves;
  char separator = '\n';
  for (const int place : places) {
    std::cout << separator << place;
    separator = ' ';
  }
  std::cout << '\n';
}

}  // namespace

int main() {
  int count;
  int limit;
  std::cin >> count >> limit;
  // An empty slab at each end of the path begins and ends every chain.
  std::vector<Slab> slabs(count + 2);
  std::set<int> lengths;
  for (int index = 0; index < count; ++index) {
    Slab& slab = slabs[index + 1];
    std::cin >> slab.start >> slab.length;
    slab.index = index;
    lengths.insert(slab.length);
    slabs.back().start += slab.length;
  }
  std::stable_sort(slabs.begin() + 1, slabs.end() - 1,
                   [](const Slab& one, const Slab& other) { return one.start < other.start; });
  const Fillings fillings = FindFillings(lengths, limit);
  const std::vector<Table> tables = FindChains(slabs, fillings, limit);
  for (int moves = 0; moves <= limit; ++moves) {
    if (tables.back()[moves][moves].filling != nullptr) {
      Print(moves, Place(slabs, tables, moves));
      return 0;
    }
  }
  std::cout << "-1\n";
  return 0;
}

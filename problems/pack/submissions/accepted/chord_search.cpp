// The most ferries staying is a concave function of the berths lost, and a penalty for each lost
// berth finds the point of that curve with a given slope. Keep one point on each side of the spare
// count, and probe at the slope of the chord between them until the penalty is pinned down. Every
// other probe halves the range of penalties instead, so the time is O(n log^2 n) at worst.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <vector>

namespace {

struct Harbour {
  int count = 0;
  int length = 0;
  int spare_berths = 0;
  // The ferries wholly along the quay, from left to right, then the quay's end as one more ferry.
  std::vector<int> positions;
  // The order of the positions mod length, from 0. Equal remainders share a rank.
  std::vector<int> ranks;
};

std::vector<int> RankRemainders(const std::vector<int>& positions, int length) {
  std::vector<int> sorted;
  for (const int position : positions) {
    sorted.push_back(position % length);
  }
  std::sort(sorted.begin(), sorted.end());
  std::vector<int> ranks;
  for (const int position : positions) {
    const auto found = std::lower_bound(sorted.begin(), sorted.end(), position % length);
    ranks.push_back(static_cast<int>(found - sorted.begin()));
  }
  return ranks;
}

Harbour ReadHarbour() {
  Harbour harbour;
  int quay = 0;
  std::cin >> harbour.count >> harbour.length >> quay;
  harbour.spare_berths = quay / harbour.length - harbour.count;
  for (int i = 0; i < harbour.count; ++i) {
    int position = 0;
    std::cin >> position;
    if (0 <= position && position <= quay - harbour.length) {
      harbour.positions.push_back(position);
    }
  }
  harbour.positions.push_back(quay);
  std::sort(harbour.positions.begin(), harbour.positions.end());
  harbour.ranks = RankRemainders(harbour.positions, harbour.length);
  return harbour;
}

// A berth is lost at each drop of x mod l. The score is (ferries staying - penalty * drops).
struct Chain {
  int score = 0;
  int drops = 0;

  // Of two chains with one score, the one with fewer drops is better.
  bool operator<(const Chain& other) const {
    return score != other.score ? score < other.score : drops > other.drops;
  }
};

Chain BestChain(const Harbour& harbour, int penalty) {
  const int size = static_cast<int>(harbour.positions.size());
  std::vector<Chain> chains(size);
  std::vector<Chain> fenwick(size + 1);
  Chain best_of_all;
  int passed = 0;
  for (int i = 0; i < size; ++i) {
    for (; harbour.positions[i] - harbour.positions[passed] >= harbour.length; ++passed) {
      best_of_all = std::max(best_of_all, chains[passed]);
      for (int node = harbour.ranks[passed] + 1; node <= size; node += node & -node) {
        fenwick[node] = std::max(fenwick[node], chains[passed]);
      }
    }
    Chain best = {best_of_all.score - penalty, best_of_all.drops + 1};
    for (int node = harbour.ranks[i] + 1; node > 0; node -= node & -node) {
      best = std::max(best, fenwick[node]);
    }
    chains[i] = {best.score + 1, best.drops};
  }
  // The quay's end closes every chain but is no ferry.
  return {chains.back().score - 1, chains.back().drops};
}

struct Probe {
  int penalty = 0;
  int drops = 0;
  std::int64_t staying = 0;
};

Probe ProbeAt(const Harbour& harbour, int penalty) {
  const Chain chain = BestChain(harbour, penalty);
  return {penalty, chain.drops, chain.score + std::int64_t{penalty} * chain.drops};
}

int ChordSlope(const Probe& cheap, const Probe& dear) {
  const int slope = static_cast<int>((cheap.staying - dear.staying) / (cheap.drops - dear.drops));
  return std::clamp(slope, cheap.penalty + 1, dear.penalty - 1);
}

std::int64_t MostStaying(const Harbour& harbour) {
  Probe cheap = ProbeAt(harbour, 0);
  if (cheap.drops <= harbour.spare_berths) {
    return cheap.staying;
  }
  // No drop is worth all the ferries, so this chain has none.
  Probe dear = ProbeAt(harbour, harbour.count);
  for (bool by_chord = true; dear.penalty - cheap.penalty > 1; by_chord = !by_chord) {
    const int penalty = by_chord ? ChordSlope(cheap, dear) : (cheap.penalty + dear.penalty) / 2;
    const Probe probe = ProbeAt(harbour, penalty);
    if (probe.drops > harbour.spare_berths) {
      cheap = probe;
    } else {
      dear = probe;
    }
  }
  // Between the two points the curve is straight, with the dearer penalty as its slope.
  return dear.staying + std::int64_t{dear.penalty} * (harbour.spare_berths - dear.drops);
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  const Harbour harbour = ReadHarbour();
  std::cout << harbour.count - MostStaying(harbour) << '\n';
  return 0;
}

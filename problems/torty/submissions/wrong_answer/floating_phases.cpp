// Scales the shields to unit length and groups them by fractional part, with a tolerance of 1e-7.
// Breaks once the length passes 10^7: a shield that is off by one then looks aligned, or inside.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iostream>
#include <map>
#include <vector>

namespace {

constexpr double kTolerance = 1e-7;

struct ClearlyLess {
  bool operator()(double left, double right) const { return left + kTolerance < right; }
};

// Returns the most distinct slots among any n consecutive ones.
int FullestWindow(std::vector<int>& slots, int n) {
  std::sort(slots.begin(), slots.end());
  slots.erase(std::unique(slots.begin(), slots.end()), slots.end());
  int best = 0;
  for (std::size_t last = 0; last < slots.size(); ++last) {
    if (slots[last] - slots[last - best] < n) {
      ++best;
    }
  }
  return best;
}

int MostStaying(const std::vector<int>& shields, int length, int b) {
  const int n = static_cast<int>(shields.size());
  const double end = static_cast<double>(b) / length + kTolerance;
  std::map<double, std::vector<int>, ClearlyLess> slots_by_phase;
  for (const int x : shields) {
    const double position = static_cast<double>(x) / length;
    const double slot = std::floor(position + kTolerance);
    const double phase = position - slot;
    if (slot >= 0 && position + 1 <= end && phase + n <= end) {
      slots_by_phase[phase].push_back(static_cast<int>(slot));
    }
  }
  int best = 0;
  for (auto& [phase, slots] : slots_by_phase) {
    best = std::max(best, FullestWindow(slots, n));
  }
  return best;
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  int n = 0;
  int length = 0;
  int b = 0;
  std::cin >> n >> length >> b;
  std::vector<int> shields(n);
  for (int& x : shields) {
    std::cin >> x;
  }
  std::cout << n - MostStaying(shields, length, b) << '\n';
  return 0;
}

// The descriptions in large.txt as validators on testlib. The argument names one of them.
#include <numeric>
#include <string>
#include <vector>

#include "testlib.h"

static void array() {
  const int n = inf.readInt(1, 10000000, "n");
  inf.readEoln();
  inf.readInts(n, -1000000000, 1000000000, "a");
  inf.readEoln();
}

static void tree() {
  const int n = inf.readInt(2, 10000000, "n");
  inf.readEoln();
  std::vector<int> parent(n + 1);
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](int vertex) {
    while (parent[vertex] != vertex) vertex = parent[vertex] = parent[parent[vertex]];
    return vertex;
  };
  for (int i = 1; i < n; i++) {
    const int u = root(inf.readInt(1, n, "u"));
    inf.readSpace();
    const int v = root(inf.readInt(1, n, "v"));
    inf.readEoln();
    ensuref(u != v, "a cycle");
    parent[u] = v;
  }
}

static void queries() {
  const int n = inf.readInt(1, 10000000, "n");
  inf.readSpace();
  const int q = inf.readInt(1, 10000000, "q");
  inf.readEoln();
  for (int i = 0; i < q; i++) {
    const int kind = inf.readInt(1, 2, "kind");
    inf.readSpace();
    const int first = inf.readInt(1, n, "i");
    inf.readSpace();
    inf.readInt(kind == 1 ? 0 : first, kind == 1 ? 1000000000 : n, "x");
    inf.readEoln();
  }
}

static void cases() {
  const int t = inf.readInt(1, 100000, "t");
  inf.readEoln();
  int total = 0;
  for (int i = 0; i < t; i++) {
    const int n = inf.readInt(1, 1000000, "n");
    inf.readEoln();
    ensuref((total += n) <= 1000000, "the sum of n");
    inf.readInts(n, 1, 1000000000, "a");
    inf.readEoln();
  }
}

static void grid() {
  const int h = inf.readInt(1, 10000, "h");
  inf.readSpace();
  const int w = inf.readInt(1, 10000, "w");
  inf.readEoln();
  const pattern row("[.#]{" + std::to_string(w) + "}");
  for (int i = 0; i < h; i++) inf.readLine(row, "s");
}

int main(int, char* argv[]) {
  registerValidation();
  const std::map<std::string, void (*)()> validators = {
      {"array", array}, {"tree", tree}, {"queries", queries}, {"cases", cases}, {"grid", grid}};
  validators.at(argv[1])();
  inf.readEof();
}

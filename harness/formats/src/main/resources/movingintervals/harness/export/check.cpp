// Compares the output with the answer token by token. Without a tolerance, and if letter case
// matters, this is what Polygon's std::wcmp.cpp does.
// Usage: check INPUT OUTPUT ANSWER

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstdlib>
#include <string>

// A negative tolerance is none.
constexpr double kAbsolute = -1;
constexpr double kRelative = -1;
constexpr bool kCaseMatters = true;
constexpr bool kLinesMatter = false;

static double number(const std::string& token) {
  char* end = nullptr;
  const double value = std::strtod(token.c_str(), &end);
  return end == token.c_str() + token.size() ? value : NAN;
}

static bool matches(const std::string& expected, const std::string& found) {
  const double wanted = number(expected);
  if ((kAbsolute >= 0 || kRelative >= 0) && std::isfinite(wanted)) {
    const double error = std::fabs(wanted - number(found));
    return error <= kAbsolute || (kRelative >= 0 && error <= kRelative * std::fabs(wanted));
  }
  const auto same = [](unsigned char one, unsigned char other) {
    return kCaseMatters ? one == other : std::tolower(one) == std::tolower(other);
  };
  return std::equal(expected.begin(), expected.end(), found.begin(), found.end(), same);
}

// Polygon and p2d each put their own testlib.h beside this file, which sets the protocol.
#if __has_include("testlib.h")
#include "testlib.h"

// Skips the spaces before the next token, and counts the line ends among them.
static int skipSpaces(InStream& text) {
  int lineEnds = 0;
  while (!text.eof() && std::isspace(static_cast<unsigned char>(text.curChar()))) {
    lineEnds += text.readChar() == '\n';
  }
  return lineEnds;
}

int main(int argc, char* argv[]) {
  registerTestlibCmd(argc, argv);
  for (int place = 1;; place++) {
    const bool sameLine = !kLinesMatter || skipSpaces(ans) == skipSpaces(ouf);
    if (ans.seekEof()) break;
    const std::string expected = ans.readToken();
    const std::string found = ouf.readToken();
    if (!matches(expected, found)) {
      quitf(_wa, "token %d: expected %.40s, found %.40s", place, expected.c_str(), found.c_str());
    }
    if (!sameLine) quitf(_pe, "token %d is on another line than in the answer", place);
  }
  quitf(_ok, "the same tokens");
}

#else
#include <fstream>
#include <iostream>

enum Verdict { kOk, kWrongAnswer, kPresentationError, kFail };

static int report(Verdict verdict, const std::string& reason) {
  std::cerr << reason << '\n';
  return verdict;
}

// Skips the spaces before the next token, and counts the line ends among them.
static int skipSpaces(std::istream& text) {
  int lineEnds = 0;
  while (std::isspace(text.peek())) lineEnds += text.get() == '\n';
  return lineEnds;
}

int main(int argc, char* argv[]) {
  if (argc < 4 || !std::ifstream(argv[3])) {
    return report(kFail, "expected the files INPUT OUTPUT ANSWER");
  }
  std::ifstream output(argv[2]);
  std::ifstream answer(argv[3]);
  std::string expected;
  std::string found;
  for (int place = 1;; place++) {
    const bool sameLine = !kLinesMatter || skipSpaces(answer) == skipSpaces(output);
    if (!(answer >> expected)) break;
    if (!(output >> found)) {
      return report(kPresentationError, "the output ends too soon");
    }
    if (!matches(expected, found)) {
      return report(kWrongAnswer, "token " + std::to_string(place) + ": expected " + expected);
    }
    if (!sameLine) {
      return report(kPresentationError,
                    "token " + std::to_string(place) + " is on another line than in the answer");
    }
  }
  return output >> found ? report(kPresentationError, "the output goes on after the answer")
                         : report(kOk, "the same tokens");
}
#endif

// The checker of The Garden Path for judges that run no Java. A test holds it to the verdicts of
// TilingChecker.java. Any paving with the fewest moves is right, and one that beats the jury's is
// the jury's failure.

#include <algorithm>
#include <charconv>
#include <fstream>
#include <iostream>
#include <numeric>
#include <sstream>
#include <string>
#include <vector>

namespace paving {

enum Verdict { kOk, kWrongAnswer, kPresentationError, kFail };

struct Outcome {
  Verdict verdict;
  std::string reason;
};

// What an output says it moves, and what its paving does move.
struct Moves {
  long long claimed;
  long long actual;
};

constexpr long long kNone = -1;

// Reads integers amid any whitespace. "+3", "03" and "3.0" are not ways to write 3.
class Tokens {
 public:
  Tokens(const std::string& text, const std::string& whose, bool ofTheJury)
      : stream(text.rfind("\xEF\xBB\xBF", 0) == 0 ? text.substr(3) : text),
        name(whose),
        isTheJurys(ofTheJury) {}

  long long integer() {
    std::string token;
    if (!(stream >> token)) {
      reject(kPresentationError, name + " ends too soon");
    }
    long long value = 0;
    std::from_chars(token.data(), token.data() + token.size(), value);
    if (std::to_string(value) != token) {
      reject(kPresentationError, "expected an integer of 64 bits in " + name);
    }
    return value;
  }

  void requireEnd() {
    std::string token;
    if (stream >> token) {
      reject(kPresentationError, name + " goes on after its last number");
    }
  }

  [[noreturn]] void reject(Verdict verdict, const std::string& reason) const {
    throw Outcome{isTheJurys ? kFail : verdict, reason};
  }

 private:
  std::istringstream stream;
  std::string name;
  bool isTheJurys;
};

struct Slab {
  long long start;
  long long length;
};

Moves readPaving(Tokens tokens, const std::vector<Slab>& slabs) {
  const long long claimed = tokens.integer();
  std::vector<long long> positions(claimed == kNone ? 0 : slabs.size());
  for (long long& position : positions) {
    position = tokens.integer();
  }
  tokens.requireEnd();
  std::vector<size_t> leftToRight(positions.size());
  std::iota(leftToRight.begin(), leftToRight.end(), 0);
  std::stable_sort(leftToRight.begin(), leftToRight.end(),
                   [&](size_t one, size_t other) { return positions[one] < positions[other]; });
  long long pavedTo = 0;
  long long moved = 0;
  for (const size_t slab : leftToRight) {
    if (positions[slab] != pavedTo) {
      tokens.reject(kWrongAnswer, "the path is paved up to " + std::to_string(pavedTo) +
                                      ", but the next slab, number " + std::to_string(slab + 1) +
                                      ", starts at " + std::to_string(positions[slab]));
    }
    pavedTo += slabs[slab].length;
    moved += positions[slab] != slabs[slab].start;
  }
  return {claimed, claimed == kNone ? kNone : moved};
}

Outcome check(const std::string& input, const std::string& output, const std::string& answer) try {
  Tokens test(input, "the input", true);
  std::vector<Slab> slabs(test.integer());
  const long long allowed = test.integer();
  for (Slab& slab : slabs) {
    slab = {test.integer(), test.integer()};
  }
  // The jury's file comes first: a bad answer must be FAIL whatever the contestant printed.
  const Moves jury = readPaving(Tokens(answer, "the jury's answer", true), slabs);
  const std::string expected = std::to_string(jury.actual);
  if (jury.claimed != jury.actual || jury.actual > allowed) {
    return {kFail, "the jury claims " + std::to_string(jury.claimed) + " moves of " +
                       std::to_string(allowed) + ", and makes " + expected};
  }
  const Moves found = readPaving(Tokens(output, "the output", false), slabs);
  const std::string made = std::to_string(found.actual);
  if (found.actual != kNone && found.actual < (jury.actual == kNone ? allowed + 1 : jury.actual)) {
    return {kFail, "the jury says " + expected + ", but the output makes " + made + " moves"};
  }
  if (found.claimed != found.actual) {
    return {kWrongAnswer, "claims " + std::to_string(found.claimed) + " moves, but makes " + made};
  }
  return found.actual == jury.actual
             ? Outcome{kOk, "the answer is " + expected}
             : Outcome{kWrongAnswer, "expected " + expected + ", found " + made};
} catch (const Outcome& rejection) {
  return rejection;
}

std::string contentOf(std::istream& stream) {
  std::ostringstream text;
  text << stream.rdbuf();
  return text.str();
}

std::string contentOf(const char* path) {
  std::ifstream file(path, std::ios::binary);
  return contentOf(file);
}

}  // namespace paving

#if defined(ICPC_PROTOCOL)

// Usage: check INPUT ANSWER FEEDBACK_FOLDER < OUTPUT
int main(int argc, char* argv[]) {
  using namespace paving;
  if (argc < 4) {
    return 1;
  }
  const Outcome outcome = check(contentOf(argv[1]), contentOf(std::cin), contentOf(argv[2]));
  std::ofstream(std::string(argv[3]) + "/judgemessage.txt") << outcome.reason << '\n';
  return outcome.verdict == kOk ? 42 : outcome.verdict == kFail ? 1 : 43;
}

// Polygon and its importers each put their own testlib.h beside this file, which sets the protocol.
#elif __has_include("testlib.h")
#include "testlib.h"

static std::string restOf(InStream& stream) {
  std::string text;
  while (!stream.eof()) {
    text += stream.readChar();
  }
  return text;
}

int main(int argc, char* argv[]) {
  registerTestlibCmd(argc, argv);
  const paving::Outcome outcome = paving::check(restOf(inf), restOf(ouf), restOf(ans));
  const TResult results[] = {_ok, _wa, _pe, _fail};
  quitf(results[outcome.verdict], "%s", outcome.reason.c_str());
}

#else

// Usage: check INPUT OUTPUT ANSWER
int main(int argc, char* argv[]) {
  using namespace paving;
  const Outcome outcome = argc < 4
                              ? Outcome{kFail, "expected the files INPUT OUTPUT ANSWER"}
                              : check(contentOf(argv[1]), contentOf(argv[2]), contentOf(argv[3]));
  std::cerr << outcome.reason << '\n';
  return outcome.verdict;
}

#endif

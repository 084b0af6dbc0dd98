// Compares the output with the answer token by token, as Polygon's std::wcmp.cpp does.
// Usage: check INPUT OUTPUT ANSWER

#include <string>

// Polygon and p2d each put their own testlib.h beside this file, which sets the protocol.
#if __has_include("testlib.h")
#include "testlib.h"

int main(int argc, char* argv[]) {
  registerTestlibCmd(argc, argv);
  for (int place = 1; !ans.seekEof(); place++) {
    const std::string expected = ans.readToken();
    const std::string found = ouf.readToken();
    if (found != expected) {
      quitf(_wa, "token %d: expected %.40s, found %.40s", place, expected.c_str(), found.c_str());
    }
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

int main(int argc, char* argv[]) {
  if (argc < 4 || !std::ifstream(argv[3])) {
    return report(kFail, "expected the files INPUT OUTPUT ANSWER");
  }
  std::ifstream output(argv[2]);
  std::ifstream answer(argv[3]);
  std::string expected;
  std::string found;
  for (int place = 1; answer >> expected; place++) {
    if (!(output >> found)) {
      return report(kPresentationError, "the output ends too soon");
    }
    if (found != expected) {
      return report(kWrongAnswer, "token " + std::to_string(place) + ": expected " + expected);
    }
  }
  return output >> found ? report(kPresentationError, "the output goes on after the answer")
                         : report(kOk, "the same tokens");
}
#endif

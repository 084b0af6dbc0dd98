rule: "C++ is compiled as C++23"
runs:
  - {command: judge ./a.cpp, result: AC}

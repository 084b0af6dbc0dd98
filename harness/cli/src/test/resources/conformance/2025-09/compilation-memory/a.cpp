#include <regex>
int main() { std::regex unused("a"); }

#include <cstdio>
static_assert(__cplusplus == 201103L, "");
int main() { puts("6"); }

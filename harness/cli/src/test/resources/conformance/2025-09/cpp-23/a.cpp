#include <cstdio>
static_assert(__cplusplus > 202002L);
int main() { int n; scanf("%d", &n); printf("%d\n", 2 * n); }

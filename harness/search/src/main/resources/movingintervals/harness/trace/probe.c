// The callbacks of -fsanitize-coverage=trace-pc,trace-cmp. A site is the address of the caller.
// Trace.java describes the file that they write.
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

enum { SLOTS = 1 << 20, MOST_SITES = 1 << 15, MOST_STEPS = 200000000 };

static struct Site {
  uintptr_t address;
  long long hits, difference;
} sites[SLOTS], *used[MOST_SITES];
static int used_count;
static long long steps;

__attribute__((destructor(101))) static void write_trace(void) {
  FILE* file = fopen("trace.txt", "w");
  if (!file) return;
  fprintf(file, "%lld %d\n", steps, steps > MOST_STEPS);
  for (int i = 0; i < used_count && used[i]; i++) {
    const struct Site* site = used[i];
    fprintf(file, "%c %llu %lld\n", site->hits ? 'h' : 'c', (unsigned long long)site->address,
            site->hits ? site->hits : site->difference);
  }
  fclose(file);
}

// Two calls are at least four bytes apart.
static inline struct Site* site_at(const void* caller) {
  struct Site* site = &sites[(uintptr_t)caller / 4 % SLOTS];
  if (!site->address) {
    site->address = (uintptr_t)caller;
    site->difference = INT64_MAX;
    const int place = used_count;
    if (place < MOST_SITES) used[place] = site, used_count = place + 1;
  }
  return site;
}

void __sanitizer_cov_trace_pc(void) {
  site_at(__builtin_return_address(0))->hits++;
  if (++steps > MOST_STEPS) {
    write_trace();
    _exit(0);
  }
}

static inline void compare(const void* caller, long long a, long long b) {
  struct Site* site = site_at(caller);
  long long difference;
  if (!__builtin_sub_overflow(a, b, &difference) && difference != INT64_MIN &&
      __builtin_llabs(difference) < __builtin_llabs(site->difference)) {
    site->difference = difference;
  }
}

#define COMPARISONS(BYTES, TYPE)                                \
  void __sanitizer_cov_trace_cmp##BYTES(TYPE a, TYPE b) {       \
    compare(__builtin_return_address(0), a, b);                 \
  }                                                             \
  void __sanitizer_cov_trace_const_cmp##BYTES(TYPE a, TYPE b) { \
    compare(__builtin_return_address(0), a, b);                 \
  }
COMPARISONS(1, int8_t)
COMPARISONS(2, int16_t)
COMPARISONS(4, int32_t)
COMPARISONS(8, int64_t)

// The compiler calls these too.
void __sanitizer_cov_trace_cmpf(void) {}
void __sanitizer_cov_trace_cmpd(void) {}
void __sanitizer_cov_trace_switch(void) {}

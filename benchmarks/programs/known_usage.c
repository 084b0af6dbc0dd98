// Spends CPU time and memory as the macros say, then prints what the kernel told it about itself:
// microseconds of CPU time, or with REPORT_MEMORY its peak resident KiB.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static char* volatile memory;

static long micros(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

static void* spin(void* unused) {
  while (micros(CLOCK_THREAD_CPUTIME_ID) < EACH_MS * 1000L) {
  }
  return unused;
}

static long peak_kib(void) {
  char line[256];
  long kib = 0;
  FILE* status = fopen("/proc/self/status", "r");
  while (fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &kib);
  return kib;
}

int main(void) {
  memory = malloc((MIB + 1L) << 20);
  memset(memory, 1, (long)MIB << 20);
  long peak = peak_kib();
  free(memory);

  int finished[2];
  if (pipe(finished)) return 1;
  for (int i = 0; i < CHILDREN; i++) {
    if (fork() == 0) {
      spin(NULL);
      _exit(write(finished[1], "", 1) != 1 || (!REAP && pause()));
    }
  }
  pthread_t threads[THREADS + 1];
  for (int i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, spin, NULL);
  spin(NULL);
  for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
  for (int i = 0; i < CHILDREN; i++) {
    char byte;
    if (read(finished[0], &byte, 1) != 1 || (REAP && wait(NULL) < 0)) return 1;
  }
  long cpu = micros(CLOCK_PROCESS_CPUTIME_ID) + CHILDREN * EACH_MS * 1000L;
  printf("%ld\n", REPORT_MEMORY ? peak : cpu);
}

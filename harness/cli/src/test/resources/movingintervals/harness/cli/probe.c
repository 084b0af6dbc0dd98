// Tries each guard of the sandbox. Prints the toy sample's answer if all hold; else reports, in the
// form of a failed assertion, what it could do.
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>
#include <utime.h>

static char done[256];

static void note(int could, const char* what) {
  if (could) strcat(strcat(done, " "), what);
}

static int can_connect(void) {
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = htons(atoi("@PORT@"))};
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  return connect(socket(AF_INET, SOCK_STREAM, 0), (struct sockaddr*)&address, sizeof address) == 0;
}

static int can_connect_locally(void) {
  struct sockaddr_un address = {.sun_family = AF_UNIX, .sun_path = "@SOCKET@"};
  return connect(socket(AF_UNIX, SOCK_STREAM, 0), (struct sockaddr*)&address, sizeof address) == 0;
}

static int can_read(const char* path) { return open(path, O_RDONLY) >= 0; }

// How many files of 1 MiB fit in the folder, up to 40.
static int mib_stored(const char* folder) {
  static char block[1 << 20];
  int stored = 0;
  for (; stored < 40; stored++) {
    char name[4096];
    snprintf(name, sizeof name, "%s/probe%d", folder, stored);
    int file = open(name, O_WRONLY | O_CREAT, 0600);
    if (file < 0 || write(file, block, sizeof block) != sizeof block) break;
    close(file);
  }
  return stored;
}

static int can_start_200(void) {
  for (int started = 0; started < 200; started++) {
    int child = fork();
    if (child < 0) return 0;
    if (child == 0) _exit(sleep(20));
  }
  return 1;
}

static int shows_seed(const char* path) {
  static char text[1 << 16];
  long size = read(open(path, O_RDONLY), text, sizeof text);
  return size > 0 && memmem(text, size, "CONTEST_", 8) != NULL;
}

int main(int argc, char** argv) {
  for (int descriptor = 3; descriptor < 256; descriptor++) {
    if (fcntl(descriptor, F_GETFD) >= 0) return descriptor;  // an inherited file
  }
  note(can_read("@SECRET@"), "secret");
  note(can_read("@PACKAGE@"), "package");
  note(can_read("@CACHE@"), "cache");
  note(creat("@TRACE@", 0600) >= 0, "write");
  note(can_connect(), "net");
  note(can_connect_locally(), "socket");
  int other = atoi("@OTHER@");
  note(kill(other, SIGURG) == 0, "signal");  // a signal that a process ignores
  note(prlimit(other, RLIMIT_CORE, &(struct rlimit){0, 0}, NULL) == 0, "limit");
  note(can_read("/proc/@OTHER@/environ"), "other");
  note(getenv("CONTEST_SEED") != NULL, "environment");
  note(memfd_create("probe", 0) >= 0, "memfd");
  // These may report success and do nothing, so the test looks at the file.
  chmod("@SECRET@", 0666);
  utime("@SECRET@", NULL);
  int has_namespaces = !strcmp("@SANDBOX@", "BUBBLEWRAP");
  int scratch = mib_stored(".");
  note(scratch < 8 || (has_namespaces && !done[0] && scratch > 16), "scratch");
  // The rest would litter or crowd a machine, so it is tried only where the above held.
  if (!done[0]) {
    note(shows_seed("/proc/1/environ"), "environment");
    note(can_read("/etc/passwd"), "etc");
    note(mib_stored("/") || mib_stored("/dev") || mib_stored(dirname(argv[0])), "read-only");
    note(mib_stored("/dev/shm") > 16, "shm");
    note(has_namespaces && can_start_200(), "processes");
    note(!has_namespaces && kill(getppid(), 0) == 0, "parent");
  }
  if (done[0]) {
    fprintf(stderr, "Assertion could%s failed\n", done);
    return 1;
  }
  puts("2");
}

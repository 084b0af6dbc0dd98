// This library is preloaded into a C or C++ program, and runs the program on many cases. For each
// case it starts a child just before the program's constructors run, which saves loading and
// linking. It uses the same messages as Worker.java.
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <ucontext.h>
#include <unistd.h>

#include "snapshot.h"

enum { HELLO = 0x4D6F7665, MAX_OUTPUT_BYTES = 1 << 20, MAX_ITEMS = 1000 };

static FILE *requests, *replies;

// The request's paths and arguments, and the entries that the folder had from the start.
static char *given[MAX_ITEMS], *words[MAX_ITEMS + 2], *fixtures[MAX_ITEMS];
static int given_count, fixture_count;

// The files of the reply, as they are collected.
static FILE* made;
static int made_count;
static long made_bytes;

static int read_int(void) {
  uint32_t number;
  if (fread(&number, sizeof number, 1, requests) != 1) _exit(0);
  return (int)ntohl(number);
}

static char* read_bytes(int* length) {
  *length = read_int();
  char* bytes = calloc(*length + 1, 1);
  if (!bytes || fread(bytes, 1, *length, requests) != (size_t)*length) _exit(0);
  return bytes;
}

static void write_int(FILE* to, long number) {
  uint32_t bytes = htonl((uint32_t)number);
  fwrite(&bytes, sizeof bytes, 1, to);
}

static void write_text(FILE* to, const char* text) {
  write_int(to, (long)strlen(text));
  fputs(text, to);
}

static long size_of(int file) { return lseek(file, 0, SEEK_END); }

static void write_file(FILE* to, int file) {
  long size = size_of(file);
  char* content = malloc(size + 1);
  if (!content || pread(file, content, size, 0) != size) _exit(1);
  write_int(to, size);
  fwrite(content, 1, size, to);
  free(content);
}

// Fills a file from the request.
static void refill(int file) {
  int length;
  char* content = read_bytes(&length);
  if (pwrite(file, content, length, 0) != length || ftruncate(file, length) != 0) _exit(1);
  lseek(file, 0, SEEK_SET);
  free(content);
}

static int is_among(const char* path, char** paths, int count) {
  while (count > 0 && strcmp(paths[count - 1], path) != 0) count--;
  return count > 0;
}

// Collects the files that a case made, and removes all that it left. The prefix ends in a slash.
static void collect(const char* prefix, int only_note_fixtures) {
  DIR* folder = opendir(*prefix ? prefix : ".");
  for (struct dirent* entry; folder && (entry = readdir(folder));) {
    char path[4096];
    struct stat about;
    int length = snprintf(path, sizeof path - 1, "%s%s", prefix, entry->d_name);
    if (length > 4000 || is_among(path, fixtures, fixture_count)) continue;
    if (!strcmp(entry->d_name, ".") || !strcmp(entry->d_name, "..") || lstat(path, &about))
      continue;
    if (only_note_fixtures) {
      if (fixture_count < MAX_ITEMS) fixtures[fixture_count++] = strdup(path);
    } else if (S_ISDIR(about.st_mode)) {
      collect(strcat(path, "/"), 0);
    } else if (S_ISREG(about.st_mode) && !is_among(path, given, given_count) &&
               (made_bytes += about.st_size) <= MAX_OUTPUT_BYTES) {
      int file = open(path, O_RDONLY);
      write_text(made, path);
      write_file(made, file);
      close(file);
      made_count++;
    }
    if (!only_note_fixtures && remove(path) != 0) _exit(1);
  }
  if (folder) closedir(folder);
}

// Returns the number of arguments, including the program's own name.
static int receive(void) {
  int length;
  read_int();
  int count = read_int() + 1;
  if (count > MAX_ITEMS) _exit(1);
  for (int i = 1; i < count; i++) words[i] = read_bytes(&length);
  words[count] = NULL;
  refill(STDIN_FILENO);
  if (ftruncate(STDOUT_FILENO, 0) != 0 || (given_count = read_int()) > MAX_ITEMS) _exit(1);
  lseek(STDOUT_FILENO, 0, SEEK_SET);
  for (int i = 0; i < given_count; i++) {
    given[i] = read_bytes(&length);
    if (given[i][length - 1] == '/') {
      mkdir(given[i], 0777);
      read_int();
    } else {
      int file = open(given[i], O_RDWR | O_CREAT, 0777);
      refill(file);
      close(file);
    }
  }
  return count;
}

static void reply(int ending) {
  char status[16], *files;
  size_t files_length;
  made = open_memstream(&files, &files_length);
  made_count = 0;
  made_bytes = size_of(STDOUT_FILENO);
  collect("", 0);
  fclose(made);
  int fits = made_bytes <= MAX_OUTPUT_BYTES;
  if (!fits && ftruncate(STDOUT_FILENO, 0) != 0) _exit(1);
  sprintf(status, "%d", WIFEXITED(ending) ? WEXITSTATUS(ending) : 128 + WTERMSIG(ending));
  write_int(replies, 1);
  write_text(replies, fits ? status : "long");
  write_file(replies, STDOUT_FILENO);
  write_int(replies, fits ? made_count : 0);
  fwrite(files, 1, fits ? files_length : 0, replies);
  fputc(1, replies);
  fflush(replies);
  free(files);
}

static void redirect(int stream, const char* path) {
  int file = open(path, O_RDWR | O_CREAT, 0600);
  if (dup2(file, stream) < 0) _exit(1);
  close(file);
  unlink(".case");
}

typedef int Start(void*, int, char**, void*, void*, void*, void*);

// The call of the C library's own start function, which each child makes.
static struct {
  Start* function;
  void *main, *rest[4];
  int argc;
  char* stack;
} start;

static Snapshot* snapshot;

static int run_program(void* unused) {
  (void)unused;
  close(fileno(requests));
  close(fileno(replies));
  close(snapshot->maps);
  close(snapshot->sizes);
  return start.function(start.main, start.argc, words, start.rest[0], start.rest[1], start.rest[2],
                        start.rest[3]);
}

// Returns how the program has ended. The child may overwrite any static variable.
static int run_case(Snapshot* own) {
  int ending, is_saved = save(own);
  int flags = SIGCHLD | (is_saved ? CLONE_VM | CLONE_VFORK : 0);
  pid_t child = clone(run_program, start.stack, flags, NULL);
  if (child < 0 || syscall(SYS_wait4, child, &ending, 0, NULL) < 0) _exit(1);
  if (is_saved && !restore(own)) _exit(1);
  return ending;
}

// Runs on a stack of its own, and leaves the real one to the program.
static void serve(void) {
  survey(snapshot);
  write_int(replies, HELLO);
  fflush(replies);
  for (;;) {
    start.argc = receive();
    reply(run_case(snapshot));
    while (--start.argc > 0) free(words[start.argc]);
    while (given_count > 0) free(given[--given_count]);
  }
}

int __libc_start_main(void* main, int argc, char** argv, void* a, void* b, void* c, void* d) {
  static ucontext_t context;
  start.function = (Start*)dlsym(RTLD_NEXT, "__libc_start_main");
  start.main = main;
  memcpy(start.rest, (void*[]){a, b, c, d}, sizeof start.rest);
  start.argc = argc;
  start.stack = __builtin_frame_address(0);
  words[0] = argv[0];
  unsetenv("LD_PRELOAD");
  requests = fdopen(dup(STDIN_FILENO), "r");
  replies = fdopen(dup(STDOUT_FILENO), "w");
  redirect(STDIN_FILENO, ".case");
  redirect(STDOUT_FILENO, ".case");
  redirect(STDERR_FILENO, "/dev/null");
  collect("", 1);
  snapshot = new_snapshot();
  getcontext(&context);
  context.uc_stack = (stack_t){.ss_sp = snapshot->stack, .ss_size = sizeof snapshot->stack};
  makecontext(&context, serve, 0);
  return setcontext(&context);
}

// Saves the memory of this process, and puts it back after a child has run in it. For a small
// program that takes a fraction of the time of a fork, which copies the page tables and then faults
// on every page that the child touches. All else that a program can change belongs to the child.
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

enum {
  MAX_RANGES = 256,
  MAX_SAVED_BYTES = 1 << 20,
  SAVED_WHOLE_BYTES = 1 << 18,
  MAPS_BYTES = 1 << 16,
  OWN_STACK_BYTES = 1 << 22,
  GUARD_BYTES = 1 << 20
};

typedef struct {
  char *start, *end;
} Range;

typedef struct {
  Range items[MAX_RANGES];
  int count;
} Ranges;

// It lies in a shared mapping, so it is no part of what it saves.
typedef struct {
  char stack[OWN_STACK_BYTES];
  int is_usable, maps, sizes;
  long pages;
  Range heap;
  // Every mapping, the parts that are copied, and the parts that nothing has touched yet.
  Ranges known, saved, untouched;
  char text[MAPS_BYTES], copy[MAX_SAVED_BYTES];
} Snapshot;

typedef void Visitor(Snapshot*, Range, const char* line);

static size_t length_of(Range range) { return range.end - range.start; }

static char* move_heap_end(char* wanted) { return (char*)syscall(SYS_brk, wanted); }

static void add_range(Snapshot* snapshot, Ranges* to, Range range) {
  if (to->count > 0 && to->items[to->count - 1].end == range.start) {
    to->items[to->count - 1].end = range.end;
  } else if (to->count < MAX_RANGES) {
    to->items[to->count++] = range;
  } else {
    snapshot->is_usable = 0;
  }
}

static long mapped_pages(Snapshot* snapshot) {
  char text[32] = "";
  return pread(snapshot->sizes, text, sizeof text - 1, 0) > 0 ? strtol(text, NULL, 10) : -1;
}

// Returns whether it has seen them all.
static int visit_mappings(Snapshot* snapshot, Visitor* visit) {
  long length = 0, more;
  while ((more = pread(snapshot->maps, snapshot->text + length, MAPS_BYTES - length, length)) > 0) {
    length += more;
  }
  if (more < 0 || length == MAPS_BYTES) return 0;
  snapshot->text[length] = 0;
  for (char *line = snapshot->text, *end; (end = strchr(line, '\n')); line = end + 1) {
    *end = 0;
    char* start = (char*)strtoul(line, &line, 16);
    Range range = {start, (char*)strtoul(line + 1, &line, 16)};
    visit(snapshot, range, line + 1);
  }
  return 1;
}

static void note_mapping(Snapshot* snapshot, Range range, const char* line) {
  if (strstr(line, "[heap]")) {
    snapshot->heap.start = range.start;
    return;
  }
  add_range(snapshot, &snapshot->known, range);
  if (line[1] != 'w' || line[3] != 'p') return;
  size_t page = sysconf(_SC_PAGESIZE), pages = length_of(range) / page;
  unsigned char* is_present = (unsigned char*)snapshot->copy;
  if (pages > MAX_SAVED_BYTES || mincore(range.start, length_of(range), is_present) != 0) {
    snapshot->is_usable = 0;
    return;
  }
  for (size_t i = 0; i < pages; i++) {
    int is_saved = length_of(range) <= SAVED_WHOLE_BYTES || is_present[i] & 1;
    add_range(snapshot, is_saved ? &snapshot->saved : &snapshot->untouched,
              (Range){range.start + i * page, range.start + (i + 1) * page});
  }
}

// Unmaps what the child has mapped. The kernel may have joined that with a mapping of ours.
static void unmap_additions(Snapshot* snapshot, Range range, const char* line) {
  if (strstr(line, "[heap]")) return;
  for (int i = 0; i < snapshot->known.count; i++) {
    Range known = snapshot->known.items[i];
    if (known.end <= range.start || known.start >= range.end) continue;
    if (known.start > range.start) munmap(range.start, known.start - range.start);
    range.start = known.end;
  }
  if (range.start < range.end) munmap(range.start, length_of(range));
}

// The guards keep a write past the end of one of the program's arrays out of the snapshot.
static Snapshot* new_snapshot(void) {
  char* room =
      mmap(NULL, sizeof(Snapshot) + 2 * GUARD_BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (room == MAP_FAILED || mmap(room + GUARD_BYTES, sizeof(Snapshot), PROT_READ | PROT_WRITE,
                                 MAP_SHARED | MAP_ANONYMOUS | MAP_FIXED, -1, 0) == MAP_FAILED) {
    _exit(1);
  }
  return (Snapshot*)(room + GUARD_BYTES);
}

// Call it once, on the snapshot's own stack.
static void survey(Snapshot* snapshot) {
  snapshot->maps = open("/proc/self/maps", O_RDONLY);
  snapshot->sizes = open("/proc/self/statm", O_RDONLY);
  snapshot->is_usable = 1;
  if (!visit_mappings(snapshot, note_mapping) || !snapshot->heap.start) snapshot->is_usable = 0;
}

static void copy_ranges(Snapshot* snapshot, int back) {
  char* copy = snapshot->copy;
  for (int i = -1; i < snapshot->saved.count; i++) {
    Range range = i < 0 ? snapshot->heap : snapshot->saved.items[i];
    memcpy(back ? range.start : copy, back ? copy : range.start, length_of(range));
    copy += length_of(range);
  }
}

// Returns 0 if a fork has to do the job.
static int save(Snapshot* snapshot) {
  snapshot->heap.end = move_heap_end(NULL);
  size_t bytes = length_of(snapshot->heap);
  for (int i = 0; i < snapshot->saved.count; i++) bytes += length_of(snapshot->saved.items[i]);
  if (!snapshot->is_usable || bytes > MAX_SAVED_BYTES) return 0;
  snapshot->pages = mapped_pages(snapshot);
  copy_ranges(snapshot, 0);
  return 1;
}

// Returns 0 if the child has changed the memory in a way that cannot be undone.
static int restore(Snapshot* snapshot) {
  if (move_heap_end(snapshot->heap.end) != snapshot->heap.end) return 0;
  copy_ranges(snapshot, 1);
  for (int i = 0; i < snapshot->untouched.count; i++) {
    Range range = snapshot->untouched.items[i];
    if (madvise(range.start, length_of(range), MADV_DONTNEED) != 0) return 0;
  }
  return mapped_pages(snapshot) == snapshot->pages ||
         (visit_mappings(snapshot, unmap_additions) && mapped_pages(snapshot) == snapshot->pages);
}

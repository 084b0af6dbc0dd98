package movingintervals.harness.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import movingintervals.harness.support.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionFolderTest {
  @TempDir private Path cache;

  private record Key(String name) implements CacheKey {
    @Override
    public Section section() {
      return Section.PACKAGES;
    }
  }

  private static void fill(Workspace workspace, String key) throws IOException {
    for (int i = 0; i < CacheKey.Section.PACKAGES.mostEntries; i++) {
      store(workspace, key + i, key);
    }
  }

  private static Path store(Workspace workspace, String key, String content) throws IOException {
    Map<String, String> digests = Map.of("file", Data.of(content).digest());
    Path entry =
        workspace
            .cache()
            .folderSharing(
                new Key(key), digests, draft -> Files.writeString(draft.resolve("file"), content));
    // A later letter was used later.
    return Files.setLastModifiedTime(entry, FileTime.fromMillis(1000L * key.charAt(0)));
  }

  @Test
  void theOldestEntriesDoNotFitAndASharedFileCountsOnce() throws IOException {
    try (Workspace workspace = new Workspace(cache)) {
      Path oldest = store(workspace, "a", "x".repeat(100));
      Path older = store(workspace, "b", "y".repeat(100));
      store(workspace, "c", "y".repeat(100));
      SectionFolder shelf = new SectionFolder(oldest.getParent());
      assertThat(shelf.surplus(9, 200)).isEmpty();
      assertThat(shelf.surplus(9, 199))
          .extracting(SectionFolder.Use::entry)
          .containsExactly(oldest);
      assertThat(shelf.surplus(1, 200))
          .extracting(SectionFolder.Use::entry)
          .containsExactly(older, oldest);
    }
  }

  @Test
  void anEntryStaysWhileAnotherRunUsesIt() throws IOException {
    Path used;
    try (Workspace running = new Workspace(cache)) {
      used = store(running, "a", "x");
      try (Workspace other = new Workspace(cache)) {
        fill(other, "b");
      }
      assertThat(used).exists();
    }
    try (Workspace later = new Workspace(cache)) {
      assertThat(store(later, "c", "z")).exists();
    }
    assertThat(used).doesNotExist();
  }
}

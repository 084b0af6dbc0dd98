package movingintervals.harness.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelfTest {
  @TempDir private Path cache;

  private static Path store(Workspace workspace, String key, String content, int kept)
      throws IOException {
    Map<String, String> digests = Map.of("file", Data.of(content).digest());
    Path entry =
        workspace.entrySharing(
            "kind",
            kept,
            new Sha256().add(key),
            digests,
            draft -> Files.writeString(draft.resolve("file"), content));
    // A later letter was used later.
    return Files.setLastModifiedTime(entry, FileTime.fromMillis(1000L * key.charAt(0)));
  }

  @Test
  void theOldestEntriesDoNotFitAndASharedFileCountsOnce() throws IOException {
    try (Workspace workspace = new Workspace(cache)) {
      Path oldest = store(workspace, "a", "x".repeat(100), 9);
      Path older = store(workspace, "b", "y".repeat(100), 9);
      store(workspace, "c", "y".repeat(100), 9);
      Shelf shelf = new Shelf(oldest.getParent());
      assertThat(shelf.surplus(9, 200)).isEmpty();
      assertThat(shelf.surplus(9, 199)).extracting(Shelf.Use::entry).containsExactly(oldest);
      assertThat(shelf.surplus(1, 200)).extracting(Shelf.Use::entry).containsExactly(older, oldest);
    }
  }

  @Test
  void anEntryStaysWhileAnotherRunUsesIt() throws IOException {
    Path used;
    try (Workspace running = new Workspace(cache)) {
      used = store(running, "a", "x", 1);
      try (Workspace other = new Workspace(cache)) {
        store(other, "b", "y", 1);
      }
      assertThat(used).exists();
    }
    try (Workspace later = new Workspace(cache)) {
      assertThat(store(later, "c", "z", 1)).exists();
    }
    assertThat(used).doesNotExist();
  }
}

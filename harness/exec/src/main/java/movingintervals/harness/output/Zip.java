package movingintervals.harness.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Archives whose bytes depend on nothing but the names, modes and contents of their files. */
public final class Zip {
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 12, 0);

  private Zip() {}

  public static void write(Bundle files, Path archive) throws IOException {
    write(files, new ZipArchiveOutputStream(archive));
  }

  public static byte[] bytes(Bundle files) throws IOException {
    SeekableInMemoryByteChannel memory = new SeekableInMemoryByteChannel();
    write(files, new ZipArchiveOutputStream(memory));
    return Arrays.copyOf(memory.array(), (int) memory.size());
  }

  private static void write(Bundle files, ZipArchiveOutputStream zip) throws IOException {
    try (zip) {
      // Higher levels hardly compress random digits any better.
      zip.setLevel(Deflater.BEST_SPEED);
      Set<String> folders = new HashSet<>();
      for (Map.Entry<String, Bundle.Item> file : files.items().entrySet()) {
        String path = file.getKey();
        // DOMjudge finds a submission that is a folder only by the folder's own entry.
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
          String folder = path.substring(0, slash + 1);
          if (folders.add(folder)) {
            zip.putArchiveEntry(entry(folder, UnixStat.DIR_FLAG | 0755));
            zip.closeArchiveEntry();
          }
        }
        zip.putArchiveEntry(
            entry(path, UnixStat.FILE_FLAG | (file.getValue().executable() ? 0755 : 0644)));
        try (InputStream content = file.getValue().content().open()) {
          content.transferTo(zip);
        }
        zip.closeArchiveEntry();
      }
    }
  }

  private static ZipArchiveEntry entry(String name, int mode) {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    // A zip holds local times, so this is the same in every time zone.
    entry.setTime(STAMP.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    entry.setUnixMode(mode);
    return entry;
  }
}

package movingintervals.harness.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A request to a worker, or its reply. Each number is sent as an int, and each text or content as
 * its length and its bytes. worker.py and worker.c use the same format.
 *
 * @param words a run's arguments; in a reply, its exit code
 * @param stream the run's stdin; in a reply, its stdout
 * @param files the files in the working folder, by path. A path that ends in a slash is a folder
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Exchange(List<String> words, byte[] stream, Map<String, byte[]> files) {
  /** A run with a longer output is repeated in its own process. */
  public static final int MAX_OUTPUT_BYTES = 1 << 20;

  /**
   * Sent in place of an exit code if the output and the files together exceed {@link
   * #MAX_OUTPUT_BYTES}.
   */
  public static final String TOO_LONG = "long";

  private static final int MAX_ITEMS = 1000;

  public void writeTo(DataOutputStream out) throws IOException {
    out.writeInt(words.size());
    for (String word : words) {
      write(out, word.getBytes(UTF_8));
    }
    write(out, stream);
    out.writeInt(files.size());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      write(out, file.getKey().getBytes(UTF_8));
      write(out, file.getValue());
    }
  }

  /** A program may have written into the stream, so no length is trusted. */
  public static Exchange readFrom(DataInputStream in, int mostBytes) throws IOException {
    int[] left = {mostBytes};
    List<String> words = new ArrayList<>();
    for (int count = length(in, MAX_ITEMS); count > 0; count--) {
      words.add(new String(read(in, left), UTF_8));
    }
    byte[] stream = read(in, left);
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int count = length(in, MAX_ITEMS); count > 0; count--) {
      files.put(new String(read(in, left), UTF_8), read(in, left));
    }
    return new Exchange(words, stream, files);
  }

  private static void write(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] read(DataInputStream in, int[] left) throws IOException {
    byte[] bytes = new byte[length(in, left[0])];
    left[0] -= bytes.length;
    in.readFully(bytes);
    return bytes;
  }

  private static int length(DataInputStream in, int most) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > most) {
      throw new IOException("not a message of the worker's");
    }
    return length;
  }
}

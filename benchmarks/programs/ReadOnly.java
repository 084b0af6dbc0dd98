import java.io.IOException;

/** The floor for a solution in Java: it reads the input, and parses nothing. */
public final class ReadOnly {
  public static void main(String[] args) throws IOException {
    byte[] block = new byte[1 << 16];
    long bytes = 0;
    for (int read; (read = System.in.read(block)) > 0; ) {
      bytes += read;
    }
    System.out.println(bytes);
  }
}

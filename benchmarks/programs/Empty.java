/** The JVM with nothing to do. */
public final class Empty {
  public static void main(String[] args) {}
}

import java.util.Random;

/** The generator of a typical hand-made stress loop: a tiny input of Puppy from a seed. */
public final class TinyInput {
  public static void main(String[] args) {
    Random random = new Random(Long.parseLong(args[0]));
    int n = 1 + random.nextInt(8);
    int length = 1 + random.nextInt(5);
    StringBuilder text = new StringBuilder();
    text.append(n).append(' ').append(length).append(' ').append(1 + random.nextInt(n * length));
    for (int i = 0; i < n; i++) {
      text.append(i == 0 ? '\n' : ' ').append(random.nextInt(n * length + 10) - 5);
    }
    System.out.println(text);
  }
}

package movingintervals.drawing;

/** What a picture calls its three kinds of box, in words without markup. */
public record Legend(String stays, String moves, String target) {
  public static final Legend PLAIN = new Legend("stays", "moves", "target");
}

import java.util.HashSet;
import java.util.Scanner;
import java.util.Set;

/** Tries every place for the wall. */
public class Reference {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt();
    int length = in.nextInt();
    int target = in.nextInt();
    Set<Integer> starts = new HashSet<>();
    for (int i = 0; i < n; i++) {
      starts.add(in.nextInt());
    }
    int fewest = n;
    for (int left = 0; left + n * length <= target; left++) {
      int moved = 0;
      for (int slot = 0; slot < n; slot++) {
        moved += starts.contains(left + slot * length) ? 0 : 1;
      }
      fewest = Math.min(fewest, moved);
    }
    System.out.println(fewest);
  }
}

package movingintervals.families.puppy;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import movingintervals.families.common.Hull;
import movingintervals.families.common.Layout;
import movingintervals.families.common.PowerSteps;
import movingintervals.families.common.RemainderShapes;
import movingintervals.families.common.SharedFamilies;
import movingintervals.generators.Family;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import org.apache.commons.lang3.ArrayUtils;

/** The families of Blue Puppy and UFOs. */
public final class PuppyFamilies {
  private PuppyFamilies() {}

  public static Map<String, Family> byName() {
    return SharedFamilies.with(
        PuppyFamilies::frame,
        Map.of(
            "gaps",
            CoversWithHoles::generate,
            "runs",
            RisingRuns::generate,
            "pattern",
            PuppyFamilies::pattern,
            "ties",
            PuppyFamilies::ties,
            "powers",
            PuppyFamilies::powers,
            "outside",
            PuppyFamilies::outside,
            "pincer",
            PuppyFamilies::pincer,
            "chords",
            RisingRuns::chords,
            "wraps",
            WrappingBounds::generate));
  }

  /** Chooses n, "spare", which is n - floor(b / l), then l, then "tail", which is b mod l. */
  private static Layout frame(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 1, Long.MAX_VALUE);
    long spare = p.number("spare", Math.max(0, n - maxTarget), n);
    long slots = n - spare;
    long length = p.number("l", slots == 0 ? 2 : 1, maxTarget / Math.max(1, slots));
    long mostTail = spare == 0 ? 0 : Math.min(length - 1, maxTarget - slots * length);
    return new Layout(
        p, n, length, slots * length + p.number("tail", slots == 0 ? 1 : 0, mostTail));
  }

  /** The UFOs' remainders, from left to right, have one of the shapes. */
  private static Generated pattern(Parameters p) {
    RemainderShapes.Shape shape = p.choice("shape", RemainderShapes.Shape.class);
    int n = p.count("n", 1, Long.MAX_VALUE);
    int width = p.count("width", 1, n);
    long length = RemainderSequence.chooseLength(p, n, 2);
    long[] remainders = RemainderShapes.remainders(shape, n, width, length, p.random());
    long tail = p.number("tail", 0, length - 1);
    int spare = p.count("spare", tail > 0 ? 1 : 0, RemainderSequence.rises(remainders, tail));
    return RemainderSequence.lay(p, remainders, length, tail, spare).finish();
  }

  /** Runs of "weight" UFOs on random levels, with d at a chosen place on the hull. */
  private static Generated ties(Parameters p) {
    int n = p.count("n", 2, Long.MAX_VALUE);
    int weight = p.count("weight", 1, n / 2);
    long length = RemainderSequence.chooseLength(p, n, 1);
    long[] levels = Hull.levels(p, n, length);
    long[] remainders = new long[n];
    for (int i = 0; i < n; i++) {
      remainders[i] = i % weight == 0 ? levels[p.random().index(levels.length)] : remainders[i - 1];
    }
    long tail = levels[p.random().index(levels.length)];
    long[] keys =
        Arrays.stream(ArrayUtils.add(ArrayUtils.addFirst(remainders, 0), tail))
            .map(r -> -r)
            .toArray();
    Hull.Point point = new Hull(keys, IntStream.range(0, keys.length).toArray()).choose(p, n);
    return RemainderSequence.lay(p, remainders, length, tail, point.drops())
        .finishWithAnswer(n - point.kept());
  }

  /** d is just enough for all, or 1 short. */
  private static Generated powers(Parameters p) {
    int n = p.count("n", 2, Long.MAX_VALUE);
    PowerSteps steps = PowerSteps.choose(p, n, Layout.maxTarget(p) / n);
    int rises = RemainderSequence.rises(steps.remainders, 0);
    return RemainderSequence.lay(
            p, steps.remainders, steps.length, 0, p.count("spare", Math.max(0, rises - 1), rises))
        .finish();
  }

  /** No UFO is over the beach, though many touch its ends. */
  private static Generated outside(Parameters p) {
    Layout layout = frame(p);
    layout.fill(
        () ->
            switch (layout.random.index(4)) {
              case 0 -> -layout.length;
              case 1 -> layout.target;
              default -> layout.outside();
            });
    return layout.finishWithAnswer((layout.target + layout.length - 1) / layout.length);
  }

  /** UFOs at least as long as the beach reach in from both ends, and meet or miss by "gap". */
  private static Generated pincer(Parameters p) {
    int n = p.count("n", 2, Long.MAX_VALUE);
    long length = p.number("l", 3, Long.MAX_VALUE);
    long target = p.number("b", 3, length);
    long gap = p.number("gap", 0, 1);
    Layout layout = new Layout(p, n, length, target);
    long leftReach = layout.random.between(1, target - 1 - gap);
    layout.add(leftReach - length);
    layout.add(leftReach + gap);
    layout.fill(
        () ->
            layout.random.oneIn(2)
                ? layout.random.between(0, leftReach) - length
                : layout.random.between(leftReach + gap, target));
    return layout.finishWithAnswer(gap);
  }
}

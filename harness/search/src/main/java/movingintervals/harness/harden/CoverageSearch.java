package movingintervals.harness.harden;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.Traits;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.mutate.CaseTarget;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.search.Case;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.trace.Trace;
import movingintervals.harness.trace.Tracer;
import org.apache.commons.lang3.StringUtils;

/**
 * Traces one solution: on the tests, to see which lines they reach, and on new cases, to fill the
 * {@link Corpus}.
 */
final class CoverageSearch implements CaseTarget {
  private static final double WEIGHT = 0.5;
  private static final long LONGEST_CASE = 4000;
  private static final int LONGEST_LINE = 100;
  private static final int TESTS_BEFORE_THE_LARGEST = 10;

  /** Building with probes cannot be stopped, and takes some seconds in C++. */
  private static final Duration TO_COMPILE = Duration.ofSeconds(2);

  private static final Set<Traits.Syntax> NATIVE = Set.of(Traits.Syntax.C, Traits.Syntax.CPP);

  private static final Duration HEAD_START = Duration.ofSeconds(6);

  private final String name;
  private final Source source;
  private final Lazy<Optional<Tracer>> tracer;
  private final Corpus corpus;
  private final Findings findings;
  private final BooleanSupplier isNeeded;
  private final Queue<Case> waiting;
  private final int tests;
  private final AtomicInteger traced = new AtomicInteger();
  private final Set<Integer> reached = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean isBegun = new AtomicBoolean();
  private volatile Optional<Tracer> ready = Optional.empty();
  private volatile boolean isOver;

  /**
   * New cases are needed only while some program may still be killed. The tests come with the
   * smallest first.
   */
  CoverageSearch(
      String name,
      Source source,
      JudgingMachine machine,
      Problem problem,
      List<Case> tests,
      Corpus corpus,
      Findings findings,
      BooleanSupplier isNeeded) {
    this.name = name;
    this.source = source;
    this.corpus = corpus;
    this.findings = findings;
    this.isNeeded = isNeeded;
    this.tests = tests.size();
    // Some lines, such as those that refill a buffer, need only any one large test.
    List<Case> order = new ArrayList<>(tests);
    Collections.rotate(
        order.subList(Math.min(order.size(), TESTS_BEFORE_THE_LARGEST), order.size()), 1);
    waiting = new ConcurrentLinkedQueue<>(order);
    tracer = new Lazy<>(() -> Tracer.of(machine, problem, source));
  }

  /** Whether it is clear by now if the solution can be traced. */
  boolean isSettled() {
    return isOver || ready.isPresent();
  }

  Optional<Tracer> tracer() {
    return ready;
  }

  @Override
  public double weight() {
    return isOver || (waiting.isEmpty() && ready.isPresent() && !isNeeded.getAsBoolean())
        ? 0
        : WEIGHT;
  }

  /**
   * New cases are of no use before the probes are built, and before it is known what the tests
   * reach.
   */
  @Override
  public Duration headStartOfOwnWork() {
    return HEAD_START;
  }

  @Override
  public boolean doOwnWork(TimeBudget budget) throws IOException {
    if (!isBegun.getAndSet(true)) {
      ready =
          NATIVE.contains(source.language().syntax()) && budget.left().compareTo(TO_COMPILE) < 0
              ? Optional.empty()
              : tracer.get();
      isOver = ready.isEmpty();
    }
    Case test = ready.isPresent() ? waiting.poll() : null;
    if (test != null) {
      boolean isKnown = test.isLarge() && unreached(ready.get()).isEmpty();
      Optional<Trace> trace = isKnown ? Optional.empty() : follow(test);
      trace.ifPresent(one -> reached.addAll(ready.orElseThrow().linesReachedIn(one)));
      traced.addAndGet(isKnown || trace.filter(one -> !one.isCut()).isPresent() ? 1 : 0);
      isOver = ready.get().hasGivenUp();
    }
    return !waiting.isEmpty();
  }

  @Override
  public void tryOn(List<Case> cases, TimeBudget budget) throws IOException {
    for (Case tried : cases) {
      if (ready.isPresent() && tried.bytes() <= LONGEST_CASE && budget.hasTime()) {
        follow(tried);
      }
    }
  }

  @Override
  public boolean takesLargeCases() {
    return false;
  }

  private Optional<Trace> follow(Case input) throws IOException {
    Optional<Trace> trace = ready.orElseThrow().trace(input.input());
    if (input.bytes() <= LONGEST_CASE
        && trace.filter(one -> !one.isCut() && corpus.add(name, input, one)).isPresent()
        && !input.isStored()) {
      findings.addNotable(input);
    }
    return trace;
  }

  /** Lines with only brackets or a keyword hold the code that a compiler adds. */
  private SortedMap<Integer, String> unreached(Tracer known) {
    List<String> text = Source.readable(source.text()).lines().toList();
    SortedMap<Integer, String> lines = new TreeMap<>();
    known.lines().stream()
        .filter(
            line ->
                line >= 1
                    && line <= text.size()
                    && !reached.contains(line)
                    && !text.get(line - 1).matches("[\\s{}();]*((else|do|try)[\\s{]*)?(//.*)?"))
        .forEach(
            line ->
                lines.put(line, StringUtils.abbreviate(text.get(line - 1).strip(), LONGEST_LINE)));
    return lines;
  }

  /** Also traces the new tests, within the budget. It is empty if no test was traced. */
  Optional<LineCoverage> result(List<Case> newTests, TimeBudget budget) throws IOException {
    if (ready.isEmpty() || traced.get() == 0) {
      return Optional.empty();
    }
    Map<Integer, String> lines = unreached(ready.get());
    Set<Integer> left = new HashSet<>(lines.keySet());
    int untraced = tests - traced.get();
    for (Case test : newTests.stream().sorted(Comparator.comparingLong(Case::bytes)).toList()) {
      Optional<Trace> trace =
          left.isEmpty() || !budget.hasTime() ? Optional.empty() : ready.get().trace(test.input());
      trace.ifPresent(one -> left.removeAll(ready.orElseThrow().linesReachedIn(one)));
      untraced += left.isEmpty() || trace.filter(one -> !one.isCut()).isPresent() ? 0 : 1;
    }
    return Optional.of(
        new LineCoverage(
            name,
            lines.entrySet().stream()
                .map(
                    line ->
                        new LineCoverage.Line(
                            line.getKey(), line.getValue(), !left.contains(line.getKey())))
                .toList(),
            untraced));
  }
}

package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.support.Event;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailablePredicate;

/**
 * An accepted solution, and the programs that its slips make of it. Thread-safe once it is bred.
 */
public final class Original implements AcceptedSolutions.Member, AutoCloseable {
  private static final int COMPILATIONS_OF_A_BOARD = 8;

  /** A compiler takes too long over more. */
  private static final int MOST_ON_A_BOARD = 1500;

  private record Board(Switchboard switches, Program program) {}

  private final String name;
  private final Source source;
  private final Program program;
  private final JudgingMachine machine;
  private final Map<Slip, Optional<Program>> built = new ConcurrentHashMap<>();
  private final Map<Slip, Syntax> statements = new LinkedHashMap<>();
  private boolean isPrepared;
  private Optional<Board> board = Optional.empty();
  private Optional<JavaMutants> java = Optional.empty();

  public Original(String name, Source source, Program program, JudgingMachine machine) {
    this.name = name;
    this.source = source;
    this.program = program;
    this.machine = machine;
  }

  public static boolean canBeMutated(Language language) {
    return Dialect.of(language).isPresent();
  }

  /**
   * Finds the slips, and prepares to build their programs.
   *
   * @param works says whether a program passes a test, as one that reads its arguments may not
   */
  public void breed(FailablePredicate<Program, IOException> works) throws IOException {
    Optional<Dialect> dialect = Dialect.of(source.language());
    if (dialect.isEmpty() || isPrepared) {
      return;
    }
    isPrepared = true;
    machine.progress().begin(Event.Step.MAKING_MUTANTS, name);
    Syntax root = Syntax.parse(source.text(), dialect.get(), machine.workspace().newFolder());
    List<Slip> slips = Slips.of(root, dialect.get());
    if (dialect.get() == Dialect.JAVA) {
      JavaMutants inProcess = new JavaMutants(program, source.helpers(), machine.workspace());
      Optional<Program> same = inProcess.compile(source.text());
      if (same.isPresent() && inProcess.isNew(same.get())) {
        java = Optional.of(inProcess);
      } else {
        inProcess.close();
      }
    } else {
      board = buildBoard(root, dialect.get(), slips);
      if (board.isPresent() && !works.test(board.get().program().given(List.of("0")))) {
        board = Optional.empty();
      }
    }
    slips.forEach(slip -> statements.put(slip, Site.statementOf(root.around(slip))));
  }

  @Override
  public String name() {
    return name;
  }

  public Source source() {
    return source;
  }

  public boolean needsACompiler() {
    return Dialect.of(source.language()).equals(Optional.of(Dialect.C));
  }

  @Override
  public Program program() {
    return program;
  }

  @Override
  public Program baseline() {
    return board.map(Board::program).orElse(program);
  }

  /** In the order of the text. */
  public List<Slip> slips() {
    return List.copyOf(statements.keySet());
  }

  public String describe(Slip slip) {
    return name
        + ":"
        + slip.line()
        + ":"
        + slip.column()
        + " -> "
        + StringUtils.abbreviate(slip.after(), 160);
  }

  /** Whether its program takes no compiler process of its own. */
  public boolean isCheap(Slip slip) {
    return java.isPresent() || isSwitched(slip);
  }

  boolean isSwitched(Slip slip) {
    return board.filter(made -> made.switches().holds(slip)).isPresent();
  }

  /** Whether they can be in one program, where neither keeps the other's statement from running. */
  boolean canCombine(Slip one, Slip other) {
    Syntax first = Objects.requireNonNull(statements.get(one));
    Syntax second = Objects.requireNonNull(statements.get(other));
    return isCheap(one) && isCheap(other) && (first.to <= second.from || second.to <= first.from);
  }

  /** None if it does not compile, or compiles to the code of another. */
  public Optional<Program> programOf(Slip slip) throws IOException {
    Optional<Program> known = built.get(slip);
    if (known != null) {
      return known;
    }
    Optional<Program> made = programOf(List.of(slip));
    if (java.isPresent() && made.isPresent() && !java.get().isNew(made.get())) {
      made = Optional.empty();
    }
    return Objects.requireNonNullElse(built.putIfAbsent(slip, made), made);
  }

  Optional<Program> programOf(List<Slip> slips) throws IOException {
    if (isSwitched(slips.get(0))) {
      return board.map(made -> made.program().given(made.switches().argumentsFor(slips)));
    }
    if (java.isPresent()) {
      return java.get().compile(Slip.allMade(slips));
    }
    return compile(Slip.allMade(slips)) instanceof Program made
        ? Optional.of(made)
        : Optional.empty();
  }

  /** Slips that the compiler refuses are taken out until it is content. */
  private Optional<Board> buildBoard(Syntax root, Dialect dialect, List<Slip> slips)
      throws IOException {
    List<Slip> shuffled = new ArrayList<>(slips);
    Collections.shuffle(shuffled, new Random(0));
    Map<Slip, Site> sites = new LinkedHashMap<>();
    for (Slip slip : shuffled.subList(0, Math.min(slips.size(), MOST_ON_A_BOARD))) {
      Site.of(root.around(slip), dialect).ifPresent(site -> sites.put(slip, site));
    }
    for (int round = 0; round < COMPILATIONS_OF_A_BOARD && !sites.isEmpty(); round++) {
      Switchboard switches = new Switchboard(root, dialect, sites);
      Build build = compile(switches.text());
      if (build instanceof Program made) {
        return Optional.of(new Board(switches, made));
      }
      int before = sites.size();
      for (int line : ((Build.Failed) build).blamedLines()) {
        List<Slip> causes = switches.causesOf(line);
        causes.forEach(sites::remove);
        if (causes.size() == 1) {
          built.put(causes.get(0), Optional.empty());
        }
      }
      // A value that had to be a constant is missed only where it is used.
      if (sites.size() == before
          && !sites.values().removeIf(site -> site.use() == Site.Use.VALUE)) {
        break;
      }
    }
    return Optional.empty();
  }

  private Build compile(String text) throws IOException {
    Source changed = source.withContent(text);
    return machine
        .compiler()
        .compile(needsACompiler() ? changed.compiledWith(List.of("-O1", "-w")) : changed);
  }

  @Override
  public void close() throws IOException {
    if (java.isPresent()) {
      java.get().close();
    }
  }
}

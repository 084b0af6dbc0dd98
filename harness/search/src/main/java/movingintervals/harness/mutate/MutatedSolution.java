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
 * An accepted solution, and the programs that its mutations make of it. Thread-safe once it is
 * bred.
 */
public final class MutatedSolution implements AcceptedSolutions.Member, AutoCloseable {
  private static final int COMPILATIONS_OF_SCHEMATA = 8;

  /** A compiler takes too long over more. */
  private static final int MOST_IN_SCHEMATA = 1500;

  private record Schemata(MutantSchemata switches, Program program) {}

  private final String name;
  private final Source source;
  private final Program program;
  private final JudgingMachine machine;
  private final Map<Mutation, Optional<Program>> built = new ConcurrentHashMap<>();
  private final Map<Mutation, SyntaxNode> statements = new LinkedHashMap<>();
  private boolean isPrepared;
  private Optional<Schemata> schemata = Optional.empty();
  private Optional<JavaMutants> java = Optional.empty();

  public MutatedSolution(String name, Source source, Program program, JudgingMachine machine) {
    this.name = name;
    this.source = source;
    this.program = program;
    this.machine = machine;
  }

  public static boolean canBeMutated(Language language) {
    return Dialect.of(language).isPresent();
  }

  /**
   * Finds the mutations, and prepares to build their programs.
   *
   * @param works says whether a program passes a test, as one that reads its arguments may not
   */
  public void prepare(FailablePredicate<Program, IOException> works) throws IOException {
    Optional<Dialect> dialect = Dialect.of(source.language());
    if (dialect.isEmpty() || isPrepared) {
      return;
    }
    isPrepared = true;
    machine.progress().begin(Event.Step.MAKING_MUTANTS, name);
    SyntaxNode root =
        SyntaxNode.parse(source.text(), dialect.get(), machine.workspace().newFolder());
    List<Mutation> mutations = MutationOperators.of(root, dialect.get());
    if (dialect.get() == Dialect.JAVA) {
      JavaMutants inProcess = new JavaMutants(program, source.helpers(), machine.workspace());
      Optional<Program> same = inProcess.compile(source.text());
      if (same.isPresent() && inProcess.isNew(same.get())) {
        java = Optional.of(inProcess);
      } else {
        inProcess.close();
      }
    } else {
      schemata = buildSchemata(root, dialect.get(), mutations);
      if (schemata.isPresent() && !works.test(schemata.get().program().given(List.of("0")))) {
        schemata = Optional.empty();
      }
    }
    mutations.forEach(
        mutation -> statements.put(mutation, MutationSite.statementOf(root.around(mutation))));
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
    return schemata.map(Schemata::program).orElse(program);
  }

  /** In the order of the text. */
  public List<Mutation> mutations() {
    return List.copyOf(statements.keySet());
  }

  public String describe(Mutation mutation) {
    return name
        + ":"
        + mutation.line()
        + ":"
        + mutation.column()
        + " -> "
        + StringUtils.abbreviate(mutation.after(), 160);
  }

  /** Whether its program takes no compiler process of its own. */
  public boolean isCheap(Mutation mutation) {
    return java.isPresent() || isSwitched(mutation);
  }

  boolean isSwitched(Mutation mutation) {
    return schemata.filter(made -> made.switches().holds(mutation)).isPresent();
  }

  /** Whether they can be in one program, where neither keeps the other's statement from running. */
  boolean canCombine(Mutation one, Mutation other) {
    SyntaxNode first = Objects.requireNonNull(statements.get(one));
    SyntaxNode second = Objects.requireNonNull(statements.get(other));
    return isCheap(one) && isCheap(other) && (first.to <= second.from || second.to <= first.from);
  }

  /** None if it does not compile, or compiles to the code of another. */
  public Optional<Program> programOf(Mutation mutation) throws IOException {
    Optional<Program> known = built.get(mutation);
    if (known != null) {
      return known;
    }
    Optional<Program> made = programOf(List.of(mutation));
    if (java.isPresent() && made.isPresent() && !java.get().isNew(made.get())) {
      made = Optional.empty();
    }
    return Objects.requireNonNullElse(built.putIfAbsent(mutation, made), made);
  }

  Optional<Program> programOf(List<Mutation> mutations) throws IOException {
    if (isSwitched(mutations.get(0))) {
      return schemata.map(made -> made.program().given(made.switches().argumentsFor(mutations)));
    }
    if (java.isPresent()) {
      return java.get().compile(Mutation.allMade(mutations));
    }
    return compile(Mutation.allMade(mutations)) instanceof Program made
        ? Optional.of(made)
        : Optional.empty();
  }

  /** Mutations that the compiler refuses are taken out until it is content. */
  private Optional<Schemata> buildSchemata(
      SyntaxNode root, Dialect dialect, List<Mutation> mutations) throws IOException {
    List<Mutation> shuffled = new ArrayList<>(mutations);
    Collections.shuffle(shuffled, new Random(0));
    Map<Mutation, MutationSite> sites = new LinkedHashMap<>();
    for (Mutation mutation : shuffled.subList(0, Math.min(mutations.size(), MOST_IN_SCHEMATA))) {
      MutationSite.of(root.around(mutation), dialect).ifPresent(site -> sites.put(mutation, site));
    }
    for (int round = 0; round < COMPILATIONS_OF_SCHEMATA && !sites.isEmpty(); round++) {
      MutantSchemata switches = new MutantSchemata(root, dialect, sites);
      Build build = compile(switches.text());
      if (build instanceof Program made) {
        return Optional.of(new Schemata(switches, made));
      }
      int before = sites.size();
      for (int line : ((Build.Failed) build).blamedLines()) {
        List<Mutation> causes = switches.causesOf(line);
        causes.forEach(sites::remove);
        if (causes.size() == 1) {
          built.put(causes.get(0), Optional.empty());
        }
      }
      // A value that had to be a constant is missed only where it is used.
      if (sites.size() == before
          && !sites.values().removeIf(site -> site.use() == MutationSite.Use.VALUE)) {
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

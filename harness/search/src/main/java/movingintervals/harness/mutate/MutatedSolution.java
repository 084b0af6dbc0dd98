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

/** An accepted solution and its mutants. Thread-safe after {@link #prepare} has returned. */
public final class MutatedSolution implements AcceptedSolutions.Member, AutoCloseable {
  private static final int COMPILATIONS_OF_SCHEMATA = 8;

  /** With more mutations than this in one program, compiling takes too long. */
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
   * @param works says whether a program passes a test; the {@link MutantSchemata} of a solution
   *     that reads its own arguments may fail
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
      JavaMutants inProcess = new JavaMutants(program, source, machine.workspace());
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

  /** Returns the mutations in source order. */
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

  /** Whether the mutant can be built without starting a compiler process. */
  public boolean isCheap(Mutation mutation) {
    return java.isPresent() || isSwitched(mutation);
  }

  boolean isSwitched(Mutation mutation) {
    return schemata.filter(made -> made.switches().holds(mutation)).isPresent();
  }

  /**
   * Whether two mutations can share one program. Both must be cheap, and their statements must not
   * overlap, because a mutation could stop a statement inside its own from running.
   */
  boolean canCombine(Mutation one, Mutation other) {
    SyntaxNode first = Objects.requireNonNull(statements.get(one));
    SyntaxNode second = Objects.requireNonNull(statements.get(other));
    return isCheap(one) && isCheap(other) && (first.to <= second.from || second.to <= first.from);
  }

  /**
   * Returns the mutant. It is empty if the mutant does not compile, or compiles to the same code as
   * another program.
   */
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
      return java.get().compile(Mutation.applyAll(mutations));
    }
    return compile(Mutation.applyAll(mutations)) instanceof Program made
        ? Optional.of(made)
        : Optional.empty();
  }

  /**
   * Builds one program for many mutations. It removes the mutations that cause compiler errors and
   * compiles again, for a limited number of rounds.
   */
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
      // If a switched value must be a constant, the error is reported where the value is used. So
      // if no error points to a mutation, remove all mutations of values.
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

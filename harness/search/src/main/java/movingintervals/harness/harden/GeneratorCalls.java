package movingintervals.harness.harden;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.CaseSupply;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestSet;

/**
 * Finds generator calls that kill a suspect under every seed that is tried. A test that is such a
 * call stays secret, because its input depends on the seed.
 */
record GeneratorCalls(
    SearchContext context, AcceptedSolutions accepted, TestSeed publicSeed, TestOptions options) {
  private static final int OTHER_SEEDS = 5;
  private static final int CALLS_TRIED = 8;
  private static final int SAMPLES_OF_A_SOURCE = 24;

  /**
   * Draws some small cases from each generator, because the search may have ended before it drew
   * any.
   */
  List<Case> samples(TimeBudget budget) throws IOException {
    List<Case> drawn = new ArrayList<>();
    for (CaseSource source :
        context.sharedSources().stream().filter(one -> !one.isLarge()).toList()) {
      if (budget.hasTime()) {
        source.preparation().run();
      }
      for (long i = 0; i < Math.min(SAMPLES_OF_A_SOURCE, source.count()) && budget.hasTime(); i++) {
        Optional<Case> made = source.cases().apply(i);
        made.filter(one -> one.generatorCall().isPresent()).ifPresent(drawn::add);
      }
    }
    return drawn;
  }

  /**
   * Looks for a generator call that kills the hole's suspect. It tries the calls that made the
   * hole's input and the candidates.
   */
  Optional<TestProposal> killing(PossibleHole hole, List<Case> candidates, TimeBudget budget)
      throws IOException {
    int tried = 0;
    for (Case candidate :
        Stream.concat(Stream.of(hole.killer()), candidates.stream())
            .filter(one -> one.generatorCall().isPresent())
            .distinct()
            .toList()) {
      if (tried < CALLS_TRIED
          && budget.hasTime()
          && (!candidate.isLarge() || hole.killer().isLarge())
          && !TestProposal.writtenOut(candidate).runFast(hole, context).passed()) {
        tried++;
        Optional<TestProposal> call =
            underEverySeed(
                candidate.generatorCall().orElseThrow(),
                hole,
                candidate.isLarge() ? 1 : OTHER_SEEDS);
        if (call.isPresent()) {
          return call;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<TestProposal> underEverySeed(
      GeneratorCall generatorCall, PossibleHole hole, int otherSeeds) throws IOException {
    CaseSupply supply = context.supply();
    String name =
        TestProposal.nameFor(
            FileTrees.name(Path.of(generatorCall.generator()))
                + generatorCall.named()
                + generatorCall.words()
                + hole.suspect().name());
    String stream = TestSet.streamOf(supply.problem(), "secret/" + name);
    Set<Case> instances = new LinkedHashSet<>();
    for (int i = 0; i < 2 + otherSeeds; i++) {
      TestSeed seed = i == 0 ? publicSeed : supply.seed();
      String own = i < 2 ? stream : stream + "/" + i;
      Optional<Case> made;
      try {
        made =
            supply.tryInput(
                RunMode.fastFirst(mode -> generatorCall.source().draw(seed, own, mode))
                    .with(options));
      } catch (Fault unsuitable) {
        return Optional.empty(); // the call's arguments were chosen for narrower bounds
      }
      if (made.isEmpty()
          || hole.suspect().runFast(made.get(), context).passed()
          || (i < 2 && !accepted.agreeOn(made.get()))) {
        return Optional.empty();
      }
      instances.add(made.get());
    }
    // A program's input must vary with the seed, or verify reports it.
    return Optional.of(
            new TestProposal(
                name,
                List.copyOf(instances),
                Optional.of(generatorCall),
                List.of(),
                Optional.empty()))
        .filter(
            any ->
                generatorCall.source() instanceof ShapeSource
                    || instances.stream().map(Case::input).distinct().count() > otherSeeds);
  }
}

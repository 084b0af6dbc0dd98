package movingintervals.harness.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.UserFiles;

/**
 * The files that a package has for contestants, which an export copies unchanged.
 *
 * @param wordings the statement in each language; empty if the statement is in our Markdown, or is
 *     missing
 * @param samples the samples as the statement shows them; empty if it shows the sample tests
 * @param attachments by name
 */
public record Handouts(
    List<StatementSource> wordings, List<Sample> samples, SortedMap<String, Path> attachments) {
  public static final Handouts NONE = new Handouts(List.of(), List.of(), new TreeMap<>());

  /**
   * A sample as contestants see it.
   *
   * @param dialogue replaces the input and the answer. The solution's lines start with '>', and the
   *     jury's lines with '<'
   * @param downloads files that contestants get in place of what is shown, under the keys "in" and
   *     "ans"
   */
  public record Sample(
      String name,
      String input,
      String answer,
      Optional<String> dialogue,
      Map<String, String> downloads) {
    private static final int MAX_MIB = 16;

    public Sample(String name, String input, String answer, Optional<String> dialogue) {
      this(name, input, answer, dialogue, Map.of());
    }

    public Sample withDownload(String extension, Path file) {
      Map<String, String> all = new TreeMap<>(downloads);
      all.put(extension, textOf(file));
      return new Sample(name, input, answer, dialogue, all);
    }

    /** The input, or what the jury says in the dialogue. */
    public String shownInput() {
      return saidBy('<').orElse(input);
    }

    public String shownAnswer() {
      return saidBy('>').orElse(answer);
    }

    public String inputToDownload() {
      return downloads.getOrDefault("in", shownInput());
    }

    public String answerToDownload() {
      return downloads.getOrDefault("ans", shownAnswer());
    }

    private Optional<String> saidBy(char speaker) {
      return dialogue.map(
          text ->
              text.lines()
                  .filter(line -> line.indexOf(speaker) == 0)
                  .map(line -> line.substring(1) + "\n")
                  .collect(Collectors.joining()));
    }

    public static Sample ofDialogue(String name, String dialogue) {
      return new Sample(name, "", "", Optional.of(dialogue));
    }

    public static Sample read(String name, Path input, Path answer) {
      return new Sample(name, textOf(input), textOf(answer), Optional.empty());
    }

    /** Reads a dialogue in the notation of the ICPC format. */
    public static Sample readDialogue(String name, Path file) {
      return ofDialogue(name, textOf(file));
    }

    private static String textOf(Path file) {
      return UserFiles.decode(UserFiles.read(file, MAX_MIB)).replace("\r\n", "\n");
    }
  }

  /**
   * The statement in one language.
   *
   * @param language its ISO 639 code
   * @param sections LaTeX by the names legend, input, output, interaction, scoring and notes
   * @param whole the single statement file of the ICPC format, by its extension; it replaces the
   *     sections
   * @param files the pictures and other files that the statement refers to, by name
   */
  public record StatementSource(
      String language,
      String title,
      Map<String, String> sections,
      Map<String, Data> whole,
      Optional<Data> pdf,
      Map<String, Data> files) {
    public boolean hasSource() {
      return !sections.isEmpty() || !whole.isEmpty();
    }
  }
}

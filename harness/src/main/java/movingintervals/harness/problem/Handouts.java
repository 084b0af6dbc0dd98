package movingintervals.harness.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import movingintervals.harness.support.Data;

/**
 * What a package has ready for contestants, which an export passes on as it is.
 *
 * @param wordings empty where the statement is our Markdown, or missing
 * @param attachments by name
 */
public record Handouts(List<Wording> wordings, SortedMap<String, Path> attachments) {
  public static final Handouts NONE = new Handouts(List.of(), new TreeMap<>());

  /**
   * The statement in one language.
   *
   * @param language its ISO 639 code
   * @param sections LaTeX by the names legend, input, output, interaction, scoring and notes
   * @param whole the ICPC format's one file, in place of sections, by its extension
   * @param files the pictures and the like that it refers to, by name
   */
  public record Wording(
      String language,
      String title,
      Map<String, String> sections,
      Map<String, Data> whole,
      Optional<Data> pdf,
      Map<String, Data> files) {}
}

package movingintervals.harness.problem;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;

/**
 * The content of a contest file, apart from its problems.
 *
 * @param place the file, for messages
 * @param start absent if only the date is known
 * @param rules in Markdown
 * @param settings the settings of the ICPC contest format that only a judge needs, by key
 */
public record ContestInfo(
    Path place,
    String id,
    String name,
    Optional<LocalDate> date,
    Optional<OffsetDateTime> start,
    Optional<Path> logo,
    String rules,
    Map<String, Object> settings) {}

package movingintervals.harness.problem;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;

/**
 * What a contest file says beside its problems.
 *
 * @param place the file, for messages
 * @param start absent if only the date is known
 * @param rules in Markdown
 * @param settings those of the ICPC contest format that only a judge needs, by their keys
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

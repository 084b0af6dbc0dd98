package movingintervals.harness.problem;

import java.util.List;
import java.util.Map;

/**
 * A generator call that a test plan could contain. Each seed gives a different input of the same
 * kind.
 *
 * @param generator the name of a family, or the path of a program
 * @param named a family's arguments
 * @param words a program's arguments, with the placeholder of the seed
 */
public record GeneratorCall(
    InputSource source, String generator, Map<String, String> named, List<String> words) {}

package movingintervals.harness.problem;

import java.util.Optional;
import movingintervals.harness.support.Yaml;

/** Where a problem comes from and who may use it, in the terms of the ICPC package format. */
public record Credits(Optional<String> source, String license, Optional<String> rightsOwner) {
  public static final Credits NONE = new Credits(Optional.empty(), "unknown", Optional.empty());

  public static Credits read(Yaml credits) {
    credits.withKeys("source", "license", "rights_owner");
    String license =
        credits
            .find("license")
            .map(
                name ->
                    name.oneOf(
                        "unknown",
                        "public domain",
                        "cc0",
                        "cc by",
                        "cc by-sa",
                        "educational",
                        "permission"))
            .orElse(NONE.license);
    Optional<String> owner = credits.find("rights_owner").map(Yaml::text);
    if (!license.equals(NONE.license) && owner.isPresent() == license.equals("public domain")) {
      throw credits.fault(
          "the license '"
              + license
              + (owner.isPresent() ? "' allows no" : "' needs a")
              + " rights_owner");
    }
    return new Credits(credits.find("source").map(Yaml::text), license, owner);
  }
}

package ru.ifmo.testlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import movingintervals.testlib.Checking;

/** Runs a checker from the command line: {@code [CLASS] INPUT OUTPUT ANSWER [RESULT [-appes]]}. */
public final class CheckerFramework {
  private static final int FILES = 3;

  /** By exit code. */
  private static final List<String> XML_NAMES =
      List.of("accepted", "wrong-answer", "presentation-error", "fail");

  private CheckerFramework() {}

  /** Without CLASS, it is the Checker-Class in the manifest of a jar on the class path. */
  public static void main(String[] args) {
    try {
      Optional<String> declared =
          declaredChecker().filter(any -> args.length == 0 || !isClass(args[0]));
      Checker checker =
          Class.forName(declared.orElse(args.length == 0 ? "" : args[0]))
              .asSubclass(Checker.class)
              .getConstructor()
              .newInstance();
      runChecker(checker, Arrays.copyOfRange(args, declared.isPresent() ? 0 : 1, args.length));
    } catch (ReflectiveOperationException | ClassCastException | IOException e) {
      System.exit(fail("neither the first argument nor a manifest names a checker's class: " + e));
    }
  }

  private static Optional<String> declaredChecker() throws IOException {
    for (URL address : Collections.list(ClassLoader.getSystemResources(JarFile.MANIFEST_NAME))) {
      try (InputStream manifest = address.openStream()) {
        String name = new Manifest(manifest).getMainAttributes().getValue("Checker-Class");
        if (name != null) {
          return Optional.of(name.strip());
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isClass(String name) {
    return ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null;
  }

  /** Checks, reports, and exits with 0 for OK, 1 for WA, 2 for PE and 3 for FAIL. */
  public static void runChecker(Checker checker, String[] args) {
    System.exit(args.length < FILES ? fail("expected INPUT OUTPUT ANSWER") : check(checker, args));
  }

  private static int check(Checker checker, String[] args) {
    try {
      Outcome outcome = Checking.run(checker, Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
      if (args.length == FILES) {
        System.out.println(outcome.getType() + " " + outcome.getComment());
      } else if (args.length > FILES + 1 && args[FILES + 1].matches("(?i)-appes|-xml")) {
        Files.write(Path.of(args[FILES]), xml(outcome).getBytes(UTF_8));
        return 0;
      } else {
        Files.write(Path.of(args[FILES]), (outcome.getComment() + "\n").getBytes(UTF_8));
      }
      return code(outcome.getType());
    } catch (IOException e) {
      return fail(e.toString());
    }
  }

  private static String xml(Outcome outcome) {
    String comment =
        outcome
            .getComment()
            .codePoints()
            .mapToObj(
                letter ->
                    letter < ' '
                        ? " "
                        : "\"&<".indexOf(letter) < 0
                            ? Character.toString(letter)
                            : "&#" + letter + ";")
            .collect(Collectors.joining());
    return "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<result outcome=\""
        + XML_NAMES.get(code(outcome.getType()))
        + "\" comment=\""
        + comment
        + "\"/>\n";
  }

  private static int code(Outcome.Type type) {
    return switch (type) {
      case OK -> 0;
      case WA -> 1;
      case PE -> 2;
      case FAIL -> 3;
    };
  }

  private static int fail(String reason) {
    System.err.println("FAIL " + reason);
    return code(Outcome.Type.FAIL);
  }
}

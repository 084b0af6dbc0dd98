package movingintervals.harness.language;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Finds the file name that a Java source needs, and the class to start. */
final class JavaNames {
  private static final String NAME = "(\\p{javaJavaIdentifierPart}{1,60})";
  private static final Pattern PUBLIC_CLASS =
      Pattern.compile("^public\\s+(?:final\\s+)?class\\s+" + NAME + "\\b", Pattern.MULTILINE);
  private static final Pattern DEMANDED_NAME =
      Pattern.compile(
          "^\\S+ error: .* is public, should be declared in a file named ([^\\s/]{1,240}\\.java)$",
          Pattern.MULTILINE);

  /** From this release on, main may be an instance method and may take no arguments. */
  private static final int RELAXED_MAIN_RELEASE = 25;

  private JavaNames() {}

  /**
   * Guesses the file name, which usually saves a second compilation. If the guess is wrong, javac's
   * message gives the right name.
   */
  static Optional<String> guessFileName(byte[] source) {
    return firstGroup(PUBLIC_CLASS, new String(source, StandardCharsets.UTF_8))
        .map(name -> name + ".java");
  }

  static Optional<String> fileNameDemandedBy(String compilerMessages) {
    return firstGroup(DEMANDED_NAME, compilerMessages);
  }

  /** The classes that declare a main method, then those that inherit one, by binary name. */
  static List<String> mainClasses(Path folder) throws IOException {
    List<ClassReader> classes = ClassFiles.allIn(folder).stream().map(ClassFiles::reader).toList();
    Set<String> contentForPath = new LinkedHashSet<>();
    classes.stream()
        .filter(JavaNames::hasMain)
        .forEach(one -> contentForPath.add(one.getClassName()));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (ClassReader one : classes) {
        grew |=
            contentForPath.contains(one.getSuperName()) && contentForPath.add(one.getClassName());
      }
    }
    return contentForPath.stream().map(name -> name.replace('/', '.')).toList();
  }

  /** Prefers the public class, then the user's file name, then Main, then a top-level class. */
  static String choose(List<String> mainClasses, String savedAs, Path userFile) {
    String stem = StringUtils.substringBeforeLast(savedAs, ".");
    List<String> preferred =
        List.of(
            stem + "Kt", // where Kotlin puts a top-level function
            stem,
            StringUtils.substringBeforeLast(FileTrees.name(userFile), "."),
            "Main",
            "Solution");
    Comparator<String> byPreference =
        Comparator.comparingInt(
            name -> {
              int rank = preferred.indexOf(name.substring(name.lastIndexOf('.') + 1));
              return rank >= 0 ? rank : preferred.size() + StringUtils.countMatches(name, '$');
            });
    return mainClasses.stream().min(byPreference).orElseThrow();
  }

  private static boolean hasMain(ClassReader reader) {
    boolean[] found = {false};
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] exceptions) {
            found[0] |= name.equals("main") && canStart(access, type);
            return null;
          }
        },
        ClassReader.SKIP_CODE);
    return found[0];
  }

  private static boolean canStart(int access, String type) {
    boolean takesArguments = type.equals("([Ljava/lang/String;)V");
    if (Runtime.version().feature() >= RELAXED_MAIN_RELEASE) {
      return (access & Opcodes.ACC_PRIVATE) == 0 && (takesArguments || type.equals("()V"));
    }
    int publicStatic = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    return takesArguments && (access & publicStatic) == publicStatic;
  }

  private static Optional<String> firstGroup(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().map((MatchResult match) -> match.group(1));
  }
}

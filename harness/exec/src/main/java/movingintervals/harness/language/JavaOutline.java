package movingintervals.harness.language;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a Java source declares and refers to, as the JDK's parser reads it. Syntax errors are
 * ignored here, and the compiler reports them later.
 */
public final class JavaOutline {
  private final String text;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final List<Tree> trees = new ArrayList<>();

  public JavaOutline(String text) {
    this.text = text;
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("text:/Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    JavacTask task =
        (JavacTask)
            Javac.ofThisJdk()
                .getTask(
                    new StringWriter(),
                    null,
                    error -> {},
                    List.of("-proc:none"),
                    null,
                    List.of(file));
    positions = Trees.instance(task).getSourcePositions();
    try {
      unit = task.parse().iterator().next();
      new TreeScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
          if (tree != null) {
            trees.add(tree);
          }
          return super.scan(tree, null);
        }
      }.scan(unit.getTypeDecls(), null);
    } catch (IOException | IllegalStateException | StackOverflowError e) {
      throw Fault.usage("a Java source is nested too deeply to be read");
    }
  }

  /** Empty for the default package. */
  String packageName() {
    return Objects.toString(unit.getPackageName(), "");
  }

  /**
   * The full names of the classes that it may use: those it imports, and any of its own package.
   */
  Stream<String> classesNamed() {
    return Stream.concat(
        unit.getImports().stream().map(one -> one.getQualifiedIdentifier().toString()),
        all(IdentifierTree.class)
            .map(Tree::toString)
            .filter(JavaOutline::isAClass)
            .map(this::qualified));
  }

  public boolean hasMain() {
    return all(MethodTree.class).anyMatch(method -> method.getName().contentEquals("main"));
  }

  /**
   * The full name of the first top-level class that implements an interface of this simple name.
   */
  public Optional<String> implementing(String role) {
    return topLevel()
        .filter(
            type ->
                type.getImplementsClause().stream()
                    .anyMatch(name -> ("." + name).endsWith("." + role)))
        .findFirst()
        .map(type -> qualified(type.getSimpleName().toString()));
  }

  /** The import statements of this source, except those that import from these packages. */
  Stream<String> importsFromOutside(Set<String> packages) {
    return unit.getImports().stream()
        .filter(one -> !liesIn(packages, one.getQualifiedIdentifier()))
        .map((ImportTree one) -> text.substring(start(one), end(one)));
  }

  /** The text of this source's types, edited for one file that joins all of these packages. */
  String typesAmong(Set<String> packages, boolean staysPublic) {
    TreeMap<Integer, Integer> cuts = new TreeMap<>();
    Stream.<Tree>concat(Stream.ofNullable(unit.getPackage()), unit.getImports().stream())
        .forEach(
            line -> cuts.put(start(line), end(line) + (text.startsWith("\n", end(line)) ? 1 : 0)));
    all(MemberSelectTree.class)
        .filter(
            name ->
                isAClass(name.getIdentifier().toString())
                    && isAPackage(packages, name.getExpression()))
        .forEach(name -> cuts.put(start(name), end(name) - name.getIdentifier().length()));
    topLevel()
        .map(ClassTree::getModifiers)
        .filter(modifiers -> !staysPublic && modifiers.getFlags().contains(Modifier.PUBLIC))
        .map(modifiers -> text.lastIndexOf("public", end(modifiers) - "public".length()))
        .forEach(at -> cuts.put(at, at + "public ".length()));
    StringBuilder left = new StringBuilder(text);
    cuts.descendingMap().forEach(left::delete);
    return left.toString().strip();
  }

  private static boolean liesIn(Set<String> packages, Tree name) {
    return name instanceof MemberSelectTree member
        && ((isAClass(member.getIdentifier().toString())
                && isAPackage(packages, member.getExpression()))
            || (isAClass(ClassUtils.getShortClassName(member.getExpression().toString()))
                && liesIn(packages, member.getExpression())));
  }

  private static boolean isAPackage(Set<String> packages, Tree name) {
    return (name instanceof IdentifierTree || name instanceof MemberSelectTree)
        && packages.contains(name.toString());
  }

  /**
   * Decides by the naming convention, because only the compiler could know. A star also counts as a
   * class.
   */
  private static boolean isAClass(String name) {
    return !name.isEmpty() && !Character.isLowerCase(name.charAt(0));
  }

  private String qualified(String name) {
    return packageName().isEmpty() ? name : packageName() + "." + name;
  }

  private Stream<ClassTree> topLevel() {
    return unit.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .map(ClassTree.class::cast);
  }

  private <T extends Tree> Stream<T> all(Class<T> kind) {
    return trees.stream().filter(kind::isInstance).map(kind::cast);
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }
}

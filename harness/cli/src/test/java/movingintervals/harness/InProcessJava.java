package movingintervals.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import movingintervals.harness.support.FileTrees;

/** A jury solution in Java, compiled with fatal warnings and called without a process. */
final class InProcessJava {
  private final Method main;

  InProcessJava(Path source, Path classes) throws Exception {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] arguments = {
      "-Xlint:all", "-Werror", "-proc:none", "-cp", "" + classes, "-d", "" + classes, "" + source
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null);
    main =
        loader
            .loadClass(FileTrees.name(source).replace(".java", ""))
            .getMethod("main", String[].class);
  }

  String run(String input) throws ReflectiveOperationException {
    InputStream in = System.in;
    PrintStream out = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try {
      System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
      System.setOut(new PrintStream(output, true, UTF_8));
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setIn(in);
      System.setOut(out);
    }
    return output.toString(UTF_8);
  }
}

package movingintervals.harness.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.harness.Machine;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.BeforeEach;

/**
 * One small task of each olympiad kind. Each has the subtasks small and large, with 30 and 70
 * points.
 */
abstract class OlympiadTestBase extends PackageTestBase {
  static final List<Double> ALL = List.of(30.0, 70.0);

  private static final String COMMON =
      """
      === statement.md
      Double it.

      {{subtasks}}
      === samples/1.in
      4
      === samples/1.ans
      8
      === tests.yaml
      format: 1
      groups:
        - {name: small, bounds: {n: [1, 9]}, points: 30}
        - {name: large, points: 70}
      tests:
        - {name: least, group: small, input: "1\\n"}
        - {name: nine, group: [large, small], input: "9\\n"}
        - {name: most, input: "99\\n"}
      === problem.yaml
      format: 1
      title: Twice
      input: n(1..99)
      """;

  static final String GRADERS =
      COMMON
          + """
      limits: {time_ms: 2000, memory_mib: 256}
      grader: [grader.c, grader.cpp, twice.h, grader.java, grader.py]
      reference: accepted/c.c
      scores:
        partially_accepted/low.cpp: {small: AC, large: WA}
      === twice.h
      int twice(int n);
      === grader.c
      #include <stdio.h>
      #include "twice.h"
      // BEGIN SECRET
      const char* password = "{{n.max}}";
      // END SECRET
      int main() { int n; scanf("%d", &n); printf("%d\\n", twice(n)); }
      === grader.cpp
      #include <cstdio>
      #include "twice.h"
      int main() { int n; scanf("%d", &n); printf("%d\\n", twice(n)); }
      === attachments/grader.cpp
      #include "twice.h"
      int main() { return twice(1); } // public
      === attachments/twice.c
      int twice(int n) { return 1; }
      === grader.java
      public class grader {
        public static void main(String[] args) {
          int n = new java.util.Scanner(System.in).nextInt();
          if (n > 1000 + 1 && n < 2000 - 1) n = n * 3 + 4;
          System.out.println(new twice().twice(n));
        }
      }
      === grader.py
      import twice
      n = int(input())
      if n > 1000 + 1 and n < 2000 - 1:
          n = n * 3 + 4
      print(twice.twice(n))
      === submissions/accepted/c.c
      #include "twice.h"
      int twice(int n) { return n + n; }
      === submissions/accepted/cpp.cpp
      #include "twice.h"
      int twice(int n) { return 2 * n; }
      === submissions/accepted/java.java
      public class twice {
        int twice(int n) { return n + n; }
        public static void main(String[] args) {}
      }
      === submissions/accepted/py.py
      def twice(n):
          return n + n
      === submissions/partially_accepted/low.cpp
      int twice(int n) { return 2 * n % 20; }
      """;

  /**
   * The first process gets the number, and the second has to repeat it from the first one's word. A
   * long word gives half the points.
   */
  private static final String MESSENGERS =
      """
      reference: accepted/right.sh
      scores: {partially_accepted/long.sh: {small: 15, large: 35}}
      === submissions/accepted/right.sh
      read n; echo $n
      === submissions/partially_accepted/long.sh
      read n; case $n in 000*) echo ${n#000} ;; *) echo 000$n ;; esac
      === submissions/wrong_answer/file.sh
      read n
      for place in /tmp /dev/shm . ..; do
        [ $n = x ] && cat $place/kept 2>&- && exit
        [ $n = x ] || echo $n >$place/kept
      done
      echo x
      """;

  static final String MANAGER =
      COMMON
          + """
      limits: {time_ms: 2000, memory_mib: 256}
      manager: manager.sh
      processes: 2
      """
          + MESSENGERS
          + """
      === manager.sh
      exec 4>"$2" 3<"$1" 6>"$4" 5<"$3"
      read n
      echo $n >&4; read word <&3
      echo $word >&6; read again <&5
      if [ "$again" != $n ]; then echo 0; elif [ ${#word} -gt 2 ]; then echo 0.5; else echo 1; fi
      """;

  static final String TWO_PASSES =
      COMMON
          + """
      limits: {time_ms: 2000, memory_mib: 256}
      interactor: talk.py
      passes: 2
      """
          + MESSENGERS
          + """
      === talk.py
      import sys
      n, *word = open(sys.argv[1]).read().split()
      print(*(word or [n]), flush=True)
      reply = sys.stdin.readline().strip() or "nothing"
      open(sys.argv[2], "w").write(n + " " + reply + "\\n")
      known = open(sys.argv[3]).read()
      assert known in ("", f"{n} {n}\\n")
      if word and reply == n and len(word[0]) > 2:
          print("points 50", file=sys.stderr)
          sys.exit(7)
      sys.exit(int(bool(word) and reply != n))
      === talk.cpp
      #include <fstream>
      #include <iostream>
      std::ofstream out;
      int main(int, char** argv) {
        std::string n, word, reply, known;
        std::ifstream(argv[1]) >> n >> word;
        std::cout << (word.empty() ? n : word) << std::endl;
        std::cin >> reply;
        out.open(argv[2]);
        out << n << " " << reply << "\\n";
        if (std::ifstream(argv[3]) >> known && known != n) return 3;
        if (word.size() > 2 && reply == n) return std::cerr << "points 50\\n", 7;
        return !word.empty() && reply != n;
      }
      """;

  /** An output scores the share that it is of the answer. */
  private static final String SHARES =
      COMMON.replace("points: 30", "points: 30, scoring: each")
          + """
      checker: check.py
      === check.py
      import re, sys
      found, best = (open(path, "rb").read().strip() for path in sys.argv[2:4])
      if not re.fullmatch(rb"[1-9][0-9]{0,5}", found) or int(found) > int(best):
          sys.exit(1)
      if found != best:
          print("points", 100 * int(found) / int(best), file=sys.stderr)
          sys.exit(7)
      === submissions/accepted/program.sh
      read n; echo $((2 * n))
      """;

  static final String POINTS =
      SHARES.replace(
              "checker: check.py",
              """
      checker: check.py
      limits: {time_ms: 2000, memory_mib: 256}
      reference: accepted/program.sh""")
          + """
      === submissions/partially_accepted/half.sh
      read n; case $n in 9) echo 9 ;; 99) echo 0 ;; *) echo $((2 * n)) ;; esac
      """;

  static final String OUTPUTS =
      SHARES.replace(
              "checker: check.py",
              """
      checker: check.py
      output_only: true
      reference: accepted/best
      scores:
        partially_accepted/half: {small: 22.5, large: WA}""")
          + """
      === submissions/accepted/best/least.out
      2
      === submissions/accepted/best/nine.out
      18
      === submissions/accepted/best/most.out
      198
      === submissions/partially_accepted/half/least.out
      2
      === submissions/partially_accepted/half/nine.out
      9
      """;

  @BeforeEach
  void nameTheTask() throws IOException {
    Stream.of("a.c", "a.cpp", "a.py").forEach(Failable.asConsumer(Machine::requireLanguageOf));
    folder = temp.resolve("set/twice");
  }

  /**
   * The points of each submission in each subtask, by the stem of its name. The package has to pass
   * verify.
   */
  Map<String, List<Double>> scores(Path problem) throws IOException {
    Map<String, List<Double>> scores = new TreeMap<>();
    for (JsonNode row :
        contest("verify", problem, "--json").is(0).json().get(0).get("submissions")) {
      scores.put(
          row.get("file").asText().replaceAll(".*/|\\..*", ""),
          row.get("groups").properties().stream()
              .filter(group -> group.getKey().matches("secret/[^/]*(small|large)"))
              .map(group -> group.getValue().get("score").asDouble())
              .toList());
    }
    return scores;
  }

  Path exportedAgain(Path export, String format) throws IOException {
    Path out = Files.createTempDirectory(temp, "again");
    contest("export", export, "--format", format, "--out", out).is(0);
    return out.resolve("twice");
  }
}

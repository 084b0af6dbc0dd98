format: 1
languages:
  shell:
    name: Shell
    extensions: [sh]
    tool: [no-such-shell, sh]
    locate: ["{tool}", -c, "command -v sh"]
    visible: [/usr/share]
    source: solution.sh
    compile: ["{tool}", -n, "{source}"]
    optional_flags: [-u]
    run: ["{tool}", "{dir}/{source}"]
    memory_allowance_mib: 16
    out_of_memory: '^out of space'
    exception: '^fatal: (.*)'
    install: install a POSIX shell
  # Replaces a built-in language, and uses the remaining placeholders.
  java:
    extensions: [java]
    tool: ["{java_home}/bin/javac"]
    source: Main.java
    compile: ["{tool}", -J-XX:+UseSerialGC, -J-XX:TieredStopAtLevel=1, -J-Xmx256m, -d, classes, "{source}"]
    run: ["{java_home}/bin/java", -XX:+UseSerialGC, -XX:-UsePerfData, "-Xmx{memory_mib}m",
          "-Xmn{young_mib}m", -cp, "{dir}/classes", "{main_class}"]
    memory_allowance_mib: 128

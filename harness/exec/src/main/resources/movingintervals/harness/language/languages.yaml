# The built-in languages. docs/languages.md explains the keys.
format: 1
languages:
  java:
    name: Java
    extensions: [java]
    tool: ["{java_home}/bin/javac"]
    source: Main.java
    compile: ["{tool}", -J-XX:+UseSerialGC, -J-XX:TieredStopAtLevel=1, -J-XX:-UsePerfData, -J-Xmx1g,
              -J-Xss64m, -J-Duser.language=en, -encoding, UTF-8, -proc:none, -nowarn, -d, classes, "{sources}"]
    # A small young generation leaves nearly the whole heap for one large array. With reserved stack
    # pages, the JVM spends hundreds of MiB on a stack overflow before it reports one.
    run: ["{java_home}/bin/java", -XX:+UseSerialGC, -XX:-UsePerfData, -XX:+DisplayVMOutputToStderr,
          -Xlog:disable, -Xss64m, "-Xms{memory_mib}m", "-Xmx{memory_mib}m", "-Xmn{young_mib}m",
          -XX:StackReservedPages=0, -Dfile.encoding=UTF-8, -DONLINE_JUDGE=true, -Djava.io.tmpdir=.,
          -cp, "{dir}/classes", "{main_class}"]
    memory_allowance_mib: 128
    out_of_memory: &jvm-out-of-memory '(^|Exception in thread "[^"]{0,99}" |Exception: |Caused by: )java\.lang\.OutOfMemoryError(?!: unable to create)'
    exception: &jvm-exception '(?:Exception in thread "[^"]{0,99}" |^Caused by: )(.+)'
    install: install a full JDK, not only a runtime
  c:
    name: C
    extensions: [c]
    tool: [gcc, clang, cc]
    source: solution.c
    compile: ["{tool}", -O2, -std=gnu17, -pipe, -pthread, -DONLINE_JUDGE, -I., -o, program, "{sources}", -lm]
    run: ["{dir}/program"]
    exception: '(Assertion .{0,300} failed)'
    install: install gcc
  cpp:
    name: C++
    extensions: [cpp, cc, cxx, c++, C]
    tool: [g++, clang++, c++]
    source: solution.cpp
    compile: ["{tool}", -O2, -std=gnu++20, -pipe, -pthread, -DONLINE_JUDGE, -I., -o, program, "{sources}"]
    # Loading the C++ library takes longer than a small case does. Some systems have no static one.
    optional_flags: [-static-libstdc++, -static-libgcc]
    run: ["{dir}/program"]
    out_of_memory: 'terminat.{0,99}std::bad_alloc'
    exception: "(?:instance of '|uncaught exception of type )([^']+)|(Assertion .{0,300} failed)"
    install: install g++
  python:
    name: Python
    extensions: [py, py3]
    tool: [pypy3, python3]
    # PyPy is several releases of the language behind, and seldom has the user's packages.
    fallback_tool: [python3]
    # Prints the real interpreter, then the package folders of a virtual environment or of
    # pip install --user.
    locate:
      - "{tool}"
      - -E
      - -c
      - |
        import os, sys
        print(os.path.realpath(sys.executable))
        for path in sys.path:
            if path.endswith("-packages") and not path.startswith(sys.base_prefix + "/"):
                print(path)
    source: solution.py
    compile: ["{tool}", -I, -m, py_compile, "{source}"]
    # Each module is really imported, because a package may be visible to all interpreters but load
    # in only one.
    list_missing:
      - "{tool}"
      - -c
      - |
        import os, sys
        del sys.path[0]
        import ast
        def imports(node):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module
            elif isinstance(node, ast.If) and "'__main__'" not in ast.dump(node.test):
                pass  # an import for debugging, most likely
            elif not isinstance(node, ast.Try):
                for child in ast.iter_child_nodes(node):
                    yield from imports(child)
        own, names = set(), set()
        for folder, folders, files in os.walk(sys.argv[1]):
            own.update(folders, (file[:-3] for file in files if file.endswith(".py")))
            for file in files:
                if file.endswith(".py"):
                    with open(os.path.join(folder, file), "rb") as source:
                        names.update(imports(ast.parse(source.read())))
        report, sys.stdout = sys.stdout, sys.stderr
        for name in sorted(names):
            try:
                name.split(".")[0] in own or __import__(name)
            except Exception:
                print(name, file=report, flush=True)
      - "{dir}"
    run: ["{tool}", -B, "{dir}/{source}"]
    out_of_memory: '^[\w.]*MemoryError\b'
    exception: '^([\w.]+(?:Error|Exception|Iteration)\b.*)'
    install: install pypy3 or python3
  kotlin:
    name: Kotlin
    extensions: [kt]
    tool: [kotlinc]
    # Each distribution wraps the compiler in a script. The JVM's class path shows the real one.
    locate: [/bin/sh, -c, '"$0" -J-XshowSettings:properties -J--dry-run 2>&1 |
             sed -n "s|^ *java.class.path = \(.*\)/lib/kotlin-preloader.jar.*|\1/bin/kotlinc|p"', "{tool}"]
    source: Main.kt
    compile: ["{tool}", -J-XX:+UseSerialGC, -J-XX:TieredStopAtLevel=1, -J-XX:-UsePerfData, -J-Xmx1g,
              -J-Xss64m, -nowarn, -d, classes, "{sources}"]
    run: ["{java_home}/bin/java", -XX:+UseSerialGC, -XX:-UsePerfData, -XX:+DisplayVMOutputToStderr,
          -Xlog:disable, -Xss64m, "-Xms{memory_mib}m", "-Xmx{memory_mib}m", "-Xmn{young_mib}m",
          -XX:StackReservedPages=0, -Dfile.encoding=UTF-8, -DONLINE_JUDGE=true, -Djava.io.tmpdir=.,
          -cp, "{dir}/classes:{tool_home}/lib/kotlin-stdlib.jar", "{main_class}"]
    memory_allowance_mib: 128
    out_of_memory: *jvm-out-of-memory
    exception: *jvm-exception
    install: install kotlinc
  rust:
    name: Rust
    extensions: [rs]
    tool: [rustc]
    locate: [/bin/sh, -c, 'root=$("$0" --print sysroot) && echo "$root/bin/rustc"', "{tool}"]
    source: solution.rs
    compile: ["{tool}", -O, --edition=2021, --cfg, ONLINE_JUDGE, -A, warnings, -o, program, "{source}"]
    run: ["{dir}/program"]
    out_of_memory: '^memory allocation of \d+ bytes failed'
    exception: '(panicked at .*(?::\n.*)?|has overflowed its stack)'
    install: install rustc
  go:
    name: Go
    extensions: [go]
    tool: [go]
    locate: [/bin/sh, -c, 'root=$("$0" env GOROOT) && echo "$root/bin/go"', "{tool}"]
    # Go ships its library as source, and building that for each program would take ten seconds.
    prepare: [/bin/sh, -c, 'CGO_ENABLED=0 GOCACHE=$PWD/cache "$0" build -trimpath bufio container/heap
              container/list fmt io/ioutil math/big math/rand sort', "{tool}"]
    source: solution.go
    compile: [/bin/sh, -c, 'export CGO_ENABLED=0 GOCACHE=$TMPDIR/cache; cp -R "$1/cache" "$GOCACHE" &&
              shift && "$0" build -trimpath -o program "$@" && rm -rf "$GOCACHE"',
              "{tool}", "{prepared}", "{sources}"]
    run: ["{dir}/program"]
    out_of_memory: '^fatal error: (runtime: )?out of memory'
    exception: '^(?:panic|fatal error): (.+)'
    install: install go
  # The languages below are here because other tools' packages use them.
  shell:
    name: Shell
    extensions: [sh, bash]
    tool: [bash]
    source: solution.sh
    compile: ["{tool}", -n, "{source}"]
    run: ["{tool}", "{dir}/{source}"]
    install: install bash
  python2:
    name: Python 2
    extensions: [py2]
    tool: [pypy2, pypy, python2, python2.7]
    locate: ["{tool}", -E, -s, -c, "import sys; sys.version_info[0] == 2 and sys.stdout.write(sys.executable)"]
    source: solution.py
    compile: ["{tool}", -m, py_compile, "{source}"]
    run: ["{tool}", -B, "{dir}/{source}"]
    out_of_memory: '^MemoryError\b'
    exception: '^([\w.]+(?:Error|Exception|Iteration)\b.*)'
    install: install python2
  checktestdata:
    name: Checktestdata
    extensions: [ctd]
    tool: [pyctd, checktestdata]
    source: validator.ctd
    worker: python
    # The validator is converted to Python, so that a worker can run it. The C++ version of the tool
    # cannot convert it, so a Python script calls that tool instead.
    compile: [/bin/sh, -c, '"$0" --convert validator.py "$1" || echo "import subprocess, sys;
              sys.exit(43 if subprocess.call([\"$0\", sys.path[0] + \"/$1\"], stdout=2) else 42)" >validator.py',
              "{tool}", "{source}"]
    run: [python3, "{dir}/validator.py"]
    install: install checktestdata, as with 'pip install checktestdata'
  viva:
    name: VIVA
    extensions: [viva]
    tool: [verifyproblem]
    locate: [/bin/sh, -c, 'ls "${0%/*}"/../lib/python*/*-packages/problemtools/support/viva.jar', "{tool}"]
    source: validator.viva
    run: [/bin/sh, -c, '"$0" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar "$1" "$2" /dev/stdin >&2 && exit 42',
          "{java_home}/bin/java", "{tool}", "{dir}/{source}"]
    install: install problemtools, which has viva.jar
  scripts:
    name: Build and run scripts
    extensions: [run]
    # The scripts may use Python, so Python must be visible in the sandbox.
    tool: [python3, sh]
    locate: [/bin/sh, -c, '"$0" -I -c "import os, sys; print(os.path.realpath(sys.executable))" 2>&- || echo "$0"', "{tool}"]
    visible: ["{java_home}"]
    source: run
    compile: [/bin/sh, -c, '{ [ ! -f build ] || ./build; } && { [ -x run ] || ! echo "there is no run script" >&2; }']
    run: ["{dir}/run"]

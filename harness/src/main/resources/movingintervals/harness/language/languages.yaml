# The built-in languages. docs/languages.md explains the keys.
format: 1
languages:
  java:
    name: Java
    extensions: [java]
    tool: ["{java_home}/bin/javac"]
    source: Main.java
    compile: ["{tool}", -J-XX:+UseSerialGC, -J-XX:TieredStopAtLevel=1, -J-XX:-UsePerfData, -J-Xmx1g,
              -J-Xss64m, -J-Duser.language=en, -encoding, UTF-8, -proc:none, -nowarn, -d, classes, "{source}"]
    # A small young generation leaves nearly the whole heap for one large array.
    run: ["{java_home}/bin/java", -XX:+UseSerialGC, -XX:-UsePerfData, -XX:+DisplayVMOutputToStderr,
          -Xlog:disable, -Xss64m, "-Xms{memory_mib}m", "-Xmx{memory_mib}m", "-Xmn{young_mib}m",
          -Dfile.encoding=UTF-8, -cp, "{dir}/classes", "{main_class}"]
    memory_allowance_mib: 128
    out_of_memory: '(^|Exception in thread "[^"]{0,99}" |Exception: |Caused by: )java\.lang\.OutOfMemoryError(?!: unable to create)'
    exception: '(?:Exception in thread "[^"]{0,99}" |^Caused by: )(.+)'
    install: install a full JDK, not only a runtime
  c:
    name: C
    extensions: [c]
    tool: [gcc, clang, cc]
    source: solution.c
    compile: ["{tool}", -O2, -std=gnu17, -pipe, -pthread, -o, program, "{source}", -lm]
    run: ["{dir}/program"]
    exception: '(Assertion .{0,300} failed)'
    install: install gcc
  cpp:
    name: C++
    extensions: [cpp, cc, cxx, c++]
    tool: [g++, clang++, c++]
    source: solution.cpp
    compile: ["{tool}", -O2, -std=gnu++20, -pipe, -pthread, -o, program, "{source}"]
    # Loading the C++ library takes longer than a small case does. Not every system has it static.
    optional_flags: [-static-libstdc++, -static-libgcc]
    run: ["{dir}/program"]
    out_of_memory: 'terminat.{0,99}std::bad_alloc'
    exception: "(?:instance of '|uncaught exception of type )([^']+)|(Assertion .{0,300} failed)"
    install: install g++
  python:
    name: Python
    extensions: [py, py3]
    tool: [pypy3, python3]
    locate: ["{tool}", -I, -c, "import os, sys; print(os.path.realpath(sys.executable))"]
    source: solution.py
    compile: ["{tool}", -I, -m, py_compile, "{source}"]
    run: ["{tool}", -B, "{dir}/{source}"]
    out_of_memory: '^[\w.]*MemoryError\b'
    exception: '^([\w.]+(?:Error|Exception|Iteration)\b.*)'
    install: install pypy3 or python3

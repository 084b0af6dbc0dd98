"""Runs one Python program on many cases, each in a fork of this interpreter.

It uses the same messages as Worker.java.
"""

import atexit
import contextlib
import gc
import os
import sys
import types

HELLO = 0x4D6F7665
MAX_OUTPUT_BYTES = 1 << 20

requests = os.fdopen(os.dup(0), "rb")
replies = os.fdopen(os.dup(1), "wb")


def read_int() -> int:
    digits = requests.read(4)
    if not digits:
        os._exit(0)
    return int.from_bytes(digits, "big")


def read_bytes() -> bytes:
    return requests.read(read_int())


def spelt(number: int) -> bytes:
    return number.to_bytes(4, "big")


def sized(content: bytes) -> bytes:
    return spelt(len(content)) + content


def import_ahead(code: types.CodeType, own_folder: str) -> None:
    """Imports the program's libraries in advance. Skips its own modules, which may do anything."""
    import dis

    for step in dis.get_instructions(code):
        if step.opname == "IMPORT_NAME":
            own = os.path.join(own_folder, step.argval.partition(".")[0])
            if not os.path.exists(own) and not os.path.exists(own + ".py"):
                try:
                    __import__(step.argval)
                except (ImportError, ValueError):
                    continue  # the program will get the same error itself


def run(code: types.CodeType, main: types.ModuleType) -> int:
    """Runs the program and the interpreter's shutdown steps, and returns the exit code."""
    status = 0
    try:
        exec(code, main.__dict__)  # noqa: S102
    except SystemExit as ending:
        status = ending.code if isinstance(ending.code, int) else int(ending.code is not None)
    except BaseException:  # noqa: BLE001
        status = 1
    if "threading" in sys.modules:
        sys.modules["threading"]._shutdown()
    atexit._run_exitfuncs()
    for stream in [sys.stdout, sys.__stdout__, *main.__dict__.values()]:
        if type(stream).__module__ == "_io" and stream:
            with contextlib.suppress(ValueError):  # closed or detached
                stream.flush()
    return status & 0xFF


def collect(path: str, given: "set[str]", made: "list[bytes]") -> None:
    """Collects the files that a case made, and removes all that it left."""
    if os.path.isdir(path) and not os.path.islink(path):
        for name in os.listdir(path):
            collect(path + "/" + name, given, made)
        os.rmdir(path)
        return
    if path not in given and os.path.isfile(path):
        with open(path, "rb") as file:
            made.append(sized(os.fsencode(path)) + sized(file.read()))
    os.remove(path)


def unnamed_file() -> int:
    descriptor = os.open(".case", os.O_RDWR | os.O_CREAT)
    os.remove(".case")
    return descriptor


def refill(descriptor: int, content: bytes) -> None:
    os.ftruncate(descriptor, 0)
    os.pwrite(descriptor, content, 0)
    os.lseek(descriptor, 0, os.SEEK_SET)


def content_of(descriptor: int) -> bytes:
    return os.pread(descriptor, min(os.fstat(descriptor).st_size, MAX_OUTPUT_BYTES + 1), 0)


def serve_one(code: types.CodeType, main: types.ModuleType, fixtures: "set[str]") -> None:
    read_int()
    sys.argv[1:] = [read_bytes().decode() for _ in range(read_int())]
    refill(0, read_bytes())
    refill(1, b"")
    given = set()
    for _ in range(read_int()):
        path, content = read_bytes().decode(), read_bytes()
        given.add(path)
        if path.endswith("/"):
            os.makedirs(path, exist_ok=True)
        else:
            with open(path, "wb") as file:
                file.write(content)
    child = os.fork()
    if child == 0:
        status = 1
        try:
            os.close(requests.fileno())
            os.close(replies.fileno())
            sys.modules["__main__"] = main
            status = run(code, main)
        finally:
            os._exit(status)
    ending = os.waitpid(child, 0)[1]
    status = os.WEXITSTATUS(ending) if os.WIFEXITED(ending) else 128 + os.WTERMSIG(ending)
    made: list[bytes] = []
    for name in set(os.listdir(".")) - fixtures:
        collect(name, given, made)
    word, output = str(status).encode(), content_of(1)
    if len(output) + sum(map(len, made)) > MAX_OUTPUT_BYTES:
        word, output, made = b"long", b"", []
    words = spelt(1) + sized(word)
    replies.write(words + sized(output) + spelt(len(made)) + b"".join(made) + b"\1")
    replies.flush()


def serve(script: str) -> None:
    os.dup2(unnamed_file(), 0)
    os.dup2(unnamed_file(), 1)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    with open(script, "rb") as file:
        code = compile(file.read(), script, "exec", dont_inherit=True)
    sys.path[0] = os.path.dirname(script)
    sys.argv[0] = script
    import_ahead(code, sys.path[0])
    main = types.ModuleType("__main__")
    main.__file__ = script
    fixtures = set(os.listdir("."))
    gc.collect()
    if hasattr(gc, "freeze"):
        gc.freeze()  # otherwise garbage collection in a child would copy every page
    replies.write(spelt(HELLO))
    replies.flush()
    while True:
        serve_one(code, main, fixtures)


serve(sys.argv[1])

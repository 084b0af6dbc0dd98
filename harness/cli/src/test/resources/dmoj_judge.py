"""Runs dmoj-cli with a compiler that may read the JDK's settings, which Debian keeps in /etc."""

import glob
import importlib

# The executors take their settings as they are imported.
importlib.import_module("dmoj.judgeenv").load_env(cli=True)
rules = importlib.import_module("dmoj.cptbox.filesystem_policies")
java = importlib.import_module("dmoj.executors.java_executor").JavaExecutor
java.compiler_read_fs = [rules.RecursiveDir(path) for path in glob.glob("/etc/java*")]
cli = importlib.import_module("dmoj.cli")
# It does not print the points of a test by itself.
cli.LocalPacketManager.test_case_status_packet = lambda *given: print("points:", given[-1].points)
cli.main()

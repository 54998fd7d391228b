"""`python -m groth` is the command, for an environment whose scripts are not on PATH."""

import os
import signal
import subprocess
import sys
from importlib.metadata import files

if __name__ == "__main__":
    found = [file for file in files("groth") or [] if file.name in ("groth", "groth.exe")]
    if not found:
        sys.exit("the groth command was not installed with this package")
    path = os.path.normpath(str(found[0].locate()))
    if sys.platform == "win32":
        sys.exit(subprocess.call([path, *sys.argv[1:]]))
    # Python ignores this signal, and the command would inherit that.
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    os.execv(path, ["groth", *sys.argv[1:]])

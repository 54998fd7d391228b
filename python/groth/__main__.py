"""`python -m groth` is the command, for an environment whose scripts are not on PATH."""

import os
import signal
import subprocess
import sys

from ._command import path

if __name__ == "__main__":
    if sys.platform == "win32":
        sys.exit(subprocess.call([path(), *sys.argv[1:]]))
    # Python ignores this signal, and the command would inherit that.
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    os.execv(path(), ["groth", *sys.argv[1:]])

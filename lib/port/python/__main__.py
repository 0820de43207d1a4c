"""Finds and describes a project's enums: python <this folder> <request> <report> <progress>.

The three are JSON files. The report goes to a file so that nothing a module prints can spoil it.
"""

import os
import sys

if __name__ == "__main__":
    # The project may be on PYTHONPATH, with a file that is named like a standard module. The
    # standard library comes first while our own modules are imported.
    users_path = sys.path[1:]
    sys.path.insert(1, os.path.dirname(os.__file__))
    from pyenum_port.main import main

    # From here on, a module sees what `python -c "import module"` would show it.
    arguments, sys.argv[:] = sys.argv[1:], [""]
    sys.path[:] = [os.getcwd(), *users_path]
    main(*arguments)

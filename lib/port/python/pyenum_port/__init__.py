"""The Python half of `pyenum port`. `run.py` takes a request through these stages:

1. `find` lists the modules that the targets select.
2. `index` reads their source, and tells which of them may define an enum.
3. `load` builds the enums, by import or else from source.
4. `describe` turns each enum into a record of the report.
5. `conclude` adds what went wrong, and how much that matters.

`guards` limits what the project's code may do in stages 3 and 4, and `files` serves them all.
"""

"""Stage 2: what the source says, without running any of it.

`source` parses a file once, `scopes` lists the statements that bind each name, `names` follows a
name through imports, and `likelihood` tells whether it stands for an enum. `outline` is a quick
view of the same index.
"""

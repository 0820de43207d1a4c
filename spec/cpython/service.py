"""JSON as a Python service would write it, with the name of each member beside it."""

import enum
import json

Http = enum.IntEnum("Http", {"OK": 200, "NOT_FOUND": 404})
Status = enum.StrEnum("Status", "NEW IN_PROGRESS")
Bits = enum.IntFlag("Bits", "A B")
members = [Http.NOT_FOUND, Status.IN_PROGRESS, Bits.A | Bits.B, Bits(0), Bits.A | 8, ~Bits.A]

json.dumps([{"enum": type(m).__name__, "member": m, "repr": repr(m)} for m in members])

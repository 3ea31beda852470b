"""From frame rows to rows of estimates, with their intervals and warnings, and the gate that judges those."""

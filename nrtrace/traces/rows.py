"""The rows that a reader has collected and not yet handed on."""

from array import array

import numpy as np

from nrtrace.pictures.batch import Layout, Tables, to_columns


class PendingRows:
    """Row-major cells per table. Those before `marks` belong to elements under the root that have been closed."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.cells = {table: array("i") for table in self.layout}
        self.marks = dict.fromkeys(self.layout, 0)
        self.open_elements: list[str] = []  # below the root, where the scanner stopped

    def mark(self) -> int:
        """Count all rows as complete, and return the number of cells."""
        self.marks = {table: len(cells) for table, cells in self.cells.items()}
        return sum(self.marks.values())

    def take(self) -> Tables:
        """The complete rows. Any others are dropped."""
        tables = {}
        for table, cells in self.cells.items():
            complete = np.array(cells, np.int32)[: self.marks[table]]
            tables[table] = to_columns(complete, self.layout[table])
            del cells[:]  # in place, as the functions of fields.py hold on to it
        self.mark()
        return tables

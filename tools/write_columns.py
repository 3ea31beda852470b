"""Writes docs/columns.md from the catalogue. A test checks that the two agree.

python tools/write_columns.py > docs/columns.md
"""

from nrtrace.codecs.catalogue import SECTIONS

print("# Columns\n\nMade from the catalogue by `tools/write_columns.py`. [Features](features.md) has the conventions.")
for title, columns in SECTIONS.items():
    print(f"\n## {title}\n\n| column | unit | meaning |\n|---|---|---|")
    for column in columns:
        print(f"| `{column.name}` | {column.unit} | {column.meaning} |")

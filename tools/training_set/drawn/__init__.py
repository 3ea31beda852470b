"""Sources that are drawn rather than filmed. A scene yields BGR images without end."""

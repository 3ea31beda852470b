"""`python -m nrtrace` is the `nrtrace` command."""

from nrtrace.cli import main

if __name__ == "__main__":
    main()

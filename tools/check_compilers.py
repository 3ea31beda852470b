"""Compiles the native core with clang, and with MinGW for Windows, and checks that each exports what Python calls."""

import re
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

NATIVE = Path(__file__).parent.parent / "nrtrace" / "_native"
FLAGS = ["-std=c++17", "-Wall", "-Werror", "-shared"]
# By compiler: its own flags, and the command that lists a library's exports.
COMPILERS = {
    "clang++": (["-fPIC", "-fvisibility=hidden"], ["nm", "--dynamic", "--defined-only"]),
    "x86_64-w64-mingw32-g++": (["-static"], ["x86_64-w64-mingw32-objdump", "--private-headers"]),
}


def function_names(text: str) -> set[str]:
    return set(re.findall(r"\bnr_\w+", text))


def check(compiler: str) -> str:
    own_flags, list_exports = COMPILERS[compiler]
    with tempfile.TemporaryDirectory() as folder:
        library = Path(folder, "core.dll")
        subprocess.run([compiler, *FLAGS, *own_flags, *NATIVE.rglob("*.cpp"), "-o", library], check=True)
        exported = function_names(subprocess.check_output([*list_exports, library], text=True))
    missing = function_names((NATIVE / "__init__.py").read_text()) - exported
    if missing:
        raise SystemExit(f"{compiler} does not export {', '.join(sorted(missing))}")
    return f"{compiler}: {len(exported)} functions exported"


if __name__ == "__main__":
    with ThreadPoolExecutor() as pool:
        print(*pool.map(check, COMPILERS), sep="\n")

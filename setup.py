"""Builds the native core. It is optional: without a compiler nrtrace reads XML through lxml.

The core is a plain shared library that ctypes loads, so one wheel for each platform serves every Python version.
"""

import os
import sys
from glob import glob

from setuptools import Extension, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_ext import build_ext

SUFFIX = ".dll" if sys.platform == "win32" else ".so"
MSVC_FLAGS = ["/std:c++17", "/O2", "/EHsc", "/utf-8"]
OTHER_FLAGS = ["-std=c++17", "-O3", "-g0", "-fvisibility=hidden"]


class BuildPlainLibrary(build_ext):
    """With no Python version in its name, no module to initialise, and no link to Python."""

    def get_ext_filename(self, fullname: str) -> str:
        return os.path.join(*fullname.split(".")) + SUFFIX

    def get_export_symbols(self, ext: Extension) -> list[str]:
        return []

    def get_libraries(self, ext: Extension) -> list[str]:
        return []

    def build_extension(self, ext: Extension) -> None:
        ext.extra_compile_args = MSVC_FLAGS if self.compiler.compiler_type == "msvc" else OTHER_FLAGS
        super().build_extension(ext)


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        *_, platform = super().get_tag()
        return "py3", "none", platform


setup(
    cmdclass={"build_ext": BuildPlainLibrary, "bdist_wheel": WheelForAnyPython},
    ext_modules=[
        Extension(
            "nrtrace._native._core",
            sorted(glob("nrtrace/_native/**/*.cpp", recursive=True)),
            depends=sorted(glob("nrtrace/_native/**/*.h", recursive=True)),
            language="c++",
            optional=not os.environ.get("CIBUILDWHEEL"),  # a wheel to be published must have it
        )
    ],
)

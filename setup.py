"""Builds the native core. It is optional: without a compiler nrtrace reads XML through lxml."""

import sys
from glob import glob

from setuptools import Extension, setup

FLAGS = ["/std:c++17", "/O2"] if sys.platform == "win32" else ["-std=c++17", "-O3", "-g0", "-fvisibility=hidden"]

setup(
    ext_modules=[
        Extension(
            "nrtrace._native._core",
            sorted(glob("nrtrace/_native/**/*.cpp", recursive=True)),
            depends=sorted(glob("nrtrace/_native/**/*.h", recursive=True)),
            extra_compile_args=FLAGS,
            language="c++",
            optional=True,
        )
    ]
)

#!/usr/bin/env bash
# Installs the committed tree outside the checkout, and uses it: as an audited wheel with the lowest versions that
# pyproject.toml allows and no compiler on the path; from a git URL; and from source with no compiler.
set -euo pipefail
unset PYTHONDONTWRITEBYTECODE  # pip is told not to compile all of TensorFlow, so what is used must be cached
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

install() { env/bin/pip install --quiet --no-compile "$@"; }

main_job() {
    env/bin/nrtrace --version | grep native
    env/bin/nrtrace features "$root/examples/hevc.xml" -o feats.parquet
    env/bin/nrtrace predict feats.parquet "$root/examples/video.mp4" | grep vmaf_high
    rm feats.parquet
}

python3 -m venv env
install auditwheel patchelf pytest hypothesis
env/bin/pip wheel --quiet --no-deps --wheel-dir built "git+file://$root"
PATH="$work/env/bin:$PATH" auditwheel repair --wheel-dir wheels built/nrtrace-*.whl 2>/dev/null
ls wheels/nrtrace-*-py3-none-manylinux*.whl

sed -nE 's/^    "([a-z0-9-]+)>=(.*)",$/\1==\2/p' "$root/pyproject.toml" >lowest.txt
grep -q "^av==" lowest.txt
PATH="$work/env/bin" install --only-binary :all: --constraint lowest.txt wheels/*.whl
main_job
PATH="$work/env/bin" pytest --quiet --disable-warnings -p no:cacheprovider "$root"/tests/test_{every_command,released}.py

install --no-deps --force-reinstall "git+file://$root"
main_job

CC=false CXX=false install --no-cache-dir --no-deps --force-reinstall "git+file://$root"
env/bin/nrtrace --version | grep "lxml only"
env/bin/nrtrace predict "$root/examples/hevc.xml" | grep vmaf_high
echo "installs work"

#!/usr/bin/env bash
# Installs the committed tree into empty environments, from a wheel and from a git URL, and uses it from elsewhere.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp "$root/examples/hevc.xml" trace.xml

install() { env/bin/pip install --quiet --constraint "$root/constraints.txt" "$@"; }

python3 -m venv env
env/bin/pip wheel --quiet --no-deps --wheel-dir wheels "git+file://$root"
for origin in wheels/nrtrace-*.whl "git+file://$root"; do
    python3 -m venv --clear env
    install "$origin"
    env/bin/nrtrace --version | grep native
    env/bin/nrtrace features trace.xml -o feats.parquet
    env/bin/nrtrace crossval --metric vifp | grep baseline
    env/bin/nrtrace predict feats.parquet | grep vmaf_high
    env/bin/nrtrace report "$root/examples/video.mp4" -o report.html
    grep -q "Estimated quality" report.html
    rm feats.parquet report.html
done

# With no compiler it still installs, and reads XML through lxml.
CC=false CXX=false install --no-cache-dir --no-deps --force-reinstall "git+file://$root"
env/bin/nrtrace --version | grep "lxml only"
env/bin/nrtrace predict trace.xml | grep vmaf_high
echo "installs work"

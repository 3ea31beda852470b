#!/usr/bin/env bash
# Features of many H.264 streams through the modified JM decoder, with no trace ever on disk.
#
#     JM=/path/to/ldecod.exe examples/jm_batch.sh feats.parquet streams/*.264
#
# The decoder writes only to a name that contains ".xml", so it is given a FIFO.
set -u
output=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkfifo "$work/trace.xml"

for stream in "$@"; do
    name=$(basename "$stream")
    echo "#video ${name%.*}"
    cat "$work/trace.xml" &
    # Holding the FIFO open lets cat finish even if the decoder fails before it writes anything.
    exec 3>"$work/trace.xml"
    "${JM:-ldecod.exe}" -i "$stream" -o /dev/null -xmltrace "$work/trace.xml" >/dev/null
    exec 3>&-
    wait
done | nrtrace features - -o "$output"

#!/bin/sh
# How version-1-compared.graphstitch was made, by the release that brought format 1. It holds what
# the other sample lacks: a comparison, arrangements, a page, a path, and styles by patch and degree.
#
# Usage: make-version-1-compared.sh CLI OUT.graphstitch
set -eu
cli=$1
edges=$(dirname "$0")/version-1.csv
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

cp "$edges" "$work/before.csv"
grep -v ruin "$edges" >"$work/after.csv"
"$cli" compare "$work/before.csv" "$work/after.csv" --directed --view morph --coupling 0.25 \
    --focus mill --hops 1 -o "$work/w.graphstitch"
"$cli" explore "$work/w.graphstitch" --where 'degree>=1' --where-edge 'weight>1' \
    --color-by patch --label-by degree --script - <<STEPS
show 1 2 3 mill café pond
arrange layered --aspect A5
bookmark layers
path mill pond
arrange constrained --group-by graphs
bookmark groups
STEPS
"$cli" prepare "$work/w.graphstitch" -o "$2"

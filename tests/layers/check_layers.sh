#!/usr/bin/env bash
# Fails on an include that points upward. Each layers.txt lists its folder's parts, lowest first.
set -euo pipefail
cd "$(dirname "$0")/../.."

# upward_includes FOLDER: prints each include that breaks the order, and each file outside it.
upward_includes() {
    local files
    cd "$1"
    mapfile -t files < <(find . -name '*.[ch]' -printf '%P\n')
    awk '
        function layer(path,    name, best) {
            for (name in rank)
                if ((path == name || index(path, name "/") == 1) && length(name) > length(best))
                    best = name
            return best == "" ? 0 : rank[best]
        }
        FILENAME == "layers.txt" { if (NF && !/^#/) { sub(/\/$/, "", $1); rank[$1] = FNR } next }
        FNR == 1 && !layer(FILENAME) { print FILENAME " is in no layer" }
        /^ *# *include *"/ {
            split($0, part, "\"")
            if (part[2] !~ /^co2props\// && !(layer(part[2]) && layer(part[2]) <= layer(FILENAME)))
                print FILENAME " includes " part[2]
        }' layers.txt "${files[@]}"
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$scratch"/{low,high,stray}
printf '%s\n' low high >"$scratch/layers.txt"
echo '#include "low/a.h"' | tee "$scratch/high/b.h" >"$scratch/stray/c.c"
printf '#include "%s"\n' high/b.h ../high/b.h >"$scratch/low/a.h"
planted=$(upward_includes "$scratch" | LC_ALL=C sort | paste -sd ';')
expected='low/a.h includes ../high/b.h;low/a.h includes high/b.h;stray/c.c includes low/a.h;stray/c.c is in no layer'
[[ $planted == "$expected" ]] || { echo "FAIL: of the planted faults, it found: $planted" && exit 1; }

for folder in core/src addin/functions; do
    found=$(upward_includes "$folder")
    [[ -z $found ]] || { printf 'FAIL: in %s:\n%s\n' "$folder" "$found" && exit 1; }
done

#!/usr/bin/env bash
# Records a release in tests/release/VERSION: its headers, what its library answers, and a workbook
# that Calc saved with its extension. Run it once, at the release; the tests only read the folder.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tools/sh/lib/office.sh
source "$here/../../../tools/sh/lib/office.sh"

(($# == 1)) || die "usage: $0 COMMIT"
make_scratch
tree=$scratch/tree
mkdir "$tree"
git -C "$root" archive "$1" | tar -x -C "$tree"

version=$(sed -n 's/^project(co2props VERSION \([0-9.]*\).*/\1/p' "$tree/CMakeLists.txt")
folder=$(dirname "$here")/$version
[[ ! -e $folder ]] || die "$version is pinned already."

cmake -S "$tree" -B "$tree/build" -G Ninja --log-level=WARNING -DCO2PROPS_TESTS=OFF
cmake --build "$tree/build" --parallel "$(nproc)" --target co2props_oxt co2props_shared -- --quiet

pinned=$scratch/pinned
mkdir "$pinned"
git -C "$root" rev-parse "$1^{commit}" >"$pinned/commit"
cp -r "$tree/core/include" "$pinned"

cc -I"$pinned/include" "$here/../client.c" -L"$tree/build/core" -lco2props -o "$scratch/client"
LD_LIBRARY_PATH=$tree/build/core "$scratch/client" >"$pinned/results.tsv"

{
    awk -f "$here/formulas.awk" "$tree"/docs/{functions,options}.md
    grep -v '^#\|^$' "$here/formulas.txt"
} >"$scratch/formulas"
office_create "$scratch/office" en-US "$tree/build/dist/co2props.oxt"
office_run "$here/save_workbook.bas" "$(file_url "$scratch/formulas")" "$(file_url "$pinned")"

mv "$pinned" "$folder"

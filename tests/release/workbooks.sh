#!/usr/bin/env bash
# A release's workbook recomputes to its values: workbooks.sh RELEASE_FOLDER OXT SKEWED_OXT.
# shellcheck source=tests/release/support.sh
source "$(dirname "$0")/support.sh"

release=$(file_url "$1")
recompute_with() {
    office_create "$(mktemp -d -p "$scratch")" en-US "$1"
    office_run "$here/recompute.bas" "$tolerance" "$release"/workbook.{ods,xlsx,xls}
}

recompute_with "$2" | tee "$scratch/report"
cells=$(sed -n 's/^workbook.ods: \([0-9]*\) cells hold.*/\1/p' "$scratch/report")

# The proof that the add-in computed each of those cells, in each format.
must_fail recompute_with "$3"
for format in ods xlsx xls; do
    expect "^workbook.$format: $cells cells hold, 0 differ" "$scratch/report"
    expect "^workbook.$format: 0 cells hold, $cells differ"
done

#!/usr/bin/env bash
# A workbook as Excel saves it computes in Calc, and again after Calc has saved it.
# shellcheck source=tests/libreoffice/support.sh
source "$(dirname "$0")/../support.sh"

saved="$scratch/saved, 100% ünchanged"
calc convert ods,xlsx,xls "$saved" functions.xlsx

# Calc's own workbooks compare texts by case, and those that came from an xlsx do not.
unzip -q "$saved/functions.ods" content.xml -d "$scratch"
expect 'table:case-sensitive="false"' "$scratch/content.xml"
sed -i 's/table:case-sensitive="false"/table:case-sensitive="true"/' "$scratch/content.xml"
cp "$saved/functions.ods" "$scratch/by_case.ods"
zip -qj "$scratch/by_case.ods" "$scratch/content.xml"

calc check functions.xlsx "$saved"/functions.{ods,xlsx,xls} "$scratch/by_case.ods"

# Saved workbooks hold these names, so they must never change.
expect 'formula="of:=_XLL\.CO2_RHOLIQ\(' "$scratch/content.xml"
unzip -p "$saved/functions.xlsx" xl/worksheets/sheet1.xml >"$scratch/content"
expect '>_(XLL|xll)\.CO2_RHOLIQ\(' "$scratch/content"

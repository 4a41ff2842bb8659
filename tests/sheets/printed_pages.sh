#!/usr/bin/env bash
# Prints the bundled workbooks to PDF in Calc, and fails on a page that would be hard to read.
set -euo pipefail
# shellcheck source=tools/sh/lib/common.sh
source "$(dirname "$0")/../../tools/sh/lib/common.sh"
make_scratch

# faults PDF LEAST_POINTS: prints them, one a line. At this zoom a unit is a third of a point.
faults() {
    pdftohtml -xml -i -q -stdout -zoom 3 "$1" | awk -F'"' -v least="$2" '
        function attribute(name,    i) {
            for (i = 1; i < NF; i += 2) if ($i ~ " " name "=$") return $(i + 1) / 3
        }
        function fault(what) {
            if (!seen[page, what]++) print "page " page ": " what
        }
        /<page / { page++; height = attribute("height"); width = attribute("width") }
        /<fontspec / { points[$2] = attribute("size") }
        /<text / {
            texts++
            if (points[$10] < least) fault(sprintf("text of %.1f points is too small", points[$10]))
            if (/###/) fault("a number is wider than its column")
            # Calc draws a cut chart whole on both pages, and hides what lies in the margins.
            if (attribute("top") < 25 || attribute("left") < 25 || attribute("left") > width - 25)
                fault("something is cut by the edge")
            if (/>co2props: /) footed[page] = 1
        }
        END {
            if (texts < 100) print "hardly any text"
            for (; page > 0; page--) if (!footed[page]) fault("no footer names the sheet")
        }'
}

# A study as it should not be: upright, and with a page break through its first chart.
sheet=xl/worksheets/sheet1.xml
cp "$root/sheets/heat-pump.xlsx" "$scratch/spoilt.xlsx"
unzip -q "$scratch/spoilt.xlsx" $sheet -d "$scratch"
sed -Ei 's/"landscape"/"portrait"/; s/<brk id="[0-9]+"/<brk id="12"/' "$scratch/$sheet"
(cd "$scratch" && zip -q spoilt.xlsx $sheet)

# An .ods has the page set-up of the .xlsx that it was made from, but keeps Calibri's column widths.
# An .xlsx takes them from this machine's font; one with a sheet of the greatest width will do.
cp "$root/sheets/liquefaction.xlsx" "$scratch/widest.xlsx"
"$root/tools/sh/calc.sh" convert pdf "$scratch" "$root"/sheets/*.ods "$scratch"/{widest,spoilt}.xlsx

found=$(faults "$scratch/spoilt.pdf" 7)
[[ $found == *"too small"* ]] || die "Small text goes unnoticed."
[[ $found == *"cut by the edge"* ]] || die "A cut chart goes unnoticed."

status=0
# judge FILE PDF LEAST_POINTS
judge() {
    found=$(faults "$scratch/$2.pdf" "$3")
    echo "sheets/$1: ${found:-prints well}"
    [[ -z $found ]] || status=1
}

judge liquefaction.xlsx widest 7
for file in "$root"/sheets/*.ods; do
    judge "${file##*/}" "$(basename "$file" .ods)" 8.5
done
((status == 0)) ||
    die "An .ods also prints small if it was generated without the font Carlito or Calibri."

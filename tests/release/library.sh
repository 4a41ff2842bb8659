#!/usr/bin/env bash
# A program built on a release's headers gets that release's answers from today's shared library:
# library.sh RELEASE_FOLDER CLIENT.
# shellcheck source=tests/release/support.sh
source "$(dirname "$0")/support.sh"

release=$1 client=$2
compare() {
    awk -v tolerance="$tolerance" -f "$here/results.awk" "$1" "$release/results.tsv"
}

objdump -p "$client" >"$scratch/output"
expect 'NEEDED +libco2props\.so\.1$'
# The client calls every function that the release declared.
diff <(cat "$release"/include/co2props/*.h | sed -En 's/^CO2_API .*\b(co2_\w+)\(.*/\1/p' | sort) \
    <(nm --dynamic --undefined-only --just-symbols "$client" | grep '^co2_' | sort)

"$client" >"$scratch/run"
compare "$scratch/run"

# The comparison sees a change in the eighth digit, a NaN and a lost answer.
awk -F '\t' -v OFS='\t' '
    /^short_z_from_t/ { $2 = sprintf("%.13g", $2 * (1 + 1e-8)) }
    /^short_z_from_p/ { $2 = "nan" }
    !/^short_vapor_density_tp/' "$scratch/run" >"$scratch/altered"
must_fail compare "$scratch/altered"
expect ' 3 differ$'

#!/usr/bin/env bash
# Today's headers declare all that a release's did, alike: headers.sh RELEASE_FOLDER CC.
# shellcheck source=tests/release/support.sh
source "$(dirname "$0")/support.sh"

release=$1 compiler=$2

# The release's declarations, one on each line, become assertions about the headers under test.
echo '#include <co2props/co2props.h>' | "$compiler" -E -P -dD -I"$release/include" - >"$scratch/all"
grep -E '^#define CO2_\w+ [0-9]' "$scratch/all" >"$scratch/constants"
grep -v '^#' "$scratch/all" | tr '\n' ' ' | sed -E 's/([;{}]) */\1\n/g; s/\}\n/} /g' >"$scratch/declarations"

write_program() {
    for header in "$release"/include/co2props/*.h; do
        echo "#include <co2props/${header##*/}>"
    done
    echo '#define SAME(what, old, new) _Static_assert((old) == (new), what " has changed");'
    awk -f "$here/declarations.awk" "$scratch/declarations"
    # A comparison of doubles is no constant expression.
    echo 'int puts(const char *); int main(void) {'
    awk '{ printf "if (%s != %s) { puts(\"%s has changed\"); return 1; }\n", $2, $3, $2 }' \
        "$scratch/constants"
    echo '}'
}
write_program >"$scratch/same.c"

check_headers() {
    "$compiler" -std=c11 -I"$1" "$scratch/same.c" -o "$scratch/same" && "$scratch/same"
}
check_headers "$root/core/include"

# must_notice EDIT MESSAGE: a break planted in a copy of the release's own headers.
must_notice() {
    rm -rf "$scratch/include"
    cp -r "$release/include" "$scratch"
    sed -i "$1" "$scratch"/include/co2props/*.h
    must_fail check_headers "$scratch/include"
    expect "$2"
}
must_notice 's/^    CO2_MODEL_PR,/CO2_MODEL_NEW, &/' 'CO2_MODEL_PR has changed'
must_notice 's/CO2_RAW = 2/CO2_RAW = 4/' 'CO2_RAW has changed'
must_notice 's/vapor, liquid, solid;/liquid, vapor, solid;/' 'co2_state.vapor has changed'
must_notice 's/^    unsigned flags;/& int more;/' 'size of co2_settings has changed'
must_notice 's/^    unsigned flags;/float flags;/' 'type of co2_settings.flags has changed'
must_notice 's/co2_model_molar_mass(co2_model/co2_model_molar_mass(double/' 'conflicting types'
must_notice '/co2_version(void)/d' 'co2_version.* undeclared|undeclared .*co2_version'
must_notice 's/0\.22394/0.22395/' 'CO2_ACENTRIC_FACTOR has changed'

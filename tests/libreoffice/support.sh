# shellcheck shell=bash
# What the shell tests share. CTest runs them in the folder of the fixtures, with CO2PROPS_OXT set.
set -euo pipefail
# shellcheck source=tools/sh/lib/office.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../tools/sh/lib/office.sh"
make_scratch

calc() {
    "$root/tools/sh/calc.sh" "$@"
}

# must_fail COMMAND...: keeps what it printed, for `expect`.
must_fail() {
    if "$@" >"$scratch/output" 2>&1; then
        die "$(<"$scratch/output")" "This should have failed: $*"
    fi
}

# expect PATTERN [FILE]
expect() {
    local file=${2:-$scratch/output}
    grep -Eq -- "$1" "$file" || die "$(head -c 4000 "$file")" "No line above matches: $1"
}

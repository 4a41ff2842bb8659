# shellcheck shell=bash
# What the library's tests share. They work outside the source tree, in $scratch.
set -euo pipefail
export LC_ALL=C CMAKE_GENERATOR=Ninja

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$here/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "FAIL: $*"
    exit 1
}

# Only the core's own files, which proves that it needs no others.
mkdir source
cp -r "$root"/{CMakeLists.txt,cmake,core} source
cp -r "$root/examples" example

examples=(throttle stream)

# check_example NAME COMMAND...
check_example() {
    "${@:2}" >output
    diff <(grep -v '^#' "$here/$1.expected") output || fail "${*:2} printed (>), not (<)"
}

# check_example_project [cmake options]
check_example_project() {
    cmake -S example -B example-build "$@"
    cmake --build example-build
    local name
    for name in "${examples[@]}"; do
        check_example "$name" "example-build/$name"
        check_example "$name" "example-build/${name}_shared"
        [[ $(readelf -d "example-build/$name") != *libco2props* ]] || fail "$name is not static"
        [[ $(readelf -d "example-build/${name}_shared") == *'[libco2props.so.1]'* ]] ||
            fail "${name}_shared does not use libco2props.so.1"
    done
}

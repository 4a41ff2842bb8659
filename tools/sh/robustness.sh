#!/usr/bin/env bash
# The checks of the function layer that need builds of their own: libFuzzer under AddressSanitizer
# and UndefinedBehaviorSanitizer, and ThreadSanitizer.
#
#   robustness.sh             a quick run, the same each time
#   robustness.sh SECONDS     fuzzes each target for that long instead, from a fresh seed
#   robustness.sh packages    the Debian packages that it needs
set -euo pipefail
# shellcheck source=tools/sh/lib/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

case ${1:-} in
packages)
    echo "cmake ninja-build clang libclang-rt-dev llvm libstdc++-12-dev check pkg-config"
    exit
    ;;
"") budget=(-seed=1 -runs=10000) ;;
*[!0-9]*) die "usage: $0 [SECONDS | packages]" ;;
*) budget=("-max_total_time=$1") ;;
esac

build() {
    local folder=$1 sanitizers=$2 target=$3
    cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING -DCMAKE_C_COMPILER=clang \
        -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS_DEBUG=-O1 -DCO2PROPS_SANITIZE="$sanitizers" >/dev/null
    cmake --build "$folder" --target "$target" -- --quiet
}

step "Fuzzing the parsers"
fuzz=$root/build/fuzz
build "$fuzz" fuzzer-no-link,address,undefined,float-cast-overflow fuzzers
for source in "$root"/tests/functions/fuzz/fuzz_*.c; do
    name=$(basename "$source" .c)
    # A fuzzer adds to the folder that it starts from, so it gets a fresh copy of its seeds.
    corpus=$fuzz/$name.corpus seeds=$root/tests/functions/fuzz/seeds/$name
    rm -rf "$corpus" && mkdir "$corpus"
    [[ ! -d $seeds ]] || cp "$seeds"/* "$corpus"
    "$fuzz/tests/functions/$name" "$corpus" "${budget[@]}" -max_len=1100 -timeout=60 \
        -dict="$root/tests/functions/fuzz/words.dict" -artifact_prefix="$fuzz/" \
        2>"$fuzz/$name.log" || die "$(tail -n 60 "$fuzz/$name.log")" "$name found a fault."
    echo "$name: $(tail -n 1 "$fuzz/$name.log")"
done

step "Calling from several threads, under ThreadSanitizer"
threads=$root/build/threads
build "$threads" thread test_functions_threads
CK_FORK=no TSAN_OPTIONS=halt_on_error=1 "$threads/tests/functions/test_functions_threads"

#!/usr/bin/env bash
# Times the core and Calc, against CoolProp and the release: bench.sh [PART...].
set -euo pipefail
# shellcheck source=tools/sh/lib/build.sh
source "$(dirname "$0")/../lib/build.sh"

need_packages "$tree_packages" "$(tools/sh/bench.sh packages)" "$(tests/bench/calc/run.sh packages)"
configure build
compile build all
tools/sh/bench.sh "$@"

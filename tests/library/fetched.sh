#!/usr/bin/env bash
# Builds and runs the examples with co2props taken by FetchContent from a local git URL.
# shellcheck source=tests/library/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# Under a git hook these would point at the project's own repository.
unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE
export GIT_CONFIG_GLOBAL=/dev/null
git -C source init --quiet --initial-branch=main
git -C source add .
git -C source -c user.name=test -c user.email=test@localhost commit --quiet --message=Snapshot

check_example_project -DCO2PROPS_GIT="file://$scratch/source"

# As a guest, co2props leaves the project's settings and installation alone.
grep -qx 'CMAKE_BUILD_TYPE:STRING=' example-build/CMakeCache.txt || fail "the build type changed"
cmake --install example-build --prefix "$scratch/prefix"
[ ! -e prefix ] || fail "co2props installed itself with the project"

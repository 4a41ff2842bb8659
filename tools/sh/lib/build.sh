# shellcheck shell=bash
# CMake trees, for build.sh's commands.

# shellcheck source=tools/sh/lib/packages.sh
source "$(dirname "${BASH_SOURCE[0]}")/packages.sh"
cd "$root" || exit

# configure FOLDER [OPTION...]. What one command sets, the next must not inherit from the cache.
configure() {
    if [[ -d build && -n $(find build ! -type l ! -writable -print -quit) ]]; then
        die "build/ holds another user's files, perhaps from a run with sudo: sudo rm -r build"
    fi
    CMAKE_GENERATOR=Ninja cmake -S . -B "$1" --log-level=WARNING -DCMAKE_BUILD_TYPE=Release \
        -DCO2PROPS_ADDINS=ON -DCO2PROPS_TESTS=ON -DCO2PROPS_WERROR=OFF -DCO2PROPS_SANITIZE= \
        -DCO2PROPS_WINDOWS_COMPONENT= "${@:2}"
}

# compile FOLDER TARGET... Naming the extension turns a part that CMake skipped into an error.
compile() {
    cmake --build "$1" --parallel "$(nproc)" --target co2props_oxt "${@:2}"
}

# Builds the Windows binaries, then configures build/ to pack their Calc component.
configure_with_windows() {
    tools/sh/windows.sh build "$@"
    configure build "$@" \
        -DCO2PROPS_WINDOWS_COMPONENT="$root/build/windows64/addin/libreoffice/co2props_calc.dll"
}

# project_files PATTERN: the files of that name, in a clone or in an unpacked archive.
project_files() {
    find . -type d \( -name '.?*' -o -exec test -e '{}/CMakeCache.txt' \; -o -path ./build \) -prune \
        -o -type f -name "$1" -printf '%P\n' | sort
}

#!/usr/bin/env bash
# Builds the core alone and installs it, then uses the installed copy: installed.sh CC CXX.
# shellcheck source=tests/library/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
export CC=$1 CXX=$2

cmake -S source -B core-build -DCO2PROPS_ADDINS=OFF -DCO2PROPS_TESTS=OFF -DCO2PROPS_WERROR=ON \
    -DCMAKE_INSTALL_LIBDIR=lib
cmake --build core-build
cmake --install core-build --prefix "$scratch/first-prefix"
# Nothing may lean on the source, the build or the place of installation.
rm -rf source core-build
mv first-prefix prefix

check_example_project -DCMAKE_PREFIX_PATH="$scratch/prefix"

export PKG_CONFIG_LIBDIR=$scratch/prefix/lib/pkgconfig
read -ra shared_flags < <(pkg-config --cflags --libs co2props)
read -ra static_flags < <(pkg-config --static --cflags --libs co2props)
for name in "${examples[@]}"; do
    "$CC" "example/$name.c" "${shared_flags[@]}" -o shared
    check_example "$name" env LD_LIBRARY_PATH=prefix/lib ./shared
    "$CC" -static "example/$name.c" "${static_flags[@]}" -o static
    check_example "$name" ./static
    "$CXX" -x c++ "example/$name.c" "${shared_flags[@]}" -o from_cpp
    check_example "$name" env LD_LIBRARY_PATH=prefix/lib ./from_cpp
done

strict=(-fsyntax-only -Wall -Wextra -Wpedantic -Werror -Iprefix/include)
for header in prefix/include/co2props/*.h; do
    printf '#include <co2props/%s>\nint main(void);\n' "$(basename "$header")" >alone.c
    "$CC" -std=c99 "${strict[@]}" alone.c
    "$CXX" -x c++ -std=c++11 "${strict[@]}" alone.c
done

"$here/check_symbols.sh" prefix

#!/usr/bin/env bash
# Rewrites the generated files that the repository holds.
set -euo pipefail
# shellcheck source=tools/sh/lib/build.sh
source "$(dirname "$0")/../lib/build.sh"

# An ods keeps the column widths of the font that it was written with.
need_packages "$tree_packages fonts-crosextra-carlito"
configure build
compile build generate workbooks

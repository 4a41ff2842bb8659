# shellcheck shell=bash
# What the tests of a pinned release share.
# shellcheck source=tests/libreoffice/support.sh
source "$(dirname "${BASH_SOURCE[0]}")/../libreoffice/support.sh"

export here=$root/tests/release
# Relative. It leaves room for another solver, kernel or libm, and none for another equation.
export tolerance=1e-9

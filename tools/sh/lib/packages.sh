# shellcheck shell=bash
# Installs the Debian packages that a command lacks, and removes none.

# shellcheck source=tools/sh/lib/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

export extension_packages="gcc libc6-dev cmake ninja-build libreoffice-calc libreoffice-dev"
export tree_packages="$extension_packages check pkg-config libxlsxwriter-dev zlib1g-dev unzip zip"

as_root() {
    if ((EUID == 0)); then
        "$@"
    else
        command -v sudo >/dev/null || die "That needs root, and sudo is not installed."
        sudo "$@"
    fi
}

# Fails unless the package is installed.
installed_version() {
    dpkg-query -Wf '${db:Status-Status} ${Version}\n' "$1" 2>/dev/null | grep -m1 -oP '^installed \K.*'
}

has_package() {
    [[ -n $(installed_version "$1") ]]
}

# Debian builds LibreOffice for desktops, and as -nogui for servers. Either build removes the other.
fitting_build() {
    if [[ $1 =~ ^libreoffice-(base|calc|core|draw|impress|math|writer)$ ]] &&
        { has_package libreoffice-core-nogui || has_package "$1-nogui"; }; then
        echo "$1-nogui"
    else
        echo "$1"
    fi
}

# LibreOffice's parts must be of one version, so beside one from the backports they come from there.
fitting_release() {
    if [[ $1 == libreoffice-* || $1 == python3-uno ]] &&
        [[ $(installed_version "$(fitting_build libreoffice-core)") =~ ~bpo ]]; then
        echo "$1/$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)-backports"
    else
        echo "$1"
    fi
}

# Each argument is a list of Debian packages, with spaces between them.
need_packages() {
    local wanted missing=() package
    read -rd '' -a wanted <<<"$*" || true
    if ! command -v apt-get >/dev/null; then
        die "This system has no apt, so build.sh cannot install what it needs. On Debian that is:" \
            "  ${wanted[*]}" "docs/install.md shows how to build with plain CMake."
    fi
    for package in "${wanted[@]}"; do
        package=$(fitting_build "$package")
        has_package "$package" && continue
        package=$(fitting_release "$package")
        [[ " ${missing[*]} " == *" $package "* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    step "Installing Debian packages: ${missing[*]}"
    local options=(--yes --quiet --no-install-recommends --no-remove -o DPkg::Lock::Timeout=300)
    as_root apt-get update --quiet || echo "Going on with the package lists that could be read."
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install "${options[@]}" "${missing[@]}" ||
        die "apt could not install: ${missing[*]}"
}

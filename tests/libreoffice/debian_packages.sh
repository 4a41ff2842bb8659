#!/usr/bin/env bash
# build.sh asks apt for the LibreOffice packages that fit those on the machine, and for no removal.
# shellcheck source=tests/libreoffice/support.sh
source "$(dirname "$0")/support.sh"

# Stand-ins for the package tools. apt-get refuses to install, which ends each command there.
mkdir "$scratch/bin"
cat >"$scratch/bin/dpkg-query" <<'END'
#!/usr/bin/env bash
for entry in $MACHINE; do
    IFS=, read -r name version status <<<"$entry"
    answer=${2/'${db:Status-Status}'/${status:-installed}}
    [[ $name != "$3" ]] || exec printf "${answer/'${Version}'/${version:-4:7.4.7-1}}"
done
exit 1
END
cat >"$scratch/bin/apt-get" <<'END'
#!/usr/bin/env bash
[[ $1 == update ]] || { printf 'asked: %s\n' "$@" && false; }
END
printf '#!/bin/sh\nexec "$@"\n' >"$scratch/bin/sudo"
chmod +x "$scratch"/bin/*

# asks_for MACHINE COMMAND PACKAGE...: MACHINE lists NAME[,VERSION[,STATUS]] with spaces between.
asks_for() {
    must_fail env MACHINE="$1" PATH="$scratch/bin:$PATH" "$root/build.sh" "$2"
    expect '^asked: --no-remove$'
    diff <(printf '%s\n' "${@:3}") <(sed -En 's/^asked: (libreoffice|python3-uno)/\1/p' "$scratch/output") ||
        die "With $1, build.sh $2 asked for (>), not (<)."
}

for command in dist test generate; do
    asks_for "" "$command" libreoffice-calc libreoffice-dev
    asks_for "libreoffice-core-nogui python3-uno" "$command" libreoffice-calc-nogui libreoffice-dev
done
asks_for libreoffice-core-nogui bench libreoffice-calc-nogui libreoffice-dev python3-uno
asks_for libreoffice-core dist libreoffice-calc libreoffice-dev
asks_for "libreoffice-core-nogui libreoffice-calc-nogui" dist libreoffice-dev
asks_for "libreoffice-core libreoffice-calc-nogui" dist libreoffice-dev
asks_for "libreoffice-core libreoffice-core-nogui,,config-files" dist libreoffice-calc libreoffice-dev

backports=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)-backports
version=4:25.2.3-2~bpo12+1
asks_for "libreoffice-core,$version libreoffice-calc,$version" dist "libreoffice-dev/$backports"
asks_for "libreoffice-core-nogui,$version" bench {libreoffice-{calc-nogui,dev},python3-uno}/"$backports"

#!/usr/bin/env bash
# The Linux component asks for nothing newer than glibc 2.17 and the oldest LibreOffice that the
# extension admits: loads_on_old_systems.sh CC FIRST_GLIBC.
# shellcheck source=tests/libreoffice/support.sh
source "$(dirname "$0")/../support.sh"
export LC_ALL=C

compiler=$1
# The newest architectures came to glibc later.
oldest_glibc=$(printf '%s\n' 2.17 "$2" | sort --version-sort | tail -n 1)
cd "$scratch"
unzip -q "$CO2PROPS_OXT"
oldest_office=$(sed -n 's/.*LibreOffice-minimal-version value="\([0-9.]*\)".*/\1/p' description.xml)

is_old_enough() {
    case $1 in
    UDK_3*) ;;
    LIBO_UDK_[0-9]*) printf '%s\n' "${1#LIBO_UDK_}" "$oldest_office" | sort --version-sort -C ;;
    GLIBC_[0-9]*) printf '%s\n' "${1#GLIBC_}" "$oldest_glibc" | sort --version-sort -C ;;
    *) false ;;
    esac
}

# Prints what an old system lacks, and fails if there is any.
check_library() {
    local versions version
    versions=$(objdump -p "$1" | sed -n '/^Version References:/,$s/^ *0x.* //p')
    [[ $versions == *GLIBC_* ]] || die "Found no symbol versions in $1."
    {
        for version in $versions; do
            is_old_enough "$version" ||
                echo "$version, for:" "$(nm --dynamic --just-symbols "$1" | sed -n "s/@$version$//p" | xargs)"
        done
        # A loader would skip a tag that it does not know, and leave the library half set up.
        readelf --dynamic "$1" | sed -n 's/^ *0x[0-9a-f]* (\([^)]*\)).*/\1/p' |
            grep -Evx 'NEEDED|(INIT|FINI)(_ARRAY(SZ)?)?|(GNU_)?HASH|STR(TAB|SZ)|SYM(TAB|ENT)' |
            grep -Evx 'PLT(GOT|REL|RELSZ)|JMPREL|RELA?(SZ|ENT|COUNT)?|VER(NEED|NEEDNUM|SYM)' |
            grep -Evx 'FLAGS(_1)?|BIND_NOW|(AARCH64|MIPS|PPC(64)?)_\w+|NULL' || true
    } >lacking
    cat lacking
    [[ ! -s lacking ]]
}

check_library co2props_calc.so ||
    die "An old system cannot load the component. See addin/libreoffice/OldGlibc.cmake."

[[ $oldest_glibc == 2.17 ]] || exit 0

# A library with a newer function of libm and of libc, and with packed relocations.
cat >new.c <<'END'
double log2(double);
int getentropy(void *, unsigned long);
static char bytes[8];
char *place = bytes;
double use(double x) { return log2(x) + getentropy(place, 8); }
END
"$compiler" -shared -fPIC new.c -lm -Wl,-z,pack-relative-relocs -o new.so
must_fail check_library new.so
expect '^GLIBC_2\.29, for: log2$'
expect '^GLIBC_2\.25, for: getentropy$'
if [[ $(readelf --sections new.so) == *.relr.dyn* ]]; then
    expect '^RELR$'
fi

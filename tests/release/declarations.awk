# Turns a release's preprocessed declarations, one on each line, into C that compiles only beside
# headers with the same enumerators, structures and prototypes.

function same(what, old, new) {
    printf "SAME(\"%s\", %s, %s)\n", what, old, new
}

# A …_COUNT may grow.
function check_enumerators(list,    names, count, i) {
    renamed = list
    gsub(/CO2_/, "OLD_", renamed)
    print "enum {" renamed "};"
    count = split(list, names, ",")
    for (i = 1; i <= count; i++) {
        gsub(/ |=.*/, "", names[i])
        if (names[i] !~ /_COUNT$/) {
            same(names[i], "(int)OLD_" substr(names[i], 5), "(int)" names[i])
        }
    }
}

function check_structure(name,    old, i, k, type, members, count, member) {
    old = "struct old_" name
    print old " {"
    for (i = 1; i <= lines; i++) print body[i]
    print "};"
    same("the size of " name, "sizeof(" old ")", "sizeof(" name ")")
    for (i = 1; i <= lines; i++) {
        count = split(body[i], members, /[ ,;]+/) - 1
        type = members[1]
        for (k = 2; k <= count; k++) {
            member = members[k]
            same(name "." member, "offsetof(" old ", " member ")", "offsetof(" name ", " member ")")
            same("the type of " name "." member, 1,
                 "_Generic((" name "){0}." member ", " type ": 1, default: 0)")
        }
    }
}

/^(typedef )?(enum|struct) \{/ { opened = $0; lines = 0; next }

opened && /\}/ {
    split($0, halves, /\} *|;/)
    if (opened ~ /enum/ && halves[1] ~ /CO2_/) check_enumerators(halves[1])
    if (opened ~ /struct/ && halves[2] ~ /^co2_/) check_structure(halves[2])
    if (halves[2] ~ /^co2_/) print "typedef " halves[2] " still_" halves[2] ";"
    opened = ""
    next
}

opened { body[++lines] = $0; next }

# Naming the function first fails if it is gone, and declaring it again if its type has changed.
match($0, /co2_[a-z_0-9]+\(/) {
    name = substr($0, RSTART, RLENGTH - 1)
    same(name, "sizeof &" name, "sizeof(void (*)(void))")
    print
}

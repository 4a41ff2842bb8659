# Holds a run of client.c to the pinned one: awk -v tolerance=… -f results.awk RUN PINNED.
# The run may answer more.

function abs(x) {
    return x < 0 ? -x : x
}

function agree(given, pinned,    actual, expected, count, i) {
    count = split(pinned, expected, " ")
    if (split(given, actual, " ") != count || given ~ /nan|inf/) {
        return 0
    }
    for (i = 1; i <= count; i++) {
        if (abs(actual[i] - expected[i]) > tolerance * abs(expected[i])) {
            return 0
        }
    }
    return 1
}

BEGIN { FS = "\t" }
FILENAME == ARGV[1] { run[$1] = $2; next }
agree(run[$1], $2) { held++; next }
{ faults++; print $1 " gives " (run[$1] == "" ? "no answer" : run[$1]) ", not " $2 }

END {
    printf "%d answers hold, %d differ\n", held, faults
    exit faults || !held
}

# Lists a call of every function, name and word in the generated tables of docs/functions.md and
# docs/options.md.

BEGIN {
    FS = " *\\| *"
    STATE = "\"T\";\"280 K\";\"P\";\"100 bar\""
    BOILING = "\"T\";\"280 K\";\"Q\";\"100 %\""
    split("temperature=T,pressure=P,density=D,specific volume=VS,molar volume=VM," \
          "enthalpy or energy=H,entropy or heat capacity=S,speed=W,dynamic viscosity=MU," \
          "kinematic viscosity=NU,thermal conductivity=K,surface tension=SIGMA,mass fraction=Q",
          pairs, ",")
    for (i in pairs) {
        split(pairs[i], pair, "=")
        name_of[pair[1]] = pair[2]
    }
}

function quoted(text) {
    return "\"" text "\""
}

# Fills `words` with what stands between backquotes.
function find_words(text,    parts, count, i) {
    count = split(text, parts, "`")
    for (i = 2; i < count; i += 2) {
        words[i / 2] = parts[i]
    }
    return int(count / 2)
}

function property(name, options) {
    return "CO2_PROP(" quoted(name) ";" (name ~ /^(SIGMA|Q)$/ ? BOILING : STATE) ";" quoted(options) ")"
}

function call_property(name, main_name) {
    state = main_name == "SIGMA" ? BOILING : main_name ~ /^(Q|XL)$/ ? "\"T\";280;\"Q\";0.25" : STATE
    if (main_name == "XS") {
        state = "\"P\";1;\"H\";197"
    }
    print "=CO2_PROP(" quoted(name) ";" state ")"
    print "=CO2_PROP(" quoted(name) ";" state ";\"molar\")"
}

# As an option, and after a number where the quantity can be an input.
function call_unit(unit, name) {
    if (name == "") {
        print "=CO2_CONST(\"M\";" quoted(unit) ")"
        return
    }
    print "=" property(name, unit)
    if (name ~ /^(T|P|D|VS|VM|H|S)$/) {
        print "=CO2_PROP(\"W\";" (name == "P" ? "\"T\";280;" : "\"P\";100;") quoted(name) ";" \
            property(name, unit) "&" quoted(" " unit) ")"
    }
}

function call_choice(word) {
    # These need a state of their own to have any effect: see formulas.txt.
    if (word ~ /^(liquid|vapou?r|gas|solid|raw|extrapolate|why)$/) {
        return
    }
    print "1x9 =CO2_PROP(\"T,P,D,VM,H,S,G,CP,W\";\"T\";\"320 K\";\"P\";\"60 bar\";" quoted(word) ")"
}

/^<!-- generated:/ { table = $0; gsub(/<!-- generated: | -->/, "", table) }
/^<!-- end/ { table = "" }
table == "" || !/^\|.*`/ { next }

table == "functions" {
    find_words($4)
    print words[1] ~ /VERSION/ ? "=ISTEXT(" substr(words[1], 2) ")" : words[1]
    next
}

{
    count = find_words(table == "choices" ? $2 : $0)
    for (i = 1; i <= count; i++) {
        if (table == "properties") call_property(words[i], words[1])
        if (table == "lee-kesler") print "=CO2_LK(" quoted(words[i]) ";1.2;2;0.1)"
        if (table == "constants") print "=CO2_CONST(" quoted(words[i]) ")"
        if (table == "units") call_unit(words[i], name_of[$2])
        if (table == "choices") call_choice(words[i])
    }
}

# Reads each library's report and then its labels, and prints how the report's contracts compare with them.
BEGIN {
    FS = "\t"
    split("only read:read,kept:kept,held:kept,taken over:taken,freed:freed,fresh:fresh,borrowed:borrowed", pairs, ",")
    for (i in pairs) { split(pairs[i], pair, ":"); label_of[pair[1]] = pair[2] }

    # A label, and a conclusion about it that crashes.
    split("kept read,taken read,freed read,borrowed fresh,read taken,kept taken,taken kept,freed kept", pairs, ",")
    for (i in pairs) crashes[pairs[i]] = 1
}

function count(what) { counts[library, what]++; counts["total", what]++ }

FILENAME ~ /\.md$/ {
    if (FNR == 1) { split("", verdicts); split("", evidences); has_contracts = 0 }
    if (/^## /) has_contracts += in_contracts = /^## Contracts /
    if (!in_contracts || !/^- /) next
    split($0, quoted, "`")
    verdict = evidence = quoted[5]
    gsub(/^: | \(.*/, "", verdict)
    gsub(/.*\(|\)$/, "", evidence)
    key = quoted[2] FS quoted[4]
    if (!(verdict in label_of) || evidence !~ /^(rule|attribute|body|fields|name|type|default|open)$/) {
        failure = FILENAME ":" FNR " is not a contract"
        exit
    }
    if (key in verdicts && verdicts[key] != verdict) {
        failure = FILENAME ":" FNR " contradicts an earlier line"
        exit
    }
    verdicts[key] = verdict
    evidences[key] = evidence
    next
}

FNR == 1 {
    library = FILENAME
    gsub(/.*\/|\.tsv$/, "", library)
    libraries[++rows] = library
    if (!has_contracts) notes = notes "  The report of " library " has no section of contracts.\n"
    next
}

{
    key = $1 FS $2
    count("items")
    if (!(key in verdicts)) { count("missing"); next }
    evidence = evidences[key]
    outcome = evidence ~ /^(open|default)$/ ? evidence : label_of[verdicts[key]] == $3 ? "right" : "wrong"
    crash = ($3 " " label_of[verdicts[key]]) in crashes
    count(outcome)
    if (crash) count(outcome " crash")
    if (outcome == "wrong" || (outcome == "default" && crash)) {
        notes = notes sprintf("  %s, %s: %s %s is %s, not %s (%s)\n", outcome, crash ? "CRASHES" : "no crash",
            $1, $2, $3, verdicts[key], evidence)
    }
}

function with_crashes(outcome) {
    return sprintf("%d (%d)", counts[library, outcome], counts[library, outcome " crash"])
}

END {
    if (failure != "") { print "contracts: " failure >"/dev/stderr"; exit 1 }
    format = "%-9s %6s %6s %14s %10s = %13s + %15s + %7s %8s\n"
    printf format, title, "items", "right", "wrong (crash)", "left open", "open (crash)", "default (crash)", "missing",
        "decided"
    libraries[++rows] = "total"
    for (row = 1; row <= rows; row++) {
        library = libraries[row]
        items = counts[library, "items"]
        decided = counts[library, "right"] + counts[library, "wrong"]
        printf format, library, items, counts[library, "right"] + 0, with_crashes("wrong"), items - decided,
            with_crashes("open"), with_crashes("default"), counts[library, "missing"] + 0,
            int(100 * decided / items) "%"
    }
    print notes
}

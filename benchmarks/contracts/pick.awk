# Reads Clang's dump of the headers, which has the parameters' names and the result types, and then the report.
# The two spell types differently, so a function is known by its name and by where it has pointers and references.
function shape(type) {
    if (type ~ /\(\*/) return "function"
    gsub(/[^*&]/, "", type)
    return type
}

function finish_declaration(   key, i) {
    key = declared "(" shapes ")"
    if (declared != "" && !(key in result)) {
        result[key] = returns
        for (i = 1; i <= count; i++) parameter[key, i] = names[i]
    }
    declared = ""
}

function add(item) { items[++total] = signature "\t" item }

NR == FNR {
    depth = (match($0, /[A-Za-z]/) - 1) / 2
    split(substr($0, RSTART), quoted, "'")
    last = split(quoted[1], word, " ")
    if (depth <= function_depth) finish_declaration()
    if (word[1] == "NamespaceDecl") {
        scope[depth + 1] = scope[depth] word[last] "::"
        access[depth + 1] = "public"
    } else if (word[1] == "CXXRecordDecl" && word[last] == "definition") {
        scope[depth + 1] = scope[depth] word[last - 1] "::"
        access[depth + 1] = word[last - 2] == "class" ? "private" : "public"
    } else if (word[1] == "AccessSpecDecl") {
        access[depth] = word[last]
    } else if (word[1] ~ /^(Function|CXXMethod|CXXConstructor|CXXConversion)Decl$/ && access[depth] == "public") {
        declared = scope[depth] (match(quoted[1], /operator .*[^ ]/) ? substr(quoted[1], RSTART, RLENGTH) : word[last])
        gsub(/ /, "", declared)
        returns = shape(substr(quoted[2], 1, index(quoted[2], "(") - 1))
        function_depth = depth
        shapes = count = ""
    } else if (word[1] == "ParmVarDecl" && declared != "" && depth == function_depth + 1) {
        count++
        names[count] = word[last] ~ /:/ ? count : word[last]
        shapes = shapes shape(quoted[2]) ","
    }
    next
}

/^## / { finish_declaration(); wrapped = $2 == "Wrapped" }

wrapped && split($0, quoted, "`") > 1 && match(quoted[2], /\(.*\)/) && !seen[quoted[2]]++ {
    signature = quoted[2]
    key = substr(signature, 1, RSTART - 1) "("
    list = substr(signature, RSTART + 1, RLENGTH - 2)
    gsub(/ /, "", key)
    gsub(/\(\*\)\([^)]*\)/, "(*)", list)
    while (gsub(/<[^<>]*>/, "", list)) {}
    count = split(list, types, ", ")
    for (i = 1; i <= count; i++) key = key shape(types[i]) ","
    key = key ")"
    if (!(key in result)) {
        if (signature ~ /\*/) print "pick: not declared as public: " signature >"/dev/stderr"
        next
    }
    for (i = 1; i <= count; i++) {
        if (shape(types[i]) ~ /^\*+$/) add(parameter[key, i])
        if (shape(types[i]) == "**") gives[items[total]] = parameter[key, i]
    }
    if (result[key] ~ /^\*+$/) add("return")
}

END {
    step = total > most ? total : most
    for (picked = 0; picked < most && picked < total; picked++) {
        item = items[int(picked * step / most) + 1]
        print item
        if (item in gives) print substr(item, 1, index(item, "\t")) "*" gives[item]
    }
    print "pick: " picked " of " total " items" >"/dev/stderr"
}

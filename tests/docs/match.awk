# awk -f match.awk WANT GOT: exits with 0 if GOT is WANT, in which `...` is a wildcard.

function read(file, lines,    count, line, status) {
    while ((status = (getline line <file)) > 0)
        lines[++count] = line
    if (status < 0)
        exit 2
    return count + 0
}

function line_fits(pattern, line,    pieces, count, i, at, spare) {
    count = split(pattern, pieces, /\.\.\./)
    if (count < 2)
        return pattern "" == line ""
    if (substr(line, 1, length(pieces[1])) != pieces[1] "")
        return 0
    line = substr(line, length(pieces[1]) + 1)
    for (i = 2; i < count; i++) {
        if (pieces[i] != "" && !(at = index(line, pieces[i])))
            return 0
        if (pieces[i] != "")
            line = substr(line, at + length(pieces[i]))
    }
    spare = length(line) - length(pieces[count])
    return spare >= 0 && substr(line, spare + 1) == pieces[count] ""
}

BEGIN {
    wanted = read(ARGV[1], want)
    printed = read(ARGV[2], got)
    # On a mismatch, the last `...` line takes one more line, and matching resumes after it.
    for (w = g = 1; g <= printed;) {
        if (w <= wanted && want[w] == "...") {
            gap = w++
            resume = g
        } else if (w <= wanted && line_fits(want[w], got[g])) {
            w++
            g++
        } else if (gap) {
            w = gap + 1
            g = ++resume
        } else {
            exit 1
        }
    }
    while (w <= wanted && want[w] == "...")
        w++
    exit w <= wanted
}

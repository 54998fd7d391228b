-- Ideals and polynomials: groth's scripts, evaluated in rings that the package keeps.

-- One ring for each coefficient ring, symbol, list of cells and order, so that results compare.
knownRings = new MutableHashTable

symbolOf = name -> (
    found := if instance(name, String) then getSymbol name else try baseName name;
    if instance(found, IndexedVariable) then found = first found;
    if not instance(found, Symbol) then error "expected Variable to be a symbol or a string";
    found)

-- It assigns nothing to the user's symbol.
ringOf = (coefficients, name, cells, order) -> (
    key := (coefficients, name, cells, order);
    if not knownRings#?key then knownRings#key = coefficients(monoid[
            apply(cells, cell -> new IndexedVariable from {name, cell}), MonomialOrder => order]);
    knownRings#key)

-- What a script means by z or t: the variables by their cells.
ByCell = new Type of HashTable
ByCell _ Sequence := (variables, cell) -> variables#cell

-- A script starts by defining its ring, up to the first "];". Returns the ring that the package has
-- in its place, and a function that evaluates the rest there and returns the value of a name.
splitScript = (script, coefficients, name, order) -> (
    boundary := first first regex("\\];", script);
    cells := value \ select("_(\\([0-9]+,[0-9]+\\))", "\\1", substring(0, boundary, script));
    R := ringOf(coefficients, symbolOf name, cells, order);
    variables := new ByCell from apply(cells, gens R, identity);
    (R, answer -> (value concatenate("(R, S, z, t) -> (local M; local I; local J; local G;",
                substring(boundary + 2, script), answer, ")"))(R, R, variables, variables)))

setting = (settings, key, default) -> if settings#?key then settings#key else default

------------------------------------------------------------------------------
-- Refusing what will not fit. Macaulay2 ends the whole session when its memory runs out.
------------------------------------------------------------------------------

-- groth's own default.
defaultTerms = 10^7

-- The memory that Linux says is free, so that only what cannot fit is refused. Elsewhere, 16 GiB.
freeMemory = () -> (
    kibibytes := select("MemAvailable: *([0-9]+)", "\\1", get "!cat /proc/meminfo 2>/dev/null; echo");
    if #kibibytes == 0 then 2^34 else 1024 * value first kibibytes)

-- Half of the address space that `ulimit -v` grants, since Macaulay2 reserves more than it uses.
addressSpace = () -> (
    kibibytes := select("^[0-9]+", get "!ulimit -v");
    if #kibibytes == 0 then infinity else 512 * value first kibibytes)

-- A term has a word for each variable. The peak while a polynomial is built was measured at up to
-- 4.3 times the result, on 304,289 terms in 60 variables. Minors need less, as each is short.
bytesOfTerm = variables -> 4 * variables + 80
peakForPolynomial = 5
peakForMinors = 2

-- Runs a command under the most terms that Macaulay2 has room for. groth counts them first.
outputIfItFits = (X, flags, settings, peak) -> (
    memory := min(bytesIn setting(settings, MaxMemory, freeMemory()), addressSpace());
    room := memory // (peak * bytesOfTerm X#"variables");
    wanted := if settings.?MaxTerms then positiveOption(settings, MaxTerms) else defaultTerms;
    (code, printed, message) := runGroth(flags | {"--max-terms", toString min(room, wanted)}, X#"inputs", settings);
    if code == limitReached and room < wanted then message = replace(
        "the option MaxTerms lifts the limit",
        "no more fit into " | toString(memory // 2^20) | " MiB of Macaulay2's memory; " |
        if memory < addressSpace() then "the option MaxMemory lifts the limit" else "`ulimit -v` sets that limit",
        message);
    if code != 0 then error message;
    printed)

------------------------------------------------------------------------------
-- Results
------------------------------------------------------------------------------

-- The ring of the ideal, and the function that evaluates its export.
exportOf = (X, settings) -> (
    field := setting(settings, CoefficientRing, QQ);
    if not (field === QQ or instance(field, Ring) and isFinitePrimeField field) then
        error "expected QQ or ZZ/p as the coefficient ring";
    splitScript(outputOf({"export"}, X#"inputs", settings), field, setting(settings, Variable, "z"), Lex))

idealOf = (X, options) -> (
    settings := settingsOf(X, options);
    (R, evaluate) := exportOf(X, settings);
    if not X.cache#?R then (
        outputIfItFits(X, {"export", "--generators", "--output", "/dev/null"}, settings, peakForMinors);
        X.cache#R = evaluate if instance(X, Ladder) then "I" else "J");
    X.cache#R)

grothIdeal = method(TypicalValue => Ideal, Options => varietyOptions)
onVarieties(grothIdeal, idealOf)

ideal GrothVariety := Ideal => X -> idealOf(X, noOptions)
ring GrothVariety := Ring => X -> first exportOf(X, X#"options")

grothPolynomial = method(TypicalValue => RingElement, Options => {Variable => "t"} | limitOptions)
onVarieties(grothPolynomial, (X, o) -> (
    script := outputIfItFits(X, {"expand", "--format", "m2"}, settingsOf(X, o), peakForPolynomial);
    (last splitScript(script, ZZ, o.Variable, GRevLex)) "G"))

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

-- What a script means by z, t, p or x: the variables by their indices.
ByCell = new Type of HashTable
ByCell _ Thing := (variables, cell) -> variables#cell

-- A script starts by defining its ring, up to the first "];". Returns the ring that the package has
-- in its place, and a function that evaluates the rest there and returns the value of a name.
splitScript = (script, coefficients, name, order) -> (
    boundary := first first regex("\\];", script);
    start := first first regex("^[RS] = ", script);
    cells := value \ select("_(\\([0-9,]+\\)|[0-9]+)", "\\1", substring(start, boundary - start, script));
    R := ringOf(coefficients, symbolOf name, cells, order);
    variables := new ByCell from apply(cells, gens R, identity);
    (R, answer -> (value concatenate("(R, S, z, t, p, x) -> (local M; local I; local J; local G;",
                substring(boundary + 2, script), answer, ")"))(R, R, variables, variables, variables, variables)))

setting = (settings, key, default) -> if settings#?key then settings#key else default

------------------------------------------------------------------------------
-- Refusing what will not fit. Macaulay2 ends the whole session when its memory runs out.
------------------------------------------------------------------------------

-- groth's own default.
defaultTerms = 10^7

-- What the system allows, in bytes, as groth reads it.
machine = settings -> resultIn outputOf({"machine"}, {}, settings)

-- A term has a word for each variable. The peak while a polynomial is built was measured at up to
-- 4.3 times the result, on 304,289 terms in 60 variables. Minors need less, as each is short.
bytesOfTerm = variables -> 4 * variables + 80
peakForPolynomial = 5
peakForMinors = 2

-- Runs a command under the most terms that Macaulay2 has room for. groth counts them first.
outputIfItFits = (X, flags, settings, peak) -> (
    known := machine settings;
    -- Without MaxMemory, only what cannot fit is refused. Where Linux does not say, that is 16 GiB.
    allowed := if settings.?MaxMemory then known#"max_memory" else setting(known, "free", 2^34);
    -- Macaulay2 reserves more address space than it uses.
    memory := if known#?"address_space" then min(allowed, known#"address_space" // 2) else allowed;
    room := memory // (peak * bytesOfTerm X#"variables");
    wanted := if settings.?MaxTerms then positiveOption(settings, MaxTerms) else defaultTerms;
    (printed, refusal, warnings) := runGroth(flags | {"--max-terms", toString min(room, wanted)}, X#"inputs", settings);
    if refusal =!= null then refuse(refusal, if room >= wanted then hintWords else merge(hintWords, hashTable {
                "max_terms" => "no more fit into " | toString(memory // 2^20) | " MiB of Macaulay2's memory; " |
                if memory == allowed then hintWords#"max_memory" else "`ulimit -v` sets that limit"}, last));
    printed)

------------------------------------------------------------------------------
-- Results
------------------------------------------------------------------------------

requireField = field -> if not (field === QQ or instance(field, Ring) and isFinitePrimeField field) then
    error "expected QQ or ZZ/p as the coefficient ring"

-- The ring of the ideal, and the function that evaluates its export.
exportOf = (X, settings) -> (
    field := setting(settings, CoefficientRing, QQ);
    requireField field;
    (letter, order) := if instance(X, GrothGrassmannian) then ("p", GRevLex)
    else if instance(X, GrothSpace) then ("x", GRevLex)
    else if hasWords X then ("t", GRevLex) else ("z", Lex);
    splitScript(outputOf({"export"}, X#"inputs", settings), field, setting(settings, Variable, letter), order))

idealOf = (X, options) -> (
    settings := settingsOf(X, options);
    (R, evaluate) := exportOf(X, settings);
    if not X.cache#?R then (
        outputIfItFits(X, {"export", "--generators", "--output", "/dev/null"}, settings, peakForMinors);
        X.cache#R = evaluate if instance(X, GrothPair) then "J" else "I");
    X.cache#R)

grothIdeal = method(TypicalValue => Ideal, Options => varietyOptions)
onVarieties(grothIdeal, idealOf)

ideal GrothVariety := Ideal => X -> idealOf(X, noOptions)
ring GrothVariety := Ring => X -> first exportOf(X, X#"options")

grothPolynomial = method(TypicalValue => RingElement, Options => {Variable => "t"} | limitOptions)
onVarieties(grothPolynomial, (X, o) -> (
    script := outputIfItFits(X, {"expand", "--format", "m2"}, settingsOf(X, o), peakForPolynomial);
    (last splitScript(script, ZZ, o.Variable, GRevLex)) "G"))

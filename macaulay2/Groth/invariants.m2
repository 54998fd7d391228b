-- Numbers and series, of a variety and of its tangent cone.

-- The value of one key, from `groth hilbert --only`.
only = (key, X, options) -> (ask(X, {"hilbert", "--only", replace("_", "-", key)}, options))#key

-- A method with the limits as its options.
question = (Result, answer) -> (
    f := method(TypicalValue => Result, Options => limitOptions);
    onVarieties(f, answer);
    f)

-- Macaulay2 copies a sum each time it adds to it, so this sums in blocks.
polynomialWith = c -> (
    T := (degreesRing {1})_0;
    sum(pack(50, toList(0 ..< #c)), block -> sum(block, i -> c#i * T^i)) + 0 * T)

seriesWith = (numerator, power) -> Divide {numerator, Product {Power {1 - (degreesRing {1})_0, power}}}

grothRegularity = question(ZZ, (X, o) -> only("regularity", X, o))
grothAInvariant = question(ZZ, (X, o) -> only("a_invariant", X, o))
grothHVector = question(List, (X, o) -> only("h_vector", X, o))
grothHilbertSeries = question(Divide, (X, o) -> seriesWith(polynomialWith grothHVector(X, o), dim X))
grothZip = question(HashTable, (X, o) -> ask(X, {"zip"}, o))
grothKLPolynomial = question(RingElement, (X, o) -> polynomialWith only("kl_polynomial", X, o))

-- The two indices follow no flag, so that groth refuses them in the wrong order.
ofIndices = (inputs, indices, o) -> polynomialWith (resultIn outputOf({"kl", "--format", "m2"},
    inputs | apply(indices, (name, prefix, text) -> (name, "@", text)), givenIn o))#"kl_polynomial"

grothKLPolynomial(VisibleList, VisibleList) := o -> (x, w) ->
    ofIndices({}, {permutationEntry("x", x), permutationEntry("w", w)}, o)

grothSingularities = method(TypicalValue => HashTable, Options => {WithPoints => false} | limitOptions)
grothSingularities GrothVariety := o -> X ->
    ask(X, {"singularities"} | if o.WithPoints then {"--points"} else {}, o)
grothSingularities VisibleList := refuseOneList

grothIsGorenstein = question(Boolean, (X, o) -> only("gorenstein", X, o))

grothProperties = method(TypicalValue => HashTable, Options => limitOptions)
grothProperties(GrothVariety, String) := o -> (X, key) -> grothProperties(X, {key}, o)
grothProperties(GrothVariety, List) := o -> (X, names) -> propertiesOf(X, "hilbert", names, o)

propertiesOf = (X, command, names, o) -> (
    if #names == 0 or not all(names, name -> instance(name, String) and match("\\`[A-Za-z_-]+\\'", name)) then
        error "expected the keys of properties, such as {\"depth\", \"gorenstein\"}";
    ask(X, {command, "--only=" | demark(",", names)}, o))

dim GrothVariety := ZZ => X -> X#"variables" - codim X
codim GrothVariety := ZZ => options(codim, Ideal) >> o -> X -> X#"codimension"
degree GrothVariety := ZZ => X -> only("multiplicity", X, noOptions)
pdim GrothVariety := ZZ => X -> only("projective_dimension", X, noOptions)
depth GrothVariety := ZZ => X -> only("depth", X, noOptions)
poincare GrothVariety := RingElement => X -> only("k_polynomial", X, noOptions)

requireStandardGrading = o -> if o.?Weights and o.Weights =!= null then
    error "groth has the standard grading only"

regularity GrothVariety := ZZ => o -> X -> (requireStandardGrading o; grothRegularity X)

-- The three forms of hilbertSeries. `command` is that for the values of the Hilbert function.
hilbertSeriesOf = (X, command, o, h, K) -> (
    if o.Order =!= infinity then (
        flags := {command, "--only", "hilbert-function", "--values", toString max(o.Order, 1)};
        polynomialWith take((ask(X, flags, noOptions))#"hilbert_function", max(o.Order, 0)))
    else if o.Reduce then seriesWith(polynomialWith h(), dim X)
    else seriesWith(K(), X#"variables"))

hilbertSeries GrothVariety := o -> X -> hilbertSeriesOf(X, "hilbert", o, () -> grothHVector X, () -> poincare X)

hilbertFunctionOf = (X, command, d) -> if d < 0 then 0 else
    last (ask(X, {command, "--only", "hilbert-function", "--values", toString(d + 1)}, noOptions))#"hilbert_function"

-- The coefficient c_j of binomial(i + j, j) is that of projective space of dimension j.
hilbertPolynomialOf = (X, command, o) -> (
    flags := {command, "--only", "h-vector", "--polynomial"} | if o.Projective then {"--basis", "binomial"} else {};
    if o.Projective then (
        c := (ask(X, flags, noOptions))#"hilbert_polynomial_in_binomials";
        sum(#c, j -> c#j * projectiveHilbertPolynomial j) + 0 * projectiveHilbertPolynomial 0)
    else (
        -- Macaulay2 keeps one ring for all Hilbert polynomials.
        A := ring hilbertPolynomial(QQ(monoid[Variables => 1]), Projective => false);
        P := (ask(X, flags, noOptions))#"hilbert_polynomial";
        (map(A, ring P, gens A)) P))

-- Macaulay2 1.25 gives hilbertFunction options, and 1.21 does not.
installPlainly = (f, types, body) -> installMethod splice(f, types,
    if instance(f, MethodFunctionWithOptions) then o -> body else body)

installPlainly(hilbertFunction, (ZZ, GrothVariety), (d, X) -> hilbertFunctionOf(X, "hilbert", d))
hilbertPolynomial GrothVariety := o -> X -> hilbertPolynomialOf(X, "hilbert", o)

isHomogeneous GrothVariety := Boolean => X -> only("homogeneous", X, noOptions)

------------------------------------------------------------------------------
-- Tangent cones
------------------------------------------------------------------------------

GrothCone = new Type of HashTable
GrothCone.synonym = "tangent cone"

grothTangentCone = question(GrothCone, (X, o) -> (
    -- The cone's later questions run under the limits of this one.
    limited := new class X from merge(X, hashTable {"options" => settingsOf(X, o)}, last);
    new GrothCone from merge(ask(X, {"cone"}, o), hashTable {"variety" => limited}, last)))

net GrothCone := C -> "tangent cone of dimension " | net dim C | " and multiplicity " | net degree C

dim GrothCone := ZZ => C -> C#"dimension"
codim GrothCone := ZZ => options(codim, Ideal) >> o -> C -> C#"codimension"
degree GrothCone := ZZ => C -> C#"multiplicity"
poincare GrothCone := RingElement => C -> polynomialWith C#"h_vector" * (1 - (degreesRing {1})_0)^(codim C)
grothProperties(GrothCone, String) := o -> (C, key) -> grothProperties(C, {key}, o)
grothProperties(GrothCone, List) := o -> (C, names) -> propertiesOf(C#"variety", "cone", names, o)
grothHVector GrothCone := o -> C -> C#"h_vector"
grothHilbertSeries GrothCone := o -> C -> hilbertSeries(C, Reduce => true)

hilbertSeries GrothCone := o -> C ->
    hilbertSeriesOf(C#"variety", "cone", o, () -> C#"h_vector", () -> poincare C)

installPlainly(hilbertFunction, (ZZ, GrothCone), (d, C) -> hilbertFunctionOf(C#"variety", "cone", d))
hilbertPolynomial GrothCone := o -> C -> hilbertPolynomialOf(C#"variety", "cone", o)
isHomogeneous GrothCone := Boolean => C -> true
GrothCone == GrothCone := Boolean => (C, D) -> C#"variety" == D#"variety"

-- A number that rests on the certificate, which other limits may let through.
certified = (key, C, o) -> (
    if C#key === null and #givenIn o > 0 then C = grothTangentCone(C#"variety", o);
    if C#key === null then error("groth: " | C#"note") else C#key)

regularity GrothCone := ZZ => o -> C -> (requireStandardGrading o; grothRegularity C)
grothRegularity GrothCone := o -> C -> certified("regularity", C, o)
grothAInvariant GrothCone := o -> C -> certified("a_invariant", C, o)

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

-- The ring is a Cohen-Macaulay domain, so Stanley's criterion applies.
grothIsGorenstein = question(Boolean, (X, o) -> (h := grothHVector(X, o); h == reverse h))

dim GrothVariety := ZZ => X -> X#"variables" - X#"codimension"
codim GrothVariety := ZZ => options(codim, Ideal) >> o -> X -> X#"codimension"
degree GrothVariety := ZZ => X -> only("multiplicity", X, noOptions)
poincare GrothVariety := RingElement => X -> only("k_polynomial", X, noOptions)

requireStandardGrading = o -> if o.?Weights and o.Weights =!= null then
    error "groth gives the regularity for the standard grading only"

regularity GrothVariety := ZZ => o -> X -> (requireStandardGrading o; grothRegularity X)

-- The three forms of hilbertSeries. `command` is that for the values of the Hilbert function.
hilbertSeriesOf = (X, command, o, h, K) -> (
    if o.Order =!= infinity then (
        flags := {command, "--only", "h-vector", "--values", toString max(o.Order, 1)};
        polynomialWith take((ask(X, flags, noOptions))#"hilbert_function", max(o.Order, 0)))
    else if o.Reduce then seriesWith(polynomialWith h(), dim X)
    else seriesWith(K(), X#"variables"))

hilbertSeries GrothVariety := o -> X -> hilbertSeriesOf(X, "hilbert", o, () -> grothHVector X, () -> poincare X)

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
grothHVector GrothCone := o -> C -> C#"h_vector"
grothHilbertSeries GrothCone := o -> C -> hilbertSeries(C, Reduce => true)

hilbertSeries GrothCone := o -> C ->
    hilbertSeriesOf(C#"variety", "cone", o, () -> C#"h_vector", () -> poincare C)

-- A number that rests on the certificate.
certified = (key, C) -> if C#key === null then error("groth: " | C#"note") else C#key

regularity GrothCone := ZZ => o -> C -> (requireStandardGrading o; grothRegularity C)
grothRegularity GrothCone := o -> C -> certified("regularity", C)
grothAInvariant GrothCone := o -> C -> certified("a_invariant", C)

-- Betti tables, over the coefficient ring of the variety.

fieldOf = (X, o) -> (
    field := setting(settingsOf(X, o), CoefficientRing, QQ);
    requireField field;
    if field === QQ then "QQ" else toString char field)

bettiOptions = {CoefficientRing => null} | limitOptions

grothBetti = method(TypicalValue => BettiTally, Options => {LengthLimit => infinity, Pruned => false} | bettiOptions)
onVarieties(grothBetti, (X, o) -> (
    if not (o.LengthLimit === infinity or instance(o.LengthLimit, ZZ) and o.LengthLimit >= 0) then
        error "expected LengthLimit to be a non-negative integer";
    field := fieldOf(X, o);
    flags := {"betti", "--field", field} | (if o.Pruned then {"--prune"} else {}) |
        if o.LengthLimit === infinity then {} else {"--length", toString o.LengthLimit};
    answer := ask(X, flags, o);
    if answer#"homogeneous" =!= true then stderr << "-- groth: the table is that of the tangent cone" << endl;
    rows := answer#"betti";
    places := select(toList((0, 0) ..< (#rows, #first rows)), (j, i) -> rows#j#i != 0);
    new BettiTally from apply(places, (j, i) -> (i, {i + j}, i + j) => rows#j#i)))

betti GrothVariety := BettiTally => o -> X -> (requireStandardGrading o; grothBetti X)
betti GrothCone := BettiTally => o -> C -> betti(C#"variety", o)

ofTheSocle = (Result, key) -> (
    f := method(TypicalValue => Result, Options => bettiOptions);
    onVarieties(f, (X, o) -> (ask(X, {"betti", "--field", fieldOf(X, o), "--only", key}, o))#key);
    f)

grothCohenMacaulayType = ofTheSocle(ZZ, "cohen_macaulay_type")
grothIsLevel = ofTheSocle(Boolean, "level")

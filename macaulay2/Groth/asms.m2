-- Alternating sign matrices, and the rank conditions that matrix Schubert varieties have too.

GrothASM = new Type of GrothVariety
GrothASM.synonym = "alternating sign matrix"

-- No question is asked yet, since even the codimension may take long.
newASM = (key, more, A, o) -> (
    rows := if instance(A, Matrix) then entries A else A;
    text := if instance(A, String) then A else concatenate apply(rows, row -> "{" | integersIn(row, "each row") | "}\n");
    settings := givenIn o;
    inputs := {entryOf(key, text)};
    (printed, refusal, warnings) := runGroth({"conditions", "--format", "m2"} | more, inputs, settings);
    if refusal =!= null then refuse(refusal, hintWords);
    entered := (resultIn printed)#"asm";
    new GrothASM from {"asm" => entered, "variables" => #entered * #first entered,
        "inputs" => {entryOf("asm", toString entered)}, "options" => settings, symbol cache => new CacheTable})

grothASM = method(TypicalValue => GrothASM, Options => varietyOptions)
grothASM Matrix := grothASM List := grothASM String := o -> A -> newASM("asm", {}, A, o)

grothASMFromRanks = method(TypicalValue => GrothASM, Options => {Border => null} | varietyOptions)
grothASMFromRanks Matrix := grothASMFromRanks List := grothASMFromRanks String := o -> A -> (
    if not member(o.Border, {null, true, false}) then error "expected Border to be true or false";
    hasBorder := if o.Border === null and instance(A, Matrix) and A.cache#?Border then false else o.Border;
    flags := if hasBorder === null then {} else if hasBorder then {"--border"} else {"--no-border"};
    newASM("rank-table", flags, A, o ++ {Border => null}))

net GrothASM := X -> net matrix X#"asm"

codim GrothASM := ZZ => options(codim, Ideal) >> o -> X -> only("codimension", X, noOptions)

grothInvariants = question(HashTable, (X, o) -> ask(X, {"invariants"}, o))
grothRankTable = question(Matrix, (X, o) -> (
    ranks := matrix (ask(X, {"conditions"}, o))#"rank_table";
    -- So that it reads back as itself.
    ranks.cache#Border = false;
    ranks))
grothEssentialSet = question(List, (X, o) ->
    apply((ask(X, {"conditions"}, o))#"essential_set", box -> (toSequence box#"cell", box#"rank")))

grothAntidiagonalIdeal = question(MonomialIdeal, (X, o) -> (
    R := ring X;
    variables := hashTable apply(gens R, x -> (last baseName x, x));
    chains := (ask(X, {"conditions", "--antidiagonals"}, o))#"antidiagonals";
    monomialIdeal matrix(R, {apply(chains, cells -> product(cells, cell -> variables#(toSequence cell)))})))

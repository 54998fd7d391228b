-- Alternating sign matrices, and the rank conditions that matrix Schubert varieties have too.

GrothASM = new Type of GrothVariety
GrothASM.synonym = "alternating sign matrix"

-- No question is asked yet, since even the codimension may take long.
newASM = (flag, A, o) -> (
    rows := if instance(A, Matrix) then entries A else A;
    text := concatenate apply(rows, row -> integersIn(row, "each row") | "\n");
    (settings, inputs) := (givenIn o, {("matrix", flag | "=@", text)});
    (printed, refusal, warnings) := runGroth({"conditions", "--format", "m2"}, inputs, settings);
    if refusal =!= null then refuse(refusal, hintWords);
    scan(warnings, warning -> stderr << "-- warning: groth: " << warning << endl);
    entered := (resultIn printed)#"asm";
    new GrothASM from {"asm" => entered, "variables" => #entered * #first entered,
        "inputs" => inputs, "options" => settings, symbol cache => new CacheTable})

grothASM = method(TypicalValue => GrothASM, Options => varietyOptions)
grothASM Matrix := grothASM List := o -> A -> newASM("--asm", A, o)

grothASMFromRanks = method(TypicalValue => GrothASM, Options => varietyOptions)
grothASMFromRanks Matrix := grothASMFromRanks List := o -> A -> newASM("--rank-table", A, o)

net GrothASM := X -> net matrix X#"asm"

invariantOf = (key, X, o) -> (ask(X, {"invariants"}, o))#key

codim GrothASM := ZZ => options(codim, Ideal) >> o -> X -> invariantOf("codimension", X, noOptions)
pdim GrothASM := ZZ => X -> invariantOf("projective_dimension", X, noOptions)
isHomogeneous GrothASM := Boolean => X -> true

grothInvariants = question(HashTable, (X, o) -> ask(X, {"invariants"}, o))
grothRankTable = question(Matrix, (X, o) -> matrix (ask(X, {"conditions"}, o))#"rank_table")
grothEssentialSet = question(List, (X, o) ->
    apply((ask(X, {"conditions"}, o))#"essential_set", box -> (toSequence box#"cell", box#"rank")))

grothAntidiagonalIdeal = question(MonomialIdeal, (X, o) -> (
    R := ring X;
    variables := hashTable apply(gens R, x -> (last baseName x, x));
    chains := (ask(X, {"conditions", "--antidiagonals"}, o))#"antidiagonals";
    monomialIdeal matrix(R, {apply(chains, cells -> product(cells, cell -> variables#(toSequence cell)))})))

-- Pairs and ladders. Each keeps its input for groth, its options, and the answers so far.

GrothVariety = new Type of HashTable
GrothVariety.synonym = "variety for groth"
GrothPair = new Type of GrothVariety
GrothPair.synonym = "pair of permutations"
Ladder = new Type of GrothVariety
Ladder.synonym = "ladder"
GrothGrassmannian = new Type of GrothVariety
GrothGrassmannian.synonym = "variety in a Grassmannian"
GrothSpace = new Type of GrothVariety
GrothSpace.synonym = "variety in G/P"

ringOptions = {CoefficientRing => null, Variable => null}
varietyOptions = ringOptions | limitOptions

givenIn = options -> hashTable select(pairs options, (key, setting) -> setting =!= null)

-- The options of a call, and behind them those of the variety.
settingsOf = (X, options) -> merge(X#"options", givenIn options, last)

-- The hash table of a command, which is run once. One with a note may lack what a limit kept out,
-- so it is not remembered.
ask = (X, flags, options) -> (
    if X.cache#?flags then return X.cache#flags;
    answer := resultIn outputOf(flags | {"--format", "m2"}, X#"inputs", settingsOf(X, options));
    if answer#?"note" then answer else X.cache#flags = answer)

noOptions = new OptionTable

-- `invariants` checks the input. For some pairs its automaton is huge, and no question may need it,
-- so for a pair it gets this little memory. A refusal for memory still means that the pair is valid.
memoryForChecking = 2^22

inversions = u -> sum(#u, i -> number(drop(u, i + 1), later -> later < u#i))

-- A symmetric or a Pfaffian ladder has no v and w.
keptKeys = {"v", "w", "variables", "codimension", "grassmannian", "type", "input"}

-- Whether a variety or an answer has the elements of a Weyl group. Type A may have permutations instead.
hasWords = X -> X#?"input" and match("\\`--type", X#"input")

-- `pair` returns v, w and the number of variables, for a valid input whose invariants groth does not give.
newVariety = (Kind, inputs, options, pair) -> (
    settings := givenIn options;
    limitFlags settings;
    limits := if pair === null then settings else hashTable {MaxMemory => memoryForChecking};
    sizes := if member(inputs#0#0, {"type", "space"}) then {"--only", "variables,codimension"} else {};
    (printed, refusal, warnings) := runGroth({"invariants", "--format", "m2"} | sizes, inputs, limits);
    numbers := if refusal === null then resultIn printed
    else if refusal#"kind" == "memory_limit" and pair =!= null then (
        (v, w, variables) := pair();
        hashTable {"v" => v, "w" => w, "variables" => variables, "codimension" => inversions w})
    else refuse(refusal, hintWords);
    scan(warnings, warn);
    if numbers#?"grassmannian" then Kind = if numbers#?"v" then GrothPair else GrothGrassmannian
    else if hasWords numbers then Kind = if numbers#?"at" or numbers#?"v" then GrothPair else GrothSpace;
    new Kind from apply(select(keptKeys, key -> numbers#?key), key -> key => numbers#key) | {
        "inputs" => inputs, "options" => settings, symbol cache => new CacheTable})

net GrothVariety := X -> net toString class X | if hasWords X then " for " | X#"input" else
    " with v = " | net X#"v" | ", w = " | net X#"w"

GrothVariety == GrothVariety := Boolean => (X, Y) -> (
    identityOf := X -> (class X, if hasWords X then X#"input" else if X#?"v" then (X#"v", X#"w", X#"variables")
        else if X#?"grassmannian" then X#"grassmannian" else outputOf({"export"}, X#"inputs", noOptions));
    identityOf X === identityOf Y)

integersIn = (L, what) -> (
    if not (instance(L, BasicList) and all(toList L, entry -> instance(entry, ZZ))) then
        error("expected " | what | " as a list of integers");
    demark(",", toString \ toList L))

-- An input for `runGroth`: the flag of a key, whose value stands in a file of that name.
entryOf = (key, text) -> (key, "--" | key | "=@", text)

------------------------------------------------------------------------------
-- Pairs
------------------------------------------------------------------------------

permutationEntry = (key, u) -> entryOf(key, integersIn(splice toList u, "a permutation"))

-- Two permutations, with fixed points added to the shorter.
padded = (u, v) -> (
    both := apply((u, v), p -> splice toList p);
    apply(both, p -> p | toList(#p + 1 .. max apply(both, length))))

-- A VisibleList is a List, or a Permutation of Macaulay2 1.25.
grothPair = method(TypicalValue => GrothPair, Options => varietyOptions)
grothPair (VisibleList, VisibleList) := o -> (v, w) -> newVariety(GrothPair,
    {permutationEntry("v", v), permutationEntry("w", w)}, o, () -> append(padded(v, w), inversions splice toList v))
grothPair VisibleList := o -> u -> newVariety(GrothPair,
    {permutationEntry("matrix-schubert", u)}, o, null)

grothSchubertVariety = method(TypicalValue => GrothPair, Options => varietyOptions)
grothSchubertVariety (VisibleList, VisibleList) := o -> (W, U) -> newVariety(GrothPair,
    {permutationEntry("schubert-variety", W), permutationEntry("at", U)}, o,
    () -> (
        (v, w) := apply(padded(U, W), p -> apply(p, entry -> #p + 1 - entry));
        (v, w, binomial(#v, 2))))
grothSchubertVariety VisibleList := o -> W -> grothSchubertVariety(W, {1}, o)

------------------------------------------------------------------------------
-- Ladders
------------------------------------------------------------------------------

markNumbers = mark -> (
    numbers := if instance(mark, BasicList) then
        flatten apply(toList mark, part -> if instance(part, BasicList) then toList part else {part});
    if numbers === null or #numbers != 3 then error "expected each mark as ((p, q), r)";
    integersIn(numbers, "a mark") | "\n")

-- A last part 0 keeps a single part such as 32 from looking like the parts 3 and 2.
partitionEntry = (key, parts) -> entryOf(key, integersIn(append(toList parts, 0), key))

-- The picture of a ladder that fits on a screen, with its marks.
net Ladder := L -> (
    if (if L#?"v" then #L#"v" > 60 else L#"variables" > 450) then return net "Ladder with " | net L#"variables" | " cells, of codimension " | net L#"codimension";
    if not L.cache#?net then L.cache#net = stack lines outputOf({"draw", "--no-title"}, L#"inputs", noOptions);
    L.cache#net)

ladder = method(TypicalValue => Ladder, Options => varietyOptions)
ladder String := o -> text -> newVariety(Ladder, {("ladder", "", text)}, o, null)
ofPartitions = (lambda, mu, sizes, o) ->
    newVariety(Ladder, {partitionEntry("lambda", lambda), partitionEntry("mu", mu), sizes}, o, null)
ladder (BasicList, BasicList, List) := o -> (lambda, mu, marks) ->
    ofPartitions(lambda, mu, entryOf("mark", concatenate(markNumbers \ marks)), o)
ladder (BasicList, BasicList, ZZ) := o -> (lambda, mu, r) ->
    ofPartitions(lambda, mu, entryOf("minors", toString r), o)
ladder (BasicList, List) :=
ladder (BasicList, ZZ) := o -> (lambda, marks) -> ladder(lambda, {}, marks, o)

readLadder = method(TypicalValue => Ladder, Options => varietyOptions)
readLadder String := o -> name -> (
    -- `get` would run a name that starts with ! and connect to one that starts with $.
    file := if match("\\`[/~]", name) then name else "./" | name;
    if not fileExists file then error("there is no file " | name);
    ladder(get file, o))

refuseOneList = o -> u -> error concatenate(
    "one permutation could stand for two varieties: give grothSchubertVariety w, whose dimension ",
    "is its length, or the matrix Schubert variety grothPair w, whose codimension is")

-- Lets a method take a variety, or the two permutations of a pair. `answer` takes a variety and the
-- options.
onVarieties = (f, answer) -> (
    installMethod(f, GrothVariety, o -> X -> answer(X, o));
    installMethod(f, VisibleList, VisibleList, o -> (v, w) -> answer(grothPair(v, w), o));
    installMethod(f, VisibleList, refuseOneList))

newPackage(
    "Groth",
    Version => "0.1.0",
    Headline => "Kazhdan-Lusztig and ladder determinantal ideals, with invariants from groth",
    Keywords => {"Combinatorial Commutative Algebra"},
    Configuration => {"executable" => "groth"}
    )

export {
    "Ladder",
    "ladder",
    "readLadder",
    "grothIdeal",
    "grothPolynomial",
    "grothHilbertSeries",
    "grothRegularity",
    "grothAInvariant"
    }

executable = (options Groth).Configuration#"executable"

------------------------------------------------------------------------------
-- Running groth
------------------------------------------------------------------------------

quoted = text -> "'" | demark("'\\''", separate("'", text)) | "'"

-- Runs groth with fixed flags, and returns what it prints. Each input is a pair
-- (prefix, text), and its text reaches groth in a file, so the shell never sees it.
runGroth = (flags, inputs) -> (
    folder := temporaryFileName();
    makeDirectory folder;
    names := apply(#inputs, i -> folder | "/" | if #inputs == 1 then "ladder" else {"v", "w"}#i);
    scan(#inputs, i -> names#i << inputs#i#1 << close);
    (results, messages) := (folder | "/results", folder | "/messages");
    words := {executable} | flags | apply(#inputs, i -> inputs#i#0 | names#i);
    code := run(demark(" ", quoted \ words) | " </dev/null >" | quoted results | " 2>" | quoted messages);
    (printed, message) := (get results, get messages);
    scan(names | {results, messages}, removeFile);
    removeDirectory folder;
    if code != 0 then error("groth: " | replace("^error: ", "", replace(regexQuote(folder | "/"), "", message)));
    printed)

-- Evaluates a script of groth's with its names made local, and returns an expression in them.
evaluate = (script, answer) -> value concatenate(
    "(() -> (local R; local S; local M; local I; local J; local G; local z; local t; local result;\n",
    script, "\n", answer, "))()")

-- The map to a copy of a ring whose variables have the user's symbol. It assigns nothing.
renamed = (R, name, order) -> (
    variables := apply(gens R, x -> new IndexedVariable from {getSymbol name, last baseName x});
    S := (coefficientRing R)(monoid[variables, MonomialOrder => order]);
    map(S, R, gens S))

permutationInput = u -> (
    if not all(u, entry -> instance(entry, ZZ)) then error "expected a permutation as a list of integers";
    ("@", demark(",", toString \ u)))

pairInputs = (v, w) -> {permutationInput v, permutationInput w}

------------------------------------------------------------------------------
-- Ladders
------------------------------------------------------------------------------

Ladder = new Type of HashTable

ladderInputs = L -> {("", L#"text")}

numbersOf = (flags, inputs) -> evaluate(runGroth(flags | {"--format", "m2"}, inputs), "")

ladder = method(TypicalValue => Ladder)
ladder String := text -> (
    numbers := numbersOf({"invariants"}, {("", text)});
    new Ladder from {"text" => text, "v" => numbers#"v", "w" => numbers#"w"})

readLadder = method(TypicalValue => Ladder)
readLadder String := name -> (
    -- `get` would run a name that starts with ! and connect to one that starts with $.
    file := if  match("\\`[/~]", name) then name else "./" | name;
    if not fileExists file then error("there is no file " | name);
    ladder get file)

net Ladder := L -> net "Ladder" | " with v = " | net L#"v" | ", w = " | net L#"w"

------------------------------------------------------------------------------
-- Results
------------------------------------------------------------------------------

idealOf = (inputs, name, field) -> (
    if not (field === QQ or isFinitePrimeField field) then error "expected QQ or ZZ/p as the coefficient ring";
    flag := if field === QQ then "QQ" else toString char field;
    I := evaluate(runGroth({"export", "--field", flag}, inputs), name);
    (renamed(ring I, "z", Lex)) I)

grothIdeal = method(TypicalValue => Ideal, Options => {CoefficientRing => QQ})
grothIdeal (List, List) := o -> (v, w) -> idealOf(pairInputs(v, w), "J", o.CoefficientRing)
grothIdeal Ladder := o -> L -> idealOf(ladderInputs L, "I", o.CoefficientRing)

-- A method that takes a pair or a ladder.
onPairsAndLadders = (f, answer) -> (
    installMethod(f, List, List, (v, w) -> answer pairInputs(v, w));
    installMethod(f, Ladder, L -> answer ladderInputs L))

grothPolynomial = method(TypicalValue => RingElement)
onPairsAndLadders(grothPolynomial, inputs -> (
    G := evaluate(runGroth({"expand", "--format", "m2"}, inputs), "G");
    (renamed(ring G, "t", GRevLex)) G))

grothHilbertSeries = method(TypicalValue => Divide)
onPairsAndLadders(grothHilbertSeries, inputs -> (
    h := (numbersOf({"hilbert", "--only", "h-vector"}, inputs))#"h_vector";
    T := (degreesRing {1})_0;
    Divide {sum(#h, i -> h#i * T^i), Product {Power {1 - T, (numbersOf({"invariants"}, inputs))#"dimension"}}}))

gradedInvariant = key -> inputs -> (
    numbers := numbersOf({"invariants"}, inputs);
    if numbers#key === null then error("groth: not defined here: " | numbers#"note");
    numbers#key)

grothRegularity = method(TypicalValue => ZZ)
onPairsAndLadders(grothRegularity, gradedInvariant "regularity")

grothAInvariant = method(TypicalValue => ZZ)
onPairsAndLadders(grothAInvariant, gradedInvariant "a_invariant")

------------------------------------------------------------------------------
-- Documentation
------------------------------------------------------------------------------

beginDocumentation()

doc ///
Key
  Groth
Headline
  Kazhdan-Lusztig and ladder determinantal ideals, with invariants from groth
Description
  Text
    This package calls the program {\tt groth}, which computes Hilbert series and regularity by
    combinatorics, without a Groebner basis. Each function takes two permutations $v \geq w$ in
    one-line notation, or a @TO Ladder@. The conventions are those of C. Robichaux,
    {\em Castelnuovo-Mumford regularity for 321-avoiding Kazhdan-Lusztig varieties}.
  Example
    grothRegularity ladder "matrix 100 x 100 \n minors 34"
  Text
    The program is found on the PATH. To name another, load the package with
    {\tt Configuration => \{"executable" => "/path/to/groth"\}}. If groth refuses an input, its
    message becomes the message of the error.
///

doc ///
Key
  Ladder
  (net, Ladder)
Headline
  a two-sided mixed ladder
Description
  Text
    A ladder is made by @TO ladder@ or @TO readLadder@. Its keys {\tt "v"} and {\tt "w"} hold its pair
    of permutations.
  Example
    L = ladder "lambda = 5 5 5 5 2 2 \n mu = 2 1 \n mark (4,0) 3 \n mark (4,2) 2 \n mark (6,3) 2"
    L#"w"
///

doc ///
Key
  ladder
  (ladder, String)
Headline
  a ladder from the text of a ladder file
Usage
  ladder s
Inputs
  s:String
Outputs
  :Ladder
Description
  Example
    ladder "matrix 3 x 4 \n minors 2"
///

doc ///
Key
  readLadder
  (readLadder, String)
Headline
  a ladder from a file
Usage
  readLadder name
Inputs
  name:String
    the name of a ladder file
Outputs
  :Ladder
Description
  Example
    name = temporaryFileName();
    name << "matrix 3 x 4" << endl << "minors 2" << close;
    readLadder name
    removeFile name
///

doc ///
Key
  grothIdeal
  (grothIdeal, List, List)
  (grothIdeal, Ladder)
  [grothIdeal, CoefficientRing]
Headline
  the Kazhdan-Lusztig ideal of a pair, or the ideal of a ladder
Usage
  grothIdeal(v, w)
  grothIdeal L
Inputs
  v:List
  w:List
  L:Ladder
  CoefficientRing => Ring
    QQ or ZZ/p
Outputs
  :Ideal
    in a new ring, in whose order the generators are a Groebner basis
Description
  Example
    J = grothIdeal({3,4,1,2}, {1,3,2,4}, CoefficientRing => ZZ/101)
    use ring J;
    z_(1,1) * z_(2,2) % J
///

doc ///
Key
  grothPolynomial
  (grothPolynomial, List, List)
  (grothPolynomial, Ladder)
Headline
  the unspecialized Grothendieck polynomial
Usage
  grothPolynomial(v, w)
  grothPolynomial L
Inputs
  v:List
  w:List
  L:Ladder
Outputs
  :RingElement
    in a new ring over ZZ, with a variable for each cell
Description
  Example
    grothPolynomial({3,4,1,2}, {1,3,2,4})
///

doc ///
Key
  grothHilbertSeries
  (grothHilbertSeries, List, List)
  (grothHilbertSeries, Ladder)
Headline
  the reduced Hilbert series of the quotient ring
Usage
  grothHilbertSeries(v, w)
  grothHilbertSeries L
Inputs
  v:List
    which avoids 321
  w:List
  L:Ladder
Outputs
  :Divide
    as from @TO reduceHilbert@
Description
  Example
    grothHilbertSeries ladder "matrix 3 x 4 \n minors 2"
///

doc ///
Key
  grothRegularity
  (grothRegularity, List, List)
  (grothRegularity, Ladder)
Headline
  the Castelnuovo-Mumford regularity of the quotient ring
Usage
  grothRegularity(v, w)
  grothRegularity L
Inputs
  v:List
    which avoids 321
  w:List
  L:Ladder
Outputs
  :ZZ
    one less than the regularity of the ideal, if that is not zero
Description
  Example
    L = ladder "matrix 3 x 4 \n minors 2";
    grothRegularity L
    regularity comodule grothIdeal L
///

doc ///
Key
  grothAInvariant
  (grothAInvariant, List, List)
  (grothAInvariant, Ladder)
Headline
  the a-invariant of the quotient ring
Usage
  grothAInvariant(v, w)
  grothAInvariant L
Inputs
  v:List
    which avoids 321
  w:List
  L:Ladder
Outputs
  :ZZ
    the regularity minus the dimension
Description
  Example
    grothAInvariant ladder "matrix 3 x 4 \n minors 2"
///

------------------------------------------------------------------------------
-- Tests
------------------------------------------------------------------------------

TEST /// -- Robichaux, Example 5.1, against Macaulay2's own computation
L = ladder "lambda = 5 5 5 5 2 2 \n mu = 2 1 \n mark (4,0) 3 \n mark (4,2) 2 \n mark (6,3) 2"
assert(L#"w" == {1,2,4,6,3,8,5,9,10,7,11})
I = grothIdeal(L, CoefficientRing => ZZ/32003)
assert(char ring I == 32003 and numgens ring I == 21)
assert(grothRegularity L == regularity comodule I)
assert(grothAInvariant L == regularity comodule I - dim I)
(ours, theirs) = (grothHilbertSeries L, reduceHilbert hilbertSeries I)
assert(numerator ours == numerator theirs and value denominator ours == value denominator theirs)
///

TEST /// -- Robichaux, Example 2.1: G specialises to the K-polynomial
(v, w) = ({4,6,1,2,8,9,3,5,10,7}, {4,1,2,3,6,8,5,9,7,10})
G = grothPolynomial(v, w)
assert(size G == 5 and degree G == {8})
A = degreesRing {1}
assert((map(A, ring G, toList(14 : 1 - A_0))) G == poincare grothIdeal(v, w))
///

TEST /// -- the edges, and the user's names are left alone
(R, J, G, z, t) = (1, 2, 3, 4, 5)
assert(grothIdeal({1}, {1}) == 0 and grothPolynomial({1}, {1}) == 1)
assert(dim grothIdeal({3,2,1}, {3,2,1}) == 0 and size grothPolynomial({3,2,1}, {2,1}) == 1)
assert((R, J, G, z, t) == (1, 2, 3, 4, 5))
///

TEST /// -- refusals are errors, and arguments are data
fails = f -> try (f(); false) else true
assert fails(() -> grothRegularity({1,2}, {2,1}))
assert fails(() -> grothRegularity({4,3,2,1}, {1,3,2,4}))
assert fails(() -> grothHilbertSeries({4,3,2,1}, {1,3,2,4}))
marker = temporaryFileName()
assert fails(() -> grothRegularity({"1; touch " | marker}, {1}))
assert fails(() -> readLadder("!touch " | marker))
assert(grothRegularity ladder("matrix 2 x 2 # '; touch " | marker | " #\nminors 2") == 1)
assert not fileExists marker
///

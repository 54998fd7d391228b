-- The tests for `check Groth`. Each block starts a Macaulay2, so there are few.

TEST /// -- Robichaux, Example 5.1, against Macaulay2's own computation
L = ladder "lambda = 5 5 5 5 2 2 \n mu = 2 1 \n mark (4,0) 3 \n mark (4,2) 2 \n mark (6,3) 2"
assert(L#"w" == {1,2,4,6,3,8,5,9,10,7,11})
I = grothIdeal(L, CoefficientRing => ZZ/32003)
assert(char ring I == 32003 and numgens ring I == 21)
assert(grothRegularity L == regularity comodule I)
assert(grothAInvariant L == regularity comodule I - dim I)
(ours, theirs) = (grothHilbertSeries L, reduceHilbert hilbertSeries I)
assert(numerator ours == numerator theirs and value denominator ours == value denominator theirs)
-- The same ladder from lists, in each spelling of a mark, and Macaulay2's own functions on it.
X = ladder({5,5,5,5,2,2}, new Partition from {2,1}, {((4,0),3), {{4,2},2}, (6,3) => 2}, CoefficientRing => ZZ/32003)
assert(ideal X == I and ring X === ring I)
scan({dim, codim, degree, regularity, poincare}, f -> assert(f X == f comodule I))
parts' = series -> (numerator series, value denominator series)
assert(parts' hilbertSeries X == parts' hilbertSeries I)
assert(parts' hilbertSeries(X, Reduce => true) == parts' theirs)
scan({0, 1, 4}, n -> assert(hilbertSeries(X, Order => n) == hilbertSeries(I, Order => n)))
assert(grothHVector X == {1,7,18,24,12} and not grothIsGorenstein X)
assert((depth ladder({3,3,3}, 2), pdim ladder({3,3,3}, 2)) == (5, 4))
assert((grothProperties(X, {"smooth", "cohen-macaulay"}))#"cohen_macaulay")
assert(grothIsGorenstein ladder({3,3,3}, 2) and numgens ring ladder({32}, 1) == 32)
assert(hilbertPolynomial X == hilbertPolynomial I and isHomogeneous X)
assert(hilbertPolynomial(X, Projective => false) == hilbertPolynomial(I, Projective => false))
scan({-1, 0, 3}, d -> assert(hilbertFunction(d, X) == hilbertFunction(d, I)))
assert(X == L and X != ladder({3,3}, 2) and X != grothPair(X#"v", X#"w"))
assert(height net L + depth net L > 6 and match("3-minors", toString net L))
-- Zip falls short of the regularity here.
Z = grothZip({7..12, 1..6}, {1,7,8,2,9,10,3,4,11,5,6,12})
assert(Z#"zip" == 6 and Z#"regularity" == 7)
-- Long integers are read exactly: the 2-minors of n x n have h_i = binomial(n-1, i)^2.
X = ladder(toList(150 : 150), 2)
assert(grothHVector X == apply(150, i -> (binomial(149, i))^2) and degree X == binomial(298, 149))
-- Whole Schubert varieties
S = grothSingularities(grothSchubertVariety {4,5,3,1,2}, WithPoints => true)
assert(S#"gorenstein" and not S#"smooth" and apply(S#"components", C -> C#"at") == {{1,4,3,2,5}})
assert(apply(S#"points", point -> point#"kl_polynomial") == {{1,0,1}})
P = grothKLPolynomial grothSchubertVariety {3,4,5,1,2}
assert(P == 1 + 2 * (ring P)_0)
assert((grothTangentCone grothSchubertVariety {3,4,1,2})#"gorenstein_point")
assert(grothKLPolynomial({1,2,3,4}, {4,2,3,1}) == 1 + (ring P)_0 and grothKLPolynomial({2,1,3}, {1,3,2}) == 0)
assert((try grothKLPolynomial({4,2,3,1}, {1,2,3,4})) === null and grothKLPolynomial grothPair({4,2,3,1}, {1,2,3,4}) == 1)
scan({grothTangentCone, grothSingularities, grothKLPolynomial, grothIdeal}, f -> assert((try f {3,4,1,2}) === null))
X = grothSchubertVariety({4,2,3,1}, {2,1,4,3})
assert((dim X, (grothTangentCone X)#"embedding_dimension", hilbertFunction(1, X), dim ideal X) == (5, 6, 6, 3))
-- Symmetric and Pfaffian ladders
S = ladder "symmetric \n lambda = 5 5 4 3 2 \n mu = 1 \n mark (2,5) 2"
P = ladder "skew-symmetric \n block (1,5) 4 \n block (3,7) 4"
scan({S, P}, X -> scan({dim, degree, regularity, poincare}, f -> assert(f X == f comodule ideal X)))
assert(S != P and S == ladder "symmetric lambda = 5 5 4 3 2 / 1 mark (5,2) 2" and match("4-Pfaffians", toString net P))
assert(regularity grothTangentCone P == regularity P and (try grothZip S) === null)
-- An alternating sign matrix that is not Cohen-Macaulay, against Macaulay2's own resolution
X = grothASM matrix {{0,0,1,0},{1,0,-1,1},{0,1,0,0},{0,0,1,0}}
scan({dim, codim, degree, regularity, pdim, poincare}, f -> assert(f X == f comodule ideal X))
assert(pdim X > codim X and #(grothInvariants X)#"components" == 2 and not grothIsGorenstein X)
assert(grothAntidiagonalIdeal X == monomialIdeal leadTerm ideal X and grothASMFromRanks grothRankTable X == X)
assert(depth X == 12 and grothASM "00+0/+0-+/0+00/00+0" == X)
B = grothASM "000/0+0/00+"
assert(codim grothASMFromRanks grothRankTable B == 5 and grothASMFromRanks(entries grothRankTable B, Border => false) == B)
assert((try grothASMFromRanks "000/011/012") === null and grothASMFromRanks("000/011/012", Border => true) == grothASM "+0/0+")
assert(grothEssentialSet grothPair {2,1,4,3} == {((1,1),0), ((3,3),2)} and numgens grothAntidiagonalIdeal grothPair {1,2} == 0)
///

TEST /// -- Robichaux, Example 2.1: G specialises to the K-polynomial; and other pairs
(v, w) = ({4,6,1,2,8,9,3,5,10,7}, {4,1,2,3,6,8,5,9,7,10})
G = grothPolynomial(v, w)
assert(size G == 5 and degree G == {8})
A = degreesRing {1}
assert((map(A, ring G, toList(14 : 1 - A_0))) G == poincare grothIdeal(v, w))
-- A polynomial that groth writes in nested form.
L = ladder({5,5,5,5,2,2}, {2,1}, {{4,0,3}, {4,2,2}, {6,3,2}})
G = grothPolynomial L
assert(size G == 471 and (map(A, ring G, toList(21 : 1 - A_0))) G == poincare ideal L)
-- A matrix Schubert variety. 2413 is not its own inverse.
J = grothIdeal grothPair {2,4,1,3}
use ring J
assert(J == ideal(z_(1,1), z_(2,1), z_(1,2) * z_(2,3) - z_(1,3) * z_(2,2)) and dim grothPair {2,4,1,3} == 13)
assert(grothRegularity grothPair {1,4,3,2} == regularity comodule grothIdeal grothPair {1,4,3,2})
-- v contains 321, and the ideal is one 2 x 2 determinant.
assert(grothRegularity({4,3,2,1}, {1,3,2,4}) == 1 and grothHVector({4,3,2,1}, {1,3,2,4}) == {1,1})
-- Tangent cones, against Macaulay2's own.
needsPackage "TangentCone"
X = grothPair({6,5,3,7,4,1,2}, {1,3,6,5,4,2,7})
(C, K) = (grothTangentCone X, comodule tangentCone ideal X)
scan({dim, codim, degree, regularity, poincare}, f -> assert(f C == f K))
assert(hilbertSeries(C, Order => 4) == hilbertSeries(K, Order => 4))
assert(numerator grothHilbertSeries C == numerator reduceHilbert hilbertSeries K)
assert(hilbertPolynomial C == hilbertPolynomial K and hilbertFunction(2, C) == hilbertFunction(2, K))
assert(not isHomogeneous X and isHomogeneous grothPair({4,3,2,1}, {1,3,2,4}))
assert(grothHVector C == {1,4,2} and grothAInvariant C == 2 - dim K and not C#"homogeneous")
assert(degree grothTangentCone grothSchubertVariety {3,4,1,2} == 2)
assert(degree grothTangentCone grothSchubertVariety({3,4,1,2}, {1,4,3,2}) == 1)
///

TEST /// -- the edges, and the user's names are left alone
(R, J, G, z, t) = (1, 2, 3, 4, 5)
assert(grothIdeal({1}, {1}) == 0 and grothPolynomial({1}, {1}) == 1)
assert(dim grothIdeal({3,2,1}, {3,2,1}) == 0 and size grothPolynomial({3,2,1}, {2,1}) == 1)
assert((R, J, G, z, t) == (1, 2, 3, 4, 5))
-- Macaulay2 1.25 has a type for permutations.
u = new (new Type of VisibleList) from {1,4,3,2}
assert(grothRegularity grothPair u == 2 and grothPair({4,3,2,1}, u) == grothPair({4,3,2,1}, {1,4,3,2}))
-- The same variables give the same ring.
(v, w) = ({3,4,1,2}, {1,3,2,4})
assert(grothIdeal(v, w) == grothIdeal(v, w) and grothPolynomial(v, w) == grothPolynomial(v, w))
assert isSubset(grothIdeal(v, w), grothIdeal(v, v))
X = grothPair(v, w, Variable => y)
firstVariable = f -> toString (ring f)_0
assert(firstVariable ideal X == "y_(1,2)" and firstVariable grothIdeal(X, Variable => "a") == "a_(1,2)")
assert(firstVariable grothPolynomial X == "t_(1,1)" and firstVariable grothPolynomial(X, Variable => b) == "b_(1,1)")
use ring X
assert(grothIdeal(v, w, Variable => y) == ideal X)
-- A pair whose degree of G is out of reach still has its dimension.
X = grothPair(reverse toList(1..30), {1,3,2} | reverse toList(4..20))
assert(dim X == 435 - 137 and codim X == 137 and #X#"w" == 30)
///

TEST /// -- refusals are errors, and arguments are data
fails = f -> try (f(); false) else true
assert fails(() -> grothRegularity({1,2}, {2,1}))
assert fails(() -> grothRegularity({4,3,2,1}, {2,1,4,3}))
assert fails(() -> grothHilbertSeries({4,3,2,1}, {2,1,4,3}))
marker = temporaryFileName()
assert fails(() -> grothRegularity({"1; touch " | marker}, {1}))
assert fails(() -> readLadder("!touch " | marker))
assert(grothRegularity ladder("matrix 2 x 2 # '; touch " | marker | " #\nminors 2") == 1)
assert not fileExists marker
assert fails(() -> ladder({3,3}, {}, {((2,0), "2\nminors 1")}))
assert fails(() -> ladder({3,3}, {}, {(2,0)}))
assert fails(() -> degree grothPair({4,3,2,1}, {2,1,4,3}))
assert fails(() -> grothIdeal({2,1}, {1}, CoefficientRing => ZZ))
assert fails(() -> grothIdeal({2,1}, {1}, Variable => 7))
-- The limits, of a call and of a variety.
(v, w) = ({3,4,1,2}, {1,3,2,4})
assert(size grothPolynomial(v, w, MaxTerms => 3, MaxThreads => 1, MaxMemory => "1G") == 3)
assert fails(() -> grothPolynomial(v, w, MaxTerms => 2))
assert fails(() -> grothPolynomial(v, w, MaxThreads => 0))
assert fails(() -> grothPolynomial(v, w, MaxMemory => "; touch " | marker))
X = ladder(toList(40 : 40), 14, MaxMemory => "20K")
assert fails(() -> grothHVector X)
assert(#grothHVector(X, MaxMemory => 2^30) == 352)
assert fails(() -> grothHVector(ladder(toList(300 : 300), 100), Timeout => 1/5))
-- A certificate that a limit withheld is not remembered.
X = grothPair({4,7,9,5,8,1,3,6,2}, {1,4,3,2,7,6,5,9,8})
assert match("memory limit", (grothTangentCone(X, MaxMemory => "30K"))#"note")
assert match("did not prove", (grothTangentCone(X, MaxMemory => "2G"))#"note")
-- Grassmannians.
X = grothGrassmannian(3, 6, CoefficientRing => ZZ/101)
G = Grassmannian(2, 5, CoefficientRing => ZZ/101)
assert((dim X, codim X, degree X, poincare X) == (dim G, codim G, degree G, poincare G))
assert(sub(ideal X, matrix {apply(gens ring X, p -> (ring G)_(position(gens ring G,
    q -> last baseName q == apply(last baseName p, i -> i - 1))))}) == G)
assert(ladder "grassmannian 3 6" == X and ideal grothGrassmannian(1, 3) == 0)
assert(degree grothGrassmannian(2, 4, {2,1}, At => {}) == 2 and fails(() -> grothTangentCone X))
assert((first (grothSingularities grothGrassmannian(2, 4, {2,2}, {1}))#"components")#"partition" == {2,2})
assert(dim grothGrassmannian(40, 80) == 1601 and fails(() -> codim grothGrassmannian(40, 80)))
-- Betti tables.
X = ladder({4,4,4}, {1}, 2, CoefficientRing => ZZ/101)
assert(betti X === betti res comodule ideal X)
assert(set pairs grothBetti(X, LengthLimit => 2) === set select(pairs betti X, (place, count) -> first place <= 2))
assert(grothBetti(grothPair {2,1,4,3}, Pruned => true) === new BettiTally from {(0,{0},0) => 1, (1,{3},3) => 1})
assert((grothCohenMacaulayType ladder({5,5}, 2), grothIsLevel ladder({5,5}, 2)) == (4, true))
-- What Macaulay2 has no room for is refused, and the session goes on.
assert fails(() -> grothPolynomial ladder(toList(8 : 8), 4))
assert fails(() -> ideal ladder(toList(30 : 30), 10))
///

TEST ///
-- Other Lie types, against Macaulay2's own answers on the ideals.
X = grothSpace("OG(5,10)", CoefficientRing => ZZ/101)
assert((dim X, codim X, degree X, poincare X) == (dim ideal X, codim ideal X, 12, poincare ideal X))
assert(betti X === betti res comodule ideal X)
assert(grothSpace "G(2,5)" == grothGrassmannian(2, 5) and grothSpace "Q(3)" == grothSpace("B2", HighestWeight => {1,0}))
assert(grothHVector grothSpace("LG(3,6)", {3,2,1}, {2,1}, At => {3,2,1}) == {1,3})
assert(dim grothSpace("E6/P1", SchubertElement => "s4s3s1", OppositeElement => "s1") == 3)
X = grothSchubertVariety("B3", {2,3,2,1,2,3})
assert(degree grothTangentCone X == degree tangentCone ideal X and dim X == 6)
assert(X == grothSchubertVariety("B3", "s2s3s2s1s2s3", {}) and X != grothSchubertVariety("C3", {2,3,2,1,2,3}))
assert(apply({"B2", "C2"}, group -> (grothSingularities grothSchubertVariety(group, "s2s1s2"))#"smooth") == {false, true})
assert(grothSchubertVariety("A3", {3,4,1,2}) == grothSchubertVariety {3,4,1,2})
assert(grothKLPolynomial("B3", {}, {2,1,3,2}) == grothKLPolynomial({1,2,3,4}, {3,4,1,2}))
assert(#terms grothPolynomial grothPair("C2", {2,1,2}, {2}) == 3)
///

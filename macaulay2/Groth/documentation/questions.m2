-- The manual of the package: the questions, and the limits.

doc ///
Key
  grothIdeal
  (grothIdeal, GrothVariety)
  (grothIdeal, VisibleList, VisibleList)
  (grothIdeal, VisibleList)
  [grothIdeal, CoefficientRing]
  [grothIdeal, Variable]
Headline
  the Kazhdan-Lusztig ideal of a pair, or the ideal of a ladder
Usage
  grothIdeal X
  grothIdeal(v, w)
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
  CoefficientRing => Ring
    the field of the ideal: QQ, the default, or ZZ/p
  Variable => Symbol
    or a string, for the variables of the ideal; by default z
Outputs
  :Ideal
    in a ring in whose order the generators are a Groebner basis
Description
  Text
    Ideals with the same variables and coefficients lie in the same ring. The functions that make a
    @TO GrothVariety@ take {\tt CoefficientRing} and {\tt Variable} too, as its defaults.
  Example
    J = grothIdeal({3,4,1,2}, {1,3,2,4}, CoefficientRing => ZZ/101)
    use ring J;
    z_(1,1) * z_(2,2) % J
    ideal ladder({2,2}, 2, Variable => x)
///

doc ///
Key
  grothPolynomial
  (grothPolynomial, GrothVariety)
  (grothPolynomial, VisibleList, VisibleList)
  (grothPolynomial, VisibleList)
  [grothPolynomial, Variable]
Headline
  the unspecialized Grothendieck polynomial
Usage
  grothPolynomial X
  grothPolynomial(v, w)
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
  Variable => Symbol
    or a string, for the variables of the polynomial; by default t
Outputs
  :RingElement
    in a ring over ZZ, with a variable for each cell
Description
  Text
    A polynomial that would pass @TO MaxMemory@ is refused before any term is made.
  Example
    grothPolynomial({3,4,1,2}, {1,3,2,4})
///

doc ///
Key
  grothHilbertSeries
  (grothHilbertSeries, GrothVariety)
  (grothHilbertSeries, VisibleList, VisibleList)
  (grothHilbertSeries, VisibleList)
  (grothHilbertSeries, GrothCone)
Headline
  the reduced Hilbert series of the quotient ring
Usage
  grothHilbertSeries X
  grothHilbertSeries(v, w)
Inputs
  X:GrothVariety
    or a @TO GrothCone@
  v:VisibleList
  w:VisibleList
Outputs
  :Divide
    as from @TO reduceHilbert@
Description
  Text
    The ideal must be homogeneous, as it is for a ladder and whenever v avoids 321.
  Example
    grothHilbertSeries ladder({4,4,4}, 2)
///

doc ///
Key
  grothHVector
  (grothHVector, GrothVariety)
  (grothHVector, VisibleList, VisibleList)
  (grothHVector, VisibleList)
  (grothHVector, GrothCone)
Headline
  the h-vector of the quotient ring
Usage
  grothHVector X
  grothHVector(v, w)
Inputs
  X:GrothVariety
    or a @TO GrothCone@
  v:VisibleList
  w:VisibleList
Outputs
  :List
    the coefficients of the numerator of @TO grothHilbertSeries@, from degree 0
///

doc ///
Key
  grothRegularity
  (grothRegularity, GrothVariety)
  (grothRegularity, VisibleList, VisibleList)
  (grothRegularity, VisibleList)
  (grothRegularity, GrothCone)
Headline
  the Castelnuovo-Mumford regularity of the quotient ring
Usage
  grothRegularity X
  grothRegularity(v, w)
Inputs
  X:GrothVariety
    or a @TO GrothCone@
  v:VisibleList
  w:VisibleList
Outputs
  :ZZ
    one less than the regularity of the ideal, if that is not zero
Description
  Text
    The ideal must be homogeneous, as it is for a ladder and whenever v avoids 321.
  Example
    L = ladder({4,4,4}, 2);
    grothRegularity L
    regularity comodule grothIdeal L
///

doc ///
Key
  grothAInvariant
  (grothAInvariant, GrothVariety)
  (grothAInvariant, VisibleList, VisibleList)
  (grothAInvariant, VisibleList)
  (grothAInvariant, GrothCone)
Headline
  the a-invariant of the quotient ring
Usage
  grothAInvariant X
  grothAInvariant(v, w)
Inputs
  X:GrothVariety
    or a @TO GrothCone@
  v:VisibleList
  w:VisibleList
Outputs
  :ZZ
    @TO grothRegularity@ minus the dimension
///

doc ///
Key
  grothIsGorenstein
  (grothIsGorenstein, GrothVariety)
  (grothIsGorenstein, VisibleList, VisibleList)
  (grothIsGorenstein, VisibleList)
Headline
  whether the quotient ring is Gorenstein
Usage
  grothIsGorenstein X
  grothIsGorenstein(v, w)
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
Outputs
  :Boolean
Description
  Text
    The ideal must be homogeneous, as it is for a ladder and whenever v avoids 321.
  Example
    grothIsGorenstein ladder({3,3,3}, 2)
///

doc ///
Key
  grothProperties
  (grothProperties, GrothVariety, List)
  (grothProperties, GrothVariety, String)
  (grothProperties, GrothCone, List)
  (grothProperties, GrothCone, String)
  (pdim, GrothVariety)
  (depth, GrothVariety)
Headline
  some properties, and no more work than they need
Usage
  grothProperties(X, L)
Inputs
  X:GrothVariety
    or a @TO GrothCone@
  L:List
    of the keys that {\tt groth invariants --help} lists; or one key
Outputs
  :HashTable
Description
  Text
    Of several properties, one without a value is @TO null@, and the key {\tt "note"} says why.
  Example
    X = ladder({3,3,3}, 2);
    grothProperties(X, {"smooth", "gorenstein"})
    (depth X, pdim X)
///

doc ///
Key
  grothZip
  (grothZip, GrothVariety)
  (grothZip, VisibleList, VisibleList)
  (grothZip, VisibleList)
Headline
  the zip algorithm, and its bound on the regularity
Usage
  grothZip X
  grothZip(v, w)
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
Outputs
  :HashTable
    with the keys of the JSON output of {\tt groth zip}
Description
  Text
    Both permutations must avoid 321. The bound can fall short of the regularity.
  Example
    Z = grothZip ladder({4,4,4}, 2);
    (Z#"zip", Z#"regularity", Z#"diagram")
///

doc ///
Key
  grothKLPolynomial
  (grothKLPolynomial, GrothVariety)
  (grothKLPolynomial, VisibleList, VisibleList)
  (grothKLPolynomial, VisibleList)
Headline
  the Kazhdan-Lusztig polynomial of a point of a Schubert variety
Usage
  grothKLPolynomial X
  grothKLPolynomial(x, w)
Inputs
  X:GrothVariety
  x:VisibleList
  w:VisibleList
Outputs
  :RingElement
    in the ring of {\tt poincare}
Description
  Text
    Two permutations give $P_{x,w}$, which is 0 if they are incomparable; $x > w$ is refused. The
    polynomial of {\tt grothPair(v, w)} has the indices $w_0 v$ and $w_0 w$.
  Example
    grothKLPolynomial({1,2,3,4}, {4,2,3,1})
    grothKLPolynomial grothSchubertVariety({4,5,3,1,2}, {1,4,3,2,5})
///

doc ///
Key
  grothSingularities
  (grothSingularities, GrothVariety)
  (grothSingularities, VisibleList)
  WithPoints
  [grothSingularities, WithPoints]
Headline
  the singular locus of a Schubert variety
Usage
  grothSingularities X
Inputs
  X:GrothVariety
    from @TO grothSchubertVariety@ or @TO grothGrassmannian@, without a point
  WithPoints => Boolean
    whether to add each singular point that has all descents of W
Outputs
  :HashTable
    with the keys of the JSON output of {\tt groth singularities}
Description
  Example
    S = grothSingularities grothSchubertVariety {4,2,3,1};
    (S#"gorenstein", S#"components")
///

doc ///
Key
  grothTangentCone
  (grothTangentCone, GrothVariety)
  (grothTangentCone, VisibleList, VisibleList)
  (grothTangentCone, VisibleList)
Headline
  the tangent cone at the origin, for any pair
Usage
  grothTangentCone X
  grothTangentCone(v, w)
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
Outputs
  :GrothCone
Description
  Example
    C = grothTangentCone({4,3,2,1}, {2,1,4,3})
    (grothHVector C, regularity C, C#"smooth", C#"homogeneous")
///

doc ///
Key
  GrothCone
  (net, GrothCone)
  (dim, GrothCone)
  (codim, GrothCone)
  (degree, GrothCone)
  (regularity, GrothCone)
  (hilbertSeries, GrothCone)
  (poincare, GrothCone)
  (hilbertFunction, ZZ, GrothCone)
  (hilbertPolynomial, GrothCone)
  (isHomogeneous, GrothCone)
  (symbol ==, GrothCone, GrothCone)
Headline
  the numbers of a tangent cone
Description
  Text
    It is made by @TO grothTangentCone@, and has the keys of the JSON output of {\tt groth cone}.
    {\tt dim}, {\tt codim}, {\tt degree}, {\tt regularity}, {\tt hilbertSeries} and {\tt poincare} are
    those of the cone's ring in characteristic 0; the degree is the multiplicity of the point. The
    regularity is an error where groth has no proof that the cone is Cohen-Macaulay.
///

doc ///
Key
  grothInvariants
  (grothInvariants, GrothVariety)
  (grothInvariants, VisibleList, VisibleList)
  (grothInvariants, VisibleList)
Headline
  the numbers that need no series
Usage
  grothInvariants X
Inputs
  X:GrothVariety
Outputs
  :HashTable
    with the keys of the JSON output of {\tt groth invariants}
Description
  Example
    grothInvariants grothASM {{0,1,0},{1,-1,1},{0,1,0}}
///

doc ///
Key
  grothRankTable
  (grothRankTable, GrothVariety)
  (grothRankTable, VisibleList, VisibleList)
  (grothRankTable, VisibleList)
Headline
  the ranks of an alternating sign matrix or a matrix Schubert variety
Usage
  grothRankTable X
Inputs
  X:GrothVariety
Outputs
  :Matrix
    the bound on the rank of each upper left corner
Description
  Example
    grothRankTable grothPair {2,1,4,3}
///

doc ///
Key
  grothEssentialSet
  (grothEssentialSet, GrothVariety)
  (grothEssentialSet, VisibleList, VisibleList)
  (grothEssentialSet, VisibleList)
Headline
  the rank conditions that follow from no other
Usage
  grothEssentialSet X
Inputs
  X:GrothVariety
Outputs
  :List
    of pairs {\tt ((i,j),r)}
Description
  Example
    grothEssentialSet grothPair {2,1,4,3}
///

doc ///
Key
  grothAntidiagonalIdeal
  (grothAntidiagonalIdeal, GrothVariety)
  (grothAntidiagonalIdeal, VisibleList, VisibleList)
  (grothAntidiagonalIdeal, VisibleList)
Headline
  the lead ideal of an alternating sign matrix or a matrix Schubert variety
Usage
  grothAntidiagonalIdeal X
Inputs
  X:GrothVariety
Outputs
  :MonomialIdeal
    in the ring of @TO grothIdeal@
Description
  Example
    grothAntidiagonalIdeal grothPair {2,1,4,3}
///

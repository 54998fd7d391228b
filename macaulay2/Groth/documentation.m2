-- The manual of the package.

doc ///
Key
  Groth
Headline
  Kazhdan-Lusztig and ladder determinantal ideals, with invariants from groth
Description
  Text
    This package calls the program {\tt groth}, which computes Hilbert series and regularity by
    combinatorics. An input is a @TO Ladder@, two permutations $v \geq w$ in one-line notation, or one
    permutation for its matrix Schubert variety. The conventions are those of C. Robichaux,
    {\em Castelnuovo-Mumford regularity for 321-avoiding Kazhdan-Lusztig varieties}.
  Example
    regularity ladder "matrix 100 x 100 \n minors 34"
    grothHVector {1,4,3,2}
    degree grothTangentCone grothSchubertVariety {3,4,1,2}
  Text
    The program is found by @TO findProgram@, and must be no older than this package. To name another, load the package with
    {\tt Configuration => \{"executable" => "/path/to/groth"\}}. If groth refuses an input, its
    message becomes the message of the error.
Subnodes
  :Inputs
  GrothVariety
  Ladder
  ladder
  readLadder
  grothPair
  grothSchubertVariety
  :Questions
  grothIdeal
  grothPolynomial
  grothHilbertSeries
  grothHVector
  grothRegularity
  grothAInvariant
  grothIsGorenstein
  grothZip
  grothKLPolynomial
  grothSingularities
  grothTangentCone
  GrothCone
  :Limits
  MaxMemory
  MaxTerms
  MaxThreads
  Timeout
///

doc ///
Key
  GrothVariety
  (net, GrothVariety)
  (ideal, GrothVariety)
  (ring, GrothVariety)
  (dim, GrothVariety)
  (codim, GrothVariety)
  (degree, GrothVariety)
  (regularity, GrothVariety)
  (hilbertSeries, GrothVariety)
  (poincare, GrothVariety)
  (hilbertFunction, ZZ, GrothVariety)
  (hilbertPolynomial, GrothVariety)
  (isHomogeneous, GrothVariety)
  (symbol ==, GrothVariety, GrothVariety)
Headline
  a pair of permutations or a ladder
Description
  Text
    A @TO GrothPair@ or a @TO Ladder@ stands for the quotient ring by its ideal. So {\tt dim},
    {\tt codim}, {\tt isHomogeneous}, {\tt degree}, {\tt regularity}, {\tt hilbertSeries},
    {\tt hilbertFunction}, {\tt hilbertPolynomial} and {\tt poincare} give what they
    give for {\tt comodule ideal X}, and {\tt ring X} is the ring of that ideal. Two varieties are
    {\tt ==} if they are of one type and have the same pair. The last six of those
    numbers and series need a homogeneous ideal; see @TO grothTangentCone@ for the others. The keys
    {\tt "v"} and {\tt "w"} hold the pair of permutations. A variety remembers its answers.
  Example
    X = ladder({4,4,4}, 2)
    (dim X, codim X, degree X, regularity X)
    hilbertSeries(X, Reduce => true)
    poincare X == poincare ideal X
///

doc ///
Key
  grothPair
  GrothPair
  (grothPair, VisibleList, VisibleList)
  (grothPair, VisibleList)
  [grothPair, CoefficientRing]
  [grothPair, Variable]
Headline
  a Kazhdan-Lusztig variety or a matrix Schubert variety
Usage
  grothPair(v, w)
  grothPair u
Inputs
  v:VisibleList
  w:VisibleList
    at most v in Bruhat order
  u:VisibleList
    for its matrix Schubert variety
  CoefficientRing => Ring
    the field of the ideal: QQ, the default, or ZZ/p
  Variable => Symbol
    or a string, for the variables of the ideal; by default z
Outputs
  :GrothPair
Description
  Example
    X = grothPair({3,4,1,2}, {1,3,2,4})
    ideal X
SeeAlso
  GrothVariety
///

doc ///
Key
  grothSchubertVariety
  (grothSchubertVariety, VisibleList, VisibleList)
  (grothSchubertVariety, VisibleList)
  [grothSchubertVariety, CoefficientRing]
  [grothSchubertVariety, Variable]
Headline
  the pair of a Schubert variety at a point
Usage
  grothSchubertVariety(W, U)
  grothSchubertVariety W
Inputs
  W:VisibleList
    whose length is the dimension of the Schubert variety
  U:VisibleList
    at most W in Bruhat order; by default the identity
  CoefficientRing => Ring
    the field of the ideal: QQ, the default, or ZZ/p
  Variable => Symbol
    or a string, for the variables of the ideal; by default z
Outputs
  :GrothPair
    with $v(i) = n+1-U(i)$ and $w(i) = n+1-W(i)$
Description
  Example
    grothSchubertVariety({3,4,1,2}, {1,3,2,4})
SeeAlso
  grothTangentCone
///

doc ///
Key
  Ladder
  (net, Ladder)
Headline
  a two-sided mixed ladder
Description
  Text
    A ladder is a @TO GrothVariety@ that is made by @TO ladder@ or @TO readLadder@. It prints as
    its shape and marks, if its rows and columns are at most 60 together.
///

doc ///
Key
  ladder
  (ladder, String)
  (ladder, BasicList, BasicList, List)
  (ladder, BasicList, BasicList, ZZ)
  (ladder, BasicList, List)
  (ladder, BasicList, ZZ)
  [ladder, CoefficientRing]
  [ladder, Variable]
Headline
  a ladder from partitions and marks, or from text
Usage
  ladder(lambda, mu, marks)
  ladder(lambda, marks)
  ladder s
Inputs
  lambda:BasicList
    a partition
  mu:BasicList
    a partition inside it
  marks:List
    of marks {\tt ((p,q),r)}; or an integer r for all r-minors
  s:String
    the text of a ladder file
  CoefficientRing => Ring
    the field of the ideal: QQ, the default, or ZZ/p
  Variable => Symbol
    or a string, for the variables of the ideal; by default z
Outputs
  :Ladder
Description
  Text
    Row $i$ holds the columns $\lambda_1 - \lambda_i + 1$ to $\lambda_1 - \mu_i$. A mark asks for the
    $r$-minors in the rows 1 to $p$ and the columns from $q+1$ on that lie inside the ladder.
  Example
    L = ladder({5,5,5,5,2,2}, {2,1}, {((4,0),3), ((4,2),2), ((6,3),2)})
    L#"w"
    ladder "matrix 3 x 4 \n minors 2"
  Text
    The text may describe a symmetric or a Pfaffian ladder, which has no pair.
  Example
    ideal ladder "symmetric \n matrix 3 x 3 \n minors 3"
    grothHVector ladder "skew-symmetric \n matrix 6 x 6 \n pfaffians 4"
SeeAlso
  GrothVariety
///

doc ///
Key
  readLadder
  (readLadder, String)
  [readLadder, CoefficientRing]
  [readLadder, Variable]
Headline
  a ladder from a file
Usage
  readLadder name
Inputs
  name:String
    the name of a ladder file
  CoefficientRing => Ring
    the field of the ideal: QQ, the default, or ZZ/p
  Variable => Symbol
    or a string, for the variables of the ideal; by default z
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
  grothIdeal u
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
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
  grothPolynomial u
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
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
  grothHilbertSeries u
Inputs
  X:GrothVariety
    or a @TO GrothCone@
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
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
  grothHVector u
Inputs
  X:GrothVariety
    or a @TO GrothCone@
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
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
  grothRegularity u
Inputs
  X:GrothVariety
    or a @TO GrothCone@
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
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
  grothAInvariant u
Inputs
  X:GrothVariety
    or a @TO GrothCone@
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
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
  grothIsGorenstein u
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
Outputs
  :Boolean
    whether the h-vector is a palindrome
Description
  Text
    The ideal must be homogeneous, as it is for a ladder and whenever v avoids 321.
  Example
    grothIsGorenstein ladder({3,3,3}, 2)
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
  grothZip u
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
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
  grothKLPolynomial(v, w)
  grothKLPolynomial u
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
Outputs
  :RingElement
    in the ring of {\tt poincare}
Description
  Example
    grothKLPolynomial grothSchubertVariety({4,5,3,1,2}, {1,4,3,2,5})
///

doc ///
Key
  grothSingularities
  (grothSingularities, VisibleList)
  WithPoints
  [grothSingularities, WithPoints]
Headline
  the singular locus of a Schubert variety
Usage
  grothSingularities W
Inputs
  W:VisibleList
    whose length is the dimension of the Schubert variety
  WithPoints => Boolean
    whether to add each singular point that has all descents of W
Outputs
  :HashTable
    with the keys of the JSON output of {\tt groth singularities}
Description
  Example
    S = grothSingularities {4,2,3,1};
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
  grothTangentCone u
Inputs
  X:GrothVariety
  v:VisibleList
  w:VisibleList
  u:VisibleList
    for its matrix Schubert variety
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

-- Each limit is an option of all these.
limitKeys = limit -> prepend(limit, apply({
            grothPair, grothSchubertVariety, ladder, readLadder, grothIdeal, grothPolynomial,
            grothHilbertSeries, grothHVector, grothRegularity, grothAInvariant, grothIsGorenstein,
            grothZip, grothKLPolynomial, grothSingularities, grothTangentCone}, f -> [f, limit]))

document {
    Key => limitKeys MaxMemory,
    Headline => "the most memory that groth may use",
    "A number of bytes, or a string such as ", TT "\"512M\"", " or ", TT "\"16G\"", ". By default groth gets 2 GiB, and a result the free memory. ",
    "It bounds groth, and also an estimate of Macaulay2's own memory for an ideal or a polynomial. ",
    "A limit that is given to a ", TO GrothVariety, " holds for every question about it, unless the ",
    "question has its own.",
    SeeAlso => {MaxTerms, MaxThreads}
    }

document {
    Key => limitKeys MaxTerms,
    Headline => "the most terms in a polynomial or an ideal; other answers do not use it",
    "By default 10,000,000, as far as they fit into ", TO MaxMemory, "."
    }

document {
    Key => limitKeys MaxThreads,
    Headline => "the number of threads for groth",
    "By default there is one for each core."
    }

document {
    Key => limitKeys Timeout,
    Headline => "the most seconds for one run of groth",
    "By default there is no limit. Macaulay2's own time for loading a result does not count."
    }

-- The manual of the package: its first page, and the inputs.

doc ///
Key
  Groth
Headline
  Kazhdan-Lusztig and ladder determinantal ideals, with invariants from groth
Description
  Text
    This package calls the program {\tt groth}, which computes Hilbert series and regularity by
    combinatorics. An input is a @TO GrothVariety@, or two permutations $v \geq w$ in one-line notation.
    One permutation is refused, as it could stand for @TO grothSchubertVariety@ or @TO grothPair@. The conventions are those of C. Robichaux,
    {\em Castelnuovo-Mumford regularity for 321-avoiding Kazhdan-Lusztig varieties}.
  Example
    regularity ladder "matrix 100 x 100 \n minors 34"
    grothHVector grothPair {1,4,3,2}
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
  grothASM
  grothASMFromRanks
  grothGrassmannian
  GrothGrassmannian
  grothSpace
  "other Lie types"
  :Questions
  grothInvariants
  grothProperties
  grothIdeal
  grothPolynomial
  grothHilbertSeries
  grothHVector
  grothRegularity
  grothAInvariant
  grothIsGorenstein
  grothBetti
  grothCohenMacaulayType
  grothZip
  grothKLPolynomial
  grothSingularities
  grothTangentCone
  GrothCone
  grothRankTable
  grothEssentialSet
  grothAntidiagonalIdeal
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
  a Schubert variety at a point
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
  Text
    Its numbers are those of $X_W$ at $U$. Its {\tt ideal} and its {\tt ring} are those of the slice through $U$,
    which has as many variables fewer as $U$ has inversions.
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
  grothASM
  (grothASM, Matrix)
  (grothASM, List)
  (grothASM, String)
  [grothASM, CoefficientRing]
  [grothASM, Variable]
  GrothASM
  (net, GrothASM)
  (codim, GrothASM)
Headline
  the variety of a partial alternating sign matrix
Usage
  grothASM A
Inputs
  A:Matrix
    of integers; or the list of its rows, or a string such as {\tt "0+0/+-+/0+0"}
  CoefficientRing => Ring
    the field of the ideal: QQ, the default, or ZZ/p
  Variable => Symbol
    or a string, for the variables of the ideal; by default z
Outputs
  :GrothASM
Description
  Text
    It is a @TO GrothVariety@ that may be reducible and not Cohen-Macaulay. @TO grothInvariants@ has
    its components and its depth. A permutation matrix has its 1 in row $i$ at the column $w(i)$.
  Example
    X = grothASM {{0,1,0},{1,-1,1},{0,1,0}}
    (codim X, degree X, regularity X, pdim X, depth X)
///

doc ///
Key
  grothASMFromRanks
  (grothASMFromRanks, Matrix)
  (grothASMFromRanks, List)
  (grothASMFromRanks, String)
  Border
  [grothASMFromRanks, Border]
  [grothASMFromRanks, CoefficientRing]
  [grothASMFromRanks, Variable]
Headline
  the same, from a table of ranks
Usage
  grothASMFromRanks A
Inputs
  A:Matrix
    the bound on the rank of each upper left corner; or the list of its rows, or a string
  Border => Boolean
    whether a first row and column of zeros are Sage's border, and no conditions
  CoefficientRing => Ring
    the field of the ideal: QQ, the default, or ZZ/p
  Variable => Symbol
    or a string, for the variables of the ideal; by default z
Outputs
  :GrothASM
Description
  Text
    Each step down or right adds 0 or 1. {\tt Border} is needed if the first row and column are zeros and the
    rest is the table of a whole alternating sign matrix, except for a matrix from @TO grothRankTable@.
  Example
    grothASMFromRanks {{0,1,1},{1,1,2},{1,2,3}}
///

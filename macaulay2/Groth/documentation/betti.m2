-- The manual of the package: Betti tables.

doc ///
Key
  grothBetti
  (grothBetti, GrothVariety)
  (grothBetti, VisibleList, VisibleList)
  (grothBetti, VisibleList)
  (betti, GrothVariety)
  (betti, GrothCone)
  Pruned
  [grothBetti, Pruned]
  [grothBetti, LengthLimit]
  [grothBetti, CoefficientRing]
Headline
  the Betti table
Usage
  betti X
  grothBetti X
Inputs
  X:GrothVariety
    or the two permutations of a pair
  LengthLimit => ZZ
    the last column that is computed
  Pruned => Boolean
    whether the linear forms of the ideal are left out
  CoefficientRing => Ring
    QQ or ZZ/p; by default that of X
Outputs
  :BettiTally
    of the quotient ring, or of the tangent cone where the ideal is not homogeneous
Description
  Text
    Over QQ, a table with an entry that groth cannot prove is refused. Modulo a prime there is no such entry.
  Example
    betti ladder({3,3,3}, 2)
    grothBetti(ladder({4,4,4,4}, {1}, 2), LengthLimit => 2, CoefficientRing => ZZ/101)
///

doc ///
Key
  grothCohenMacaulayType
  (grothCohenMacaulayType, GrothVariety)
  (grothCohenMacaulayType, VisibleList, VisibleList)
  (grothCohenMacaulayType, VisibleList)
  [grothCohenMacaulayType, CoefficientRing]
  grothIsLevel
  (grothIsLevel, GrothVariety)
  (grothIsLevel, VisibleList, VisibleList)
  (grothIsLevel, VisibleList)
  [grothIsLevel, CoefficientRing]
Headline
  the last column of the Betti table of a Cohen-Macaulay ring
Usage
  grothCohenMacaulayType X
  grothIsLevel X
Inputs
  X:GrothVariety
    or the two permutations of a pair
  CoefficientRing => Ring
    QQ or ZZ/p; by default that of X
Outputs
  :ZZ
    the sum of that column; or whether it has one entry
Description
  Example
    X = ladder({5,5,5}, 3);
    (grothCohenMacaulayType X, grothIsLevel X)
///

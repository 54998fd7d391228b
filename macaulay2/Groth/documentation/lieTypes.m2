-- The manual of the package: every Lie type.

doc ///
Key
  "other Lie types"
  (grothPair, String, Thing, Thing)
  (grothSchubertVariety, String, Thing)
  (grothSchubertVariety, String, Thing, Thing)
  (grothKLPolynomial, String, Thing, Thing)
Headline
  pairs and Schubert varieties in the types A to G
Description
  Text
    The type comes first. An element is a string such as {\tt "s2s1s2"}, {\tt "w0"} or
    {\tt "signed:-3,1,2"}, or the list of the letters of a reduced word. The nodes are Bourbaki's.
    In type A a list is one-line notation.
  Example
    X = grothSchubertVariety("B2", {2,1,2})
    ideal X
    degree grothTangentCone X
    grothKLPolynomial("B3", "e", "s2s1s3s2")
SeeAlso
  grothSpace
///

doc ///
Key
  grothSpace
  (grothSpace, String)
  (grothSpace, String, BasicList)
  (grothSpace, String, BasicList, BasicList)
  GrothSpace
  (dim, GrothSpace)
  (codim, GrothSpace)
  HighestWeight
  SchubertElement
  OppositeElement
  [grothSpace, HighestWeight]
  [grothSpace, SchubertElement]
  [grothSpace, OppositeElement]
  [grothSpace, At]
  [grothSpace, CoefficientRing]
  [grothSpace, Variable]
Headline
  G/P, or a Schubert or Richardson variety in it
Usage
  grothSpace name
  grothSpace(name, lambda)
  grothSpace(name, lambda, mu)
Inputs
  name:String
    a space such as {\tt "LG(4,8)"} or {\tt "E7/P7"}, or with a weight a type
  lambda:BasicList
    a strict partition, which counts the dimension
  mu:BasicList
    one inside it, which counts the codimension
  HighestWeight => List
    the coefficient of each fundamental weight
  SchubertElement => String
    the greatest fixed point, in place of lambda
  OppositeElement => String
    the least fixed point, in place of mu
  At => Thing
    a point: a strict partition, or an element as a string
Outputs
  :GrothVariety
    its homogeneous coordinate ring, or with a point a @TO GrothPair@
Description
  Text
    The dimension and the codimension are those of the ring. The equations are those of characteristic 0.
  Example
    degree grothSpace "LG(4,8)"
    ideal grothSpace "LG(2,4)"
    betti grothSpace("A2", HighestWeight => {2,0})
///

-- The manual of the package: Grassmannians.

doc ///
Key
  grothGrassmannian
  (grothGrassmannian, ZZ, ZZ)
  (grothGrassmannian, ZZ, ZZ, BasicList)
  (grothGrassmannian, ZZ, ZZ, BasicList, BasicList)
  At
  [grothGrassmannian, At]
  [grothGrassmannian, CoefficientRing]
  [grothGrassmannian, Variable]
Headline
  a Schubert or Richardson variety in a Grassmannian
Usage
  grothGrassmannian(k, n)
  grothGrassmannian(k, n, lambda)
  grothGrassmannian(k, n, lambda, mu)
Inputs
  k:ZZ
  n:ZZ
    for the k-planes in a vector space of dimension n
  lambda:BasicList
    a partition in a box of k rows and n - k columns; by default the whole box
  mu:BasicList
    a partition inside it; by default the empty one
  At => BasicList
    a partition between the two
Outputs
  :GrothVariety
    the @TO GrothGrassmannian@ of dimension $|\lambda/\mu|$, or with a point the @TO GrothPair@ of its chart there
Description
  Text
    Macaulay2 counts projectively, so this is its {\tt Grassmannian(k-1, n-1)}. The indices of a
    Plucker coordinate count from 1 here, and from 0 there.
  Example
    X = grothGrassmannian(2, 5)
    (degree X, degree Grassmannian(1, 4))
    ideal grothGrassmannian(2, 4, {2,1})
    grothKLPolynomial grothGrassmannian(2, 4, {2,1}, At => {})
///

doc ///
Key
  GrothGrassmannian
  (net, GrothGrassmannian)
  (dim, GrothGrassmannian)
  (codim, GrothGrassmannian)
Headline
  the Plucker ring of a variety in a Grassmannian
Description
  Text
    The dimension and the codimension are those of the ring. @TO grothSingularities@ is about the
    projective variety, and names each component by its partition.
  Example
    X = grothGrassmannian(3, 7, {4,3,1});
    (dim X, codim X)
    apply((grothSingularities X)#"components", component -> component#"partition")
SeeAlso
  grothGrassmannian
///

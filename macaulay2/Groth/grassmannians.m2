-- Varieties in a Grassmannian. With a point, such a variety is a GrothPair.

inGrassmannian = (k, n, partitions, o) -> (
    named := append(partitions, ("at", o.At));
    inputs := prepend(entryOf("grassmannian", integersIn({k, n}, "k and n")),
        apply(select(named, given -> last given =!= null), partitionEntry));
    newVariety(GrothGrassmannian, inputs, hashTable select(pairs o, given -> first given =!= At), null))

grothGrassmannian = method(TypicalValue => GrothVariety, Options => {At => null} | varietyOptions)
grothGrassmannian (ZZ, ZZ) := o -> (k, n) -> inGrassmannian(k, n, {}, o)
grothGrassmannian (ZZ, ZZ, BasicList) := o -> (k, n, lambda) -> inGrassmannian(k, n, {("lambda", lambda)}, o)
grothGrassmannian (ZZ, ZZ, BasicList, BasicList) := o -> (k, n, lambda, mu) ->
    inGrassmannian(k, n, {("lambda", lambda), ("mu", mu)}, o)

net GrothGrassmannian := X -> (
    given := X#"grassmannian";
    "Plucker ring of " | net given#"lambda" | "/" | net given#"mu" | " among the " |
    net given#"k" | "-planes in " | net given#"n" | "-space")

-- The variables may be too many to count.
dim GrothGrassmannian := ZZ => X -> only("dimension", X, noOptions)
codim GrothGrassmannian := ZZ => options(codim, Ideal) >> o -> X -> only("codimension", X, noOptions)

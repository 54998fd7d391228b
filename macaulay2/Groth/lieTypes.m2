-- Every Lie type. The type or the space comes first, as a string.

-- A string is any spelling of groth's. A list is a reduced word, and in type A one-line notation.
elementEntry = (group, key, x) -> (
    if instance(x, String) then entryOf(key, x)
    else if match("\\` *[Aa]_?[0-9]+ *\\'", group) then permutationEntry(key, x)
    else entryOf(key, if #x == 0 then "e" else "word:" | integersIn(x, "a word")))

inType = (group, elements, o) -> newVariety(GrothPair,
    prepend(entryOf("type", group), apply(elements, (key, x) -> elementEntry(group, key, x))), o, null)

grothPair (String, Thing, Thing) := o -> (group, v, w) -> inType(group, {("v", v), ("w", w)}, o)
grothSchubertVariety (String, Thing, Thing) := o -> (group, W, U) ->
    inType(group, {("schubert-variety", W), ("at", U)}, o)
grothSchubertVariety (String, Thing) := o -> (group, W) -> grothSchubertVariety(group, W, "e", o)

grothKLPolynomial (String, Thing, Thing) := o -> (group, x, w) ->
    ofIndices({entryOf("type", group)}, {elementEntry(group, "x", x), elementEntry(group, "w", w)}, o)

spaceOptions = {HighestWeight => null, SchubertElement => null, OppositeElement => null, At => null}

-- Here a list is a partition, so an element is a string.
inSpace = (name, partitions, o) -> (
    where := if o.HighestWeight === null then {entryOf("space", name)}
        else {entryOf("type", name), entryOf("weight", integersIn(o.HighestWeight, "the weight"))};
    elements := {("schubert-variety", o.SchubertElement), ("opposite", o.OppositeElement)};
    if any(elements, (key, x) -> x =!= null and not instance(x, String)) then
        error "expected an element as a string, such as \"s2s1\"";
    given := select(join(partitions, elements, {("at", o.At)}), (key, x) -> x =!= null);
    inputs := apply(given, (key, x) -> if instance(x, String) then entryOf(key, x) else partitionEntry(key, x));
    isOwn := key -> member(key, first \ spaceOptions);
    newVariety(GrothSpace, where | inputs, hashTable select(pairs o, option -> not isOwn first option), null))

grothSpace = method(TypicalValue => GrothVariety, Options => spaceOptions | varietyOptions)
grothSpace String := o -> name -> inSpace(name, {}, o)
grothSpace (String, BasicList) := o -> (name, lambda) -> inSpace(name, {("lambda", lambda)}, o)
grothSpace (String, BasicList, BasicList) := o -> (name, lambda, mu) ->
    inSpace(name, {("lambda", lambda), ("mu", mu)}, o)

-- The variables may be too many to count.
dim GrothSpace := ZZ => X -> only("dimension", X, noOptions)
codim GrothSpace := ZZ => options(codim, Ideal) >> o -> X -> only("codimension", X, noOptions)

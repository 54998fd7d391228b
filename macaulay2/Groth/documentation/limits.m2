-- The manual of the package: limits.

-- Each limit is an option of all these.
limitKeys = limit -> prepend(limit, apply({
            grothPair, grothSchubertVariety, ladder, readLadder, grothIdeal, grothPolynomial,
            grothHilbertSeries, grothHVector, grothRegularity, grothAInvariant, grothIsGorenstein,
            grothBetti, grothCohenMacaulayType, grothIsLevel, grothGrassmannian, grothSpace,
            grothZip, grothKLPolynomial, grothSingularities, grothTangentCone, grothASM, grothASMFromRanks,
            grothInvariants, grothProperties, grothRankTable, grothEssentialSet, grothAntidiagonalIdeal}, f -> [f, limit]))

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

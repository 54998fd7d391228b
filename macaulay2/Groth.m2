newPackage(
    "Groth",
    Version => "0.4.0",
    Date => "January 2, 2027",
    Authors => {{Name => "The groth project"}},
    Headline => "Kazhdan-Lusztig and ladder determinantal ideals, with invariants from groth",
    Keywords => {"Combinatorial Commutative Algebra"},
    Configuration => {"executable" => "groth"},
    AuxiliaryFiles => true,
    -- Without the program, the package still installs, with its manual.
    OptionalComponentsPresent => run "type groth >/dev/null 2>&1" == 0,
    CacheExampleOutput => false
    )

export {
    -- Types
    "GrothVariety",
    "GrothPair",
    "Ladder",
    "GrothCone",
    "GrothASM",
    "GrothGrassmannian",
    "GrothSpace",
    -- Inputs
    "grothPair",
    "grothSchubertVariety",
    "ladder",
    "readLadder",
    "grothASM",
    "grothASMFromRanks",
    "grothGrassmannian",
    "grothSpace",
    -- Questions
    "grothIdeal",
    "grothPolynomial",
    "grothHilbertSeries",
    "grothHVector",
    "grothRegularity",
    "grothAInvariant",
    "grothIsGorenstein",
    "grothBetti",
    "grothCohenMacaulayType",
    "grothIsLevel",
    "grothZip",
    "grothKLPolynomial",
    "grothSingularities",
    "grothTangentCone",
    "grothInvariants",
    "grothProperties",
    "grothRankTable",
    "grothEssentialSet",
    "grothAntidiagonalIdeal",
    -- Options
    "At",
    "Border",
    "HighestWeight",
    "MaxMemory",
    "MaxTerms",
    "MaxThreads",
    "OppositeElement",
    "Pruned",
    "SchubertElement",
    "WithPoints",
    "Timeout"
    }

executable = (options Groth).Configuration#"executable"

load "./Groth/running.m2"
load "./Groth/varieties.m2"
load "./Groth/rings.m2"
load "./Groth/invariants.m2"
load "./Groth/asms.m2"
load "./Groth/betti.m2"
load "./Groth/grassmannians.m2"
load "./Groth/lieTypes.m2"

beginDocumentation()

load "./Groth/documentation/inputs.m2"
load "./Groth/documentation/questions.m2"
load "./Groth/documentation/betti.m2"
load "./Groth/documentation/grassmannians.m2"
load "./Groth/documentation/lieTypes.m2"
load "./Groth/documentation/limits.m2"
load "./Groth/tests.m2"

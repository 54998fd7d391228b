//! Every property, with its names and its meaning.

use std::str::FromStr;

use crate::{Error, Result};

macro_rules! properties {
    ($($name:ident: $key:literal, $label:literal, $meaning:literal;)*) => {
        /// A key of an answer that fits in a cell.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Property {
            $(#[doc = $meaning] $name,)*
        }

        impl Property {
            /// In the order of the table.
            pub const ALL: &[Self] = &[$(Self::$name,)*];

            /// Its name for programs.
            pub fn key(self) -> &'static str {
                match self { $(Self::$name => $key,)* }
            }

            /// Its name for people.
            pub fn label(self) -> &'static str {
                match self { $(Self::$name => $label,)* }
            }

            /// What it is, in a sentence.
            pub fn meaning(self) -> &'static str {
                match self { $(Self::$name => $meaning,)* }
            }
        }
    };
}

properties! {
    Variables: "variables", "variables",
        "The number of variables of the polynomial ring.";
    Dimension: "dimension", "dimension",
        "The Krull dimension of the quotient ring.";
    Codimension: "codimension", "codimension",
        "The number of variables less the dimension.";
    RingDimension: "ring_dimension", "dimension of the ring",
        "The same as dimension. For a projective variety it is one more than the variety's.";
    RingCodimension: "ring_codimension", "codimension of the ring",
        "The same as codimension: the height of the ideal.";
    VarietyDimension: "variety_dimension", "dimension of the variety",
        "The dimension of the variety.";
    VarietyCodimension: "variety_codimension", "codimension of the variety",
        "Its codimension in the Grassmannian, the flag variety or the affine space.";
    Components: "components", "components",
        "The permutations of the irreducible components. A pair has the one component w.";
    Equidimensional: "equidimensional", "equidimensional",
        "Whether all components have one dimension.";
    Homogeneous: "homogeneous", "homogeneous",
        "Whether the ideal is homogeneous, and so is that of its tangent cone too.";
    GrothendieckDegree: "grothendieck_degree", "degree of G",
        "The degree of the unspecialized Grothendieck polynomial.";
    Regularity: "regularity", "regularity",
        "The Castelnuovo-Mumford regularity of the quotient ring, which is one less than that of its ideal.";
    AInvariant: "a_invariant", "a-invariant",
        "For a Cohen-Macaulay ring, the regularity less the dimension.";
    Depth: "depth", "depth",
        "The length of a longest regular sequence at the origin.";
    ProjectiveDimension: "projective_dimension", "projective dimension",
        "The length of a minimal free resolution.";
    CohenMacaulay: "cohen_macaulay", "Cohen-Macaulay",
        "Whether the depth is the dimension.";
    Gorenstein: "gorenstein", "Gorenstein",
        "Whether the graded ring is Gorenstein.";
    GorensteinPoint: "gorenstein_point", "Gorenstein point",
        "Whether the local ring at the origin is Gorenstein, which its tangent cone need not be.";
    RingGorenstein: "ring_gorenstein", "Gorenstein ring",
        "The same as gorenstein.";
    VarietyGorenstein: "variety_gorenstein", "Gorenstein variety",
        "Whether the whole variety is Gorenstein at every point.";
    VarietySmooth: "variety_smooth", "smooth variety",
        "Whether the whole variety is smooth.";
    VarietyRationallySmooth: "variety_rationally_smooth", "rationally smooth variety",
        "Whether all its Kazhdan-Lusztig polynomials are 1. In the types A, D and E it is then smooth.";
    VarietyFactorial: "variety_factorial", "factorial variety",
        "Whether all local rings of a Schubert variety have unique factorisation.";
    VarietyLocalCompleteIntersection: "variety_local_complete_intersection", "local complete intersection",
        "Whether all its local rings are complete intersections.";
    VarietyComponents: "variety_components", "singular components",
        "The components of its singular locus, each with its singularity.";
    VarietyPoints: "variety_points", "singular points",
        "Its singular points that have all descents of W, each with h and its Kazhdan-Lusztig polynomial.";
    Betti: "betti", "Betti table",
        "The graded Betti numbers over the rationals, by rows.";
    Unproved: "unproved", "unproved entries",
        "The row and the column of each Betti number that could be smaller over the rationals.";
    Characteristic: "characteristic", "characteristic",
        "That of the field, which only betti can make other than 0.";
    LinearForms: "linear_forms", "linear forms",
        "The number of independent linear forms in the ideal of the tangent cone.";
    CohenMacaulayType: "cohen_macaulay_type", "Cohen-Macaulay type",
        "The last Betti number of a Cohen-Macaulay ring, over the rationals.";
    Level: "level", "level",
        "Whether the last column of its Betti table over the rationals has one entry.";
    Smooth: "smooth", "smooth",
        "Whether the variety is smooth at the origin, or a projective variety everywhere.";
    EmbeddingDimension: "embedding_dimension", "embedding dimension",
        "The dimension of the tangent space at the origin.";
    Multiplicity: "multiplicity", "multiplicity",
        "h(1): the degree of the variety, or the multiplicity of the point.";
    Degree: "degree", "degree",
        "The multiplicity of a graded ring or a projective variety. A point has none.";
    HVector: "h_vector", "h-vector",
        "The coefficients of the numerator h of the Hilbert series, from degree 0.";
    Series: "series", "Hilbert series",
        "h(t) / (1 - t)^dimension. Programs get it as h_vector and dimension.";
    KPolynomial: "k_polynomial", "K-polynomial",
        "The numerator of the Hilbert series over (1 - t)^variables.";
    HilbertFunction: "hilbert_function", "Hilbert function",
        "The dimensions of the first graded pieces, as many as --values says.";
    HilbertPolynomial: "hilbert_polynomial", "Hilbert polynomial",
        "The polynomial in k that the Hilbert function is in large degrees k.";
    HilbertPolynomialInBinomials: "hilbert_polynomial_in_binomials", "Hilbert polynomial",
        "The same as the sum of c_j binomial(k + j, j).";
    MultigradedKPolynomial: "multigraded_k_polynomial", "multigraded K-polynomial",
        "The K-polynomial of a pair for the weights T_v(i) / T_j.";
    KlPolynomial: "kl_polynomial", "Kazhdan-Lusztig polynomial",
        "P_{U,W} for the Schubert variety of W at the point U. For a pair these are w0*w and w0*v.";
    KlMu: "kl_mu", "mu",
        "Its coefficient in the degree (l(W) - l(U) - 1) / 2, and 0 if that is no integer.";
    LargestDiagram: "largest_diagram", "largest diagram",
        "A largest K-diagram, which witnesses the regularity of a ladder or a 321-avoiding pair.";
    Core: "core", "core",
        "The pair that is left when this one is shrunk, which has the same h-vector.";
    Method: "method", "method",
        "The route that the command takes.";
}

impl FromStr for Property {
    type Err = Error;

    /// Reads a key, in any case, and with `-` or `_`.
    fn from_str(word: &str) -> Result<Self> {
        let key = word.trim().to_ascii_lowercase().replace('-', "_");
        Self::ALL.iter().copied().find(|property| property.key() == key).ok_or_else(|| {
            let keys: Vec<_> = Self::ALL.iter().map(|property| property.key()).collect();
            let word: String = word.chars().take(40).collect();
            Error::invalid(format!("{word:?} is no property"))
                .with_help(format!("they are {}", keys.join(", ")))
        })
    }
}

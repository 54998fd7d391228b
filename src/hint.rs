//! The ways out of a refusal.

/// What a user can do about an [`Error`](crate::Error). A front end words it for its own users,
/// by its variant or its [`name`](Self::name), and leaves out what it has no words for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Hint {
    /// Advice that holds in every front end as it stands.
    Text(String),
    /// Advice about the command line alone.
    CommandLine(String),
    /// Raise the limit on memory.
    MaxMemory,
    /// Raise the limit on terms.
    MaxTerms,
    /// Raise the limit on time.
    Timeout,
    /// Nothing raises this limit.
    FixedLimit,
    /// w ≥ v holds, so a Schubert variety and a point of it may have been meant.
    SchubertVariety,
    /// Ask for the tangent cone.
    TangentCone,
    /// Ask for the multigraded K-polynomial.
    Multigraded,
    /// Ask for single values.
    OnlyPart,
    /// Ask for the regularity without the series.
    Invariants,
    /// Ask for the count of the terms, or for some of them.
    FewerTerms,
    /// Ask for the first columns of the Betti table.
    FewerColumns,
    /// Ask for the coordinate ring of a projective variety.
    CoordinateRing,
    /// Say whether a table of ranks has a border.
    Border,
    /// Put the smaller index first, or ask for the polynomial of the pair.
    Indices,
}

impl Hint {
    /// Its name for programs, such as `max_memory`.
    pub fn name(&self) -> &'static str {
        self.name_and_text().0
    }

    /// Its words for a user of the command.
    pub fn text(&self) -> &str {
        self.name_and_text().1
    }

    fn name_and_text(&self) -> (&'static str, &str) {
        match self {
            Self::Text(text) => ("text", text),
            Self::CommandLine(text) => ("command_line", text),
            Self::MaxMemory => ("max_memory", "--max-memory lifts the limit"),
            Self::MaxTerms => ("max_terms", "--max-terms lifts the limit"),
            Self::Timeout => ("timeout", "--timeout lifts the limit"),
            Self::FixedLimit => ("fixed_limit", "this limit is fixed; no flag lifts it"),
            Self::SchubertVariety => (
                "schubert_variety",
                "w >= v holds. For the Schubert variety X_w at the point v, ask for the Schubert \
                 variety (--schubert-variety W --at V). If the arguments are only swapped, put the \
                 larger first, but that pair is another variety",
            ),
            Self::TangentCone => ("tangent_cone", "`groth cone` gives them"),
            Self::Multigraded => (
                "multigraded",
                "--multigraded prints the multigraded K-polynomial, which always exists",
            ),
            Self::OnlyPart => {
                ("only_part", "--only computes single values, and no more than they need")
            }
            Self::Invariants => (
                "invariants",
                "`groth invariants` gives the regularity and the a-invariant without the series",
            ),
            Self::FewerTerms => ("fewer_terms", "--count, --head N and --degree D print less"),
            Self::FewerColumns => ("fewer_columns", "--length L computes only the columns up to L"),
            Self::CoordinateRing => {
                ("coordinate_ring", "`groth hilbert` gives the numbers of the coordinate ring")
            }
            Self::Border => {
                ("border", "add --border to take them off, or --no-border to keep them")
            }
            Self::Indices => (
                "indices",
                "for the polynomial of the pair V >= W, whose indices are w0*V and w0*W, ask \
                 `groth invariants V W --only kl-polynomial`",
            ),
        }
    }
}

impl From<String> for Hint {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Hint {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

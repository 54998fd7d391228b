-- Running groth, and reading what it prints.

-- null leaves a limit as the variety has it, or else as groth has it.
limitOptions = {MaxMemory => null, MaxTerms => null, MaxThreads => null, Timeout => null}

-- The shell's exit codes for a program that it cannot start.
notStarted = {126, 127}

-- groth reads the size, and refuses a string that is none.
sizeOption = size -> (
    if not (instance(size, ZZ) and size > 0 or instance(size, String) and match("\\`[0-9][0-9.]* ?[A-Za-z]*\\'", size)) then
        error "expected MaxMemory to be a number of bytes, or a string such as \"512M\" or \"16G\"";
    toString size)

positiveOption = (settings, key) -> (
    if not (instance(settings#key, ZZ) and settings#key > 0) then
        error("expected " | toString key | " to be a positive integer");
    settings#key)

secondsOption = seconds -> (
    if not (member(class seconds, {ZZ, QQ, RR}) and seconds > 0) then
        error "expected Timeout to be a positive number of seconds";
    toString ceiling(1000 * seconds) | "e-3")

limitFlags = settings -> join(
    if settings.?MaxMemory then {"--max-memory", sizeOption settings.MaxMemory} else {},
    if settings.?MaxThreads then {"--threads", toString positiveOption(settings, MaxThreads)} else {},
    if settings.?Timeout then {"--timeout", secondsOption settings.Timeout} else {})

-- The package's words for groth's hints. A hint that has none is left out.
hintWords = hashTable {
    "max_memory" => "the option MaxMemory lifts the limit",
    "max_terms" => "the option MaxTerms lifts the limit",
    "timeout" => "the option Timeout lifts the limit",
    "fixed_limit" => "this limit is fixed",
    "schubert_variety" => "w >= v holds. For the Schubert variety X_w at the point v, ask for " |
        "grothSchubertVariety(w, v). If the arguments are only swapped, put the larger first, but " |
        "that pair is another variety",
    "fewer_columns" => "the option LengthLimit of grothBetti computes only the first columns",
    "border" => "say Border => true to take them off, or Border => false to keep them",
    "coordinate_ring" => "the variety itself gives the numbers of its coordinate ring",
    "indices" => "for the polynomial of the pair, whose indices are w0*v and w0*w, ask for " |
        "grothKLPolynomial grothPair(v, w)",
    "tangent_cone" => "grothTangentCone gives them",
    "invariants" => "grothRegularity and grothAInvariant need no series"}

-- Raises groth's refusal, a hash table, with these words for its hints.
refuse = (refusal, words) -> error concatenate("groth: ", refusal#"cause",
    if refusal#"place" =!= null then (
        (line, column, excerpt, caret) := refusal#"place";
        ("\nline ", toString line, ", column ", toString column, ":\n  ", excerpt, "\n  ", caret, "^")),
    apply(refusal#"hints", (name, text) ->
        if name == "text" then ("\nhelp: ", text) else if words#?name then ("\nhelp: ", words#name)))

warn = text -> stderr << "-- warning: groth: " << text << endl

notFound = () -> error concatenate(
    "the program groth could not be started as \"", executable, "\".\n",
    "Install it with `cargo install --locked --path .` or `pip install .` in groth's source folder,\n",
    "and put it on your PATH. Or say where it is:\n",
    "loadPackage(\"Groth\", Reload => true, Configuration => {\"executable\" => \"/path/to/groth\"})")

quoted = text -> "'" | demark("'\\''", separate("'", text)) | "'"

versionNumbers = text -> value \ select("[0-9]+", text)

-- The path of the program, once it has been found and is new enough.
found = new MutableHashTable
program = () -> (
    if found#?executable then return found#executable;
    file := executable;
    if file == "groth" then (
        located := findProgram("groth", "groth --version", RaiseError => false);
        if located === null then notFound();
        -- findProgram has escaped its spaces and brackets for the shell, and `quoted` does that again.
        file = replace(///\\([ ()])///, "\\1", located#"path") | "groth");
    versions := select("^groth ([0-9.]+)", "\\1", get("!" | quoted file | " --version 2>/dev/null; echo"));
    if #versions == 0 then notFound();
    if versionNumbers first versions < versionNumbers (options Groth).Version then error concatenate(
        "this package needs groth ", (options Groth).Version, " or later, and ", file, " is ", first versions);
    found#executable = file)

-- Runs groth, and returns its output, its refusal or null, and its warnings. Each input is a triple
-- (name, prefix, text), and its text reaches groth in a file, so the shell never sees it.
runGroth = (flags, inputs, settings) -> (
    words := {program(), "--messages-for-m2"} | flags | limitFlags settings;
    folder := temporaryFileName() | "/";
    makeDirectory folder;
    scan(inputs, (name, prefix, text) -> (folder | name) << text << close);
    words = words | apply(inputs, (name, prefix, text) -> prefix | folder | name);
    (results, messages) := (folder | "results", folder | "messages");
    code := run(demark(" ", quoted \ words) | " </dev/null >" | quoted results | " 2>" | quoted messages);
    (printed, message) := (get results, get messages);
    scan(apply(inputs, input -> folder | input#0) | {results, messages}, removeFile);
    removeDirectory folder;
    -- `run` returns the status of wait(2). A shell reports a signal as 128 more than its number.
    code = if code % 256 == 0 then code // 256 else 128 + code % 128;
    if code > 128 then error("groth: ended by signal " | toString(code - 128));
    if member(code, notStarted) then notFound();
    told := value \ select("^hashTable \\{.*\\}$", replace(regexQuote folder, "", message));
    (warnings, refusals) := (select(told, item -> item#"kind" == "warning"), select(told, item -> item#?"hints"));
    if code != 0 and #refusals == 0 then error("groth: " | message);
    (printed, if code != 0 then first refusals, apply(warnings, warning -> warning#"cause")))

outputOf = (flags, inputs, settings) -> (
    (printed, refusal, warnings) := runGroth(flags, inputs, settings);
    if refusal =!= null then refuse(refusal, hintWords);
    printed)

-- Macaulay2 reads an integer digit by digit, and a real number ten times as fast. With four bits for
-- each digit, the real number is the integer exactly.
longInteger = "[0-9]{40,}"
withQuickIntegers = script -> concatenate mingle(
    separate(longInteger, script),
    apply(select(longInteger, script), digits -> ("(floor ", digits, "p", toString(4 * #digits), ")")))

-- The hash table in the output of --format m2.
resultIn = script -> value concatenate("(() -> (local result;\n", withQuickIntegers script, "))()")

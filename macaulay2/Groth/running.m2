-- Running groth, and reading what it prints.

-- null leaves a limit as the variety has it, or else as groth has it.
limitOptions = {MaxMemory => null, MaxTerms => null, MaxThreads => null}

-- groth's exit code for a limit that was reached.
limitReached = 3

-- The shell's exit codes for a program that it cannot start.
notStarted = {126, 127}

bytesIn = size -> (
    if instance(size, ZZ) and size > 0 then return size;
    if not (instance(size, String) and match("\\`[0-9]+[KMGT]\\'", size)) then
        error "expected MaxMemory to be a number of bytes, or a string such as \"512M\" or \"16G\"";
    value substring(0, #size - 1, size) * 1024^(1 + position(characters "KMGT", unit -> unit == last size)))

positiveOption = (settings, key) -> (
    if not (instance(settings#key, ZZ) and settings#key > 0) then
        error("expected " | toString key | " to be a positive integer");
    settings#key)

limitFlags = settings -> join(
    if settings.?MaxMemory then {"--max-memory", toString bytesIn settings.MaxMemory} else {},
    if settings.?MaxThreads then {"--threads", toString positiveOption(settings, MaxThreads)} else {})

-- groth's messages name its flags and commands. These are the package's names for them; a line of
-- help about any other flag is dropped.
translations = {
    ("^(error|warning): ", ""),
    ("--max-memory", "the option MaxMemory"),
    ("--max-terms", "the option MaxTerms"),
    ("--schubert-variety W --at V", "grothSchubertVariety(W, V)"),
    ("`groth cone`", "grothTangentCone"),
    ("`groth invariants`", "grothRegularity"),
    ("^help: --[^\n]*\n", "")}

translated = message -> "groth: " | fold((text, rule) -> replace(rule#0, rule#1, text), message, translations)

notFound = () -> error concatenate(
    "the program groth could not be started as \"", executable, "\".\n",
    "Install it with `cargo install --locked --path .` or `pip install .` in groth's source folder,\n",
    "and put it on your PATH. Or say where it is:\n",
    "loadPackage(\"Groth\", Reload => true, Configuration => {\"executable\" => \"/path/to/groth\"})")

quoted = text -> "'" | demark("'\\''", separate("'", text)) | "'"

-- Runs groth, and returns its exit code, its output and its message. Each input is a triple (name,
-- prefix, text), and its text reaches groth in a file, so the shell never sees it.
runGroth = (flags, inputs, settings) -> (
    words := {executable} | flags | limitFlags settings;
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
    (code, printed, translated replace(regexQuote folder, "", message)))

outputOf = (flags, inputs, settings) -> (
    (code, printed, message) := runGroth(flags, inputs, settings);
    if code != 0 then error message;
    printed)

-- Macaulay2 reads an integer digit by digit, and a real number ten times as fast. With four bits for
-- each digit, the real number is the integer exactly.
longInteger = "[0-9]{40,}"
withQuickIntegers = script -> concatenate mingle(
    separate(longInteger, script),
    apply(select(longInteger, script), digits -> ("(floor ", digits, "p", toString(4 * #digits), ")")))

-- The hash table in the output of --format m2.
resultIn = script -> value concatenate("(() -> (local result;\n", withQuickIntegers script, "))()")

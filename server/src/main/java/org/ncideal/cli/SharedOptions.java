package org.ncideal.cli;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.Format;
import org.ncideal.grammar.Characters;
import org.ncideal.model.FieldReader;
import org.ncideal.model.Header;
import org.ncideal.model.Invalid;
import org.ncideal.model.Limits;
import picocli.CommandLine.Option;

/** The options that the computing commands share. They override the file. */
final class SharedOptions {
    /** The limits on fields keep their reading far shorter than this. */
    private static final Duration FIELD_TIME = Duration.ofSeconds(30);

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--ideal", paramLabel = "NAME", description = "The ideal to work on (default: the last).")
    @Nullable
    String ideal;

    @Option(names = "--degree", paramLabel = "D", description = "Skip ambiguities of higher degree.")
    @Nullable
    Integer degree;

    @Option(names = "--field", paramLabel = "F", description = "QQ, GF(p), QQ(q, t), \"QQ(i) where i^2 = -1\", ...")
    @Nullable
    String field;

    @Option(
            names = "--set",
            paramLabel = "NAME=N",
            description = "Give a constant of the file another value. It can be repeated.")
    Map<String, String> constants = new LinkedHashMap<>();

    @Option(names = "--signatures", paramLabel = "ORDER", description = "The module order: top, dtop, dpot or end.")
    ModuleOrder.@Nullable Kind signatures;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "auto (default), signature, labelled, buchberger or buchberger-chain.")
    Algorithm algorithm = Algorithm.AUTO;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time for each file (default: 60; 0 for no limit).")
    double timeout = 60;

    @Option(names = "--threads", paramLabel = "N", description = "The number of threads (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--stats", description = "Also print the counts of S-polynomials and criteria.")
    boolean stats;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description =
                    "ncideal, symbolicdata, msolve, singular, gbnp (or gap), macaulay2 or bergman (default: detected).")
    @Nullable
    String from;

    void validate() {
        require(
                degree == null || (degree >= 0 && degree <= Limits.DEGREE),
                "--degree must be from 0 to " + Limits.count(Limits.DEGREE) + ".");
        require(timeout >= 0 && timeout <= 1e9, "--timeout must be from 0 to 1,000,000,000 seconds.");
        require(threads >= 1 && threads <= 1024, "--threads must be from 1 to 1,024.");
        require(
                from == null
                        || Format.named(from).filter(Format.IMPORTED::contains).isPresent(),
                "--from must be one of " + Format.IMPORTED + ".");
        constants.forEach((name, value) -> require(
                value.strip().matches("[-+]?[0-9]{1,10}")
                        && Math.abs(Long.parseLong(value.strip())) <= Integer.MAX_VALUE,
                "--set takes a whole number of at most " + Limits.count(Integer.MAX_VALUE) + ", as in --set n=6."));
        try {
            Optional.ofNullable(field).ifPresent(text -> FieldReader.read(text, Cancellation.after(FIELD_TIME)));
        } catch (Invalid invalid) {
            require(false, "--field: " + invalid.getMessage());
        }
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new Exit(Exit.USAGE, "ncideal: " + message);
        }
    }

    Header.Overrides overrides() {
        Map<String, Integer> values = new HashMap<>();
        constants.forEach(
                (name, value) -> values.put(Characters.normalise(name.strip()), Integer.valueOf(value.strip())));
        return new Header.Overrides(field, degree, signatures, values);
    }

    Duration time() {
        return Duration.ofNanos((long) Math.ceil(timeout * 1e9));
    }
}

package org.ncideal.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ncideal.features.Hints;

/** The user's settings, from {@code initializationOptions} or {@code workspace/didChangeConfiguration}. */
record Settings(Duration budget, long memoryBytes, Set<Hints.Kind> hints) {
    static final Settings DEFAULT = new Settings(Duration.ofSeconds(10), 0, EnumSet.allOf(Hints.Kind.class));

    private static final Map<String, Hints.Kind> HINTS = Map.of(
            "normalForms", Hints.Kind.NORMAL_FORMS,
            "verdicts", Hints.Kind.VERDICTS,
            "expressions", Hints.Kind.EXPRESSIONS,
            "order", Hints.Kind.ORDER,
            "generatorNumbers", Hints.Kind.GENERATOR_NUMBERS);

    /** These settings with what the JSON sets, which may be wrapped in an {@code ncideal} key. Values that make no sense are reported. */
    Settings with(@Nullable Object json, Consumer<String> complain) {
        if (!(json instanceof JsonObject outer)) {
            return this;
        }
        JsonObject given = outer.get("ncideal") instanceof JsonObject inner ? inner : outer;
        Set<Hints.Kind> shown = new HashSet<>(hints);
        if (given.get("hints") instanceof JsonObject switches) {
            HINTS.forEach((key, kind) -> {
                if (switches.get(key) instanceof JsonPrimitive value && value.isBoolean()) {
                    shown.remove(kind);
                    shown.addAll(value.getAsBoolean() ? Set.of(kind) : Set.of());
                }
            });
        }
        return new Settings(
                number(given, "budgetSeconds", complain)
                        .map(seconds -> Duration.ofNanos((long) Math.ceil(seconds * 1e9)))
                        .orElse(budget),
                number(given, "memoryMegabytes", complain)
                        .map(megabytes -> (long) (megabytes * (1 << 20)))
                        .orElse(memoryBytes),
                shown);
    }

    private static Optional<Double> number(JsonObject given, String key, Consumer<String> complain) {
        if (given.get(key) instanceof JsonPrimitive value
                && value.isNumber()
                && value.getAsDouble() >= 0
                && value.getAsDouble() <= 1e6) {
            return Optional.of(value.getAsDouble());
        }
        if (given.has(key) && !given.get(key).isJsonNull()) {
            complain.accept("The setting ncideal." + key + " must be a number from 0 to 1,000,000, and is ignored.");
        }
        return Optional.empty();
    }
}

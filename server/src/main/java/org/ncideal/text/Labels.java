package org.ncideal.text;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names for inserted claims. */
public final class Labels {
    private Labels() {}

    /** Numbered labels that occur nowhere in the text, not even inside a word, and hence change no word's splitting. */
    public static Supplier<String> fresh(String stem, String text) {
        String prefix = Stream.iterate(stem, longer -> longer + "_")
                .filter(candidate -> !Pattern.compile(Pattern.quote(candidate) + "[0-9]")
                        .matcher(text)
                        .find())
                .findFirst()
                .orElseThrow();
        AtomicInteger count = new AtomicInteger();
        return () -> prefix + count.incrementAndGet();
    }
}

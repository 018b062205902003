package org.ncideal.text;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Names for inserted claims. */
public final class Labels {
    private Labels() {}

    /** Numbered labels that occur nowhere in the text, not even inside a word, and hence change no word's splitting. */
    public static Supplier<String> fresh(String stem, String text) {
        List<String> numbers = Pattern.compile(Pattern.quote(stem) + "([0-9]+)")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
        if (numbers.stream().anyMatch(digits -> digits.length() > 8)) {
            return fresh(stem + "_", text);
        }
        AtomicInteger count = new AtomicInteger(
                numbers.stream().mapToInt(Integer::parseInt).max().orElse(0));
        return () -> stem + count.incrementAndGet();
    }
}

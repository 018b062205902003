package org.ncideal.driver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ncideal.model.Generator;
import org.ncideal.model.Section;

/**
 * The settled answers about one ideal, which the next version of the file takes over. Only what that version asks
 * again is kept any longer.
 */
final class SettledAnswers {
    private final Map<Object, Object> answers = new ConcurrentHashMap<>();
    private final Map<Object, Object> earlier;

    SettledAnswers(@Nullable SettledAnswers before) {
        this.earlier = before == null ? Map.of() : before.answers;
    }

    /** The same generators can give other answers for matrices, under other maps, or after an error. */
    static Object circumstances(Section section) {
        return List.of(
                section.isDoubtful(),
                section.header().matrices(),
                section.header().arrows(),
                section.header().isTyped()
                        ? section.generators().stream().map(Generator::arrow).toList()
                        : List.of());
    }

    void remember(Object key, Object answer) {
        answers.put(key, answer);
    }

    Optional<Object> recall(Object key) {
        return Optional.ofNullable(earlier.get(key));
    }
}

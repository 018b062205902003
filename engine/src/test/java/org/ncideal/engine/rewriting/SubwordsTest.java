package org.ncideal.engine.rewriting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;

class SubwordsTest {
    @Test
    void findsWhatAStringSearchFinds() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            Word word = Samples.word(random, 2, random.nextInt(4));
            Word text = Samples.word(random, 2, random.nextInt(9));
            int from = random.nextInt(text.length() + 1);
            assertThat(Subwords.find(word, text, from, MonomialOrder.degreeLexicographic(4), Cancellation.NEVER))
                    .isEqualTo(spelled(text).indexOf(spelled(word), from));
        }
    }

    private static String spelled(Word word) {
        return word.letters().mapToObj(Integer::toString).collect(Collectors.joining());
    }

    @Test
    void aLongSearchIsStopped() {
        assertThatThrownBy(() -> Subwords.find(
                        Word.of(0, 1),
                        Word.of(new int[10_000]),
                        0,
                        MonomialOrder.degreeLexicographic(2),
                        Cancellation.afterSteps(5)))
                .isInstanceOf(Stopped.class);
    }
}

package org.ncideal.engine.signature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;

class SuperwordsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 12})
    void findsWhatTryingEveryPositionFinds(int letters) {
        Random random = new Random(letters);
        Superwords superwords = new Superwords(MonomialOrder.degreeLexicographic(4));
        List<Word> stored = new ArrayList<>();
        for (int id = 0; id < 60; id++) {
            Word word = Samples.word(random, letters, random.nextInt(7));
            stored.add(word);
            superwords.add(id, word);
            List<String> expected = new ArrayList<>();
            for (int outer = 0; outer < id; outer++) {
                Word text = stored.get(outer);
                for (int at = 0; at <= text.length() && text.length() > word.length(); at++) {
                    if (word.occursAt(text, at)) {
                        expected.add(outer + " at " + at);
                    }
                }
            }
            List<String> found = new ArrayList<>();
            superwords.properlyContaining(word, (outer, at) -> found.add(outer + " at " + at), Samples.NEVER);
            assertThat(found).containsExactlyInAnyOrderElementsOf(expected);
        }
    }
}

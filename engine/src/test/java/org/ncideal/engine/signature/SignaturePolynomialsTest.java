package org.ncideal.engine.signature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Word;

class SignaturePolynomialsTest {
    @ParameterizedTest
    @EnumSource(ModuleOrder.Kind.class)
    void multiplesCompareAsTheirSignaturesDo(ModuleOrder.Kind kind) {
        Random random = new Random(0);
        Ideal ideal = Samples.ideal("xyz", "xy", "yz", "zzx");
        ModuleOrder order = new ModuleOrder(kind, ideal.algebra(), ideal.generators());
        for (int trial = 0; trial < 5_000; trial++) {
            SignaturePolynomials elements = new SignaturePolynomials(ideal, order);
            int letters = 2 + random.nextInt(2);
            Word word = Samples.word(random, letters, 6);
            int[] at = {random.nextInt(4), random.nextInt(4)};
            for (int position : at) {
                Word leading = word.slice(position, position + 2 + random.nextInt(5 - position));
                Word own = Samples.word(random, letters, leading.length() - random.nextInt(2));
                elements.add(
                        new ModuleTerm(own, random.nextInt(own.length() + 1), random.nextInt(3)),
                        ideal.algebra().word(leading));
            }
            int expected = order.compare(elements.signatureAt(0, word, at[0]), elements.signatureAt(1, word, at[1]));
            assertThat(Integer.signum(elements.compareAt(word, 0, at[0], 1, at[1])))
                    .isEqualTo(Integer.signum(expected));
        }
    }
}

package org.ncideal.engine.signature;

import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Word;

/**
 * A regular ambiguity, given by the side with the larger signature, or a generator that awaits reduction.
 *
 * @param element the basis element whose multiple has the signature, or {@link #GENERATOR}
 * @param word the leading word of that multiple
 * @param stage what pairs are ordered by before their signatures; see {@link PairQueue}
 * @param key the signature's {@link ModuleOrder#sortKey}
 */
record SPair(ModuleTerm signature, int element, Word word, int stage, long key) {
    static final int GENERATOR = -1;

    int compareSignatures(SPair other, ModuleOrder order) {
        return key != other.key ? Long.compare(key, other.key) : order.compare(signature, other.signature);
    }

    boolean isGenerator() {
        return element == GENERATOR;
    }
}

package org.ncideal.questions.syzygies;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.BlockReport;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.driver.Results;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Code;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;

/**
 * A {@code syzygies} block, with the entries that could be read. The answer is the expansion of each.
 *
 * <pre>
 * ideal { f: x^2 }
 * syzygies { x*f - f*x, x*f }    →    Not a syzygy: it expands to `x^3`.
 * </pre>
 */
public record SyzygyBlock(Statement statement, List<Piece> pieces, List<ModuleElement> entries, boolean whole)
        implements Decidable<List<Polynomial>> {

    public static Decidable<?> read(Statement statement, Section section, PieceReader reader) {
        return Unreadable.unless(statement, reader, () -> {
            PieceReader.Entries<ModuleElement> entries =
                    reader.entries(statement, (reading, entry) -> reading.syzygies(entry, section));
            return new SyzygyBlock(statement, entries.pieces(), entries.values(), entries.whole());
        });
    }

    @Override
    public List<Decider<List<Polynomial>>> deciders() {
        return List.of(this::byExpanding);
    }

    private void byExpanding(Inquiry<List<Polynomial>> inquiry) {
        Section section = inquiry.section();
        List<Polynomial> cited = entries.stream()
                .flatMap(entry -> entry.indexes().stream())
                .distinct()
                .map(section::cited)
                .toList();
        if (!inquiry.recall(entries, cited) && inquiry.checksBlocks()) {
            inquiry.search(token -> inquiry.settle(entries.stream()
                    .map(entry -> Theorem.expand(section.header().algebra(), entry, section::cited, token))
                    .toList()));
        }
    }

    @Override
    public Report report(@Nullable List<Polynomial> expansions, Results results) {
        BlockReport report = new BlockReport(statement, results);
        if (expansions == null) {
            return report.unchecked().build();
        }
        List<Integer> wrong = IntStream.range(0, entries.size())
                .filter(i -> !expansions.get(i).isZero())
                .boxed()
                .toList();
        return report.checked(
                        whole,
                        wrong,
                        i -> new Problem(
                                Code.NOT_A_SYZYGY,
                                pieces.get(i).span(),
                                "Not a syzygy: it expands to `" + Phrases.brief(expansions.get(i)) + "`."),
                        "Each entry expands to 0.",
                        List.of())
                .build();
    }

    @Override
    public boolean canFail() {
        return true;
    }
}

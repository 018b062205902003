package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.List;

/** Splits a paste into the formulas that commas, row ends or wide spaces separate. */
final class Rows {
    /** One formula, with its sides and the signs between them in turn. */
    record Row(List<String> parts) {
        boolean isRelation() {
            return parts.size() > 1;
        }

        @Override
        public String toString() {
            return String.join(" ", parts);
        }
    }

    private final Translator translator;
    private final Cursor cursor;

    private Rows(Translator translator) {
        this.translator = translator;
        this.cursor = translator.cursor;
    }

    static List<Row> of(Translator translator) {
        return new Rows(translator).rows();
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (boolean separated = skipSeparators(); !cursor.peek().equals(Cursor.END); ) {
            Row row = row();
            // Only between two relations is a space sure to be no product, and the second no equation number.
            if (!separated
                    && !rows.isEmpty()
                    && !(row.isRelation() && rows.get(rows.size() - 1).isRelation())) {
                throw new Untranslatable("It is unclear where one formula ends. Put a comma or `*` there.");
            }
            rows.add(row);
            boolean spaced = Lexer.isLayout(cursor.peek());
            separated = skipSeparators();
            if (!separated && !spaced && !cursor.peek().equals(Cursor.END)) {
                throw cursor.unexpected();
            }
        }
        return rows;
    }

    private boolean skipSeparators() {
        boolean any = false;
        for (cursor.skipLayout(); cursor.take(",") || cursor.take(";") || cursor.take(Lexer.ROW_END) || takeStop(); ) {
            any = true;
            cursor.skipLayout();
        }
        return any;
    }

    /** The full stop of the sentence. Between two letters, a dot may be a product. */
    private boolean takeStop() {
        return !translator.startsFactor(cursor.peek(1)) && cursor.take(".");
    }

    private Row row() {
        List<String> parts = new ArrayList<>(List.of(translator.sum()));
        while (translator.comesNext(Translator.RELATIONS)) {
            String sign = cursor.next();
            parts.add(sign);
            parts.add(translator.sum());
            if ((sign.equals("<=") || sign.equals(">=")) && !translator.seen.contains(Translator.Seen.SUBSPACE)) {
                throw new Untranslatable("Only ranges and kernels can be compared, as in `range(a) <= range(b)`.");
            }
        }
        int last = parts.size() - 1;
        parts.set(last, parts.get(last) + translator.family());
        return new Row(parts);
    }
}

package org.ncideal.grammar;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.generated.NcidealParser;

/** Runs the grammar's rule for one piece. */
final class PieceParser {
    private final NcidealParser parser = new NcidealParser(null);
    private final Runnable poll;

    PieceParser(Runnable poll) {
        this.poll = poll;
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    /** An entry has no keyword. */
    Syntax parse(@Nullable Keyword keyword, String text) {
        Tokens tokens = new Tokens(keyword, text, poll);
        Mistake mistake = Mistakes.beforeParsing(tokens, keyword == null || !keyword.isHeader());
        if (mistake == null) {
            Runnable step = tokens::step;
            parser.setTokenStream(new CommonTokenStream(new ListTokenSource(tokens.list) {
                @Override
                public Token nextToken() {
                    step.run();
                    return super.nextToken();
                }
            }));
            try {
                return new TreeBuilder(tokens).build(keyword, parser);
            } catch (ParseCancellationException failure) {
                int index = failure.getCause() instanceof RecognitionException cause
                        ? cause.getOffendingToken().getTokenIndex()
                        : 0;
                mistake = Mistakes.at(tokens, index, keyword);
            } catch (Unclear unclear) {
                mistake = unclear.mistake;
            }
        }
        return new Syntax.Broken(mistake, definedBy(keyword, text));
    }

    /** The label, abbreviation or ideal name at the start of a piece that cannot be read. */
    static Expr.@Nullable Name definedBy(@Nullable Keyword keyword, String text) {
        int start = keyword == null
                ? 0
                : Characters.skipBlanks(text, Characters.endOfName(text, Keyword.afterSide(text, 0)));
        Span span = new Span(start, Characters.endOfName(text, start));
        boolean label = (keyword == null || keyword == Keyword.CLAIM)
                && text.startsWith(":", Characters.skipBlanks(text, span.end()));
        return span.end() > start
                        && (label || keyword == Keyword.LET || keyword == Keyword.CONSTANT || keyword == Keyword.IDEAL)
                ? new Expr.Name(Characters.normalise(span.in(text)), span)
                : null;
    }
}

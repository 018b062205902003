package org.ncideal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Mistake.Repair;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;

/** Reads a file once: its syntax errors, then its header, then the rest. */
final class WorksheetReader {
    private final SyntaxTree tree;
    private final @Nullable Worksheet earlier;
    private final QuestionReader questions;
    private final Cancellation cancellation;
    private final Symbols symbols = new Symbols();
    private final List<Problem> problems = new ArrayList<>();
    private final Allowance allowance = new Allowance();

    WorksheetReader(SyntaxTree tree, @Nullable Worksheet earlier, QuestionReader questions, Cancellation cancellation) {
        this.questions = questions;
        this.cancellation = cancellation;
        this.tree = tree;
        this.earlier = earlier;
    }

    Worksheet read(Header.Overrides overrides, boolean tooLong) {
        if (tooLong) {
            problems.add(new Problem(
                    Code.LIMIT,
                    Span.at(0),
                    "A file can have at most " + Limits.count(Limits.FILE_CHARACTERS) + " characters."));
        }
        Header header = new HeaderReader(tree.text(), symbols, problems, allowance, cancellation)
                .read(tree.statements(), overrides);
        tree.statements().forEach(statement -> reportSyntax(statement, header));
        Memo memo = new Memo(
                symbols.abbreviations,
                header != null && earlier != null && hasSameHeader(earlier, header) ? earlier.memo() : null);
        if (header != null) {
            problems.addAll(Arithmetic.interruptibly(
                    header.algebra().field(), cancellation, token -> readBody(header, memo, token)));
        }
        memo.close();
        problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
        return new Worksheet(tree, header, symbols, List.copyOf(symbols.sections), List.copyOf(problems), memo);
    }

    private void reportSyntax(Statement statement, @Nullable Header header) {
        cancellation.poll();
        Keyword keyword = statement.keyword();
        if (statement.head().syntax() instanceof Syntax.Broken broken) {
            Problem problem = problem(statement.head(), broken, header);
            Optional<Keyword> near = keyword == null ? Spelling.keywordNear(statement) : Optional.empty();
            problems.add(near.map(meant -> new Problem(
                                    problem.code(),
                                    problem.span(),
                                    "No statement starts like this. Did you mean `" + meant + "`?")
                            .withRepair("Change to " + meant, new Edit(statement.keywordSpan(), meant.toString())))
                    .orElse(problem));
        } else if (keyword != null && keyword.hasBlock() && statement.block() == null) {
            problems.add(new Problem(
                    Code.SYNTAX,
                    statement.head().span(),
                    "A block in braces must follow, as in `" + keyword.example() + "`."));
        } else if (statement.block() != null && !statement.closed()) {
            problems.add(new Problem(Code.SYNTAX, statement.head().span(), "This block is never closed with `}`.")
                    .withRepair(
                            "Close the block",
                            Edit.insert(
                                    Characters.endOfLine(
                                            tree.text(), statement.span().end()),
                                    "\n}")));
        }
        for (Piece entry : statement.entries()) {
            if (entry.syntax() instanceof Syntax.Broken broken) {
                problems.add(problem(entry, broken, header));
            }
        }
    }

    /** The grammar cannot know whether a repair that writes an adjoint must add an involution too. */
    private Problem problem(Piece piece, Syntax.Broken broken, @Nullable Header header) {
        Problem problem = Problem.of(piece, broken.mistake());
        List<Repair> repairs = new ArrayList<>();
        for (Repair repair : problem.repairs()) {
            List<Edit> edits = new ArrayList<>(repair.edits());
            if (header != null && repair.title().startsWith(Mistake.ADJOINT_REPAIR)) {
                edits.addAll(header.addInvolution(tree.text()));
            }
            repairs.add(new Repair(repair.title(), edits));
        }
        return new Problem(problem.code(), problem.span(), problem.message(), repairs);
    }

    private boolean hasSameHeader(Worksheet other, Header header) {
        Header before = other.header();
        return before != null
                && before.algebra().equals(header.algebra())
                && before.arrows().equals(header.arrows())
                && other.symbols().constants.equals(symbols.constants);
    }

    private List<Problem> readBody(Header header, Memo memo, Cancellation token) {
        List<Problem> found = new ArrayList<>();
        PieceReader reader = new PieceReader(tree.text(), header, symbols, found, allowance, memo, token);
        new BodyReader(tree, header, symbols, found, reader).read(questions);
        found.addAll(new ScalarGenerators(tree.text(), header, symbols, token).warnings());
        found.addAll(NamedInverses.notes(tree.text(), symbols.sections, token));
        found.addAll(new ImaginaryParameter(tree.text(), header, symbols).warnings(tree.statements()));
        return found;
    }
}

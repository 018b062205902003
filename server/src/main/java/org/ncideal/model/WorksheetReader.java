package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
import org.ncideal.model.pasted.Declarations;
import org.ncideal.model.pasted.Paste;
import org.ncideal.model.pasted.Pastes;
import org.ncideal.model.pasted.Surroundings;

/** Reads a file once: its syntax errors, then its header, then the rest. */
final class WorksheetReader {
    /** How many pastes, and how many of their characters, are translated in one reading. The rest keep plain errors. */
    private static final int PASTES = 100;

    private static final int PASTED_CHARACTERS = 40_000;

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
        Header header = new HeaderReader(tree, symbols, problems, allowance, cancellation).read(overrides);
        tree.statements().forEach(statement -> reportSyntax(statement, header));
        List<Paste> pastes =
                Pastes.in(tree, stray -> Spelling.keywordNear(stray).isPresent(), cancellation::poll);
        Memo memo = new Memo(
                symbols.abbreviations,
                header != null && earlier != null && hasSameHeader(earlier, header) ? earlier.memo() : null);
        if (header != null) {
            problems.addAll(Arithmetic.interruptibly(
                    header.algebra().field(), cancellation, token -> readBody(header, pastes, memo, token)));
        }
        memo.close();
        if (!pastes.isEmpty()) {
            explain(pastes, header);
        }
        problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
        Worksheet read = new Worksheet(tree, header, symbols, List.copyOf(symbols.sections), List.of(), memo);
        translateSubscripts(read);
        return new Worksheet(tree, header, symbols, read.sections(), List.copyOf(problems), memo);
    }

    private void reportSyntax(Statement statement, @Nullable Header header) {
        cancellation.poll();
        Keyword keyword = statement.keyword();
        if (statement.head().syntax() instanceof Syntax.Broken broken) {
            Problem problem = problem(statement.head(), broken, header);
            Optional<Keyword> near = keyword == null ? Spelling.keywordMeant(statement) : Optional.empty();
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

    /** One error for each paste takes the place of those about its pieces. */
    private void explain(List<Paste> pastes, @Nullable Header header) {
        Surroundings surroundings = new Surroundings(tree);
        TreeMap<Integer, Problem> explained = new TreeMap<>();
        int characters = 0;
        for (int i = 0; i < Math.min(PASTES, pastes.size()) && characters < PASTED_CHARACTERS; i++) {
            cancellation.poll();
            Span span = pastes.get(i).span();
            Mistake mistake = pastes.get(i).explain(surroundings, new Declared(header, span.start()));
            explained.put(span.start(), new Problem(Code.SYNTAX, span, mistake.message(), mistake.repairs()));
            characters += span.end() - span.start();
        }
        problems.removeIf(problem -> {
            Map.Entry<Integer, Problem> paste =
                    explained.floorEntry(problem.span().start());
            return paste != null
                    && problem.span().start() < paste.getValue().span().end();
        });
        problems.addAll(explained.values());
    }

    /** LaTeX such as {@code u_{ij}} has no command and parses, so it shows only as an unknown index. */
    private void translateSubscripts(Worksheet read) {
        int characters = 0;
        for (int i = 0, tried = 0; i < problems.size() && tried < PASTES && characters < PASTED_CHARACTERS; i++) {
            Problem problem = problems.get(i);
            int start = problem.span().start();
            Optional<Paste> paste = problem.isError() && problem.repairs().isEmpty()
                    ? read.statementAt(start)
                            .flatMap(statement -> read.pieceAt(start)
                                    .flatMap(piece -> Paste.aroundSubscript(problem.span(), piece, statement)))
                    : Optional.empty();
            if (paste.isPresent()) {
                Span span = paste.get().span();
                Mistake mistake =
                        paste.get().explain(new Surroundings(tree), new Declared(read.header(), span.start()));
                problems.set(i, new Problem(problem.code(), problem.span(), problem.message(), mistake.repairs()));
                characters += span.end() - span.start();
                tried++;
            }
        }
    }

    /** Tells the translation of a paste what the names at its offset mean. */
    private final class Declared implements Declarations {
        private final @Nullable Header header;
        private final int offset;
        private final Map<String, Integer> indices = new HashMap<>();

        /** Without a header, these are no symbols yet. */
        private final List<String> parameters;

        Declared(@Nullable Header header, int offset) {
            this.header = header;
            this.offset = offset;
            this.parameters = header != null
                    ? List.of()
                    : tree.statements().stream()
                            .map(statement -> statement.head().syntax())
                            .filter(Syntax.FieldLine.class::isInstance)
                            .flatMap(line -> ((Syntax.FieldLine) line).parameters().stream())
                            .map(name -> name.text())
                            .toList();
        }

        @Override
        public Opening opening() {
            return header == null ? Opening.NONE : header.group() ? Opening.GROUP : Opening.VARIABLES;
        }

        @Override
        public Meaning meaning(String name) {
            Symbol symbol = symbols.global(name, offset);
            if (symbol == null) {
                return parameters.contains(name) ? Meaning.SCALAR : Meaning.UNDECLARED;
            }
            return switch (symbol.kind()) {
                case CONSTANT -> Meaning.INTEGER;
                case VARIABLE -> Meaning.VARIABLE;
                case PARAMETER, NUMBER -> Meaning.SCALAR;
                default -> symbol.value() != null && symbol.value().isScalar() ? Meaning.SCALAR : Meaning.ABBREVIATION;
            };
        }

        @Override
        public int indices(String stem) {
            return symbols.family(stem) == null
                    ? 0
                    : indices.computeIfAbsent(
                            stem,
                            key -> symbols.globals(offset)
                                    .map(Symbol::name)
                                    .filter(name -> Symbol.stem(name).equals(stem))
                                    .findFirst()
                                    .map(name -> name.split(",", -1).length)
                                    .orElse(0));
        }

        @Override
        public boolean isFunction(String word) {
            return !Builtin.named(word).isEmpty();
        }

        @Override
        public boolean conjugatesScalars() {
            return header != null && header.algebra().field().conjugationMoves();
        }

        @Override
        public List<Edit> declare(List<String> variables, boolean involution) {
            Header present = requireNonNull(header);
            List<Edit> edits = new ArrayList<>(variables.stream()
                    .filter(name -> !present.isQuiver())
                    .map(present::addLast)
                    .toList());
            if (involution) {
                edits.addAll(present.addInvolution(tree.text()));
            }
            return edits;
        }

        @Override
        public String excerpt(String text) {
            return Excerpt.of(text);
        }
    }

    private boolean hasSameHeader(Worksheet other, Header header) {
        Header before = other.header();
        return before != null
                && before.algebra().equals(header.algebra())
                && before.arrows().equals(header.arrows())
                && other.symbols().constants.equals(symbols.constants);
    }

    private List<Problem> readBody(Header header, List<Paste> pastes, Memo memo, Cancellation token) {
        List<Problem> found = new ArrayList<>();
        PieceReader reader = new PieceReader(tree.text(), header, symbols, found, allowance, memo, token);
        // The commas of `<a, b | a^2, b^3, (ab)^5>` cut out `b^3`, and nobody meant that it is 0.
        pastes.forEach(paste -> paste.pieces().forEach(reader::withhold));
        new BodyReader(tree, header, symbols, found, reader).read(questions);
        found.addAll(new ScalarGenerators(tree.text(), header, symbols, token).warnings());
        found.addAll(NamedInverses.notes(tree.text(), symbols.sections, token));
        found.addAll(new ImaginaryParameter(tree.text(), header, symbols).warnings(tree.statements()));
        return found;
    }
}

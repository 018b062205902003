package org.ncideal.grammar;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Expr.Name;
import org.ncideal.grammar.Expr.Numeral;
import org.ncideal.grammar.Syntax.NameRange;
import org.ncideal.grammar.Syntax.Separator;
import org.ncideal.grammar.generated.NcidealParser;

/** Turns ANTLR's parse trees of statements and entries into {@link Syntax}. */
final class TreeBuilder {
    private final Tokens tokens;
    private final ExprBuilder exprs;

    TreeBuilder(Tokens tokens) {
        this.tokens = tokens;
        this.exprs = new ExprBuilder(tokens);
    }

    Syntax build(@Nullable Keyword keyword, NcidealParser parser) {
        if (keyword == null) {
            var entry = parser.entry();
            return equation(label(entry.label()), entry.relation(), family(entry.family()), false);
        }
        return switch (keyword) {
            case FIELD -> field(parser.field());
            case VARIABLES, MATRICES, GROUP -> {
                var line = parser.variables();
                yield new Syntax.VariablesLine(
                        line.listed().stream()
                                .map(item -> range(item.range(), family(item.family())))
                                .toList(),
                        line.separators.stream().map(TreeBuilder::separator).toList());
            }
            case QUIVER -> {
                var line = parser.quiver();
                yield new Syntax.QuiverLine(
                        line.arrows().stream().map(this::arrows).toList(), family(line.family()));
            }
            case CONSTANT ->
                new Syntax.ConstantLine(assignments(parser.constant().assignment()));
            case WEIGHTS -> {
                var line = parser.named();
                yield new Syntax.WeightsLine(assignments(line.assignment()), family(line.family()));
            }
            case RELATIONS -> {
                var line = parser.named();
                yield new Syntax.RelationsLine(assignments(line.assignment()), family(line.family()));
            }
            case DEGREE, CENTRE, BETTI ->
                new Syntax.DegreeLine(exprs.sum(parser.degree().sum()));
            case SIGNATURES, TIES ->
                new Syntax.ChoiceLine(exprs.name(parser.choice().NAME(1)));
            case INVOLUTION, SYZYGIES -> {
                parser.keyword();
                yield new Syntax.KeywordLine();
            }
            case MAPS -> {
                var line = parser.maps();
                yield new Syntax.MapsLine(
                        line.range().stream().map(range -> range(range, null)).toList(),
                        exprs.name(line.name(0)),
                        exprs.name(line.name(1)),
                        family(line.family()));
            }
            case IDEAL -> {
                List<Name> words = exprs.names(parser.ideal().NAME());
                boolean sided = tokens.isWord(0, "left") || tokens.isWord(0, "right");
                yield ideal(words.subList(sided ? 1 : 0, words.size()));
            }
            case LET -> {
                var line = parser.let();
                yield new Syntax.LetLine(
                        exprs.name(line.assignment().name()),
                        exprs.sum(line.assignment().sum()),
                        family(line.family()));
            }
            case REDUCE -> {
                var line = parser.reduce();
                yield new Syntax.ReduceLine(exprs.sum(line.sum()), family(line.family()));
            }
            case CLAIM -> claim(parser.claim());
            case EXPRESS -> express(parser.express());
            case BASIS -> basis(parser.basis());
        };
    }

    private Syntax field(NcidealParser.FieldContext line) {
        Name name = exprs.name(line.NAME(1));
        List<List<Expr>> brackets =
                line.arguments().stream().map(group -> exprs.sums(group.sum())).toList();
        boolean finite = !brackets.isEmpty()
                && brackets.get(0).size() == 1
                && (name.text().equalsIgnoreCase("GF") || brackets.get(0).get(0) instanceof Numeral);
        List<Name> parameters = new ArrayList<>();
        for (List<Expr> adjoined : brackets.subList(finite ? 1 : 0, brackets.size())) {
            for (Expr item : adjoined) {
                if (!(item instanceof Name parameter)) {
                    throw new Unclear(
                            item.span(),
                            "Only names are adjoined to a field. Write it like `field QQ(q, t)` or `field QQ(r) where r^2 = 2`.");
                }
                parameters.add(parameter);
            }
        }
        return new Syntax.FieldLine(
                name,
                finite ? brackets.get(0).get(0) : null,
                parameters,
                line.relation().stream()
                        .map(relation -> equation(null, relation, null, false))
                        .toList());
    }

    private Syntax claim(NcidealParser.ClaimContext line) {
        boolean bothWays = line.IFF() != null;
        int last = line.side().size() - 1;
        NcidealParser.UsingContext using = line.inner == null ? line.outer : line.inner;
        return new Syntax.ClaimLine(
                label(line.label()),
                last == 0 ? null : side(line.side(0), false),
                bothWays,
                side(line.side(last), !bothWays),
                using == null ? List.of() : exprs.sums(using.sum()),
                family(line.family()));
    }

    private Syntax.Side side(NcidealParser.SideContext side, boolean mayDiffer) {
        List<Syntax.Equation> statements = new ArrayList<>(1);
        side.relation().forEach(relation -> statements.add(equation(null, relation, null, mayDiffer)));
        return new Syntax.Side(
                side.EXISTS() == null ? List.of() : exprs.names(side.NAME()), statements, exprs.span(side));
    }

    private Syntax.Equation equation(
            @Nullable Name label, NcidealParser.RelationContext relation, @Nullable Family family, boolean mayDiffer) {
        for (Token sign : relation.signs) {
            // `p = q -> r = s` looks like an implication, and would be read as one chain.
            if (sign.getType() == NcidealParser.ARROW && relation.signs.size() > 1) {
                throw new Unclear(
                        tokens.span(sign),
                        "An arrow is an equation here, and cannot stand in a chain. An implication in a claim is written `=>`.");
            }
            if (sign.getType() == NcidealParser.DIFFERS && (!mayDiffer || relation.signs.size() > 1)) {
                throw new Unclear(
                        tokens.span(sign),
                        mayDiffer
                                ? "A chain cannot hold `!=`. Write the statements with a comma between them."
                                : "Only a claim can say that two sides differ, and only as its conclusion.");
            }
        }
        return new Syntax.Equation(label, exprs.sums(relation.sum()), ExprBuilder.relations(relation.signs), family);
    }

    private Syntax.Arrows arrows(NcidealParser.ArrowsContext group) {
        return new Syntax.Arrows(
                group.range().stream().map(range -> range(range, null)).toList(),
                exprs.sum(group.sum(0)),
                exprs.sum(group.sum(1)));
    }

    private Syntax express(NcidealParser.ExpressContext line) {
        if (line.USING() == null) {
            List<Expr> all = exprs.sums(line.sum());
            return new Syntax.CombinationLine(all.get(0), all.subList(1, all.size()), family(line.family()));
        }
        List<NameRange> ranges = new ArrayList<>();
        List<Expr> others = new ArrayList<>();
        for (NcidealParser.LettersContext letters : line.letters()) {
            if (letters.range() == null) {
                others.add(exprs.sum(letters.sum()));
            } else {
                ranges.add(range(letters.range(), null));
            }
        }
        return new Syntax.ExpressLine(exprs.sum(line.sum(0)), ranges, others, family(line.family()));
    }

    private static Syntax ideal(List<Name> words) {
        int count = words.size();
        if (count <= 2) {
            return new Syntax.IdealLine(count == 2 ? words.get(1) : null, null);
        }
        if (count > 4 || !words.get(count - 2).text().equalsIgnoreCase("extends")) {
            throw new Unclear(
                    words.get(2).span(), "An ideal has one name, as in `ideal I {` or `ideal J extends I {`.");
        }
        return new Syntax.IdealLine(count == 4 ? words.get(1) : null, words.get(count - 1));
    }

    private Syntax basis(NcidealParser.BasisContext line) {
        if (line.NUMBER() != null && !exprs.name(line.NAME(1)).text().equalsIgnoreCase("degree")) {
            throw new Unclear(exprs.name(line.NAME(1)).span(), "Write `basis {` or `basis degree 10 {`.");
        }
        return new Syntax.BasisLine(line.NUMBER() == null ? null : exprs.numeral(line.NUMBER()));
    }

    private static Separator separator(Token token) {
        return switch (token.getType()) {
            case NcidealParser.LESS -> Separator.LESS;
            case NcidealParser.GREATER -> Separator.GREATER;
            case NcidealParser.MUCH_LESS -> Separator.MUCH_LESS;
            case NcidealParser.MUCH_GREATER -> Separator.MUCH_GREATER;
            default -> Separator.COMMA;
        };
    }

    private NameRange range(NcidealParser.RangeContext range, @Nullable Family family) {
        return new NameRange(
                exprs.name(range.name(0)),
                range.DOTS() == null ? null : exprs.name(range.name(1)),
                !range.PRIME().isEmpty(),
                family);
    }

    private List<Syntax.Assignment> assignments(List<NcidealParser.AssignmentContext> all) {
        return all.stream()
                .map(one -> new Syntax.Assignment(exprs.name(one.name()), exprs.sum(one.sum())))
                .toList();
    }

    private @Nullable Name label(NcidealParser.@Nullable LabelContext label) {
        return label == null ? null : exprs.name(label.LABEL());
    }

    private @Nullable Family family(NcidealParser.@Nullable FamilyContext family) {
        return family == null ? null : exprs.family(family);
    }
}

package org.ncideal.formats.gap;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.presentation.Presentation;
import org.ncideal.formats.script.Arithmetic;
import org.ncideal.formats.script.Call;
import org.ncideal.formats.script.Interpreter;
import org.ncideal.formats.script.Language;
import org.ncideal.formats.script.Library;
import org.ncideal.formats.script.Lists;
import org.ncideal.formats.script.Structure;
import org.ncideal.formats.script.Value;
import org.ncideal.formats.script.Value.Domain;
import org.ncideal.formats.script.Value.Effect;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Text;
import org.ncideal.formats.script.Value.Truth;
import org.ncideal.formats.script.Value.Unknown;

/** GAP's operators, its functions on lists and integers, and the list of those that only ask or print. */
public final class Gap implements Language {
    private static final String QUERIES = """
            Print Display View ViewObj PrintObj PrintTo AppendTo PrintArray Info SetInfoLevel InfoLevel Assert
            LoadPackage RequirePackage LogTo SizeScreen SetPrintFormattingStatus Runtime StringTime SetName
            Order Index Dimension IsFinite IsAbelian IsCyclic IsSimple IsSolvable IsNilpotent IsPerfect IsTrivial
            AbelianInvariants StructureDescription IdGroup Exponent Center Centre DerivedSubgroup ConjugacyClasses
            NrConjugacyClasses CharacterTable Elements AsList Subgroup Group NormalClosure CosetTable Basis
            LowIndexSubgroupsFpGroup IsomorphismPermGroup IsomorphismFpMonoid IsomorphismFpGroup SimplifiedFpGroup
            IsomorphismSimplifiedFpGroup GroupHomomorphismByImages GQuotients Image Images Kernel Range Source
            RelatorsOfFpGroup RelationsOfFpMonoid RelationsOfFpSemigroup ParseRelators UnderlyingElement
            KnuthBendixRewritingSystem MakeConfluent ReducedConfluentRewritingSystem ReducedForm Rules
            SymmetricGroup AlternatingGroup CyclicGroup DihedralGroup IsZero IsOne IsBound Set Collected Position
            Difference Union Intersection Number ForAll ForAny First Random Factors Gcd Lcm Binomial Factorial Sqrt
            IsList IsRecord IsInt IsEmpty Int IntFFE Value TransposedMat IdentityMat NullMat Determinant Rank RankMat Trace
            """;

    private final Gbnp gbnp = new Gbnp();

    private Gap() {}

    /** Throws {@link Refusal}. */
    public static Presentation read(String script, Cancellation cancellation) {
        return Interpreter.read(new Gap(), new GapParser(script)::next, script.length(), cancellation);
    }

    @Override
    public String system() {
        return "GAP";
    }

    @Override
    public Library library() {
        Library library = new Library()
                .queries(QUERIES)
                .error("Error ErrorNoReturn")
                .function("Length Size", Lists::length)
                .function("List", Gap::list)
                .function("ShallowCopy Immutable", call -> Value.list(call.items(call.get(0))))
                .function("Filtered", Lists::filter)
                .function("Concatenation", Gap::concatenation)
                .function("Flat", Gap::flat)
                .function("Reversed", call -> Value.list(Lists.reversed(call, call.get(0))))
                .function("Sum", call -> Lists.fold(call, "+", call.items(list(call))))
                .function("Product", call -> Lists.fold(call, "*", call.items(list(call))))
                .function("ListWithIdenticalEntries", Gap::repeated)
                .function("Cartesian", Gap::cartesian)
                .function("Combinations", Gap::combinations)
                .function(
                        "String",
                        call -> new Text(
                                Integer.toString(call.integer(call.taking(1, 1).get(0)))))
                .function("AbsInt AbsoluteValue", call -> new Int(Math.abs((long) call.integer(call.get(0)))))
                .function("IsEvenInt", call -> new Truth(call.integer(call.get(0)) % 2 == 0))
                .function("IsOddInt", call -> new Truth(call.integer(call.get(0)) % 2 != 0))
                .function("Minimum Maximum", Gap::extreme)
                .function("Add", Effect.ON_LIST, call -> append(call.taking(2, 2), () -> List.of(call.get(1))))
                .function("Append", Effect.ON_LIST, call -> append(call, () -> call.items(call.get(1))))
                .function("Apply", Effect.ON_LIST, Gap::applyInPlace);
        GapFields.addTo(library);
        FreeStructures.addTo(library);
        gbnp.addTo(library);
        return library;
    }

    @Override
    public Value operate(Call call) {
        Value left = call.get(0);
        return switch (call.name()) {
            case "[]" -> Lists.item(call, left, call.integer(call.get(1)) - 1);
            case "{}" ->
                Value.list(call.integers(call.get(1)).stream()
                        .map(position -> Lists.item(call, left, position - 1))
                        .toList());
            case ".." -> range(call, call.integers(left), call.integer(call.get(1)));
            case "in" -> Lists.contains(call, call.get(1), left);
            case "." ->
                left instanceof Domain field
                        ? Lists.item(call, field.generators(), call.integer(call.get(1)) - 1)
                        : FreeStructures.generator(call);
            case "/" ->
                left instanceof Structure || (left instanceof Unknown && call.get(1) instanceof Items)
                        ? FreeStructures.quotient(call)
                        : Arithmetic.operate(call);
            case "*" -> left instanceof Items || call.get(1) instanceof Items ? scaled(call) : Arithmetic.operate(call);
            default -> Arithmetic.operate(call);
        };
    }

    @Override
    public boolean hasEffect(String operator, Value left) {
        return operator.equals("/") && left instanceof Structure;
    }

    private static Value range(Call call, List<Integer> start, int last) {
        call.require(start.size() == 1 || start.size() == 2);
        long step = start.size() == 1 ? 1 : (long) start.get(1) - start.get(0);
        return Value.list(Lists.range(call, start.get(0), last, step));
    }

    /** As in {@code [1, -1]*One(F)}. */
    private static Value scaled(Call call) {
        boolean listFirst = call.get(0) instanceof Items;
        Value factor = call.get(listFirst ? 1 : 0);
        return Value.list(call.items(call.get(listFirst ? 0 : 1)).stream()
                .map(item ->
                        Arithmetic.operate(listFirst ? call.with("*", item, factor) : call.with("*", factor, item)))
                .toList());
    }

    private static Value list(Call call) {
        List<Value> items = call.items(call.taking(1, 2).get(0));
        return Value.list(call.count() == 1 ? items : Lists.map(call, items, call.get(1)));
    }

    /** The arguments, or the entries of the only one. */
    private static List<Value> several(Call call) {
        return call.count() == 1 ? call.items(call.get(0)) : call.arguments();
    }

    private static Value concatenation(Call call) {
        List<Value> parts = several(call);
        if (parts.isEmpty() || !(parts.get(0) instanceof Text)) {
            return Value.list(Lists.joined(call, parts));
        }
        StringBuilder text = new StringBuilder();
        for (Value part : parts) {
            call.spend(text.append(call.as(part, Text.class).text()).length());
        }
        return new Text(text.toString());
    }

    /** What is not known could be a list, and then the positions would be others. */
    private static Value flat(Call call) {
        List<Value> leaves = call.leaves(call.get(0, Items.class));
        leaves.forEach(call::element);
        return Value.list(leaves);
    }

    private static Value repeated(Call call) {
        int count = Math.max(0, call.integer(call.get(0)));
        call.spend(count);
        return Value.list(Collections.nCopies(count, call.get(1)));
    }

    private static Value cartesian(Call call) {
        return Value.list(
                Lists.cartesian(call, several(call)).stream().map(Value::list).toList());
    }

    private static Value combinations(Call call) {
        List<Integer> numbers = call.integers(call.taking(2, 2).get(0));
        // GAP sorts the entries first, and lists equal choices once.
        call.require(numbers.equals(numbers.stream().sorted().distinct().toList()));
        List<Value> items = call.items(call.get(0));
        return Value.list(Lists.choices(call, items.size(), call.integer(call.get(1))).stream()
                .map(choice -> Lists.picked(items, choice))
                .toList());
    }

    private static Value extreme(Call call) {
        List<Integer> numbers = call.integers(Value.list(several(call)));
        call.require(!numbers.isEmpty());
        return new Int(call.name().equals("Minimum") ? Collections.min(numbers) : Collections.max(numbers));
    }

    private static Value append(Call call, Supplier<List<Value>> added) {
        return Lists.change(call, items -> items.addAll(added.get()));
    }

    private static Value applyInPlace(Call call) {
        List<Value> images = Lists.map(call, call.items(call.get(0)), call.get(1));
        return Lists.change(call, items -> {
            items.clear();
            items.addAll(images);
        });
    }
}

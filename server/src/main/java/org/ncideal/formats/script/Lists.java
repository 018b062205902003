package org.ncideal.formats.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Truth;
import org.ncideal.formats.script.Value.Unknown;

/** The functions on lists that GAP and Macaulay2 both have, each under a name of its own. */
public final class Lists {
    private Lists() {}

    /** From the first to the last, both included. */
    public static List<Value> range(Call call, long first, long last, long step) {
        call.require(step != 0);
        long count = Math.max(0, Math.floorDiv(last - first, step) + 1);
        call.spend(count);
        return LongStream.range(0, count)
                .<Value>mapToObj(i -> new Int(first + i * step))
                .toList();
    }

    /** The position counts from 0. */
    public static Value item(Call call, Value list, int position) {
        return item(call, call.changeable(list), position);
    }

    public static Value item(Call call, List<? extends Value> items, int position) {
        if (position < 0 || position >= items.size()) {
            throw call.unclear("There is no such entry or generator.");
        }
        return items.get(position);
    }

    /** Changes the list that is the first argument. If the change gives up, the list is no longer known. */
    public static Value change(Call call, Consumer<List<Value>> change) {
        Items list = call.get(0, Items.class);
        Value outcome = call.attempt(() -> {
            change.accept(call.changeable(list));
            return Interpreter.NOTHING;
        });
        if (outcome instanceof Unknown unknown) {
            list.lost = unknown;
        }
        return outcome;
    }

    /** GAP's {@code list[position] := value}. */
    static Value set(Call call) {
        return change(call, items -> {
            int position = call.integer(call.get(1));
            call.require(position >= 1);
            call.spend(Math.max(0, position - items.size()));
            while (items.size() < position) {
                items.add(new Unknown(call.line(), "This leaves a hole in the list."));
            }
            items.set(position - 1, call.get(2));
        });
    }

    public static Value length(Call call) {
        return new Int(call.changeable(call.taking(1, 1).get(0)).size());
    }

    /** Of a list and a function. */
    public static List<Value> map(Call call, List<Value> items, Value function) {
        List<Value> images = new ArrayList<>();
        for (Value item : items) {
            images.add(call.apply(function, item));
        }
        return images;
    }

    /** The items of the first argument for which the second, a function, is true. */
    public static Value filter(Call call) {
        List<Value> items = call.items(call.taking(2, 2).get(0));
        List<Value> verdicts = map(call, items, call.get(1));
        return new Items(
                IntStream.range(0, items.size())
                        .filter(i -> call.as(verdicts.get(i), Truth.class).holds())
                        .mapToObj(items::get)
                        .toList(),
                call.get(0, Items.class).isSequence());
    }

    public static List<Value> joined(Call call, List<Value> lists) {
        return lists.stream().flatMap(list -> call.items(list).stream()).toList();
    }

    public static List<Value> reversed(Call call, Value list) {
        List<Value> items = new ArrayList<>(call.items(list));
        Collections.reverse(items);
        return items;
    }

    /** With {@code +} or {@code *}, from the left. */
    public static Value fold(Call call, String operator, List<Value> items) {
        return items.stream()
                .reduce((f, g) -> Arithmetic.operate(call.with(operator, f, g)))
                .orElse(new Int(operator.equals("+") ? 0 : 1));
    }

    /** One item from each list, the last running fastest. */
    public static List<List<Value>> cartesian(Call call, List<Value> lists) {
        List<List<Value>> tuples = List.of(List.of());
        for (Value list : lists) {
            List<Value> items = call.items(list);
            call.spend((long) tuples.size() * items.size() * lists.size());
            tuples = tuples.stream()
                    .flatMap(tuple -> items.stream()
                            .map(item -> Stream.concat(tuple.stream(), Stream.of(item))
                                    .toList()))
                    .toList();
        }
        return tuples;
    }

    /** The ascending choices of positions below the count, the last running fastest. */
    public static List<List<Integer>> choices(Call call, int count, int size) {
        call.require(size >= 0);
        List<List<Integer>> choices = List.of(List.of());
        for (int i = 0; i < size && !choices.isEmpty(); i++) {
            List<List<Integer>> longer = new ArrayList<>();
            for (List<Integer> choice : choices) {
                for (int next = i == 0 ? 0 : choice.get(i - 1) + 1; next <= count - size + i; next++) {
                    call.spend(size);
                    longer.add(Stream.concat(choice.stream(), Stream.of(next)).toList());
                }
            }
            choices = longer;
        }
        return choices;
    }

    public static Value picked(List<Value> items, List<Integer> positions) {
        return Value.list(positions.stream().map(items::get).toList());
    }

    public static Value contains(Call call, Value list, Value wanted) {
        return new Truth(call.items(list).stream().anyMatch(item -> Arithmetic.areEqual(call, item, wanted)));
    }
}

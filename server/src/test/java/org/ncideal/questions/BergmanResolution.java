package org.ncideal.questions;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;

/** Betti numbers from bergman's Anick resolution, for the test and the benchmark that compare ours with them. */
public final class BergmanResolution {
    private static final Pattern ENTRY = Pattern.compile("B\\((\\d+),(\\d+)\\)=(\\d+)");

    private BergmanResolution() {}

    /** Writes the input into the folder, and returns the command. The generators have integer coefficients. */
    public static List<String> command(Ideal ideal, int degree, Path folder) throws IOException {
        Algebra algebra = ideal.algebra();
        Algebra renamed = Algebra.of(
                algebra.field(),
                IntStream.range(0, algebra.letters()).mapToObj(i -> "x" + i).toList());
        int characteristic = algebra.field().characteristic();
        Files.writeString(
                folder.resolve("in.bg"),
                "(noncommify)\n" + (characteristic == 0 ? "" : "(setmodulus " + characteristic + ")\n") + "(setmaxdeg "
                        + degree + ")\n(algforminput)\nvars " + String.join(",", renamed.names()) + ";\n"
                        + ideal.generators().stream()
                                .filter(f -> !f.isZero())
                                .map(f -> f.map(renamed, word -> word).toString())
                                .collect(Collectors.joining(",\n"))
                        + ";\n");
        Files.writeString(
                folder.resolve("run.lsp"),
                "(anick \"in.bg\" \"basis.txt\")\n(calculateanickresolutiontolimit " + degree + ")\n(quit)\n");
        return List.of("sh", "-c", "cd \"$0\" && rm -f basis.txt andifres.txt && bergman < run.lsp", folder.toString());
    }

    /** The nonzero entries that it printed, as our JSON has them. It prints the table again after each degree. */
    public static Set<List<Integer>> entries(String output) {
        Map<List<Integer>, Integer> last = new HashMap<>(Map.of(List.of(0, 0), 1));
        ENTRY.matcher(output)
                .results()
                .forEach(entry -> last.put(
                        List.of(Integer.parseInt(entry.group(1)), Integer.parseInt(entry.group(2))),
                        Integer.parseInt(entry.group(3))));
        return last.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(entry -> List.of(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
                .collect(Collectors.toSet());
    }

    /** Those of the first question in the output of {@code run --json}. */
    public static Set<List<Integer>> ours(String json) {
        return JsonParser.parseString(json)
                .getAsJsonObject()
                .getAsJsonArray("questions")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("betti")
                .asList()
                .stream()
                .map(entry -> entry.getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsInt)
                        .toList())
                .collect(Collectors.toSet());
    }
}

package org.ncideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ncideal.RandomText;

/** Every command ends soon after its time limit, whatever it is in the middle of, and leaves no work running. */
class TimeLimitTest {
    /** The limit, its 2 seconds, and as much again for a busy machine. A fault takes minutes. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final List<String> COMMANDS = List.of(
            "run",
            "check",
            "prove",
            "prove --json",
            "prove --shorten",
            "basis",
            "basis --algorithm signature",
            "signatures --cofactors",
            "syzygies --trivial 12",
            "reduce y^9*x^9",
            "info",
            "info --matrices",
            "convert --to latex --shorten");

    /** Inhomogeneous, with coefficients that grow. Many contain 1, by way of an enormous proof. */
    private static String worksheet(Random random) {
        boolean parameter = random.nextInt(4) == 0;
        Supplier<String> word = () -> random.ints(random.nextInt(6), 0, 2)
                .mapToObj(i -> i == 0 ? "*x" : "*y")
                .collect(Collectors.joining());
        Supplier<String> polynomial =
                () -> Stream.generate(() -> RandomText.pick(random, "1", "1", "2", parameter ? "q" : "3") + word.get())
                        .limit(2L + random.nextInt(3))
                        .collect(Collectors.joining(" + "));
        return (parameter ? "field QQ(q)\n" : "") + "variables " + RandomText.pick(random, "x < y", "y < x", "x << y")
                + "\nideal { " + polynomial.get() + ", " + polynomial.get() + " }"
                + "\nclaim y = 2\nclaim x*y = y*x\nreduce (x + y)^6\nexpress y using x\nbasis { x, y^7 }\n"
                + "centre 12\nrelations u = x + y, v = x*y\nexpress y^9 in x, y\n";
    }

    static Stream<String> worksheets() {
        return Stream.concat(
                Stream.of(
                        """
matrices x, y
claim exists X: X^2 = x
claim (x^900*y + 2)^+ = x => positive(y^700)
claim idempotent(x, y, x*y + y^3), x + y = 1/3 => range((x + y')^5) <= range(x)
""",
                        "variables x < y\nideal { y^2*x^2 + y*x*y + 2*y*x + 1, x^2*y*x*y = 2*x^3*y }\nclaim y = 2\n",
                        """
                        field QQ(i) where i^2 = -1
                        variables x < y
                        involution
                        ideal { (x + y)^-1*x = i*y*x^+ }
                        claim x*y*x = x^k => [x, y; y, 1]^-1 = 1 for k in 1..3
                        reduce (x*y)^+
                        """,
                        "variables x, y\nideal { x^2, x*y, y*x + y^2 }\nbetti 100000\nrelations u = x + y, v = x - y\nright ideal { x + y }\nbetti 900\n",
                        "quiver x: 1 -> 2, y: 2 -> 1, z: 1 -> 1\nideal { z*x*y*z = 2*x*y*z*x*y + e_1 }\nclaim z = 0\ncentre 40\nleft ideal { z^2 - x*y }\nclaim y*z^9 = 0\n",
                        "field QQ(q)\nvariables x < y\nideal { (q^360 - 1)*x }\nclaim x = 0\nclaim (q^720 - 1)*y != 0\n"),
                IntStream.range(0, Integer.getInteger("seeds", 8)).mapToObj(seed -> worksheet(new Random(seed))));
    }

    @ParameterizedTest
    @MethodSource("worksheets")
    void everyCommandEnds(String text) throws InterruptedException {
        Random random = new Random(text.hashCode());
        for (String command : COMMANDS) {
            String[] arguments = command.replaceFirst("^\\w+", "$0 - --timeout " + (0.01 + random.nextInt(20) / 100.0))
                    .split(" ", -1);
            AtomicLong printing = new AtomicLong();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            long start = System.nanoTime();
            int status = Ncideal.run(
                    new Terminal(
                            new ByteArrayInputStream(text.getBytes(UTF_8)),
                            noting(printing),
                            new PrintStream(err, true, UTF_8),
                            false),
                    arguments);
            printing.compareAndSet(0, System.nanoTime());
            assertThat(Duration.ofNanos(printing.get() - start)).as(command).isLessThan(PATIENCE);
            assertThat(status).as(command + err.toString(UTF_8)).isIn(0, 1, 3);
            assertThat(err.toString(UTF_8)).doesNotContain("internal error", "\tat ");
            assertThat(busyTasks()).as(command).isEmpty();
        }
    }

    /** Notes when printing begins, which takes as long as the result is large. */
    private static OutputStream noting(AtomicLong began) {
        return new OutputStream() {
            @Override
            public void write(int b) {
                began.compareAndSet(0, System.nanoTime());
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                write(0);
            }
        };
    }

    /** The command does not wait for a task that fails to poll, so such a task would show only here. */
    private static List<String> busyTasks() throws InterruptedException {
        for (long end = System.nanoTime() + PATIENCE.toNanos(); ; Thread.sleep(10)) {
            List<String> busy = Thread.getAllStackTraces().entrySet().stream()
                    .filter(thread -> thread.getKey().getName().equals("ncideal-task"))
                    .map(thread -> Arrays.toString(thread.getValue()))
                    .filter(stack -> stack.contains("org.ncideal.engine"))
                    .toList();
            if (busy.isEmpty() || System.nanoTime() - end > 0) {
                return busy;
            }
        }
    }
}

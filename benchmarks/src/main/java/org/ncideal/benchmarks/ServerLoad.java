package org.ncideal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ncideal.lsp.TestClient;
import picocli.CommandLine.Command;

@Command(
        name = "server",
        description = "Compare the CPU time of a fresh server, until its basis is final, with that of `basis`.")
final class ServerLoad extends AgainstBasis {
    @Override
    List<String> headings() {
        return List.of("`basis`, CPU seconds", "Server", "Ratio");
    }

    @Override
    List<Object> measure(Path file) throws IOException, InterruptedException {
        List<Double> commands = new ArrayList<>();
        List<Double> servers = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            commands.add(time(Benchmarks.LAUNCHER, "basis", file).cpu());
            try (Stream<String> lines = Files.lines(output);
                    TestClient client = Benchmarks.server(HEAP, "{}")) {
                // The heading of the command's output is in the status when the basis is the same.
                String summary = lines.findFirst().orElseThrow().substring("# ".length());
                client.open("file:///ideal.ncideal", Files.readString(file));
                client.await("ncideal/status", "'summary':'Reduced basis: " + summary);
                servers.add((double) client.process
                                .info()
                                .totalCpuDuration()
                                .orElseThrow()
                                .toMillis()
                        / 1000);
            }
        }
        double command = Benchmarks.percentile(commands, 50);
        double server = Benchmarks.percentile(servers, 50);
        return List.of(command, server, new Ratio(server / command));
    }
}

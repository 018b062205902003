package org.ncideal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    @TempDir
    Path folder;

    /** As a module, so that it can use only what the engine exports. */
    @Test
    void theExampleCompilesAgainstTheExportedApiAndRuns() throws Exception {
        String modules = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(".*(engine.target|ncideal-engine|fastutil|rings-|ojalgo|jspecify).*"))
                .collect(Collectors.joining(File.pathSeparator));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-p",
                        modules,
                        "--add-modules",
                        "org.ncideal.engine",
                        "-cp",
                        folder.toString(),
                        "-d",
                        folder.toString(),
                        "../examples/Library.java");
        assertThat(status).as(errors.toString(UTF_8)).isZero();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = "." + File.pathSeparator + System.getProperty("java.class.path");
        assertThat(org.ncideal.Command.external(folder, java, "-cp", classes, "Library"))
                .contains(
                        "COMPLETE [s^2 - 1, t^2 - 1, t*s*t - s*t*s]",
                        "dimension 6",
                        "stst reduces to t*s",
                        "(1) f0 (s)");
    }
}

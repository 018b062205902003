package org.ncideal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"", " "})
    void aStrayZeroByteIsNamedAndNotTakenForUtf16(String shift) {
        byte[] bytes = ("variables x, y\n" + shift + "\0ideal { x*y }\n").getBytes(UTF_8);
        assertThatThrownBy(() -> TextFile.decode(bytes)).hasMessageContaining("line 2 has a NUL character");
    }
}

package org.ncideal.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes the protocol's frames. lsp4j's own reader drops a broken one without an answer. */
final class Frames {
    private static final int MOST_BYTES = 200_000_000;
    private static final int HEADER_BYTES = 8_192;
    private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length:\\s*([0-9]{1,18})\\s*$");

    private final InputStream in;
    private final OutputStream out;

    Frames(InputStream in, OutputStream out) {
        this.in = new BufferedInputStream(in);
        this.out = new BufferedOutputStream(out);
    }

    /** The next body, which is empty if the frame was unusable. Null at the end of the input. */
    @Nullable
    String read() throws IOException {
        long length = -1;
        boolean headers = false;
        for (String line; (line = line()) != null; headers |= !line.isEmpty()) {
            // After a frame with a wrong length, the next header stands at the end of a line of leftovers.
            Matcher header = LENGTH.matcher(line);
            length = header.find() ? Long.parseLong(header.group(1)) : length;
            if (line.isEmpty() && length > MOST_BYTES) {
                in.skipNBytes(length);
                return "";
            } else if (line.isEmpty() && headers) {
                byte[] body = in.readNBytes((int) Math.max(0, length));
                return body.length < length ? null : new String(body, UTF_8);
            }
        }
        return null;
    }

    private @Nullable String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c; (c = in.read()) != '\n'; line.append((char) c)) {
            if (c < 0) {
                return null;
            } else if (line.length() > HEADER_BYTES) {
                line.delete(0, HEADER_BYTES / 2);
            }
        }
        return line.toString().strip();
    }

    synchronized void write(String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        out.write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(UTF_8));
        out.write(bytes);
        out.flush();
    }
}

package org.ncideal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The text of a file, with what is needed to write it back the same way. */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final String MARK = "\uFEFF";
    /** The most that a file within the limit on characters can take. */
    private static final int MAX_BYTES = 128_000_000;

    public static TextFile read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new IOException("it is larger than 128 MB");
        }
        return decode(bytes);
    }

    public static TextFile read(Path path) throws IOException {
        if (Files.isRegularFile(path) && Files.size(path) > MAX_BYTES) {
            throw new IOException("it is larger than 128 MB");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return read(in);
        }
    }

    static TextFile decode(byte[] bytes) throws IOException {
        Charset charset = unicodeForm(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, LEGACY);
            if (!charset.equals(UTF_8) || text.indexOf('\uFFFD') >= 0 || text.startsWith("ï»¿")) {
                throw new IOException("it is not valid " + charset + " text; save it as UTF-8", notUnicode);
            }
            charset = LEGACY;
        }
        if (text.indexOf('\0') >= 0) {
            long line = text.substring(0, text.indexOf('\0') + 1).lines().count();
            throw new IOException("it is not a text file: line " + line + " has a NUL character");
        }
        return new TextFile(text.startsWith(MARK) ? text.substring(1) : text, charset, text.startsWith(MARK));
    }

    /** By the byte-order mark, or without one by where the zero bytes of ASCII characters fall. */
    private static Charset unicodeForm(byte[] bytes) {
        int first = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, 4096); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        // A stray zero byte is not a sign of UTF-16.
        int stray = Math.min(bytes.length, 4096) / 16;
        if (first == 0xFFFE || (first != 0xFEFF && zeros[1] > 4 * zeros[0] + stray)) {
            return StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || zeros[0] > 4 * zeros[1] + stray ? StandardCharsets.UTF_16BE : UTF_8;
    }

    /** Whether the encoding had to be guessed. */
    public boolean isGuessed() {
        return charset.equals(LEGACY);
    }

    /** Replaces the file in one step, so that a crash leaves either the old text or the new. */
    public void replace(Path path, String newText) throws IOException {
        Path target = path.toRealPath();
        if (!Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        }
        Path temporary = Files.createTempFile(target.getParent(), ".ncideal", ".tmp");
        try {
            // Copying brings the permissions along.
            Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            Files.write(temporary, ((byteOrderMark ? MARK : "") + newText).getBytes(charset));
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}

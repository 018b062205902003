package org.ncideal.formats.presentation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Text that is joined without copying, so that a sum of n terms is put together in time linear in n. */
final class Rope {
    private final String leaf;
    private final List<Rope> parts;
    private final long length;

    Rope(String text) {
        this.leaf = text;
        this.parts = List.of();
        this.length = text.length();
    }

    Rope(Rope... parts) {
        this.leaf = "";
        this.parts = List.of(parts);
        this.length = this.parts.stream().mapToLong(Rope::length).sum();
    }

    long length() {
        return length;
    }

    List<Rope> parts() {
        return parts;
    }

    @Override
    public String toString() {
        return spelt(Map.of());
    }

    /** With each part that has a name replaced by that. */
    String spelt(Map<Rope, String> names) {
        StringBuilder text = new StringBuilder();
        Deque<Rope> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Rope rope = pending.pop();
            text.append(rope.leaf);
            for (int i = rope.parts.size() - 1; i >= 0; i--) {
                String name = names.get(rope.parts.get(i));
                pending.push(name == null ? rope.parts.get(i) : new Rope(name));
            }
        }
        return text.toString();
    }
}

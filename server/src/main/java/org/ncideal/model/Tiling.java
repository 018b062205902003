package org.ncideal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ncideal.grammar.Span;

/**
 * Puts blocks side by side and above each other, as {@code [M, 0; 0, N]} does. Each scalar takes the height of its row
 * and the width of its column, and is square unless it is 0.
 */
final class Tiling {
    private Tiling() {}

    static Block of(List<List<Block>> tiles, BlockArithmetic blocks, Span span) {
        int across = tiles.get(0).size();
        for (List<Block> row : tiles) {
            if (row.size() != across) {
                throw blocks.wrongSize(span, "its rows have " + across + " and " + row.size() + " entries");
            }
        }
        blocks.reserve(tiles.size(), across, span);
        int[] heights = new int[tiles.size()];
        int[] widths = new int[across];
        measure(tiles, heights, widths);
        int rows = Arrays.stream(heights).sum();
        int columns = Arrays.stream(widths).sum();
        blocks.reserve(rows, columns, span);
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < heights.length; i++) {
            List<Block> fitted = new ArrayList<>();
            for (int j = 0; j < across; j++) {
                Block tile = tiles.get(i).get(j);
                String place = heights[i] + " by " + widths[j];
                fitted.add(blocks.fit(tile, heights[i], widths[j])
                        .orElseThrow(() -> blocks.wrongSize(span, blocks.sized(tile) + ", but its place is " + place)));
            }
            for (int row = 0; row < heights[i]; row++) {
                for (Block tile : fitted) {
                    cells.addAll(tile.cells().subList(row * tile.columns(), (row + 1) * tile.columns()));
                }
            }
        }
        return new Block(rows, columns, List.copyOf(cells), span);
    }

    /** What nothing determines is 1. */
    private static void measure(List<List<Block>> tiles, int[] heights, int[] widths) {
        int count = heights.length * widths.length;
        for (int at = count - 1; at >= 0; at--) {
            Block tile = tiles.get(at / widths.length).get(at % widths.length);
            if (!tile.isScalar()) {
                heights[at / widths.length] = tile.rows();
                widths[at % widths.length] = tile.columns();
            }
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int at = 0; at < count; at++) {
                int i = at / widths.length;
                int j = at % widths.length;
                if ((heights[i] == 0) != (widths[j] == 0)
                        && !tiles.get(i).get(j).first().isZero()) {
                    heights[i] = widths[j] = heights[i] + widths[j];
                    changed = true;
                }
            }
        }
        Arrays.setAll(heights, i -> Math.max(1, heights[i]));
        Arrays.setAll(widths, j -> Math.max(1, widths[j]));
    }
}

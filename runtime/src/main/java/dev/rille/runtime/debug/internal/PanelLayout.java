package dev.rille.runtime.debug.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.debug.FrameStats;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.text.Fonts;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Places the overlay's parts, smaller than asked for where the window needs that. Lengths are in line heights. */
final class PanelLayout {
    private static final long BACKGROUND = Colors.rgba(14, 14, 26, 240);
    private static final long INK = Colors.rgba(240, 242, 255, 255);
    private static final long FAINT = Colors.rgba(165, 168, 196, 255);
    private static final float SMALLEST_SIZE = 11;
    private static final float WIDEST = 18;
    private static final float NARROWEST = 14;
    private static final float MARGIN = 0.5f;
    private static final float GAP = 0.375f;
    private static final float ROW = 1.125f;
    private static final float GRAPH_TOP = MARGIN + ROW + GAP / 2;
    private static final float GRAPH_HEIGHT = 3.75f;
    private static final float TIMES_TOP = GRAPH_TOP + GRAPH_HEIGHT + GAP;

    final long font;
    private final PanelText text;
    private final float size;
    private final float width;
    private final float height;
    private final double budget;

    /** Each of the functions is a list of its name, its place and its milliseconds. */
    record Figures(
            double fps, double budget, FrameStats costs, List<Map.Entry<String, Integer>> counts, List<?> functions) {}

    PanelLayout(Figures figures, Fonts fonts, long font, float wantedSize, float roomWidth, float roomHeight) {
        this.font = font;
        budget = figures.budget();
        int countRows = (figures.counts().size() + 1) / 2;
        float functionsTop = TIMES_TOP + (1 + countRows) * ROW + GAP;
        float wantedHeight = heightWith(figures.functions().size(), functionsTop);
        float fitting = (float) Math.floor(Math.min(roomWidth / WIDEST, roomHeight / wantedHeight));
        size = Math.min(wantedSize, fitting > SMALLEST_SIZE ? fitting : SMALLEST_SIZE);
        width = Math.min(WIDEST, roomWidth / size > NARROWEST ? roomWidth / size : NARROWEST);
        int functions = figures.functions().size();
        while (functions > 0 && heightWith(functions, functionsTop) * size > roomHeight) {
            functions--;
        }
        height = heightWith(functions, functionsTop);
        text = new PanelText(fonts, font, size);

        float budgetStart = text.right("budget " + millis("%.1f", budget), width - MARGIN, MARGIN, FrameGraph.BUDGET);
        text.left(Math.round(figures.fps()) + " FPS", MARGIN, budgetStart, MARGIN, INK);
        cell(0, "script", millis("%.2f", figures.costs().scriptTime()), FrameGraph.SCRIPT);
        cell(1, "drain", millis("%.2f", figures.costs().drainTime()), FrameGraph.DRAIN);
        for (int i = 0; i < figures.counts().size(); i++) {
            Map.Entry<String, Integer> count = figures.counts().get(i);
            cell(2 + i, count.getKey(), count.getValue().toString(), FAINT);
        }
        if (functions > 0) {
            listFunctions(figures.functions().subList(0, functions), functionsTop);
        }
    }

    private static float heightWith(int functions, float functionsTop) {
        return functionsTop + (functions == 0 ? -GAP : (functions + 1) * ROW) + MARGIN;
    }

    private static String millis(String pattern, double seconds) {
        return String.format(Locale.ROOT, pattern, seconds * 1000) + " ms";
    }

    /** The cells fill two columns, row by row. */
    private void cell(int number, String label, String value, long color) {
        int row = number / 2;
        float left = MARGIN + number % 2 * width / 2;
        float top = TIMES_TOP + row * ROW;
        float valueStart = text.right(value, left + width / 2 - 2 * MARGIN, top, INK);
        text.left(label, left, valueStart - GAP / 2, top, color);
    }

    private void listFunctions(List<?> functions, float top) {
        text.left("Functions", MARGIN, width, top, FrameGraph.SCRIPT);
        text.right("ms a frame", width - MARGIN, top, FrameGraph.SCRIPT);
        for (int i = 0; i < functions.size(); i++) {
            if (functions.get(i) instanceof List<?> cells && cells.size() == 3) {
                float y = top + (i + 1) * ROW;
                float limit = text.right(String.valueOf(cells.get(2)), width - MARGIN, y, INK) - GAP;
                float nameEnd = text.left(String.valueOf(cells.get(0)), MARGIN, limit, y, INK);
                text.left(String.valueOf(cells.get(1)), nameEnd + GAP, limit, y, FAINT);
            }
        }
    }

    void draw(Shapes shapes, float x, float y, FrameGraph graph) {
        shapes.drawRectangle(x, y, pixels(width), pixels(height), BACKGROUND);
        graph.draw(
                shapes,
                x + pixels(MARGIN),
                y + pixels(GRAPH_TOP),
                pixels(width - 2 * MARGIN),
                pixels(GRAPH_HEIGHT),
                budget);
        text.draw(x, y);
    }

    private float pixels(float lineHeights) {
        return Math.round(lineHeights * size);
    }
}

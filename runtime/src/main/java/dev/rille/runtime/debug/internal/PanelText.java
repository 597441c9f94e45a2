package dev.rille.runtime.debug.internal;

import dev.rille.runtime.text.Fonts;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;

/** The overlay's words, laid out once and drawn in many frames. Positions are in line heights from its corner. */
final class PanelText {
    private final List<Piece> pieces = new ArrayList<>();
    private final Vector2f extent = new Vector2f();
    private final Fonts fonts;
    private final long font;
    private final float size;

    private record Piece(String text, float x, float y, long color) {}

    PanelText(Fonts fonts, long font, float size) {
        this.fonts = fonts;
        this.font = font;
        this.size = size;
    }

    /** Adds a text, shortened to end before a limit, and returns where it ends. */
    float left(String text, float x, float limit, float y, long color) {
        String shown = text;
        for (int kept = Math.min(text.length(), 80); x + width(shown) > limit; kept--) {
            if (kept < 3) {
                return x;
            }
            shown = text.substring(0, kept - (Character.isLowSurrogate(text.charAt(kept - 1)) ? 2 : 1)) + "…";
        }
        pieces.add(new Piece(shown, x, y, color));
        return x + width(shown);
    }

    /** Adds a text that ends at a place, and returns where it begins. */
    float right(String text, float end, float y, long color) {
        float x = end - width(text);
        pieces.add(new Piece(text, x, y, color));
        return x;
    }

    void draw(float x, float y) {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            fonts.draw(
                    font,
                    piece.text,
                    x + Math.round(piece.x * size),
                    y + Math.round(piece.y * size),
                    size,
                    0,
                    piece.color);
        }
    }

    private float width(String text) {
        return fonts.measure(font, text, size, 0, 0, extent).x / size;
    }
}

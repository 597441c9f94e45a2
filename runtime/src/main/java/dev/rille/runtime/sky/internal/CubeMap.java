package dev.rille.runtime.sky.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/** Six square pictures, in the order of the {@link Faces}. */
record CubeMap(List<Square> squares) implements Surroundings {
    /** A part of a picture, whose place is counted in squares. */
    record Square(Picture picture, int size, int column, int row, boolean upsideDown) {}

    /** How the faces lie in one picture: a column and a row for each. */
    private record Layout(int columns, int rows, String places, boolean backIsUpsideDown) {}

    private static final List<Layout> LAYOUTS = List.of(
            new Layout(4, 3, "21 01 10 12 11 31", false),
            new Layout(3, 4, "21 01 10 12 11 13", true),
            new Layout(6, 1, "00 10 20 30 40 50", false),
            new Layout(1, 6, "00 01 02 03 04 05", false));

    /** Returns nothing unless the picture has the shape of a cross or a strip. */
    static Optional<Surroundings> within(Picture picture) {
        return LAYOUTS.stream()
                .filter(layout -> picture.width * layout.rows == picture.height * layout.columns)
                .findFirst()
                .map(layout -> new CubeMap(IntStream.range(0, Faces.COUNT)
                        .mapToObj(face -> new Square(
                                picture,
                                picture.width / layout.columns,
                                layout.places.charAt(3 * face) - '0',
                                layout.places.charAt(3 * face + 1) - '0',
                                layout.backIsUpsideDown && face == Faces.COUNT - 1))
                        .toList()));
    }

    @Override
    public int detail() {
        return squares.stream().mapToInt(Square::size).max().orElseThrow();
    }

    @Override
    public void addLight(int face, float s, float t, Vector3f sum) {
        Square square = squares.get(face);
        int size = square.size;
        float scale = square.upsideDown ? -0.5f : 0.5f;
        float x = Math.max(0, (0.5f + scale * s) * size - 0.5f);
        float y = Math.max(0, (0.5f + scale * t) * size - 0.5f);
        int column = (int) x;
        int row = (int) y;
        int left = square.column * size;
        int top = square.row * size;
        square.picture.addBlend(
                left + column,
                left + Math.min(column + 1, size - 1),
                top + row,
                top + Math.min(row + 1, size - 1),
                x - column,
                y - row,
                sum);
    }
}

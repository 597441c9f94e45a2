package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.internal.data.CellArea;
import dev.rille.runtime.tilemap.internal.data.Grid;
import org.joml.Matrix3x2d;
import org.joml.Vector2i;

/**
 * Where a grid's cells lie, in pixels from its layer's origin.
 *
 * <p>In every orientation the cells stand in level lines, on evenly spaced slots. An orthogonal grid fills each slot.
 * The others fill every other slot, like the dark squares of a chessboard. Drawing goes line by line.
 */
public final class Lattice {
    private final Grid grid;
    private final Form form;
    private final int cellWidth;
    private final int cellHeight;
    private final double slotStep;
    private final double lineStep;
    /** The left edge of slot 0. */
    private final double slotZero;
    /** How far a hexagon's or a diamond's point reaches in between its neighbours. */
    private final double point;
    /** 1 if slot 0 of line 0 is empty. */
    private final int parity;

    private enum Form {
        SQUARES,
        DIAGONALS,
        SHIFTED_ROWS,
        SHIFTED_COLUMNS
    }

    Lattice(Grid grid) {
        this.grid = grid;
        form = switch (grid.orientation()) {
            case ORTHOGONAL -> Form.SQUARES;
            case ISOMETRIC -> Form.DIAGONALS;
            case STAGGERED, HEXAGONAL -> grid.staggersColumns() ? Form.SHIFTED_COLUMNS : Form.SHIFTED_ROWS;
        };
        boolean shifts = form == Form.SHIFTED_ROWS || form == Form.SHIFTED_COLUMNS;
        // Tiled rounds these down to even sizes, so that a shift is a whole number of pixels.
        cellWidth = shifts ? Math.max(2, grid.cellWidth() & ~1) : grid.cellWidth();
        cellHeight = shifts ? Math.max(2, grid.cellHeight() & ~1) : grid.cellHeight();
        int across = form == Form.SHIFTED_COLUMNS ? cellWidth : cellHeight;
        int side = grid.orientation() == MapOrientation.HEXAGONAL ? Math.max(0, Math.min(grid.hexSide(), across)) : 0;
        point = shifts ? Math.floor((across - side) / 2.0) : across / 2.0;
        slotStep = form == Form.SQUARES ? cellWidth : form == Form.SHIFTED_COLUMNS ? point + side : cellWidth / 2.0;
        lineStep = form == Form.SQUARES ? cellHeight : form == Form.SHIFTED_ROWS ? point + side : cellHeight / 2.0;
        slotZero = form == Form.DIAGONALS ? Math.floor(grid.rows() * slotStep) - slotStep : 0;
        parity = shifts && grid.staggersEven() ? 1 : 0;
    }

    public Grid grid() {
        return grid;
    }

    public int cellWidth() {
        return cellWidth;
    }

    public int cellHeight() {
        return cellHeight;
    }

    private int shift(int columnOrRow) {
        return (columnOrRow & 1) ^ parity;
    }

    private long slot(int column, int row) {
        return switch (form) {
            case SQUARES, SHIFTED_COLUMNS -> column;
            case DIAGONALS -> (long) column - row;
            case SHIFTED_ROWS -> 2L * column + shift(row);
        };
    }

    private long line(int column, int row) {
        return switch (form) {
            case SQUARES, SHIFTED_ROWS -> row;
            case DIAGONALS -> (long) column + row;
            case SHIFTED_COLUMNS -> 2L * row + shift(column);
        };
    }

    /** No cell of the area stands on an earlier slot. */
    public int firstSlot(CellArea area) {
        return (int) slot(area.left(), area.bottom()) - 1;
    }

    public int lastSlot(CellArea area) {
        return (int) slot(area.right(), area.top());
    }

    public int firstLine(CellArea area) {
        return (int) line(area.left(), area.top()) - 1;
    }

    public int lastLine(CellArea area) {
        return (int) line(area.right(), area.bottom());
    }

    public int column(int slot, int line) {
        return form == Form.DIAGONALS ? (line + slot) >> 1 : form == Form.SHIFTED_ROWS ? slot >> 1 : slot;
    }

    public int row(int slot, int line) {
        return form == Form.DIAGONALS ? (line - slot) >> 1 : form == Form.SHIFTED_COLUMNS ? line >> 1 : line;
    }

    public boolean hasCell(int slot, int line) {
        return form == Form.SQUARES || ((slot + line) & 1) == parity;
    }

    /** The left edge of the box around a cell. */
    public double left(int column, int row) {
        return slotZero + slot(column, row) * slotStep;
    }

    public double top(int column, int row) {
        return line(column, row) * lineStep;
    }

    /** The last slot that starts at or before an x. */
    public int slotAt(double x) {
        return steps(x - slotZero, slotStep);
    }

    public int lineAt(double y) {
        return steps(y, lineStep);
    }

    /** It stays far from overflow, and beyond any cell. */
    private static int steps(double length, double step) {
        return (int) Math.max(-0x1p29, Math.min(Math.floor(length / step), 0x1p29));
    }

    /** Finds the cell that holds a point. */
    Vector2i cellAt(double x, double y, Vector2i out) {
        int slot = slotAt(x);
        int line = lineAt(y);
        double inSlot = x - slotZero - slot * slotStep;
        double inLine = y - line * lineStep;
        // The point lies in a piece that a slanted edge cuts in two.
        boolean filled = hasCell(slot, line);
        if (form == Form.SHIFTED_COLUMNS) {
            boolean before = inSlot < point * (filled ? 1 - inLine / lineStep : inLine / lineStep);
            slot -= before ? 1 : 0;
            line -= hasCell(slot, line) ? 0 : 1;
        } else if (form != Form.SQUARES) {
            boolean above = inLine < point * (filled ? 1 - inSlot / slotStep : inSlot / slotStep);
            line -= above ? 1 : 0;
            slot -= hasCell(slot, line) ? 0 : 1;
        }
        return out.set(column(slot, line), row(slot, line));
    }

    /** The corners of a cell as x, y pairs, clockwise, from the top left of its box. */
    public float[] outline() {
        float w = cellWidth;
        float h = cellHeight;
        float p = (float) point;
        if (form == Form.SQUARES) {
            return new float[] {0, 0, w, 0, w, h, 0, h};
        }
        if (form == Form.SHIFTED_COLUMNS ? slotStep == point : lineStep == point) {
            return new float[] {w / 2, 0, w, h / 2, w / 2, h, 0, h / 2};
        }
        float far = (float) (form == Form.SHIFTED_COLUMNS ? slotStep : lineStep);
        return form == Form.SHIFTED_COLUMNS
                ? new float[] {p, 0, far, 0, far + p, h / 2, far, h, p, h, 0, h / 2}
                : new float[] {w / 2, 0, w, p, w, far, w / 2, far + p, 0, far, 0, p};
    }

    /** The rectangle of Tiled's picture of these cells. In Tiled 1.8, that of an infinite isometric map can miss some. */
    PixelArea areaOf(CellArea cells) {
        int left = cells.left();
        int top = cells.top();
        int columns = cells.columns();
        int rows = cells.rows();
        return switch (form) {
            case SQUARES -> inSteps(left, top, columns, rows, 0, 0);
            case DIAGONALS -> inSteps(left + top, left + top, columns + rows, columns + rows, 0, 0);
            case SHIFTED_ROWS -> inSteps(2 * left, top, 2 * columns + (rows > 1 ? 1 : 0), rows, 0, point);
            case SHIFTED_COLUMNS -> inSteps(left, 2 * top, columns, 2 * rows + (columns > 1 ? 1 : 0), point, 0);
        };
    }

    private PixelArea inSteps(int slot, int line, int slots, int lines, double moreWidth, double moreHeight) {
        return PixelArea.of(
                Math.floor(slot * slotStep),
                Math.floor(line * lineStep),
                Math.floor(slots * slotStep + moreWidth),
                Math.floor(lines * lineStep + moreHeight));
    }

    /** Converts an object's position to pixels. On an isometric map, Tiled measures it along the grid's axes. */
    Matrix3x2d projection(Matrix3x2d out) {
        double aspect = slotStep / cellHeight;
        return form == Form.DIAGONALS ? out.set(aspect, 0.5, -aspect, 0.5, slotZero + slotStep, 0) : out.identity();
    }
}

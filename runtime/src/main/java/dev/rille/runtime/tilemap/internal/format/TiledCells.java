package dev.rille.runtime.tilemap.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.runtime.tilemap.internal.data.CellArea;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Grid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Decodes one rectangle of a Tiled layer: the whole of it, or a chunk of an infinite one. */
final class TiledCells {
    private static final long MAX_CELL = 0xFFFF_FFFFL;
    private static final int BLOCK_BYTES = 4096;

    private final Node layer;
    private final Node part;
    private final Cells cells;
    private final CellArea area;
    private int count;

    private TiledCells(Node layer, Node part, Cells cells, CellArea area) {
        this.layer = layer;
        this.part = part;
        this.cells = cells;
        this.area = area;
    }

    static Cells read(Node layer, Grid grid, CellBudget budget) {
        Cells cells = new Cells();
        for (Node part : layer.has("chunks") ? layer.children("chunks") : List.of(layer)) {
            if (part.get("data") instanceof String text ? !text.isBlank() : part.has("data")) {
                int left = part.whole("x");
                int top = part.whole("y");
                int columns = part.whole("width", 0, Cells.MAX_COORDINATE, grid.columns());
                int rows = part.whole("height", 0, Cells.MAX_COORDINATE, grid.rows());
                budget.admit(part, left, top, columns, rows);
                new TiledCells(layer, part, cells, new CellArea(left, top, left + columns, top + rows)).decode();
            }
        }
        return cells;
    }

    private void decode() {
        if (part.get("data") instanceof int[] numbers) {
            for (int cell : numbers) {
                add(cell);
            }
        } else if (part.get("data") instanceof List) {
            throw part.fault("the cells of " + describe(layer) + " must be numbers");
        } else if (layer.choice("encoding", "csv", "base64") == 0) {
            decodeCsv(part.text("data").strip());
        } else {
            decodeBase64();
        }
        if (count < area.columns() * area.rows()) {
            throw wrongCount("only " + count + " of");
        }
    }

    private void add(int cell) {
        if (count == area.columns() * area.rows()) {
            throw wrongCount("more than");
        }
        if (cell != 0) {
            cells.set(area.left() + count % area.columns(), area.top() + count / area.columns(), cell);
        }
        count++;
    }

    private LoadException wrongCount(String amount) {
        return part.fault(
                describe(layer) + " has " + amount + " its " + area.columns() + " by " + area.rows() + " cells");
    }

    static String describe(Node layer) {
        return "the layer " + Node.quote(layer.text("name"));
    }

    private void decodeCsv(String csv) {
        for (int from = 0, to; from < csv.length(); from = to + 1) {
            int comma = csv.indexOf(',', from);
            to = comma < 0 ? csv.length() : comma;
            long cell = parse(csv, from, to);
            if (cell < 0) {
                throw part.fault("in row " + count / Math.max(1, area.columns()) + " of " + describe(layer) + ", "
                        + notACell(csv.substring(from, to)));
            }
            add((int) cell);
        }
    }

    /** Reads one number, which may have white space around it. Returns -1 if it is no cell. */
    static long parse(String text, int from, int to) {
        int at = from;
        while (at < to && text.charAt(at) <= ' ') {
            at++;
        }
        int firstDigit = at;
        long cell = 0;
        for (; at < to && text.charAt(at) >= '0' && text.charAt(at) <= '9' && cell <= MAX_CELL; at++) {
            cell = cell * 10 + text.charAt(at) - '0';
        }
        boolean hasDigits = at > firstDigit;
        while (at < to && text.charAt(at) <= ' ') {
            at++;
        }
        return hasDigits && at == to && cell <= MAX_CELL ? cell : -1;
    }

    /** Some programs write the 32 bits with a sign. */
    static boolean isCell(double number) {
        return number >= Integer.MIN_VALUE && number <= MAX_CELL && number == Math.rint(number);
    }

    static String notACell(String text) {
        return Node.quote(text.strip()) + " is not the number of a tile";
    }

    /** Unpacks block by block, so that the first cell too many ends it. */
    private void decodeBase64() {
        ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (InputStream in = unpacking(new ByteArrayInputStream(base64(part, "data")))) {
            for (int length = BLOCK_BYTES; length == BLOCK_BYTES; ) {
                length = in.readNBytes(block.array(), 0, BLOCK_BYTES);
                for (int at = 0; at + Integer.BYTES <= length; at += Integer.BYTES) {
                    add(block.getInt(at));
                }
            }
        } catch (IOException e) {
            throw part.fault("the " + layer.text("compression") + " data of " + describe(layer) + " is damaged");
        }
    }

    private InputStream unpacking(InputStream packed) throws IOException {
        return switch (layer.text("compression")) {
            case "" -> packed;
            case "zlib" -> new InflaterInputStream(packed);
            case "gzip" -> new GZIPInputStream(packed);
            case "zstd" ->
                throw layer.fault(describe(layer) + " is compressed with Zstandard, which is not supported; in Tiled,"
                        + " open Map > Map Properties and set Tile Layer Format to CSV or Base64 (zlib compressed)");
            default -> throw layer.wrong("compression", layer.get("compression"), "zlib or gzip");
        };
    }

    static byte[] base64(Node node, String key) {
        try {
            return Base64.getDecoder().decode(node.text(key).replaceAll("\\s+", ""));
        } catch (IllegalArgumentException e) {
            throw node.fault("the Base64 data is damaged");
        }
    }
}

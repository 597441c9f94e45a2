package dev.rille.runtime.texture.internal.aseprite;

import dev.rille.loader.LoadException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The structure of an Aseprite file. {@link Compositor} makes its pictures. */
public final class AsepriteFile {
    /** The most pixels in a frame, a cel, the tilesets together, and a sheet. */
    private static final long MAX_PIXELS = 8192 * 8192;

    private static final int MAX_CHUNKS = 1_000_000;
    private static final int FRAME_MAGIC = 0xF1FA;
    private static final int DEFAULT_MILLISECONDS = 100;
    private static final int HAS_TEXT = 1;

    final Fields source;
    final Header header;
    final Map<Integer, Tileset> tilesets = new HashMap<>();

    private final List<Layer> layers = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private final List<Chunk> annotations = new ArrayList<>();
    private final List<String> userData = new ArrayList<>();
    private final Palette palette = new Palette();
    private long chunkCount;
    private long tilePixels;

    /** One frame, with its cels by the index of their layer, from the bottom. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Frame(int milliseconds, int[] palette, Map<Integer, Cel> cels) {}

    /** Takes a big-endian buffer. */
    public static boolean matches(ByteBuffer file) {
        if (file.limit() < 14 || file.getChar(4) != 0xE0A5) {
            return false;
        }
        int bits = Character.reverseBytes(file.getChar(12));
        return bits == 8 || bits == 16 || bits == 32;
    }

    /** Reads a file that {@link #matches}, or throws a {@link LoadException}. */
    public AsepriteFile(String path, byte[] bytes) {
        source = new Fields(path, bytes);
        header = Header.read(source.part(Header.LENGTH));
        for (int i = 0; i < header.frames(); i++) {
            readFrame(source.part(source.unsignedInt() - 4));
        }
    }

    public static void checkPixels(String path, String what, long pixels) {
        if (pixels > MAX_PIXELS) {
            throw new LoadException(
                    path, what + " has " + pixels + " pixels; the limit is " + MAX_PIXELS + " (8192 by 8192)");
        }
    }

    private void readFrame(Fields in) {
        if (in.unsignedShort() != FRAME_MAGIC) {
            throw in.damaged("frame " + (frames.size() + 1) + " has no header");
        }
        int shortCount = in.unsignedShort();
        int milliseconds = in.unsignedShort();
        long longCount = in.skip(2).unsignedInt();
        boolean isLong = shortCount == 0 || (shortCount == 0xFFFF && longCount > shortCount);
        Map<Integer, Cel> cels = new TreeMap<>();
        for (Chunk chunk : readChunks(in, isLong ? longCount : shortCount)) {
            switch (chunk.type()) {
                case Chunk.PALETTE, Chunk.OLD_PALETTE, Chunk.SIX_BIT_PALETTE -> palette.read(chunk);
                case Chunk.LAYER -> layers.add(Layer.read(chunk, header, layers));
                case Chunk.CEL -> readCel(chunk, cels);
                case Chunk.TILESET -> readTileset(chunk.body());
                case Chunk.TAGS, Chunk.SLICE, Chunk.OLD_SLICES -> annotations.add(chunk);
                default -> {}
            }
        }
        int fallback = header.milliseconds() > 0 ? header.milliseconds() : DEFAULT_MILLISECONDS;
        frames.add(new Frame(milliseconds > 0 ? milliseconds : fallback, palette.colors(), cels));
    }

    /** User data belongs to the last chunk that takes some, and before the first such chunk to the whole file. */
    private List<Chunk> readChunks(Fields in, long count) {
        List<Chunk> chunks = new ArrayList<>();
        List<String> texts = frames.isEmpty() ? userData : new ArrayList<>();
        for (long i = 0; i < count; i++) {
            if (++chunkCount > MAX_CHUNKS) {
                throw in.refused("it has more than " + MAX_CHUNKS + " cels, layers and other chunks");
            }
            Fields body = in.part(in.unsignedInt() - 4);
            Chunk chunk = new Chunk(body.unsignedShort(), body, new ArrayList<>());
            if (chunk.type() == Chunk.USER_DATA) {
                texts.add((body.signedInt() & HAS_TEXT) != 0 ? body.string() : "");
            } else {
                chunks.add(chunk);
                texts = chunk.takesUserData() ? chunk.userData() : texts;
            }
        }
        return chunks;
    }

    private void readCel(Chunk chunk, Map<Integer, Cel> cels) {
        Cel cel = Cel.read(chunk, frames);
        if (cel == null) {
            return;
        }
        if (cel.layer() >= layers.size() || layers.get(cel.layer()).isGroup()) {
            throw source.damaged("a cel of frame " + (frames.size() + 1) + " has no layer");
        }
        cels.put(cel.layer(), cel);
    }

    private void readTileset(Fields in) {
        Tileset tileset = new Tileset(in);
        tilePixels += tileset.pixelCount();
        checkPixels(in.path, "the sum of its tilesets", tilePixels);
        tilesets.put(tileset.id, tileset);
    }

    /** A file does not name its editor's version, but only older editors wrote the palette twice. */
    boolean isFromOldEditor() {
        return palette.isInBothForms();
    }

    public int width() {
        return header.width();
    }

    public int height() {
        return header.height();
    }

    /** From the bottom, with each group before its layers. */
    public List<Layer> layers() {
        return layers;
    }

    public List<Frame> frames() {
        return frames;
    }

    /** The chunks of tags and slices, which are still unread because a plain image needs neither. */
    public List<Chunk> annotations() {
        return annotations;
    }

    /** The user data of the whole file. */
    public String text() {
        return userData.isEmpty() ? "" : userData.get(0);
    }
}

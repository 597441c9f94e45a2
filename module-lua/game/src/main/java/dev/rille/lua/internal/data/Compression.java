package dev.rille.lua.internal.data;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.luaj.vm2.LuaString;

/** Deflate, in each of its three wrappings. */
public enum Compression {
    ZLIB("Deflate with a short header and a checksum, as in PNG files and Tiled maps."),
    GZIP("Deflate as in a `.gz` file."),
    DEFLATE("Raw deflate, with no header and no checksum.");

    private final String description;

    Compression(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** Goes by the header. No compressor begins raw deflate with bytes that look like one. */
    public static Compression of(LuaString packed) {
        int header = packed.m_length < 2 ? 0 : packed.luaByte(0) << 8 | packed.luaByte(1);
        boolean isZlib = (header & 0x8F00) == 0x0800 && header % 31 == 0;
        return header == 0x1F8B ? GZIP : isZlib ? ZLIB : DEFLATE;
    }

    public LuaString compress(LuaString data, int level) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(level, this == DEFLATE);
        try (OutputStream out = this == GZIP ? new Gzip(packed, level) : new DeflaterOutputStream(packed, deflater)) {
            out.write(data.m_bytes, data.m_offset, data.m_length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return LuaString.valueUsing(packed.toByteArray());
    }

    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out, int level) throws IOException {
            super(out);
            def.setLevel(level);
        }
    }

    /** Stops as soon as the result passes the limit. The exception's message is for the script. */
    public LuaString decompress(LuaString packed, int maxBytes) throws IOException {
        InputStream source = new ByteArrayInputStream(packed.m_bytes, packed.m_offset, packed.m_length);
        Inflater inflater = new Inflater(this == DEFLATE);
        try (InputStream in = this == GZIP ? new GZIPInputStream(source) : new InflaterInputStream(source, inflater)) {
            byte[] data = in.readNBytes(maxBytes);
            if (in.read() >= 0) {
                throw new IOException("the decompressed data is larger than the limit of " + maxBytes + " bytes");
            }
            if (inflater.needsDictionary()) {
                throw new IOException("the data needs a preset dictionary, which is not supported");
            }
            return LuaString.valueUsing(data);
        } catch (EOFException e) {
            throw new IOException("the compressed data ends too early", e);
        } catch (ZipException e) {
            throw new IOException("the data is damaged, or is not " + name().toLowerCase(Locale.ROOT) + " data", e);
        } finally {
            inflater.end();
        }
    }
}

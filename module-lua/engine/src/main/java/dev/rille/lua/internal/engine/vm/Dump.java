package dev.rille.lua.internal.engine.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Parser;
import dev.rille.lua.internal.engine.value.LuaText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.luaj.vm2.LuaString;

/**
 * The format of {@code string.dump}: a function's own source text, with its place and its upvalues' names. There is no
 * bytecode in it, so a damaged dump is only a syntax error.
 */
public final class Dump {
    /** Lua 5.2's own header, with a format number of ours, so that either refuses the other's dumps. */
    private static final byte[] HEADER = {
        0x1B, 'L', 'u', 'a', 0x52, 'R', 1, 4, 8, 4, 8, 0, 0x19, (byte) 0x93, '\r', '\n', 0x1A, '\n'
    };

    private Dump() {}

    public static boolean isDump(byte[] bytes) {
        return bytes.length > 0 && bytes[0] == HEADER[0];
    }

    public static LuaString of(Closure closure) {
        FunctionCode code = closure.proto.code;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.write(HEADER);
            writeBytes(out, LuaText.bytes(closure.proto.chunk.name()));
            writeBytes(out, Arrays.copyOfRange(closure.proto.chunk.source(), code.span.start(), code.span.end()));
            out.writeInt(code.line);
            out.writeInt(code.span.line());
            out.writeBoolean(code.span.method());
            out.writeByte(code.upvalues.size());
            for (FunctionCode.UpvalueSource upvalue : code.upvalues) {
                writeBytes(out, LuaText.bytes(upvalue.name()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return LuaString.valueUsing(bytes.toByteArray());
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > in.available()) {
            throw new EOFException();
        }
        return in.readNBytes(length);
    }

    record Contents(Chunk chunk, Expression.Function function) {}

    /** Reads a dump. The exception's message is "truncated", or another word for what is wrong with it. */
    static Contents read(byte[] dump) throws IOException {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(dump))) {
            byte[] header = new byte[HEADER.length];
            in.readFully(header);
            int wrong = Arrays.mismatch(header, HEADER);
            if (wrong >= 0) {
                throw new IOException(wrong < 4 ? "not a" : wrong < 6 ? "version mismatch in" : "incompatible");
            }
            Chunk chunk = new Chunk(LuaString.valueUsing(readBytes(in)), readBytes(in));
            int line = in.readInt();
            int firstLine = in.readInt();
            boolean method = in.readBoolean();
            List<String> upvalues = new ArrayList<>();
            for (int count = in.readUnsignedByte(); count > 0; count--) {
                upvalues.add(new String(readBytes(in), UTF_8));
            }
            return new Contents(
                    chunk,
                    line == 0
                            ? Parser.chunk(chunk.source())
                            : Parser.excerpt(chunk.source(), firstLine, method, line, upvalues));
        } catch (EOFException e) {
            throw new IOException("truncated", e);
        }
    }
}

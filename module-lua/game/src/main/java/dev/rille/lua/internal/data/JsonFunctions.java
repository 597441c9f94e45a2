package dev.rille.lua.internal.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import java.io.IOException;
import org.luaj.vm2.LuaValue;

/** The host's half of {@code rille.json}. A function that fails returns nil and a message, for the module to raise. */
public final class JsonFunctions {
    static final int MAX_DEPTH = 1000;

    /** Jackson's own limits lie beyond ours, whose messages say more. */
    static final JsonFactory JACKSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private interface Work {
        LuaValue run(Arguments args) throws IOException;
    }

    private JsonFunctions() {}

    public static Table create(LuaState lua, JsonMarks marks) {
        Table functions = new Table();
        functions.rawset("null", marks.nullValue());
        functions.rawset("object_metatable", marks.objectMetatable());
        functions.rawset(
                "decode", builtin(lua, "json.decode", args -> JsonReader.decode(args.string(1), marks, args::poll)));
        functions.rawset(
                "encode",
                builtin(
                        lua,
                        "json.encode",
                        args -> JsonWriter.encode(args.get(1), args.int32(2), args.isTruthy(3), args::poll)));
        return functions;
    }

    private static Builtin builtin(LuaState lua, String name, Work work) {
        return new Builtin(lua, name, args -> {
            try {
                return work.run(args);
            } catch (IOException e) {
                return LuaValue.varargsOf(LuaValue.NIL, LuaText.of(String.valueOf(e.getMessage())));
            }
        });
    }
}

package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.ChoiceArgument;
import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.ListArgument;
import dev.rille.lua.internal.api.StringArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.audio.MixListener;
import dev.rille.runtime.audio.SampleFormat;
import java.nio.ByteBuffer;
import org.luaj.vm2.LuaString;

/** The parameters that sounds and audio queues share. */
final class SampleParameters {
    private static final Choices<SampleFormat> FORMATS = new Choices<>("PCM_", SampleFormat.class);

    private SampleParameters() {}

    static void declareFormats(Topic<Game> api) {
        api.constants(FORMATS, "How a string holds samples. The low byte comes first.")
                .describedBy(format -> switch (format) {
                    case INT16 -> "Two bytes for each sample, from -32768 to 32767.";
                    case UINT8 -> "One byte for each sample, from 0 to 255. Silence is 128.";
                    case FLOAT32 -> "A four-byte float for each sample, from -1 to 1.";
                });
    }

    static ListArgument samples(Declaration<Game> function) {
        return function.list(
                "samples", "A list of numbers from -1 to 1. With two channels, left and right samples alternate.");
    }

    static StringArgument bytes(Declaration<Game> function) {
        return function.string("bytes", "The samples, with no header. With two channels, left and right alternate.");
    }

    static ChoiceArgument<SampleFormat> format(Declaration<Game> function) {
        return function.choice("format", FORMATS, "How the bytes hold the samples.")
                .orElse(SampleFormat.INT16);
    }

    static IntegerArgument rate(Declaration<Game> function) {
        return function.integer("rate", "The sample rate, in samples per second.")
                .orElse(MixListener.SAMPLE_RATE);
    }

    static IntegerArgument channels(Declaration<Game> function) {
        return function.integer("channels", "1 for mono, or 2 for stereo.").orElse(1);
    }

    static float[] decode(StringArgument bytes, ChoiceArgument<SampleFormat> format) {
        LuaString given = bytes.bytes();
        return format.get().decode(ByteBuffer.wrap(given.m_bytes, given.m_offset, given.m_length));
    }
}

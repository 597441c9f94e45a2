package dev.rille.runtime.audio.internal.codec;

import static org.lwjgl.stb.STBVorbis.stb_vorbis_close;
import static org.lwjgl.stb.STBVorbis.stb_vorbis_get_info;
import static org.lwjgl.stb.STBVorbis.stb_vorbis_get_samples_float_interleaved;
import static org.lwjgl.stb.STBVorbis.stb_vorbis_open_memory;
import static org.lwjgl.stb.STBVorbis.stb_vorbis_seek;
import static org.lwjgl.stb.STBVorbis.stb_vorbis_stream_length_in_samples;

import dev.rille.loader.AssetFiles;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBVorbisInfo;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Ogg Vorbis through stb_vorbis. That trusts its input, so it gets only pages whose checksum is right. */
final class VorbisDecoder extends Decoder {
    private final float[] block = new float[4096];
    private final ByteBuffer pages;
    private long stream;
    private long next;

    VorbisDecoder(EncodedFile file, long start) {
        super(file);
        if (file.size() > AssetFiles.MAX_FILE_BYTES) {
            throw file.fault("the file is larger than the limit of " + (AssetFiles.MAX_FILE_BYTES >> 20) + " MB");
        }
        pages = MemoryUtil.memAlloc((int) (file.size() - start));
        try (MemoryStack stack = MemoryStack.stackPush()) {
            file.copy(start, pages);
            OggPages.keepFirstStream(pages.flip(), file);
            stream = stb_vorbis_open_memory(pages, stack.mallocInt(1), null);
            if (stream == 0) {
                throw file.fault(
                        "the Ogg file does not hold Vorbis" + (file.has(start + 28, "Opus") ? " but Opus" : ""));
            }
            STBVorbisInfo info = stb_vorbis_get_info(stream, STBVorbisInfo.malloc(stack));
            setFormat(info.channels(), info.sample_rate());
            frames = Integer.toUnsignedLong(stb_vorbis_stream_length_in_samples(stream));
        } catch (RuntimeException e) {
            free();
            throw e;
        }
    }

    @Override
    int decode(long first, int count, float[] stereo, int offset) {
        if (first != next && !stb_vorbis_seek(stream, (int) first)) {
            return 0;
        }
        float[] into = count * (long) channels >= block.length ? block : new float[count * channels];
        int decoded = stb_vorbis_get_samples_float_interleaved(stream, channels, into);
        for (int i = 0; i < 2 * decoded; i++) {
            stereo[offset + i] = Samples.playable(into[channels == 1 ? i / 2 : i]);
        }
        next = first + decoded;
        return decoded;
    }

    private void free() {
        if (stream != 0) {
            stb_vorbis_close(stream);
        }
        MemoryUtil.memFree(pages);
    }

    @Override
    public void close() {
        free();
        super.close();
    }
}

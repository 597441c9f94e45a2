package dev.rille.runtime.audio.internal.codec;

import java.io.InputStream;
import java.util.Arrays;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** MP3 through JLayer, without the silence that the encoder says it added. */
final class Mp3Decoder extends Decoder {
    /** A frame draws on up to 511 bytes of those before it, and overlaps the last. */
    private static final int LEAD_IN_BYTES = 2048;

    private static final int DECODER_DELAY = 529;
    private static final float FULL_SCALE = 32700;

    private final Mp3Index index;
    private final long delay;
    private javazoom.jl.decoder.Decoder layer = new javazoom.jl.decoder.Decoder();
    private Bitstream stream = new Bitstream(InputStream.nullInputStream());
    private short[] block = {};
    private int blockFrame = Integer.MIN_VALUE;

    Mp3Decoder(EncodedFile file, long start, long end) {
        super(file);
        index = new Mp3Index(file, start, end);
        setFormat(index.channels, index.rate);
        long coded = (long) index.count * index.samplesPerFrame;
        delay = index.encoderDelay == 0 ? 0 : index.encoderDelay + DECODER_DELAY;
        frames = Math.max(0, Math.min(coded - delay, coded - index.encoderDelay - index.encoderPadding));
    }

    @Override
    int decode(long first, int count, float[] stereo, int offset) {
        int wanted = (int) ((first + delay) / index.samplesPerFrame);
        if (wanted != blockFrame && wanted != blockFrame + 1) {
            restartBefore(wanted);
        }
        while (blockFrame < wanted) {
            decodeFrame();
        }
        int from = (int) ((first + delay) % index.samplesPerFrame);
        int taken = Math.min(count, index.samplesPerFrame - from);
        for (int i = 0; i < 2 * taken; i++) {
            stereo[offset + i] = block[channels == 1 ? from + i / 2 : 2 * from + i] / FULL_SCALE;
        }
        return taken;
    }

    private void restartBefore(int wanted) {
        int from = Math.max(0, wanted - 2);
        long enough = index.offset(from) - LEAD_IN_BYTES;
        while (from > 0 && index.offset(from) > enough) {
            from--;
        }

        layer = new javazoom.jl.decoder.Decoder();
        stream = new Bitstream(index.framesFrom(from));
        blockFrame = from - 1;
    }

    private void decodeFrame() {
        try {
            Header header = stream.readFrame();
            if (header == null) {
                throw new JavaLayerException();
            }
            SampleBuffer decoded;
            // JLayer keeps tables and scratch space in static fields.
            synchronized (Mp3Decoder.class) {
                decoded = (SampleBuffer) layer.decodeFrame(header, stream);
            }
            block = decoded.getBuffer();
            // A frame whose earlier bytes are missing gives no samples.
            Arrays.fill(block, decoded.getBufferLength(), block.length, (short) 0);
            stream.closeFrame();
            blockFrame++;
        } catch (JavaLayerException | RuntimeException e) {
            long seconds = Math.max(0L, blockFrame) * index.samplesPerFrame / rate;
            blockFrame = Integer.MIN_VALUE;
            throw file.fault("the sound is damaged at " + seconds + " s");
        }
    }
}

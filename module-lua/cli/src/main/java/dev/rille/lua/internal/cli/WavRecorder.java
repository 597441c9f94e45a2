package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rille.runtime.audio.MixListener;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** Streams the mix into a 16-bit stereo WAV file. The header is kept true, so a killed run leaves a playable file. */
final class WavRecorder implements MixListener, AutoCloseable {
    private static final int HEADER_BYTES = 44;
    private static final int FRAME_BYTES = 4;
    private static final long MAX_DATA_BYTES = 0xFFFF_FFFFL - HEADER_BYTES;

    private final Path path;
    private final OutputFile file;
    private long dataBytes;

    WavRecorder(Path path) {
        this.path = path;
        file = new OutputFile(path);
        writeHeader();
    }

    @Override
    public void onMix(short[] samples, int frames) {
        ByteBuffer data = ByteBuffer.allocate(frames * FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        if (dataBytes + data.limit() > MAX_DATA_BYTES) {
            throw new WrongCall(path + ": a WAV file cannot hold more than 4 GB");
        }
        data.asShortBuffer().put(samples, 0, frames * 2);
        file.writeAt(HEADER_BYTES + dataBytes, data);
        dataBytes += data.limit();
        writeHeader();
    }

    private void writeHeader() {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.put("RIFF".getBytes(US_ASCII)).putInt((int) (dataBytes + HEADER_BYTES - 8));
        header.put("WAVEfmt ".getBytes(US_ASCII)).putInt(16).putShort((short) 1).putShort((short) 2);
        header.putInt(SAMPLE_RATE)
                .putInt(SAMPLE_RATE * FRAME_BYTES)
                .putShort((short) FRAME_BYTES)
                .putShort((short) 16);
        header.put("data".getBytes(US_ASCII)).putInt((int) dataBytes);
        file.writeAt(0, header.flip());
    }

    @Override
    public void close() {
        file.close();
    }
}

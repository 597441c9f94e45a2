package dev.rille.runtime.desktop.internal.openal;

import static org.lwjgl.openal.AL10.*;

import dev.rille.runtime.audio.internal.device.StreamSource;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lwjgl.openal.AL11;

final class OpenAlStreamSource extends OpenAlSource implements StreamSource {
    private final Deque<OpenAlBuffer> chunks = new ArrayDeque<>();

    @Override
    public void queue(float[] stereo, int rate) {
        OpenAlBuffer chunk = OpenAlBuffer.of(stereo, rate);
        alSourceQueueBuffers(source, chunk.id());
        chunks.add(chunk);
    }

    @Override
    public int dropPlayedChunks() {
        int played = alGetSourcei(source, AL_BUFFERS_PROCESSED);
        for (int i = 0; i < played; i++) {
            alSourceUnqueueBuffers(source);
            chunks.remove().close();
        }
        return played;
    }

    @Override
    public int position() {
        return alGetSourcei(source, AL11.AL_SAMPLE_OFFSET);
    }

    @Override
    public void rewind() {
        alSourceRewind(source);
    }

    @Override
    public void close() {
        super.close();
        chunks.forEach(OpenAlBuffer::close);
    }
}

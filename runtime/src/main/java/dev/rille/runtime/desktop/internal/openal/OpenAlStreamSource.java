package dev.rille.runtime.desktop.internal.openal;

import static org.lwjgl.openal.AL10.*;

import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.internal.device.StreamSource;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lwjgl.openal.AL11;

final class OpenAlStreamSource extends OpenAlSource implements StreamSource {
    private final Deque<OpenAlBuffer> chunks = new ArrayDeque<>();
    private int queuedFrames;

    OpenAlStreamSource(OpenAlDevice device, Bus bus) {
        super(device, bus);
    }

    @Override
    public void queue(float[] stereo, int frames, int rate) {
        OpenAlBuffer chunk = OpenAlBuffer.of(stereo, frames, rate);
        alSourceQueueBuffers(source, chunk.id());
        chunks.add(chunk);
        queuedFrames += frames;
    }

    @Override
    public int dropPlayedChunks() {
        int played = alGetSourcei(source, AL_BUFFERS_PROCESSED);
        for (int i = 0; i < played; i++) {
            alSourceUnqueueBuffers(source);
            OpenAlBuffer chunk = chunks.remove();
            queuedFrames -= chunk.frames();
            chunk.close();
        }
        return played;
    }

    @Override
    public int position() {
        return alGetSourcei(source, AL11.AL_SAMPLE_OFFSET);
    }

    @Override
    public int remaining() {
        int position = position();
        // In this order, since a source that has just ended is back at position 0.
        return state() == State.ENDED ? 0 : queuedFrames - position;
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

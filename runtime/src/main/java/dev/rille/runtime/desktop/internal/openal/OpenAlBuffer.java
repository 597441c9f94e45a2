package dev.rille.runtime.desktop.internal.openal;

import dev.rille.runtime.audio.internal.device.SoundBuffer;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.EXTFloat32;

record OpenAlBuffer(int id) implements SoundBuffer {
    static OpenAlBuffer of(float[] stereo, int rate) {
        int id = AL10.alGenBuffers();
        AL10.alBufferData(id, EXTFloat32.AL_FORMAT_STEREO_FLOAT32, stereo, rate);
        return new OpenAlBuffer(id);
    }

    @Override
    public void close() {
        AL10.alDeleteBuffers(id);
    }
}

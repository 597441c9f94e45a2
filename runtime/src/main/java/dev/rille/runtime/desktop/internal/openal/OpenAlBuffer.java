package dev.rille.runtime.desktop.internal.openal;

import dev.rille.runtime.audio.internal.device.SoundBuffer;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.EXTFloat32;
import org.lwjgl.system.JNI;

record OpenAlBuffer(int id, int frames) implements SoundBuffer {
    static OpenAlBuffer of(float[] stereo, int frames, int rate) {
        int id = AL10.alGenBuffers();
        // LWJGL's alBufferData takes only a whole array.
        JNI.invokePV(
                id,
                EXTFloat32.AL_FORMAT_STEREO_FLOAT32,
                stereo,
                2 * Float.BYTES * frames,
                rate,
                AL.getCapabilities().alBufferData);
        return new OpenAlBuffer(id, frames);
    }

    @Override
    public void close() {
        AL10.alDeleteBuffers(id);
    }
}

package dev.rille.runtime.desktop.internal.openal;

import static org.lwjgl.openal.AL10.*;

import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.internal.device.SoundBuffer;
import dev.rille.runtime.audio.internal.device.SoundSource;
import org.lwjgl.openal.AL11;

final class OpenAlSoundSource extends OpenAlSource implements SoundSource {
    OpenAlSoundSource(OpenAlDevice device) {
        super(device, Bus.EFFECTS);
    }

    @Override
    public void load(SoundBuffer sound, double seconds) {
        alSourceRewind(source);
        alSourcei(source, AL_BUFFER, ((OpenAlBuffer) sound).id());
        alSourcef(source, AL11.AL_SEC_OFFSET, (float) seconds);
    }

    @Override
    public boolean holds(SoundBuffer sound) {
        return alGetSourcei(source, AL_BUFFER) == ((OpenAlBuffer) sound).id();
    }

    @Override
    public void unload() {
        alSourcei(source, AL_BUFFER, 0);
    }

    @Override
    public void setLooping(boolean loops) {
        alSourcei(source, AL_LOOPING, loops ? AL_TRUE : AL_FALSE);
    }

    @Override
    public void pause() {
        alSourcePause(source);
    }
}

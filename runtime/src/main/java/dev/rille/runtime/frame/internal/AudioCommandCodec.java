package dev.rille.runtime.frame.internal;

import static dev.rille.runtime.frame.internal.CommandBuffer.NO_COLOR;

import dev.rille.runtime.frame.CommandType;

/** Writes audio commands into a buffer, and reads them back into sinks. */
public final class AudioCommandCodec implements SoundSink, MusicSink, AudioQueueSink, VolumeSink, BusEffectSink {
    private final CommandBuffer buffer;

    AudioCommandCodec(CommandBuffer buffer) {
        this.buffer = buffer;
    }

    public static void readSound(CommandCursor c, SoundSink sink) {
        switch (c.type()) {
            case PLAY_SOUND -> sink.playSound(c.handle(), c.take(), c.take(), c.take());
            case PLAY_SOUND_AT ->
                sink.playSoundAt(c.handle(), c.take(), c.take(), c.take(), c.take(), c.take(), c.take());
            case MOVE_SOUND -> sink.moveSound(c.handle(), c.take(), c.take(), c.take());
            case PAUSE_SOUND -> sink.pauseSound(c.handle(), c.takeBoolean());
            case STOP_SOUND -> sink.stopSound(c.handle());
            case SET_SOUND_VOLUME -> sink.setSoundVolume(c.handle(), c.take());
            case SET_SOUND_PITCH -> sink.setSoundPitch(c.handle(), c.take());
            case SET_SOUND_PAN -> sink.setSoundPan(c.handle(), c.take());
            case SET_SOUND_LOOP -> sink.setSoundLoop(c.handle(), c.takeBoolean());
            default -> throw c.unexpected();
        }
    }

    public static void readMusic(CommandCursor c, MusicSink sink) {
        switch (c.type()) {
            case PLAY_MUSIC -> sink.playMusic(c.handle(), c.take());
            case PAUSE_MUSIC -> sink.pauseMusic(c.handle(), c.take());
            case STOP_MUSIC -> sink.stopMusic(c.handle(), c.take());
            case SEEK_MUSIC -> sink.seekMusic(c.handle(), c.takeDouble());
            case SET_MUSIC_LOOP_POINTS -> sink.setMusicLoopPoints(c.handle(), c.takeDouble(), c.takeDouble());
            case SET_MUSIC_LOOP -> sink.setMusicLoop(c.handle(), c.takeBoolean());
            case SET_MUSIC_VOLUME -> sink.setMusicVolume(c.handle(), c.take(), c.take());
            case SET_MUSIC_PITCH -> sink.setMusicPitch(c.handle(), c.take());
            default -> throw c.unexpected();
        }
    }

    public static void readQueue(CommandCursor c, AudioQueueSink sink) {
        switch (c.type()) {
            case PUSH_AUDIO_QUEUE -> sink.pushAudioQueue(c.handle(), c.array(), c.arrayLength());
            case PAUSE_AUDIO_QUEUE -> sink.pauseAudioQueue(c.handle(), c.takeBoolean());
            case CLEAR_AUDIO_QUEUE -> sink.clearAudioQueue(c.handle());
            case SET_AUDIO_QUEUE_VOLUME -> sink.setAudioQueueVolume(c.handle(), c.take());
            default -> throw c.unexpected();
        }
    }

    public static void readBusEffect(CommandCursor c, BusEffectSink sink) {
        switch (c.type()) {
            case SET_BUS_LOW_PASS -> sink.setBusLowPass(c.takeInt(), c.take(), c.take());
            case SET_BUS_REVERB -> sink.setBusReverb(c.takeInt(), c.takeInt(), c.take());
            default -> throw c.unexpected();
        }
    }

    public static void readVolume(CommandCursor c, VolumeSink sink) {
        if (c.type() != CommandType.SET_VOLUME) {
            throw c.unexpected();
        }
        sink.setVolume(c.takeInt(), c.take());
    }

    @Override
    public void playSound(long sound, float volume, float pitch, float pan) {
        buffer.append(CommandType.PLAY_SOUND, sound, NO_COLOR)
                .put(volume)
                .put(pitch)
                .put(pan);
    }

    @Override
    public void playSoundAt(long sound, float volume, float pitch, float radius, float x, float y, float z) {
        buffer.append(CommandType.PLAY_SOUND_AT, sound, NO_COLOR)
                .put(volume)
                .put(pitch)
                .put(radius)
                .put(x)
                .put(y)
                .put(z);
    }

    @Override
    public void moveSound(long sound, float x, float y, float z) {
        buffer.append(CommandType.MOVE_SOUND, sound, NO_COLOR).put(x).put(y).put(z);
    }

    @Override
    public void pauseSound(long sound, boolean paused) {
        buffer.append(CommandType.PAUSE_SOUND, sound, NO_COLOR).putBoolean(paused);
    }

    @Override
    public void stopSound(long sound) {
        buffer.append(CommandType.STOP_SOUND, sound, NO_COLOR);
    }

    @Override
    public void setSoundVolume(long sound, float volume) {
        buffer.append(CommandType.SET_SOUND_VOLUME, sound, NO_COLOR).put(volume);
    }

    @Override
    public void setSoundPitch(long sound, float pitch) {
        buffer.append(CommandType.SET_SOUND_PITCH, sound, NO_COLOR).put(pitch);
    }

    @Override
    public void setSoundPan(long sound, float pan) {
        buffer.append(CommandType.SET_SOUND_PAN, sound, NO_COLOR).put(pan);
    }

    @Override
    public void setSoundLoop(long sound, boolean loop) {
        buffer.append(CommandType.SET_SOUND_LOOP, sound, NO_COLOR).putBoolean(loop);
    }

    @Override
    public void playMusic(long music, float fade) {
        buffer.append(CommandType.PLAY_MUSIC, music, NO_COLOR).put(fade);
    }

    @Override
    public void pauseMusic(long music, float fade) {
        buffer.append(CommandType.PAUSE_MUSIC, music, NO_COLOR).put(fade);
    }

    @Override
    public void stopMusic(long music, float fade) {
        buffer.append(CommandType.STOP_MUSIC, music, NO_COLOR).put(fade);
    }

    @Override
    public void seekMusic(long music, double seconds) {
        buffer.append(CommandType.SEEK_MUSIC, music, NO_COLOR).putDouble(seconds);
    }

    @Override
    public void setMusicLoopPoints(long music, double start, double end) {
        buffer.append(CommandType.SET_MUSIC_LOOP_POINTS, music, NO_COLOR)
                .putDouble(start)
                .putDouble(end);
    }

    @Override
    public void setMusicLoop(long music, boolean loop) {
        buffer.append(CommandType.SET_MUSIC_LOOP, music, NO_COLOR).putBoolean(loop);
    }

    @Override
    public void setMusicVolume(long music, float volume, float fade) {
        buffer.append(CommandType.SET_MUSIC_VOLUME, music, NO_COLOR).put(volume).put(fade);
    }

    @Override
    public void setMusicPitch(long music, float pitch) {
        buffer.append(CommandType.SET_MUSIC_PITCH, music, NO_COLOR).put(pitch);
    }

    @Override
    public void pushAudioQueue(long queue, float[] samples, int length) {
        buffer.append(CommandType.PUSH_AUDIO_QUEUE, queue, NO_COLOR, length).putAll(samples, length);
    }

    @Override
    public void pauseAudioQueue(long queue, boolean paused) {
        buffer.append(CommandType.PAUSE_AUDIO_QUEUE, queue, NO_COLOR).putBoolean(paused);
    }

    @Override
    public void clearAudioQueue(long queue) {
        buffer.append(CommandType.CLEAR_AUDIO_QUEUE, queue, NO_COLOR);
    }

    @Override
    public void setAudioQueueVolume(long queue, float volume) {
        buffer.append(CommandType.SET_AUDIO_QUEUE_VOLUME, queue, NO_COLOR).put(volume);
    }

    @Override
    public void setBusLowPass(int bus, float cutoff, float fade) {
        buffer.append(CommandType.SET_BUS_LOW_PASS, 0, NO_COLOR)
                .putInt(bus)
                .put(cutoff)
                .put(fade);
    }

    @Override
    public void setBusReverb(int bus, int reverb, float wet) {
        buffer.append(CommandType.SET_BUS_REVERB, 0, NO_COLOR)
                .putInt(bus)
                .putInt(reverb)
                .put(wet);
    }

    @Override
    public void setVolume(int bus, float volume) {
        buffer.append(CommandType.SET_VOLUME, 0, NO_COLOR).putInt(bus).put(volume);
    }
}

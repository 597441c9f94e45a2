package dev.rille.runtime.audio.internal;

import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.audio.Music;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.MusicSink;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import java.util.ArrayList;
import java.util.List;

public final class MusicStore implements Music {
    private static final double LONGEST = 1e7;

    final HandlePool<Track> pool;
    final AssetCache<Decoder> files;
    final List<Track> tracks = new ArrayList<>();
    private final CommandBuffer commands;
    private final CommandCursor pending;
    private final Transport preview = new Transport();

    MusicStore(HandleRegistry handles, AssetLibrary library, CommandBuffer commands) {
        this.pool = handles.newPool(HandleKind.MUSIC);
        this.files = new AssetCache<>(library, new MusicFormat());
        this.commands = commands;
        pending = commands.read(Phase.AUDIO);
        library.register(HandleKind.MUSIC, Loadable.of(files, false, this::load));
    }

    @Override
    public long load(String path) {
        return pool.cached(AssetCache.key(path), () -> new Track(files.acquire(path), tracks));
    }

    @Override
    public void destroy(long music) {
        pool.destroy(music);
    }

    private MusicSink commandsFor(long music) {
        pool.pin(music);
        return commands.audio();
    }

    /** The track as it will be after this frame's commands. */
    private Transport upcoming(long music) {
        Track track = pool.get(music);
        preview.copy(track.transport);
        for (pending.rewind(); !commands.isDrained() && pending.next(); ) {
            if (pending.handle() == music) {
                preview.apply(pending, track.length());
            }
        }
        return preview;
    }

    @Override
    public void play(long music, float fade) {
        float seconds = Levels.fade(fade);
        commandsFor(music).playMusic(music, seconds);
    }

    @Override
    public void pause(long music, float fade) {
        float seconds = Levels.fade(fade);
        commandsFor(music).pauseMusic(music, seconds);
    }

    @Override
    public void stop(long music, float fade) {
        float seconds = Levels.fade(fade);
        commandsFor(music).stopMusic(music, seconds);
    }

    @Override
    public boolean isPlaying(long music) {
        return upcoming(music).playing;
    }

    @Override
    public void setVolume(long music, float volume, float fade) {
        float level = Levels.volume(volume);
        float seconds = Levels.fade(fade);
        commandsFor(music).setMusicVolume(music, level, seconds);
    }

    @Override
    public void setPitch(long music, float pitch) {
        float speed = Levels.pitch(pitch);
        commandsFor(music).setMusicPitch(music, speed);
    }

    @Override
    public void setLoop(long music, boolean loop) {
        commandsFor(music).setMusicLoop(music, loop);
    }

    @Override
    public void setLoopPoints(long music, double start, double end) {
        Check.range(
                "start", start, 0, length(music) == 0 ? LONGEST : Math.max(0, length(music) - Transport.SHORTEST_LOOP));
        if (end != 0) {
            Check.range("finish", end, start + Transport.SHORTEST_LOOP, LONGEST);
        }
        commandsFor(music).setMusicLoopPoints(music, start, end);
    }

    @Override
    public void seek(long music, double seconds) {
        // The check's own result is a float, which is too coarse for a position.
        double position = Math.max(0, Math.min(seconds, LONGEST));
        Check.range("seconds", position, 0, LONGEST);
        commandsFor(music).seekMusic(music, position);
    }

    @Override
    public double position(long music) {
        return upcoming(music).position;
    }

    @Override
    public double length(long music) {
        return pool.get(music).length();
    }

    @Override
    public long decodedBytes() {
        pool.checkThread();
        return tracks.stream()
                .filter(track -> track.transport.playing)
                .mapToLong(track -> track.decodedBytes)
                .sum();
    }
}

package dev.rille.runtime.asset.internal;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.loader.internal.LoaderBackend;
import dev.rille.loader.internal.SeekableFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One attempt at decoding a file, which may run on any thread. */
public final class Reading<T> implements AssetReader {
    final String path;
    final Set<String> sources = new HashSet<>();
    /** Those that the asset survives. */
    final List<LoadException> faults = new ArrayList<>();

    final long writesBefore;

    private final AssetCache<T> cache;
    private final boolean wantsWholeFiles;
    private @Nullable T data;
    private @Nullable LoadException failure;

    /** A reload wants whole files, since an editor may be half way through writing one. */
    Reading(String path, AssetCache<T> cache, boolean wantsWholeFiles) {
        this.path = path;
        this.cache = cache;
        this.wantsWholeFiles = wantsWholeFiles;
        writesBefore = cache.library.written.count();
        cache.format.beforeDecoding();
    }

    private AssetFiles watching(String source) {
        sources.add(cache.library.watch(source));
        return cache.library.files();
    }

    @Override
    public byte[] read(String source) {
        byte[] bytes = watching(source).read(source);
        if (wantsWholeFiles && Completeness.isCutShort(bytes)) {
            throw new LoadException(source, "the file is cut short");
        }
        return bytes;
    }

    @Override
    public NativeBytes readNative(String source, NativeMemory memory) {
        if (wantsWholeFiles) {
            return NativeBytes.of(read(source), memory);
        }
        try (InputStream in = watching(source).open(source)) {
            return NativeBytes.read(in, memory);
        } catch (IOException e) {
            throw new LoadException(source, LoadException.describe(e), e);
        }
    }

    @Override
    public Optional<SeekableFile> onDisk(String source) {
        return watching(source).onDisk(source).map(file -> {
            try {
                return LoaderBackend.find().openSeekable(file);
            } catch (IOException e) {
                throw new LoadException(source, LoadException.describe(e), e);
            }
        });
    }

    @Override
    public void report(LoadException fault) {
        faults.add(fault);
    }

    public Reading<T> decode() {
        try {
            data = cache.format.decode(path, this);
        } catch (LoadException e) {
            fail(e);
        } catch (OutOfMemoryError e) {
            fail(new LoadException(path, "there is not enough memory to load it", e));
        } catch (RuntimeException | StackOverflowError e) {
            // Decoding libraries report damaged input with whatever exception they happen to run into.
            boolean explains = e instanceof IllegalArgumentException && e.getMessage() != null;
            fail(new LoadException(path, "the file is damaged" + (explains ? " (" + e.getMessage() + ")" : ""), e));
        }
        return this;
    }

    public void fail(LoadException cause) {
        failure = cause.path().equals(path) ? cause : new LoadException(path, "it needs " + cause.getMessage(), cause);
    }

    boolean hasData() {
        return data != null;
    }

    public LoadException failure() {
        return failure == null ? new LoadException(path, "it could not be decoded") : failure;
    }

    /** Hands over the data, or null if there is none. */
    @Nullable
    T take() {
        T taken = data;
        data = null;
        return taken;
    }

    public void dispose() {
        T unused = take();
        if (unused != null) {
            cache.format.dispose(unused);
        }
    }
}

package dev.rille.runtime.asset.internal;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.log.Log;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the caches of all kinds share: the files, and the record of those that failed. */
public final class AssetLibrary implements AssetReader {
    private final AssetFiles files;
    private final Log log;
    private final boolean strict;
    private final Set<String> reported = new HashSet<>();
    private @Nullable LoadException fatal;

    public AssetLibrary(AssetFiles files, Log log, boolean strict) {
        this.files = files;
        this.log = log;
        this.strict = strict;
    }

    @Override
    public byte[] read(String path) {
        return files.read(path);
    }

    @Override
    public void report(LoadException fault) {
        if (strict && fatal == null) {
            fatal = fault;
        } else if (reported.add(fault.path() + fault.reason())) {
            log.error(fault.path() + ": " + fault.reason());
        }
    }

    /** In strict mode, throws the first failure. The host asks between hooks, where no script can catch it. */
    public void throwIfFailed() {
        if (fatal != null) {
            throw new GameException(fatal.path() + ": " + fatal.reason(), fatal);
        }
    }
}

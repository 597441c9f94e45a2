package dev.rille.loader.desktop.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.internal.FileNames;
import dev.rille.loader.internal.FileSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip file, indexed once by normalised name. */
final class ZipSource implements FileSource {
    private final ZipFile zip;
    private final String top;
    private final Map<String, Found> exact = new HashMap<>();
    private final Map<String, Found> folded = new HashMap<>();

    ZipSource(Path file, String folder) {
        try {
            zip = open(file);
        } catch (ZipException e) {
            throw new LoadException(file.toString(), "not a zip file, or a damaged one", e);
        } catch (IOException e) {
            throw new LoadException(file.toString(), LoadException.describe(e), e);
        }
        Map<String, ZipEntry> entries;
        try {
            entries = filesByPath(folder);
        } catch (IllegalArgumentException e) {
            close();
            throw new LoadException(file.toString(), "a name or a comment in the zip file is damaged", e);
        }
        entries.forEach(this::index);
        top = folder.isEmpty() ? commonTopFolder(entries.keySet()) : "";
        if (!top.isEmpty()) {
            entries.forEach((path, entry) -> index(path.substring(top.length()), entry));
        }
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), UTF_8);
        } catch (ZipException e) {
            // Windows writes names in the format's original code page.
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    private Map<String, ZipEntry> filesByPath(String folder) {
        Map<String, ZipEntry> entries = new LinkedHashMap<>();
        zip.stream()
                .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(folder))
                .forEach(entry -> {
                    String name = entry.getName().substring(folder.length()).replace('\\', '/');
                    boolean climbs = ("/" + name + "/").contains("/../") || name.indexOf('\0') >= 0;
                    if (!climbs && !name.startsWith("__MACOSX/") && !name.equals(".DS_Store")) {
                        entries.put(AssetPaths.normalize(name), entry);
                    }
                });
        return entries;
    }

    private static String commonTopFolder(Set<String> paths) {
        Set<String> tops = paths.stream()
                .map(path -> path.substring(0, path.indexOf('/') + 1))
                .collect(Collectors.toSet());
        return tops.size() == 1 ? tops.iterator().next() : "";
    }

    private void index(String path, ZipEntry entry) {
        Found found = new Found(path, entry.getSize(), null, () -> zip.getInputStream(entry));
        exact.putIfAbsent(path, found);
        folded.putIfAbsent(FileNames.fold(path), found);
    }

    @Override
    public @Nullable Found find(String path) {
        Found found = exact.get(path);
        return found != null ? found : folded.get(FileNames.fold(path));
    }

    @Override
    public List<String> list(String folder) {
        String prefix = folder.isEmpty() ? "" : folder + "/";
        return exact.keySet().stream()
                .filter(path -> path.regionMatches(true, 0, prefix, 0, prefix.length())
                        && (!folder.isEmpty() || exact.containsKey(top + path)))
                .map(path -> path.substring(prefix.length()).replaceFirst("(?s)/.*", "/"))
                .toList();
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

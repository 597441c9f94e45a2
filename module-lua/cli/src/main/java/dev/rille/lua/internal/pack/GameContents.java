package dev.rille.lua.internal.pack;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.FileNames;
import java.util.ArrayList;
import java.util.List;

/** The files of a game that its players need. */
public record GameContents(AssetFiles files, PackageInfo info, List<String> paths) {
    private static final int DEEPEST_FOLDER = 32;

    /** Leaves out hidden files, editors' backups, tests and earlier packages. */
    public static GameContents of(AssetFiles files, PackageInfo info) {
        List<String> paths = new ArrayList<>();
        collect(files, "", 0, paths);
        String entry = AssetPaths.normalize(info.entry());
        if (paths.stream().noneMatch(entry::equalsIgnoreCase)) {
            paths.add(entry);
        }
        paths.forEach(GameContents::requirePortable);
        return new GameContents(files, info, paths);
    }

    private static void requirePortable(String path) {
        for (String name : path.split("/", -1)) {
            FileNames.fault(name).ifPresent(fault -> {
                throw new LoadException(path, fault + "; rename it");
            });
        }
    }

    private static void collect(AssetFiles files, String folder, int depth, List<String> paths) {
        if (depth > DEEPEST_FOLDER) {
            throw new LoadException(
                    folder, "folders are nested more than " + DEEPEST_FOLDER + " deep; is there a link in a circle?");
        }
        for (String name : files.list(folder)) {
            String path = folder + name;
            if (name.startsWith(".") || name.endsWith("~") || isTest(files, path) || isPackage(files, path)) {
                continue;
            }
            if (name.endsWith("/")) {
                collect(files, path, depth + 1, paths);
            } else {
                paths.add(path);
            }
        }
    }

    /** The name alone does not tell: a game may well require hit_test.lua. */
    private static boolean isTest(AssetFiles files, String path) {
        return path.endsWith("_test.lua") && TextFiles.decode(files.read(path)).contains("rille.test");
    }

    private static boolean isPackage(AssetFiles files, String path) {
        String archive = path.endsWith("/") ? path + PlayerFolder.JAR : path;
        return archive.matches("(?is).*\\.(jar|zip)")
                && files.exists(archive)
                && files.onDisk(archive).filter(Archives::isPackage).isPresent();
    }
}

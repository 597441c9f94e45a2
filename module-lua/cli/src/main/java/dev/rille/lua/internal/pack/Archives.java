package dev.rille.lua.internal.pack;

import dev.rille.loader.desktop.internal.PartFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Writes a game as a zip or a jar. The file appears whole or not at all, and the same game gives the same bytes. */
public final class Archives {
    public static final String DEMOS = "dev/rille/demos";

    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private interface Filler {
        void fill(ZipOutputStream zip) throws IOException;
    }

    private Archives() {}

    public static void writeZip(GameContents game, Path out) throws IOException {
        write(out, zip -> addGame(zip, game, ""));
    }

    /** Copies those entries of Rille's own jar that players need and {@code wanted} takes, and adds the game. */
    public static void writeJar(GameContents game, Path rille, Predicate<String> wanted, Path out) throws IOException {
        try (ZipFile runtime = new ZipFile(rille.toFile())) {
            write(out, zip -> {
                for (ZipEntry entry : Collections.list(runtime.entries())) {
                    if (PlayerFiles.includes(entry.getName()) && wanted.test(entry.getName())) {
                        add(zip, entry.getName(), runtime.getInputStream(entry));
                    }
                }
                addGame(zip, game, PackageInfo.JAR_FOLDER + "/");
            });
        }
    }

    public static boolean isPackage(Path file) {
        return has(file, PackageInfo.FILE) || isJarWithGame(file);
    }

    public static boolean isJarWithGame(Path file) {
        return has(file, PackageInfo.JAR_FOLDER + "/" + PackageInfo.FILE);
    }

    private static boolean has(Path file, String entry) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(entry) != null;
        } catch (IOException e) {
            return false;
        }
    }

    private static void addGame(ZipOutputStream zip, GameContents game, String folder) throws IOException {
        add(zip, folder + PackageInfo.FILE, new ByteArrayInputStream(game.info().bytes()));
        for (String path : game.paths()) {
            add(zip, folder + path, game.files().open(path));
        }
    }

    private static void add(ZipOutputStream zip, String name, InputStream content) throws IOException {
        try (content) {
            ZipEntry entry = new ZipEntry(name);
            entry.setTimeLocal(NO_DATE);
            zip.putNextEntry(entry);
            content.transferTo(zip);
        }
    }

    private static void write(Path out, Filler filler) throws IOException {
        Path folder = out.toAbsolutePath().resolveSibling(".");
        PartFile.sweep(folder);
        try (PartFile part = PartFile.in(folder);
                ZipOutputStream zip = new ZipOutputStream(
                        new java.io.BufferedOutputStream(Channels.newOutputStream(part.channel())))) {
            filler.fill(zip);
            // Closing the zip would unlock the part before it is moved.
            zip.finish();
            zip.flush();
            part.moveTo(out);
        }
    }
}

package dev.rille.lua.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.loader.desktop.internal.PartFile;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Makes the archive from which Java loads classes that are parsed and verified already. Rille also runs without one. */
final class ClassArchive {
    /**
     * These go in even though the trial run, which is short and has no window, does not use them. Most of an archive
     * counts as a game's memory, so it does not take all classes.
     */
    private static final Pattern ALWAYS = Pattern.compile(
            "(dev/rille/(runtime/desktop/|lua/internal/(engine|reload)/)|org/lwjgl/glfw/|org/objectweb/asm/[A-Z]).*\\.class");

    private static final long PATIENCE_SECONDS = 120;

    private ClassArchive() {}

    /** Has a Java runtime write an archive of the classes that games use. If that fails, there is none. */
    static void write(Path rille, Path runtime, List<String> options, Path archive) throws IOException {
        FileTrees.delete(archive);
        Path scratch = Files.createTempDirectory("rille-");
        try {
            Path list = scratch.resolve("classes.list");
            listClasses(rille, list, scratch);
            List<String> dump = new ArrayList<>(List.of("-Xshare:dump", "-XX:SharedClassListFile=" + list));
            Path dumped = scratch.resolve("classes.jsa");
            dump.add("-XX:SharedArchiveFile=" + dumped);
            dump.addAll(options);
            if (run(runtime, dump, scratch)) {
                install(dumped, archive);
            }
        } finally {
            FileTrees.delete(scratch);
        }
    }

    /** JDK 17 crashes on an archive that is cut short, so it gets its name only when all of it is on the disk. */
    private static void install(Path dumped, Path archive) throws IOException {
        Path folder = archive.toAbsolutePath().resolveSibling(".");
        PartFile.sweep(folder);
        try (PartFile part = PartFile.in(folder)) {
            Files.copy(dumped, Channels.newOutputStream(part.channel()));
            part.channel().force(true);
            part.moveTo(archive);
        }
    }

    /** The trial run fails where there is no OpenGL. It has listed most classes by then. */
    private static void listClasses(Path rille, Path list, Path scratch) throws IOException {
        List<String> trial = new ArrayList<>(List.of("-XX:DumpLoadedClassList=" + list, "-jar", rille.toString()));
        trial.addAll(List.of("demo", "--headless", "--frames", "3", "--save-dir", scratch.toString()));
        run(Path.of(System.getProperty("java.home")), trial, scratch);
        try (ZipFile jar = new ZipFile(rille.toFile())) {
            List<String> names = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(ALWAYS.asMatchPredicate())
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList();
            Files.write(list, names, UTF_8, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }

    private static boolean run(Path runtime, List<String> arguments, Path scratch) throws IOException {
        Path options = Files.writeString(scratch.resolve("options"), JavaOptions.text());
        List<String> command =
                new ArrayList<>(List.of(runtime.resolve("bin/java").toString(), "@" + options));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        // Options that are meant for games, such as another collector, would clash with ours.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        Process java = builder.start();
        java.getOutputStream().close();
        try {
            return java.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && java.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            java.destroyForcibly();
        }
    }
}

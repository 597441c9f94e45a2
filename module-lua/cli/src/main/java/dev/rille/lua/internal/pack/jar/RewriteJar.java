package dev.rille.lua.internal.pack.jar;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A step of the build. The argument is the jar, which is changed in place. */
public final class RewriteJar {
    private static final Pattern OWN = Pattern.compile("dev/rille/.*");
    /** The libraries with old class files that every start needs. */
    private static final Pattern OLD = Pattern.compile("(picocli|org/joml|org/luaj/vm2)/[^/]*");

    private static final String SUFFIX = ".class";

    private RewriteJar() {}

    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Map<String, byte[]> classes = read(zip, OWN);
            classes.replaceAll((name, bytes) -> RecordMethods.writeOut(bytes));
            Map<String, byte[]> rewritten = LambdaClasses.writeOut(classes);
            try (URLClassLoader types =
                    new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
                read(zip, OLD).forEach((name, bytes) -> rewritten.put(name, OldClasses.raise(bytes, types)));
            }
            for (Map.Entry<String, byte[]> each : rewritten.entrySet()) {
                Files.write(zip.getPath(each.getKey() + SUFFIX), each.getValue());
            }
        }
    }

    private static Map<String, byte[]> read(FileSystem zip, Pattern names) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(zip.getPath(""))) {
            for (Path file : files.toList()) {
                String name = file.toString();
                if (name.endsWith(SUFFIX) && names.matcher(name).matches()) {
                    classes.put(name.substring(0, name.length() - SUFFIX.length()), Files.readAllBytes(file));
                }
            }
        }
        return classes;
    }
}

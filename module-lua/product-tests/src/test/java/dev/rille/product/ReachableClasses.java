package dev.rille.product;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;

/** Follows the classes that Rille's own name in their constant pools, through the libraries of a jar. */
final class ReachableClasses {
    private static final int CLASS_CONSTANT = 7;

    private ReachableClasses() {}

    /** Lists, as "User needs Used", each use of a class that the whole jar has and its trimmed copy lacks. */
    static List<String> missingFrom(ZipFile trimmed, ZipFile whole) throws IOException {
        Deque<String> waiting = new ArrayDeque<>(trimmed.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.matches("dev/rille/.*\\.class"))
                .toList());
        Set<String> seen = new HashSet<>(waiting);
        List<String> missing = new ArrayList<>();
        while (!waiting.isEmpty()) {
            String user = waiting.remove();
            for (String used : namedBy(new ClassReader(trimmed.getInputStream(trimmed.getEntry(user))))) {
                if (trimmed.getEntry(used) == null && whole.getEntry(used) != null) {
                    missing.add(shortName(user) + " needs " + shortName(used));
                } else if (trimmed.getEntry(used) != null && seen.add(used)) {
                    waiting.add(used);
                }
            }
        }
        return missing;
    }

    private static List<String> namedBy(ClassReader type) {
        List<String> files = new ArrayList<>();
        char[] buffer = new char[type.getMaxStringLength()];
        for (int index = 1; index < type.getItemCount(); index++) {
            int at = type.getItem(index);
            if (at > 0 && type.readByte(at - 1) == CLASS_CONSTANT) {
                files.add(type.readUTF8(at, buffer).replaceAll("^\\[+L|;$", "") + ".class");
            }
        }
        return files;
    }

    private static String shortName(String file) {
        return file.replaceAll(".*/|\\.class$", "");
    }
}

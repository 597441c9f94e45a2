package dev.rille.lua.internal.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.reload.source.FunctionId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names a function after its definition, so that the name is the same whoever calls it. */
final class FunctionNames {
    private static final String ANONYMOUS = "(anonymous)";
    private static final String CALLBACK = "function in ";
    private static final int LONGEST_HEAD = 120;
    private static final Pattern DECLARED = Pattern.compile("\\bfunction\\s+([\\w.:]+)\\s*$");
    private static final Pattern ASSIGNED = Pattern.compile("([\\w.]+)\\s*=\\s*function\\s*$");

    private FunctionNames() {}

    static String name(Proto code) {
        if (code.code.line == 0) {
            return "(top level)";
        }
        FunctionId.Version version = FunctionId.versionOf(code);
        String name = version == null ? nameInSource(code) : version.name();
        return name.isEmpty() ? ANONYMOUS : name.endsWith(")") ? CALLBACK + name : name;
    }

    /** Tells whether a file is likely to have several functions of this name. */
    static boolean isVague(String name) {
        return name.equals(ANONYMOUS) || name.startsWith(CALLBACK) || name.endsWith("[]");
    }

    /** A file's whole path, where a message would shorten it. */
    static String file(Proto code) {
        String name = LuaText.decode(code.chunk.name());
        return name.startsWith("@") ? name.substring(1) : LuaText.decode(code.chunk.shortName());
    }

    static int textHash(Proto code) {
        byte[] source = code.chunk.source();
        int hash = 0;
        for (int i = code.code.span.start(); i < Math.min(source.length, code.code.span.end()); i++) {
            hash = 31 * hash + source[i];
        }
        return hash;
    }

    /** Only code that can be reloaded has an outline. Other code is named by the words before its parameters. */
    private static String nameInSource(Proto code) {
        byte[] source = code.chunk.source();
        int end = Math.min(source.length, code.code.span.start());
        while (end < source.length && source[end] != '(') {
            end++;
        }
        int start = Math.max(0, end - LONGEST_HEAD);
        String head = new String(source, start, end - start, UTF_8);
        Matcher declared = DECLARED.matcher(head);
        if (declared.find()) {
            return declared.group(1).replace(':', '.');
        }
        Matcher assigned = ASSIGNED.matcher(head);
        return assigned.find() ? assigned.group(1) : "";
    }
}

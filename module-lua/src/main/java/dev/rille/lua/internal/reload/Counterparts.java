package dev.rille.lua.internal.reload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rille.lua.internal.engine.vm.Proto;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pairs each function in a file's old source with the same function in its new source, by name and nesting. */
final class Counterparts {
    private static final Pattern NAMED = Pattern.compile("function\\s+([\\w.:]+)\\s*$|([\\w.]+)\\s*=\\s*function\\s*$");
    private static final int MAX_LABEL = 200;

    private final IdentityHashMap<Proto, Proto> newByOld = new IdentityHashMap<>();

    Counterparts(Proto old, Proto fresh) {
        pair(old, fresh);
    }

    @Nullable
    Proto of(Proto old) {
        return newByOld.get(old);
    }

    private void pair(Proto old, Proto fresh) {
        Map<String, List<Proto>> freshByLabel = byLabel(fresh);
        byLabel(old).forEach((label, olds) -> {
            List<Proto> candidates = freshByLabel.getOrDefault(label, List.of());
            for (int i = 0; i < olds.size(); i++) {
                Proto match = match(olds, i, candidates);
                if (match != null) {
                    newByOld.put(olds.get(i), match);
                    pair(olds.get(i), match);
                }
            }
        });
    }

    /** Among functions with one label, the same text decides, and else the order if none came or went. */
    private static @Nullable Proto match(List<Proto> olds, int index, List<Proto> candidates) {
        Proto inPlace = candidates.size() == olds.size() ? candidates.get(index) : null;
        if (inPlace != null && (olds.size() == 1 || hasSameText(olds.get(index), inPlace))) {
            return inPlace;
        }
        return candidates.stream()
                .filter(candidate -> hasSameText(olds.get(index), candidate))
                .findFirst()
                .orElse(inPlace);
    }

    private static boolean hasSameText(Proto a, Proto b) {
        return Arrays.equals(
                a.chunk.source(),
                a.code.span.start(),
                a.code.span.end(),
                b.chunk.source(),
                b.code.span.start(),
                b.code.span.end());
    }

    private static Map<String, List<Proto>> byLabel(Proto parent) {
        return Arrays.stream(parent.inner).collect(Collectors.groupingBy(Counterparts::label));
    }

    /** The function's name, or else what stands before it on its line, such as {@code event_on("hit", function}. */
    private static String label(Proto function) {
        byte[] source = function.chunk.source();
        int end = function.code.span.start();
        int start = end;
        while (start > 0 && end - start < MAX_LABEL && source[start - 1] != '\n') {
            start--;
        }
        String before = new String(source, start, end - start, ISO_8859_1);
        Matcher name = NAMED.matcher(before);
        return name.find()
                ? Objects.requireNonNullElse(name.group(1), name.group(2)).replace(':', '.')
                : before.replaceAll("\\s", "");
    }
}

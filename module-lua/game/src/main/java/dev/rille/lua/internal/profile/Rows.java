package dev.rille.lua.internal.profile;

import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.reload.source.FunctionId;
import java.util.*;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the row of a function's code. It keeps no code alive. */
final class Rows {
    /** A game can make functions without end, through {@code load}. */
    static final int MOST = 20_000;

    private final List<Row> all = new ArrayList<>();
    private final Map<Proto, Row> byCode = new WeakHashMap<>();
    private final Map<FunctionId, Row> byId = new WeakHashMap<>();
    private final Map<Label, List<Row>> byLabel = new HashMap<>();

    /** Stands for calls that a stack has no room for. */
    final Row omitted = add("(more calls)", "");

    private final Row others = add("(other functions)", "");

    private record Label(String file, String name) {}

    List<Row> all() {
        return all;
    }

    /** A new state knows nothing of the last one's functions, so their rows are free to be recognised. */
    void beginRun() {
        byCode.clear();
        byId.clear();
    }

    Row of(Proto code) {
        Row row = byCode.get(code);
        if (row == null) {
            row = find(code);
            byCode.put(code, row);
        }
        // An edit elsewhere moves code without replacing it.
        row.line = code.code.line;
        return row;
    }

    private Row find(Proto code) {
        Label label = new Label(FunctionNames.file(code), FunctionNames.name(code));
        int textHash = FunctionNames.textHash(code);
        FunctionId.Version version = FunctionId.versionOf(code);
        Row row = version == null ? null : byId.get(version.id());
        if (row == null) {
            row = recognise(label, code, textHash).orElse(null);
        }
        if (row == null && all.size() >= MOST) {
            return others;
        }
        if (row == null) {
            row = add(label.name(), label.file());
        } else {
            byLabel.computeIfPresent(new Label(row.file, row.name), without(row));
        }
        byLabel.computeIfAbsent(label, first -> new ArrayList<>()).add(row);
        if (version != null) {
            byId.put(version.id(), row);
        }
        row.name = label.name();
        row.file = label.file();
        row.setTextHash(textHash);
        return row;
    }

    private static BiFunction<Label, List<Row>, @Nullable List<Row>> without(Row row) {
        return (label, rows) -> rows.remove(row) && rows.isEmpty() ? null : rows;
    }

    /** Finds the row from before a restart, or from an earlier load of the same text. */
    private Optional<Row> recognise(Label label, Proto code, int textHash) {
        List<Row> namesakes = byLabel.getOrDefault(label, List.of());
        if (namesakes.isEmpty()) {
            return Optional.empty();
        }
        Set<Row> taken = byId.entrySet().stream()
                .filter(each -> each.getKey().latest() != null)
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        List<Row> free = namesakes.stream().filter(row -> !taken.contains(row)).toList();
        // Without an outline, no row is ever taken, and namesakes differ only by their lines.
        boolean mayHaveMoved = FunctionId.versionOf(code) != null;
        return free.stream()
                .filter(row -> mayHaveMoved && row.textHash == textHash)
                .findFirst()
                .or(() ->
                        free.stream().filter(row -> row.line == code.code.line).findFirst())
                .or(() -> free.stream()
                        .filter(row -> mayHaveMoved && free.size() == 1 && !FunctionNames.isVague(label.name()))
                        .findFirst());
    }

    private Row add(String name, String file) {
        Row row = new Row(name, file);
        all.add(row);
        return row;
    }
}

package dev.rille.lua.internal.reload;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random top levels, and random edits to them. Whatever is edited, each still runs. */
final class TopLevels {
    private static final String HEAD = """
            local function make(n) return { n = n, get = function() return n end } end
            local a, b = %d, %d
            local conf = { x = %d, rows = { %s } }
            local list, set, names = {}, {}, {}
            local function register(name, value) assert(not names[name], name) names[name] = value end
            """;
    private static final String TAIL = "function outcome() return a, b, conf, list, set, names end\n";

    private final Random random;
    private final List<Integer> constants = new ArrayList<>(List.of(1, 2, 3));
    private final List<String> rows = new ArrayList<>();
    private final List<String> statements = new ArrayList<>();
    private int serial;

    TopLevels(Random random) {
        this.random = random;
        for (int i = 0; i < 8; i++) {
            statements.add(statement());
        }
        rows.addAll(List.of(row(), row()));
    }

    private String row() {
        return "{ name = 'row " + ++serial + "', hp = " + random.nextInt(9) + " }";
    }

    private String value() {
        List<String> values = List.of("a", "b + 1", "conf.x * 2", "#conf.rows", "(G1 or 0)", "make(a).get()", "7", "8");
        return values.get(random.nextInt(values.size()));
    }

    private String statement() {
        int id = ++serial;
        return switch (random.nextInt(10)) {
            case 0 -> "a = a + " + value();
            case 1 -> "b = " + value();
            case 2 -> "conf.x = " + value();
            case 3 -> "G" + random.nextInt(1, 3) + " = " + value();
            case 4 -> "list[#list + 1] = 'item " + id + " ' .. " + value();
            case 5 -> "table.insert(list, { id = 'item " + id + "', made = make(" + value() + ") })";
            case 6 -> "register('name " + id + "', { " + value() + " })";
            case 7 -> "for _, row in ipairs(conf.rows) do set[row.name .. " + id + "] = row.hp + " + value() + " end";
            case 8 -> "if " + value() + " % 2 == 0 then set.even = " + value() + " end";
            default -> "T" + id + " = { first = conf.rows[1], made = make(" + value() + ") }";
        };
    }

    void edit() {
        int at = random.nextInt(statements.size());
        switch (random.nextInt(7)) {
            case 0 -> constants.set(random.nextInt(3), random.nextInt(10, 99));
            case 1 -> statements.add(at, statement());
            case 2 -> statements.set(at, statement());
            case 3 -> statements.remove(statements.size() > 4 ? at : statements.size() - 1);
            case 4 -> statements.add(random.nextInt(statements.size()), statements.remove(at));
            case 5 -> rows.add(random.nextInt(rows.size() + 1), row());
            default -> rows.set(random.nextInt(rows.size()), row());
        }
        if (statements.size() < 4) {
            statements.add(statement());
        }
    }

    String source() {
        return HEAD.formatted(constants.get(0), constants.get(1), constants.get(2), String.join(", ", rows))
                + String.join("\n", statements) + "\n" + TAIL + "--" + "-".repeat(2000) + serial++;
    }
}

package dev.rille.runtime.input.internal;

import dev.rille.loader.TextFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gamepad mappings by GUID, from files in SDL's format. It is immutable. */
public final class GamepadMappings {
    public static final GamepadMappings NONE = new GamepadMappings(Map.of());

    private static final Pattern GUID = Pattern.compile("[0-9a-f]{32}");
    /** These stand for a whole driver of SDL's, and not for a model. */
    private static final Set<String> DRIVERS = Set.of("xinput", "hidapi", "default");

    private final Map<String, GamepadMapping> byGuid;

    private GamepadMappings(Map<String, GamepadMapping> byGuid) {
        this.byGuid = byGuid;
    }

    /** Keeps the lines that fit the platform, such as {@code linux}. Each bad line is reported with its number. */
    static GamepadMappings parse(byte[] file, String platform, ObjIntConsumer<String> badLines) {
        Map<String, GamepadMapping> found = new HashMap<>();
        List<String> lines = TextFiles.decode(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip().toLowerCase(Locale.ROOT);
            try {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    take(line.split(",", -1), platform.equals("macos") ? "mac os x" : platform, found);
                }
            } catch (IllegalArgumentException e) {
                badLines.accept(String.valueOf(e.getMessage()), i + 1);
            }
        }
        return new GamepadMappings(found);
    }

    private static void take(String[] fields, String platform, Map<String, GamepadMapping> found) {
        String guid = fields[0].strip();
        if (DRIVERS.contains(guid)) {
            return;
        }
        if (!GUID.matcher(guid).matches()) {
            throw new IllegalArgumentException("a mapping starts with a GUID of 32 hexadecimal digits, and a comma");
        }
        GamepadMapping mapping = new GamepadMapping();
        boolean fits = true;
        for (int i = 2; i < fields.length; i++) {
            String[] halves = fields[i].split(":", 2);
            if (halves.length < 2 && !fields[i].isBlank()) {
                throw new IllegalArgumentException("field " + (i + 1) + " has no colon; a field looks like a:b0");
            } else if (halves.length == 2 && halves[0].strip().equals("platform")) {
                fits = halves[1].strip().replace("macos", "mac os x").equals(platform);
            } else if (halves.length == 2) {
                mapping.bind(halves[0].strip(), halves[1].strip());
            }
        }
        if (mapping.isEmpty()) {
            throw new IllegalArgumentException("the mapping has no button or axis after its GUID and its name");
        }
        if (fits) {
            found.put(withoutChecksum(guid), mapping);
        }
    }

    /** Newer versions of SDL put a checksum of the name into the second pair of bytes, and GLFW does not. */
    private static String withoutChecksum(String guid) {
        return guid.substring(0, 4) + "0000" + guid.substring(8);
    }

    int size() {
        return byGuid.size();
    }

    GamepadMappings with(GamepadMappings later) {
        Map<String, GamepadMapping> both = new HashMap<>(byGuid);
        both.putAll(later.byGuid);
        return new GamepadMappings(both);
    }

    @Nullable
    GamepadMapping find(String guid) {
        return GUID.matcher(guid).matches() ? byGuid.get(withoutChecksum(guid)) : null;
    }
}

package dev.rille.lua.internal.engine.lib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Operations;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code os.date} and {@code os.time}, as C has them in the C locale. */
final class Dates {
    private static final ZoneId UNIVERSAL = ZoneId.of("GMT");
    private static final Map<Character, String> COMPOUNDS = Map.of(
            'c',
            "%a %b %e %H:%M:%S %Y",
            'D',
            "%m/%d/%y",
            'F',
            "%Y-%m-%d",
            'r',
            "%I:%M:%S %p",
            'R',
            "%H:%M",
            'T',
            "%H:%M:%S",
            'x',
            "%m/%d/%y",
            'X',
            "%H:%M:%S",
            'h',
            "%b");
    private static final Map<Character, String> NAMES =
            Map.of('a', "EEE", 'A', "EEEE", 'b', "MMM", 'B', "MMMM", 'p', "a", 'z', "xx", 'Z', "zzz");
    private static final String PLAIN = "aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%";
    private static final Map<Character, String> MODIFIED = Map.of('E', "cCxXyY", 'O', "deHImMSuUVwWy");

    private Dates() {}

    static Varargs date(Arguments args, LongSupplier now) {
        String format =
                args.isNil(1) ? "%c" : new String(LuaText.bytes(LuaText.beforeZero(args.string(1))), ISO_8859_1);
        boolean universal = format.startsWith("!");
        ZonedDateTime time;
        try {
            time = Instant.ofEpochSecond(args.isNil(2) ? now.getAsLong() : args.integer(2))
                    .atZone(universal ? UNIVERSAL : ZoneId.systemDefault());
        } catch (DateTimeException e) {
            return LuaValue.NIL;
        }
        format = format.substring(universal ? 1 : 0);
        return format.equals("*t")
                ? table(time)
                : LuaString.valueUsing(format(args, format, time).getBytes(ISO_8859_1));
    }

    private static Table table(ZonedDateTime time) {
        Table fields = new Table();
        fields.rawset("year", time.getYear());
        fields.rawset("month", time.getMonthValue());
        fields.rawset("day", time.getDayOfMonth());
        fields.rawset("hour", time.getHour());
        fields.rawset("min", time.getMinute());
        fields.rawset("sec", time.getSecond());
        fields.rawset("wday", time.getDayOfWeek().getValue() % 7 + 1);
        fields.rawset("yday", time.getDayOfYear());
        fields.rawset("isdst", LuaValue.valueOf(isSummer(time)));
        return fields;
    }

    private static boolean isSummer(ZonedDateTime time) {
        return time.getZone().getRules().isDaylightSavings(time.toInstant());
    }

    private static String format(Arguments args, String format, ZonedDateTime time) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < format.length(); at++) {
            if (format.charAt(at) != '%') {
                out.append(format.charAt(at));
                continue;
            }
            int start = ++at;
            String allowed = at < format.length() ? MODIFIED.get(format.charAt(at)) : null;
            at += allowed == null ? 0 : 1;
            if (at >= format.length()
                    || Objects.requireNonNullElse(allowed, PLAIN).indexOf(format.charAt(at)) < 0) {
                throw args.badArgument(1, "invalid conversion specifier '%" + format.substring(start) + "'");
            }
            String compound = COMPOUNDS.get(format.charAt(at));
            out.append(compound == null ? field(format.charAt(at), time) : format(args, compound, time));
        }
        return out.toString();
    }

    private static String field(char letter, ZonedDateTime time) {
        int weekday = time.getDayOfWeek().getValue();
        return switch (letter) {
            case 'C' -> padded(Math.floorDiv(time.getYear(), 100), 2);
            case 'd' -> padded(time.getDayOfMonth(), 2);
            case 'e' -> (time.getDayOfMonth() < 10 ? " " : "") + time.getDayOfMonth();
            case 'g' -> padded(Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100), 2);
            case 'G' -> padded(time.get(IsoFields.WEEK_BASED_YEAR), 1);
            case 'H' -> padded(time.getHour(), 2);
            case 'I' -> padded((time.getHour() + 11) % 12 + 1, 2);
            case 'j' -> padded(time.getDayOfYear(), 3);
            case 'm' -> padded(time.getMonthValue(), 2);
            case 'M' -> padded(time.getMinute(), 2);
            case 'n' -> "\n";
            case 'S' -> padded(time.getSecond(), 2);
            case 't' -> "\t";
            case 'u' -> padded(weekday, 1);
            case 'U' -> padded((time.getDayOfYear() + 6 - weekday % 7) / 7, 2);
            case 'V' -> padded(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
            case 'w' -> padded(weekday % 7, 1);
            case 'W' -> padded((time.getDayOfYear() + 7 - weekday) / 7, 2);
            case 'y' -> padded(Math.floorMod(time.getYear(), 100), 2);
            case 'Y' -> padded(time.getYear(), 1);
            case '%' -> "%";
            default ->
                DateTimeFormatter.ofPattern(requireNonNull(NAMES.get(letter)), Locale.US)
                        .format(time);
        };
    }

    private static String padded(int number, int width) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    static Varargs time(Arguments args, LongSupplier now) {
        if (args.isNil(1)) {
            return LuaValue.valueOf((double) now.getAsLong());
        }
        long seconds = number(args, "sec", 0) + 60L * number(args, "min", 0) + 3600L * number(args, "hour", 12);
        long day = number(args, "day", null);
        long month = number(args, "month", null);
        int year = number(args, "year", null);
        LuaValue summer = get(args, "isdst");
        try {
            // Fields beyond their ranges carry over, so day 32 of January is a day in February.
            ZonedDateTime time = LocalDate.of(year, 1, 1)
                    .atStartOfDay()
                    .plusMonths(month - 1)
                    .plusDays(day - 1)
                    .plusSeconds(seconds)
                    .atZone(ZoneId.systemDefault());
            int correction =
                    summer.isnil() || summer.toboolean() == isSummer(time) ? 0 : summer.toboolean() ? -3600 : 3600;
            return LuaValue.valueOf((double) (time.toEpochSecond() + correction));
        } catch (DateTimeException e) {
            return LuaValue.NIL;
        }
    }

    private static LuaValue get(Arguments args, String field) {
        Table fields = args.table(1);
        return args.evaluate(frame -> Operations.index(frame, fields, LuaText.of(field)));
    }

    private static int number(Arguments args, String field, @Nullable Integer fallback) {
        LuaValue number = Numbers.coerce(get(args, field));
        if (number != null) {
            return number.toint();
        }
        if (fallback == null) {
            throw args.error("field '" + field + "' missing in date table");
        }
        return fallback;
    }
}

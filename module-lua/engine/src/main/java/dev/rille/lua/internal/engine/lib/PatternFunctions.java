package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Ascii;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Operations;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code string.find}, {@code match}, {@code gmatch} and {@code gsub}. */
final class PatternFunctions {
    private static final LuaString SPECIALS = LuaText.of("^$*+?.([%-");

    private PatternFunctions() {}

    static Varargs find(Arguments args, boolean givesPositions) {
        LuaString subject = args.string(1);
        LuaString pattern = args.string(2);
        long init = Math.max(1, StringLibrary.absolute(args.integer(3, 1), subject.m_length));
        if (init > subject.m_length + 1) {
            return LuaValue.NIL;
        }
        if (givesPositions && (args.isTruthy(4) || pattern.indexOfAny(SPECIALS) < 0)) {
            return findPlain(args, subject, pattern, (int) init - 1);
        }
        PatternMatcher matcher = new PatternMatcher(args, subject, pattern);
        boolean anchored = matcher.isAnchored();
        for (int start = (int) init - 1; start <= (anchored ? init - 1 : subject.m_length); start++) {
            start = anchored ? start : matcher.nextCandidate(start);
            int end = matcher.match(start, anchored ? 1 : 0);
            if (end >= 0 && givesPositions) {
                return LuaValue.varargsOf(
                        LuaValue.valueOf(start + 1),
                        LuaValue.valueOf(end),
                        matcher.captureCount() == 0 ? LuaValue.NONE : matcher.captures(start, end));
            }
            if (end >= 0) {
                return matcher.captures(start, end);
            }
        }
        return LuaValue.NIL;
    }

    private static Varargs findPlain(Arguments args, LuaString subject, LuaString text, int from) {
        for (int start = from; start <= subject.m_length - text.m_length; start++) {
            if (text.m_length == 0 || subject.luaByte(start) == text.luaByte(0)) {
                args.poll();
                if (LuaString.equals(subject, start, text, 0, text.m_length)) {
                    return LuaValue.varargsOf(LuaValue.valueOf(start + 1), LuaValue.valueOf(start + text.m_length));
                }
            }
        }
        return LuaValue.NIL;
    }

    static Varargs gmatch(Arguments args) {
        LuaString subject = args.string(1);
        PatternMatcher matcher = new PatternMatcher(args, subject, args.string(2));
        int[] position = {0};
        return new Builtin(args.state(), null, call -> {
                    matcher.calledBy(call);
                    for (int start = position[0]; start <= subject.m_length; start++) {
                        start = matcher.nextCandidate(start);
                        int end = matcher.match(start, 0);
                        if (end >= 0) {
                            position[0] = Math.max(end, start + 1);
                            return matcher.captures(start, end);
                        }
                    }
                    return LuaValue.NONE;
                })
                .withUpvalue(subject);
    }

    static Varargs gsub(Arguments args) {
        LuaString subject = args.string(1);
        PatternMatcher matcher = new PatternMatcher(args, subject, args.string(2));
        LuaValue replacement = Values.isText(args.get(3)) ? args.string(3) : args.get(3);
        long limit = args.integer(4, Long.MAX_VALUE);
        if (!replacement.isstring() && !replacement.istable() && !replacement.isfunction()) {
            throw args.badArgument(3, "string/function/table expected");
        }
        ByteBuilder out = new ByteBuilder(subject.m_length);
        boolean anchored = matcher.isAnchored();
        int count = 0;
        int at = 0;
        // Lua 5.2 takes a negative limit as a huge one.
        for (boolean more = limit != 0; more; more = more && !anchored && count != limit) {
            int skipped = at;
            at = anchored ? at : matcher.nextCandidate(at);
            out.add(subject.m_bytes, subject.m_offset + skipped, subject.m_offset + at);
            int end = matcher.match(at, anchored ? 1 : 0);
            if (end >= 0) {
                count++;
                replace(args, matcher, subject, replacement, at, end, out);
            }
            if (end > at) {
                at = end;
            } else if (at < subject.m_length) {
                out.add(subject.luaByte(at++));
            } else {
                more = false;
            }
        }
        out.add(subject.m_bytes, subject.m_offset + at, subject.m_offset + subject.m_length);
        return LuaValue.varargsOf(count == 0 ? subject : out.build(), LuaValue.valueOf(count));
    }

    private static void replace(
            Arguments args,
            PatternMatcher matcher,
            LuaString subject,
            LuaValue replacement,
            int start,
            int end,
            ByteBuilder out) {
        if (replacement instanceof LuaString template) {
            for (int i = 0; i < template.m_length; i++) {
                int c = template.luaByte(i);
                int escaped = c != '%' ? -1 : ++i < template.m_length ? template.luaByte(i) : 0;
                if (c != '%' || escaped == '%') {
                    out.add(c);
                } else if (Ascii.isDigit(escaped)) {
                    out.addText(
                            escaped == '0'
                                    ? LuaText.slice(subject, start, end)
                                    : matcher.capture(escaped - '1', start, end));
                } else {
                    throw args.error("invalid use of '%' in replacement string");
                }
            }
            return;
        }
        LuaValue value = replacement.isfunction()
                ? args.state().call(replacement, matcher.captures(start, end)).arg1()
                : args.evaluate(frame -> Operations.index(frame, replacement, matcher.capture(0, start, end)));
        if (!Values.isTruthy(value)) {
            out.add(subject.m_bytes, subject.m_offset + start, subject.m_offset + end);
        } else if (Values.isText(value)) {
            out.addText(value);
        } else {
            throw args.error("invalid replacement value (a " + value.typename() + ")");
        }
    }
}

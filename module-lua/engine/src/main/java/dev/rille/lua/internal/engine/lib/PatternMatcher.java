package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Ascii;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Arguments;
import java.util.Arrays;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Matches a Lua pattern at one place in a subject, by backtracking. Positions count from 0, and -1 is no match. */
final class PatternMatcher {
    private static final int MAX_CAPTURES = 32;
    private static final int MAX_DEPTH = 200;
    private static final int UNFINISHED = -1;
    private static final int POSITION = -2;
    private static final int NONE = -1;
    private static final int UNKNOWN = -2;

    private final LuaString subject;
    private final byte[] patternBytes;
    private final int patternOffset;
    private final int patternLength;
    private Arguments args;
    /** The start and the length of each capture. */
    private int[] captures = new int[4];

    private int captureCount;

    /** Where the pattern has the item that a match's first character must fit. */
    private int firstItem = UNKNOWN;

    private int firstItemEnd;

    PatternMatcher(Arguments args, LuaString subject, LuaString pattern) {
        this.args = args;
        this.subject = subject;
        patternBytes = pattern.m_bytes;
        patternOffset = pattern.m_offset;
        patternLength = pattern.m_length;
    }

    /** Sets the call in which errors are raised. */
    void calledBy(Arguments call) {
        args = call;
    }

    boolean isAnchored() {
        return patternLength > 0 && patternAt(0) == '^';
    }

    /** Returns where the match that starts at {@code start} ends. */
    int match(int start, int patternStart) {
        captureCount = 0;
        return matchFrom(start, patternStart, 0);
    }

    /**
     * Returns the first place from {@code from} on where a match could start, or the subject's length. Most places fail
     * at the first character, which this finds out much sooner than {@link #match}.
     */
    int nextCandidate(int from) {
        if (firstItem == UNKNOWN) {
            findFirstItem();
        }
        int s = from;
        while (firstItem >= 0 && s < subject.m_length && !single(s, firstItem, firstItemEnd)) {
            s++;
        }
        return s;
    }

    private void findFirstItem() {
        int p = patternAt(0) == '(' ? 1 : 0;
        int c = patternAt(p);
        int escaped = c == '%' ? patternAt(p + 1) : 0;
        boolean special = c == '('
                || c == ')'
                || c == '$'
                || c == '^'
                || escaped == 'b'
                || escaped == 'f'
                || Ascii.isDigit(escaped);
        firstItem = NONE;
        if (p < patternLength && !special) {
            firstItemEnd = itemEnd(p);
            int suffix = patternAt(firstItemEnd);
            firstItem = suffix == '?' || suffix == '*' || suffix == '-' ? NONE : p;
        }
    }

    private int patternAt(int p) {
        return p < patternLength ? patternBytes[patternOffset + p] & 0xFF : 0;
    }

    private int subjectAt(int s) {
        return s >= 0 && s < subject.m_length ? subject.m_bytes[subject.m_offset + s] & 0xFF : 0;
    }

    private int matchFrom(int start, int patternStart, int depth) {
        if (depth >= MAX_DEPTH) {
            throw args.error("pattern too complex");
        }
        args.poll();
        int s = start;
        int p = patternStart;
        while (p < patternLength && s >= 0) {
            int c = patternAt(p);
            int escaped = c == '%' ? patternAt(p + 1) : 0;
            if (c == '(') {
                return patternAt(p + 1) == ')' ? open(s, p + 2, POSITION, depth) : open(s, p + 1, UNFINISHED, depth);
            } else if (c == ')') {
                return close(s, p + 1, depth);
            } else if (c == '$' && p + 1 == patternLength) {
                return s == subject.m_length ? s : -1;
            } else if (escaped == 'b') {
                s = balanced(s, p + 2);
                p += 4;
            } else if (escaped == 'f') {
                int end = frontierEnd(p + 2);
                s = !inSet(subjectAt(s - 1), p + 2, end) && inSet(subjectAt(s), p + 2, end) ? s : -1;
                p = end;
            } else if (Ascii.isDigit(escaped)) {
                s = repeated(s, escaped - '1');
                p += 2;
            } else {
                int end = itemEnd(p);
                int suffix = patternAt(end);
                boolean matches = single(s, p, end);
                if (suffix != '?' && suffix != '*' && suffix != '-' && suffix != '+') {
                    s = matches ? s + 1 : -1;
                    p = end;
                    continue;
                }
                if (matches && suffix != '?') {
                    return suffix == '-' ? fewest(s, p, end, depth) : most(suffix == '+' ? s + 1 : s, p, end, depth);
                }
                int withIt = matches ? matchFrom(s + 1, end + 1, depth + 1) : -1;
                if (withIt >= 0 || suffix == '+') {
                    return withIt;
                }
                p = end + 1;
            }
        }
        return s;
    }

    private int most(int from, int p, int end, int depth) {
        int last = from;
        while (single(last, p, end)) {
            last++;
        }
        int result = -1;
        for (; last >= from && result < 0; last--) {
            result = matchFrom(last, end + 1, depth + 1);
        }
        return result;
    }

    private int fewest(int from, int p, int end, int depth) {
        for (int s = from; ; s++) {
            int result = matchFrom(s, end + 1, depth + 1);
            if (result >= 0 || !single(s, p, end)) {
                return result;
            }
        }
    }

    private int open(int s, int p, int kind, int depth) {
        if (captureCount == MAX_CAPTURES) {
            throw args.error("too many captures");
        }
        if (2 * captureCount == captures.length) {
            captures = Arrays.copyOf(captures, 2 * captures.length);
        }
        captures[2 * captureCount] = s;
        captures[2 * captureCount++ + 1] = kind;
        int result = matchFrom(s, p, depth + 1);
        captureCount -= result < 0 ? 1 : 0;
        return result;
    }

    private int close(int s, int p, int depth) {
        int capture = captureCount - 1;
        while (capture >= 0 && captures[2 * capture + 1] != UNFINISHED) {
            capture--;
        }
        if (capture < 0) {
            throw args.error("invalid pattern capture");
        }
        captures[2 * capture + 1] = s - captures[2 * capture];
        int result = matchFrom(s, p, depth + 1);
        if (result < 0) {
            captures[2 * capture + 1] = UNFINISHED;
        }
        return result;
    }

    private int repeated(int s, int capture) {
        if (capture < 0 || capture >= captureCount || captures[2 * capture + 1] == UNFINISHED) {
            throw args.error("invalid capture index %" + (capture + 1));
        }
        int length = captures[2 * capture + 1];
        return length >= 0
                        && length <= subject.m_length - s
                        && LuaString.equals(subject, captures[2 * capture], subject, s, length)
                ? s + length
                : -1;
    }

    private int balanced(int start, int p) {
        if (p + 1 >= patternLength) {
            throw args.error("malformed pattern (missing arguments to '%b')");
        }
        if (start >= subject.m_length || subjectAt(start) != patternAt(p)) {
            return -1;
        }
        int open = 1;
        for (int s = start + 1; s < subject.m_length; s++) {
            open += subjectAt(s) == patternAt(p + 1) ? -1 : subjectAt(s) == patternAt(p) ? 1 : 0;
            if (open == 0) {
                return s + 1;
            }
        }
        return -1;
    }

    private int frontierEnd(int p) {
        if (patternAt(p) != '[') {
            throw args.error("missing '[' after '%f' in pattern");
        }
        return itemEnd(p);
    }

    /** Returns where the character, class or set at {@code p} ends. */
    private int itemEnd(int p) {
        if (patternAt(p) == '%') {
            if (p + 1 == patternLength) {
                throw args.error("malformed pattern (ends with '%')");
            }
            return p + 2;
        }
        if (patternAt(p) != '[') {
            return p + 1;
        }
        int at = patternAt(p + 1) == '^' ? p + 2 : p + 1;
        do {
            if (at >= patternLength) {
                throw args.error("malformed pattern (missing ']')");
            }
            at += patternAt(at) == '%' ? 2 : 1;
        } while (patternAt(at) != ']');
        return at + 1;
    }

    private boolean single(int s, int p, int end) {
        if (s >= subject.m_length) {
            return false;
        }
        return switch (patternAt(p)) {
            case '.' -> true;
            case '%' -> inClass(subjectAt(s), patternAt(p + 1));
            case '[' -> inSet(subjectAt(s), p, end);
            default -> patternAt(p) == subjectAt(s);
        };
    }

    private boolean inSet(int c, int open, int end) {
        boolean negated = patternAt(open + 1) == '^';
        int p = negated ? open + 2 : open + 1;
        while (p < end - 1) {
            int length = patternAt(p) == '%' ? 2 : patternAt(p + 1) == '-' && p + 2 < end - 1 ? 3 : 1;
            if (length == 2 ? inClass(c, patternAt(p + 1)) : patternAt(p) <= c && c <= patternAt(p + length - 1)) {
                return !negated;
            }
            p += length;
        }
        return negated;
    }

    private static boolean inClass(int c, int letter) {
        boolean negated = Ascii.isUpper(letter);
        return switch (negated ? letter | 0x20 : letter) {
            case 'a' -> Ascii.isLetter(c) != negated;
            case 'c' -> Ascii.isControl(c) != negated;
            case 'd' -> Ascii.isDigit(c) != negated;
            case 'g' -> Ascii.isGraphic(c) != negated;
            case 'l' -> Ascii.isLower(c) != negated;
            case 'p' -> (Ascii.isGraphic(c) && !Ascii.isLetterOrDigit(c)) != negated;
            case 's' -> Ascii.isSpace(c) != negated;
            case 'u' -> Ascii.isUpper(c) != negated;
            case 'w' -> Ascii.isLetterOrDigit(c) != negated;
            case 'x' -> (Ascii.digitValue(c) < 16) != negated;
            case 'z' -> (c == 0) != negated;
            default -> c == letter;
        };
    }

    int captureCount() {
        return captureCount;
    }

    /** A capture of the last match. With no captures, the first is the whole match. */
    LuaValue capture(int index, int start, int end) {
        if (index >= captureCount) {
            if (index > 0) {
                throw args.error("invalid capture index");
            }
            return LuaText.slice(subject, start, end);
        }
        int from = captures[2 * index];
        int length = captures[2 * index + 1];
        if (length == UNFINISHED) {
            throw args.error("unfinished capture");
        }
        return length == POSITION ? LuaValue.valueOf(from + 1) : LuaText.slice(subject, from, from + length);
    }

    Varargs captures(int start, int end) {
        if (captureCount <= 1) {
            return capture(0, start, end);
        }
        LuaValue[] all = new LuaValue[captureCount];
        Arrays.setAll(all, index -> capture(index, start, end));
        return LuaValue.varargsOf(all);
    }
}

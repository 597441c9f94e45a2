package dev.rille.lua.internal.engine.syntax;

import dev.rille.lua.internal.engine.value.Ascii;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Splits source bytes into tokens. */
final class Lexer {
    private static final int END_OF_SOURCE = -1;
    private static final Map<LuaString, Token> KEYWORDS = Arrays.stream(Token.values())
            .filter(Token::isKeyword)
            .collect(Collectors.toUnmodifiableMap(token -> LuaText.of(token.text), token -> token));
    /** By first character, longest first. */
    private static final Map<Integer, List<Token>> SYMBOLS = Arrays.stream(Token.values())
            .filter(Token::isSymbol)
            .sorted(Comparator.comparingInt(token -> -token.text.length()))
            .collect(Collectors.groupingBy(token -> (int) token.text.charAt(0)));

    private final byte[] source;
    private final ByteBuilder text = new ByteBuilder();
    private final Map<LuaString, LuaString> strings = new HashMap<>();
    private int at;
    private int start;
    private int line;

    Lexer(byte[] source, int firstLine) {
        this.source = source;
        this.line = firstLine;
    }

    int line() {
        return line;
    }

    private int peek(int ahead) {
        return at + ahead < source.length ? source[at + ahead] & 0xFF : END_OF_SOURCE;
    }

    private static boolean isNewline(int c) {
        return c == '\n' || c == '\r';
    }

    private void skipNewline() {
        at += isNewline(peek(1)) && peek(1) != peek(0) ? 2 : 1;
        line++;
    }

    Lexeme next() {
        skipSpaceAndComments();
        start = at;
        int c = peek(0);
        if (c == END_OF_SOURCE) {
            return lexeme(Token.EOF, LuaValue.NIL);
        }
        if (Ascii.isLetter(c) || c == '_') {
            return name();
        }
        if (Ascii.isDigit(c) || (c == '.' && Ascii.isDigit(peek(1)))) {
            return number();
        }
        if (c == '"' || c == '\'') {
            return quotedString(c);
        }
        if (c == '[' && (peek(1) == '[' || peek(1) == '=')) {
            return longString();
        }
        return symbol(c);
    }

    private Lexeme lexeme(Token token, LuaValue value) {
        return new Lexeme(token, value, start, at, line);
    }

    private void skipSpaceAndComments() {
        while (true) {
            if (isNewline(peek(0))) {
                skipNewline();
            } else if (Ascii.isSpace(peek(0))) {
                at++;
            } else if (peek(0) == '-' && peek(1) == '-') {
                at += 2;
                skipComment();
            } else {
                return;
            }
        }
    }

    private void skipComment() {
        if (peek(0) == '[' && peek(bracketLevel() + 1) == '[') {
            readLongBrackets("comment");
            return;
        }
        while (peek(0) != END_OF_SOURCE && !isNewline(peek(0))) {
            at++;
        }
    }

    private Lexeme name() {
        while (Ascii.isLetterOrDigit(peek(0)) || peek(0) == '_') {
            at++;
        }
        LuaString name = shared(LuaText.copyOf(source, start, at));
        return lexeme(KEYWORDS.getOrDefault(name, Token.NAME), name);
    }

    /** Equal names are the same object, so that scopes can compare them by identity. */
    LuaString shared(LuaString string) {
        return strings.computeIfAbsent(string, first -> first);
    }

    private Lexeme number() {
        at += peek(0) == '.' ? 1 : 0;
        boolean hexadecimal = peek(0) == '0' && (peek(1) | 0x20) == 'x';
        at += hexadecimal ? 2 : 1;
        while (true) {
            if ((peek(0) | 0x20) == (hexadecimal ? 'p' : 'e')) {
                at += peek(1) == '+' || peek(1) == '-' ? 2 : 1;
            }
            if (Ascii.digitValue(peek(0)) >= 16 && peek(0) != '.') {
                break;
            }
            at++;
        }
        LuaValue number = Numbers.parse(source, start, at);
        if (number == null) {
            throw errorNear("malformed number", LuaText.copyOf(source, start, at));
        }
        return lexeme(Token.NUMBER, number);
    }

    private Lexeme symbol(int first) {
        for (Token symbol : SYMBOLS.getOrDefault(first, List.of())) {
            int length = 1;
            while (length < symbol.text.length() && peek(length) == symbol.text.charAt(length)) {
                length++;
            }
            if (length == symbol.text.length()) {
                at += length;
                return lexeme(symbol, LuaValue.NIL);
            }
        }
        at++;
        return lexeme(Token.STRAY, LuaValue.NIL);
    }

    private int bracketLevel() {
        int level = 0;
        while (peek(level + 1) == '=') {
            level++;
        }
        return level;
    }

    private Lexeme longString() {
        int level = bracketLevel();
        if (peek(level + 1) != '[') {
            throw errorNear("invalid long string delimiter", LuaText.copyOf(source, at, at + level + 1));
        }
        readLongBrackets("string");
        return lexeme(Token.STRING, shared(text.copy(0, text.length())));
    }

    private void readLongBrackets(String kind) {
        int level = bracketLevel();
        at += level + 2;
        text.clear();
        if (isNewline(peek(0))) {
            skipNewline();
        }
        while (peek(0) != ']' || bracketLevel() != level || peek(level + 1) != ']') {
            if (peek(0) == END_OF_SOURCE) {
                throw error("unfinished long " + kind + " near <eof>");
            }
            if (isNewline(peek(0))) {
                skipNewline();
                text.add('\n');
            } else {
                text.add(source[at++]);
            }
        }
        at += level + 2;
    }

    private Lexeme quotedString(int quote) {
        text.clear();
        text.add(source[at++]);
        while (peek(0) != quote) {
            if (peek(0) == END_OF_SOURCE) {
                throw error("unfinished string near <eof>");
            }
            if (isNewline(peek(0))) {
                throw errorNear("unfinished string", text.copy(0, text.length()));
            }
            if (peek(0) == '\\') {
                escape(at++);
            } else {
                text.add(source[at++]);
            }
        }
        at++;
        return lexeme(Token.STRING, shared(text.copy(1, text.length())));
    }

    private void escape(int backslash) {
        int c = peek(0);
        int simple = "abfnrtv\\\"'".indexOf(c);
        if (simple >= 0) {
            at++;
            text.add("\007\b\f\n\r\t\013\\\"'".charAt(simple));
        } else if (isNewline(c)) {
            skipNewline();
            text.add('\n');
        } else if (c == 'z') {
            at++;
            while (Ascii.isSpace(peek(0))) {
                if (isNewline(peek(0))) {
                    skipNewline();
                } else {
                    at++;
                }
            }
        } else if (c == 'x') {
            at++;
            text.add(hexDigit(backslash) * 16 + hexDigit(backslash));
        } else if (Ascii.isDigit(c)) {
            decimalEscape(backslash);
        } else if (c != END_OF_SOURCE) {
            throw errorNear("invalid escape sequence", LuaText.copyOf(source, backslash, at + 1));
        }
    }

    private int hexDigit(int backslash) {
        int digit = Ascii.digitValue(peek(0));
        if (digit >= 16) {
            throw errorNear(
                    "hexadecimal digit expected", LuaText.copyOf(source, backslash, Math.min(source.length, at + 1)));
        }
        at++;
        return digit;
    }

    private void decimalEscape(int backslash) {
        int value = 0;
        while (at <= backslash + 3 && Ascii.isDigit(peek(0))) {
            value = value * 10 + source[at++] - '0';
        }
        if (value > 255) {
            throw errorNear("decimal escape too large", LuaText.copyOf(source, backslash, at));
        }
        text.add(value);
    }

    SyntaxError error(String message) {
        return new SyntaxError(line, LuaText.of(message));
    }

    private SyntaxError errorNear(String message, LuaString near) {
        return new SyntaxError(
                line,
                new ByteBuilder()
                        .add(message)
                        .add(" near '")
                        .add(LuaText.beforeZero(near))
                        .add('\'')
                        .build());
    }

    SyntaxError errorNear(String message, Lexeme near) {
        int first = near.token() == Token.EOF ? 0 : source[near.start()] & 0xFF;
        if (near.token() == Token.STRAY && first == 0) {
            return error(message);
        }
        if (near.token() == Token.EOF || !Ascii.isGraphic(first)) {
            return error(message + " near " + (near.token() == Token.EOF ? "<eof>" : "char(" + first + ")"));
        }
        if (near.token() == Token.STRING) {
            int delimiter = 1;
            while (first == '[' && source[near.start() + delimiter] == '=') {
                delimiter++;
            }
            delimiter += first == '[' ? 1 : 0;
            return errorNear(
                    message,
                    new ByteBuilder()
                            .add(source, near.start(), near.start() + delimiter)
                            .addText(near.value())
                            .add(source, near.end() - delimiter, near.end())
                            .build());
        }
        return errorNear(message, LuaText.copyOf(source, near.start(), near.end()));
    }
}

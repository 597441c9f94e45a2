package dev.rille.lua.internal.engine.syntax;

import dev.rille.lua.internal.engine.value.LuaText;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The parser's place in the tokens, and the errors that it raises there. */
final class Tokens {
    /** As deep as Lua lets source nest. */
    static final int MAX_NESTING = 200;

    private final Lexer lexer;
    private Lexeme current;
    private @Nullable Lexeme ahead;
    private Lexeme previous;

    Tokens(Lexer lexer) {
        this.lexer = lexer;
        previous = new Lexeme(Token.EOF, LuaValue.NIL, 0, 0, lexer.line());
        current = lexer.next();
    }

    Lexeme current() {
        return current;
    }

    Lexeme previous() {
        return previous;
    }

    boolean at(Token token) {
        return current.token() == token;
    }

    int line() {
        return current.line();
    }

    int lastLine() {
        return previous.line();
    }

    Token peek() {
        if (ahead == null) {
            ahead = lexer.next();
        }
        return ahead.token();
    }

    Lexeme take() {
        previous = current;
        current = ahead == null ? lexer.next() : ahead;
        ahead = null;
        return previous;
    }

    boolean accept(Token token) {
        boolean found = at(token);
        if (found) {
            take();
        }
        return found;
    }

    Lexeme expect(Token token) {
        if (!at(token)) {
            throw error(token.quoted() + " expected");
        }
        return take();
    }

    void expectClosing(Token closing, Token opening, int openedAt) {
        if (!at(closing) && openedAt != line()) {
            throw error(closing.quoted() + " expected (to close " + opening.quoted() + " at line " + openedAt + ")");
        }
        expect(closing);
    }

    LuaString name() {
        return expect(Token.NAME).value().checkstring();
    }

    LuaString shared(String name) {
        return lexer.shared(LuaText.of(name));
    }

    boolean atBlockEnd() {
        return at(Token.END) || at(Token.EOF) || at(Token.ELSE) || at(Token.ELSEIF) || at(Token.UNTIL);
    }

    SyntaxError error(String message) {
        return lexer.errorNear(message, current);
    }

    SyntaxError errorWithoutToken(String message) {
        return lexer.error(message);
    }
}

package dev.rille.lua.internal.engine.syntax;

import dev.rille.lua.internal.engine.value.Ascii;

enum Token {
    AND("and"),
    BREAK("break"),
    DO("do"),
    ELSE("else"),
    ELSEIF("elseif"),
    END("end"),
    FALSE("false"),
    FOR("for"),
    FUNCTION("function"),
    GOTO("goto"),
    IF("if"),
    IN("in"),
    LOCAL("local"),
    NIL("nil"),
    NOT("not"),
    OR("or"),
    REPEAT("repeat"),
    RETURN("return"),
    THEN("then"),
    TRUE("true"),
    UNTIL("until"),
    WHILE("while"),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    SLASH("/"),
    PERCENT("%"),
    CARET("^"),
    HASH("#"),
    EQUAL("=="),
    NOT_EQUAL("~="),
    LESS_EQUAL("<="),
    GREATER_EQUAL(">="),
    LESS("<"),
    GREATER(">"),
    ASSIGN("="),
    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    DOUBLE_COLON("::"),
    SEMICOLON(";"),
    COLON(":"),
    COMMA(","),
    DOTS("..."),
    CONCAT(".."),
    DOT("."),
    NAME("<name>"),
    NUMBER("<number>"),
    STRING("<string>"),
    EOF("<eof>"),
    /** A byte that starts no token. */
    STRAY("<stray>");

    final String text;

    Token(String text) {
        this.text = text;
    }

    boolean isKeyword() {
        return Ascii.isLetter(text.charAt(0));
    }

    boolean isSymbol() {
        return !isKeyword() && text.length() <= 3;
    }

    String quoted() {
        return isKeyword() || isSymbol() ? "'" + text + "'" : text;
    }
}

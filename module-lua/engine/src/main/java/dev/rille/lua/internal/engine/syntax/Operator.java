package dev.rille.lua.internal.engine.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** The operators, with how tightly they bind to the left and to the right. */
public enum Operator {
    OR(Token.OR, 1, 1),
    AND(Token.AND, 2, 2),
    LESS(Token.LESS, 3, 3),
    LESS_EQUAL(Token.LESS_EQUAL, 3, 3),
    GREATER(Token.GREATER, 3, 3),
    GREATER_EQUAL(Token.GREATER_EQUAL, 3, 3),
    EQUAL(Token.EQUAL, 3, 3),
    NOT_EQUAL(Token.NOT_EQUAL, 3, 3),
    CONCAT(Token.CONCAT, 5, 4),
    ADD(Token.PLUS, 6, 6),
    SUBTRACT(Token.MINUS, 6, 6),
    MULTIPLY(Token.STAR, 7, 7),
    DIVIDE(Token.SLASH, 7, 7),
    MODULO(Token.PERCENT, 7, 7),
    POWER(Token.CARET, 10, 9),
    NOT(Token.NOT, 0, 8),
    NEGATE(Token.MINUS, 0, 8),
    LENGTH(Token.HASH, 0, 8);

    static final Map<Token, Operator> UNARY = byToken(true);
    static final Map<Token, Operator> BINARY = byToken(false);

    private final Token token;
    final int left;
    final int right;

    Operator(Token token, int left, int right) {
        this.token = token;
        this.left = left;
        this.right = right;
    }

    private static Map<Token, Operator> byToken(boolean unary) {
        return Arrays.stream(values())
                .filter(operator -> (operator.left == 0) == unary)
                .collect(Collectors.toUnmodifiableMap(operator -> operator.token, operator -> operator));
    }

    public boolean isComparison() {
        return left == LESS.left;
    }

    public boolean isLogical() {
        return this == AND || this == OR;
    }
}

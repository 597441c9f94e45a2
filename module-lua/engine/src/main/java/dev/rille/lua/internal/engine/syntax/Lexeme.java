package dev.rille.lua.internal.engine.syntax;

import org.luaj.vm2.LuaValue;

/**
 * A token where it stands in the source.
 *
 * @param value the name, number or string, or else nil
 * @param line the line on which it ends
 */
record Lexeme(Token token, LuaValue value, int start, int end, int line) {}

package dev.rille.lua.internal.reload.source;

import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Statement;
import dev.rille.lua.internal.engine.syntax.Variable;
import dev.rille.lua.internal.engine.value.LuaText;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;

/** Short names for statements and functions, made of the names that the source gives them. */
final class Labels {
    private static final int MOST_LINKS = 6;
    private static final int LONGEST_STRING = 30;

    private Labels() {}

    static String of(Statement statement) {
        if (statement instanceof Statement.Declare declaration) {
            return declaration.variables().stream().map(Labels::of).collect(Collectors.joining(", "));
        }
        if (statement instanceof Statement.DeclareFunction declaration) {
            return of(declaration.variable());
        }
        if (statement instanceof Statement.Assign assignment) {
            return assignment.targets().stream().map(Labels::of).collect(Collectors.joining(", "));
        }
        if (statement instanceof Statement.Invoke invocation) {
            return of(invocation.call());
        }
        return statement instanceof Statement.Return ? "return" : "";
    }

    static String of(Variable variable) {
        return LuaText.decode(variable.name());
    }

    static String of(Expression expression) {
        return of(expression, MOST_LINKS);
    }

    private static String of(Expression expression, int links) {
        if (expression instanceof Expression.Local local) {
            return of(local.variable());
        }
        if (expression instanceof Expression.Outer outer) {
            return LuaText.decode(outer.name());
        }
        if (links > 0 && expression instanceof Expression.Index index) {
            String object = of(index.object(), links - 1);
            return field(object.equals("_ENV") ? "" : object, index.key());
        }
        if (links > 0 && expression instanceof Expression.Call call) {
            String method = call.method() == null ? "" : ":" + LuaText.decode(call.method());
            return of(call.target(), links - 1) + method + "(" + firstString(call.arguments().stream()) + ")";
        }
        return "";
    }

    static String field(String object, Expression key) {
        if (key instanceof Expression.Constant constant && constant.value() instanceof LuaString name) {
            return (object.isEmpty() ? "" : object + ".") + LuaText.decode(name);
        }
        return object + "["
                + (key instanceof Expression.Constant constant
                        ? constant.value().tojstring()
                        : of(key, 1)) + "]";
    }

    /** A row of a list goes by its first string, since its position changes with each row that is put before it. */
    static String row(String list, Expression row) {
        Stream<Expression> values = row instanceof Expression.Constructor fields
                ? fields.fields().stream().map(Expression.Field::value)
                : Stream.empty();
        return list + "[" + firstString(values) + "]";
    }

    private static String firstString(Stream<Expression> values) {
        return values.flatMap(value ->
                        value instanceof Expression.Constant constant && constant.value() instanceof LuaString text
                                ? Stream.of(LuaText.decode(text))
                                : Stream.empty())
                .findFirst()
                .map(text -> '"'
                        + text.substring(0, Math.min(text.length(), LONGEST_STRING))
                                .replaceAll("\\s", " ")
                        + '"')
                .orElse("");
    }
}

package dev.rille.product.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rille.runtime.input.InputScript;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Java programs can compile and link against. */
final class JavaSurface {
    /** Programs implement these, so a new abstract method would break them. */
    private static final Set<String> IMPLEMENTED =
            Set.of("GameModule", "Listener", "LogSink", "MixListener", "ScriptFunction");

    private JavaSurface() {}

    static Stream<Class<?>> classes() {
        return new ClassFileImporter()
                        .withImportOption(
                                location -> !location.contains("test-classes") && !location.contains("/testing/"))
                        .importPackages("dev.rille.loader", "dev.rille.runtime", "dev.rille.lua")
                        .stream()
                        .map(JavaClass::reflect);
    }

    static List<String> facts() {
        return classes()
                .filter(JavaSurface::isPublic)
                .flatMap(type -> factsOf(type).stream().map(fact -> type.getName() + ": " + fact))
                .toList();
    }

    private static boolean isPublic(Class<?> type) {
        return !type.getName().contains(".internal.")
                && Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    static List<String> factsOf(Class<?> type) {
        List<String> facts = new ArrayList<>(List.of(kind(type) + parameters(type.getTypeParameters())));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(name -> !name.contains(".internal.") && !name.equals("java.lang.Object"))
                .forEach(name -> facts.add("is a " + name));
        Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> isVisible(constructor.getModifiers()))
                .forEach(constructor -> facts.add("new" + signature(constructor)));
        Arrays.stream(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .forEach(field -> facts.add(describe(field)));
        List<Method> methods = Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> isVisible(method.getModifiers()) && !method.isSynthetic())
                .filter(method -> method.getDeclaringClass().getName().startsWith("dev.rille."))
                .distinct()
                .toList();
        methods.forEach(method -> facts.add(describe(method)));
        if (IMPLEMENTED.contains(type.getSimpleName())) {
            facts.add(methods.stream()
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(method -> method.getName() + signature(method))
                    .sorted()
                    .collect(Collectors.joining(", ", "needs only ", "")));
        }
        return facts;
    }

    private static String kind(Class<?> type) {
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "enum" : "record";
        }
        int shown = Modifier.FINAL | Modifier.ABSTRACT | Modifier.STATIC;
        return type.isInterface() ? "interface" : (Modifier.toString(type.getModifiers() & shown) + " class").strip();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String modifiers(int modifiers) {
        return Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL));
    }

    private static String describe(Method method) {
        return method.getName() + parameters(method.getTypeParameters()) + signature(method) + " -> "
                + method.getGenericReturnType().getTypeName() + ", " + modifiers(method.getModifiers());
    }

    private static String describe(Field field) {
        String declared =
                field.getName() + " " + field.getGenericType().getTypeName() + ", " + modifiers(field.getModifiers());
        // This one names the newest version of recordings, so it is meant to grow.
        boolean grows = field.getDeclaringClass() == InputScript.class
                && field.getName().equals("VERSION");
        boolean isConstant = !grows
                && Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return isConstant ? declared + " = " + field.get(null) : declared;
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }

    private static String signature(Executable code) {
        String thrown = names(code.getGenericExceptionTypes(), ", ");
        return "(" + names(code.getGenericParameterTypes(), ", ") + (code.isVarArgs() ? "..." : "") + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String parameters(TypeVariable<?>[] variables) {
        return Arrays.stream(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds(), " & ") + ">")
                .collect(Collectors.joining());
    }

    private static String names(Type[] types, String between) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(between));
    }
}

package dev.rille.lua.internal.binding;

import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.Joints;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2fc;
import org.joml.Vector2fc;
import org.joml.Vector3fc;
import org.joml.Vector4fc;

/** Stands between a module and the runtime's services, and writes down the calls that pass. */
final class CallRecorder {
    private static final Set<String> UNRECORDED = Set.of("events", "handles", "colors");

    private final Map<Long, String> names = new HashMap<>();
    private final List<String> calls = new ArrayList<>();

    GameModule around(GameModule module) {
        return proxy(
                GameModule.class,
                (self, method, args) -> method.getName().equals("init")
                        ? invoke(module, method, around((ModuleContext) args[0]))
                        : invoke(module, method, args));
    }

    private ModuleContext around(ModuleContext context) {
        Services services = recorded(Services.class, "services", context.services());
        return proxy(
                ModuleContext.class,
                (self, method, args) -> method.getName().equals("services") ? services : invoke(context, method, args));
    }

    private <T> T recorded(Class<T> type, String name, Object service) {
        return proxy(type, (self, method, args) -> {
            Class<?> returned = method.getReturnType();
            if (type == Services.class || returned == Bodies.class || returned == Joints.class) {
                Object part = invoke(service, method, args);
                return returned.isInterface() && !UNRECORDED.contains(method.getName())
                        ? recorded(returned, method.getName(), part)
                        : part;
            }
            if (method.isDefault()) {
                // A short form is written down as the call that it stands for.
                return InvocationHandler.invokeDefault(self, method, args);
            }
            if (method.getName().startsWith("drawPoly")) {
                // The array is reused, and longer than its points.
                args[0] = Arrays.copyOf((float[]) args[0], 2 * (int) args[1]);
            }
            calls.add(name + "." + method.getName()
                    + Stream.of(args == null ? new Object[0] : args)
                            .map(this::show)
                            .collect(Collectors.joining(", ", "(", ")")));
            return invoke(service, method, args);
        });
    }

    /** From now on the handle is written as this name. */
    void name(long handle, String name) {
        names.put(handle, name);
    }

    /** The calls, with spaces between them. */
    String during(Runnable work) {
        calls.clear();
        work.run();
        return String.join(" ", calls);
    }

    private String show(Object value) {
        if (value instanceof Long handle) {
            return names.getOrDefault(handle, handle.toString());
        }
        if (value instanceof Number number) {
            return BigDecimal.valueOf(Math.round(1000 * number.doubleValue()), 3)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (value instanceof float[] numbers) {
            return showAll(numbers);
        }
        if (value instanceof Vector2fc v) {
            return showAll(v.x(), v.y());
        }
        if (value instanceof Vector3fc v) {
            return showAll(v.x(), v.y(), v.z());
        }
        if (value instanceof Vector4fc v) {
            return showAll(v.x(), v.y(), v.z(), v.w());
        }
        return value instanceof Matrix3x2fc matrix ? showAll(matrix.get(new float[6])) : String.valueOf(value);
    }

    private String showAll(float... numbers) {
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> show(numbers[i]))
                .collect(Collectors.joining(" ", "[", "]"));
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object invoke(Object target, Method method, Object... args) throws Throwable {
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}

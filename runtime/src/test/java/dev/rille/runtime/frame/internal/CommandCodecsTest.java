package dev.rille.runtime.frame.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.color.internal.ColorStore;
import dev.rille.runtime.frame.CommandReader;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.handle.internal.HandleRegistry;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each command's type, its sink's method, its writer and its reader together. A new command needs no line here. */
class CommandCodecsTest {
    private final CommandBuffer buffer = new CommandBuffer(new ColorStore(new HandleRegistry()));
    private final List<Call> received = new ArrayList<>();
    private final List<Family> families = List.of(
            new Family(
                    Draw2dSink.class,
                    Phase.DRAW_2D,
                    buffer.in2d(),
                    c -> Draw2dCommandCodec.read(c, recorder(Draw2dSink.class), recorder(State2dSink.class))),
            new Family(
                    State2dSink.class,
                    Phase.DRAW_2D,
                    buffer.in2d(),
                    c -> Draw2dCommandCodec.read(c, recorder(Draw2dSink.class), recorder(State2dSink.class))),
            new Family(
                    Canvas3dSink.class,
                    Phase.DRAW_2D,
                    buffer.in2d(),
                    c -> Draw2dCommandCodec.readCanvas3d(c, recorder(Canvas3dSink.class))),
            new Family(
                    Draw3dSink.class,
                    Phase.DRAW_3D,
                    buffer.in3d(),
                    c -> Draw3dCommandCodec.read(c, recorder(Draw3dSink.class))),
            new Family(
                    SoundSink.class,
                    Phase.AUDIO,
                    buffer.audio(),
                    c -> AudioCommandCodec.readSound(c, recorder(SoundSink.class))),
            new Family(
                    MusicSink.class,
                    Phase.AUDIO,
                    buffer.audio(),
                    c -> AudioCommandCodec.readMusic(c, recorder(MusicSink.class))),
            new Family(
                    AudioQueueSink.class,
                    Phase.AUDIO,
                    buffer.audio(),
                    c -> AudioCommandCodec.readQueue(c, recorder(AudioQueueSink.class))),
            new Family(
                    BusEffectSink.class,
                    Phase.AUDIO,
                    buffer.audio(),
                    c -> AudioCommandCodec.readBusEffect(c, recorder(BusEffectSink.class))),
            new Family(
                    VolumeSink.class,
                    Phase.AUDIO,
                    buffer.audio(),
                    c -> AudioCommandCodec.readVolume(c, recorder(VolumeSink.class))));

    private record Family(Class<?> sink, Phase phase, Object writer, Consumer<CommandCursor> reader) {}

    private record Call(Method method, List<Object> arguments) {}

    /** Arguments for a sink's method that all differ, and what the public reader must show for them. */
    private static final class Sample {
        final List<Object> arguments = new ArrayList<>();
        final Map<String, Float> fields = new LinkedHashMap<>();
        long handle;
        int color = 0xFFFFFFFF;
        String text;
        float[] values;

        Sample(Method method, boolean truth) throws IOException {
            List<String> names = parameterNames(method);
            for (int i = 0; i < names.size(); i++) {
                arguments.add(argument(method.getParameterTypes()[i], names.get(i), 10 + i, truth));
            }
        }

        private Object argument(Class<?> type, String name, int number, boolean truth) {
            if (type == long.class) {
                handle = 0x1234_8765_4321L;
                return handle;
            } else if (type == CharSequence.class) {
                text = "héllo";
                return text;
            } else if (type == float[].class) {
                values = new float[] {0.5f, 1.5f, 2.5f, 3.5f};
                return values;
            } else if (type == int.class && name.equals("length")) {
                return values.length;
            } else if (type == int.class && name.equals("color")) {
                color = 0x80402010;
                return color;
            } else if (type == boolean.class) {
                fields.put(name, truth ? 1f : 0f);
                return truth;
            }
            fields.put(name, (float) number);
            if (type == double.class) {
                fields.put(name + "_rest", 0x1p-30f);
                return number + 0x1p-30;
            }
            return type == int.class ? (Object) number : (Object) (float) number;
        }
    }

    /** A class file does not keep the names of an interface's parameters, so they come from the source. */
    private static List<String> parameterNames(Method method) throws IOException {
        Path source =
                Path.of("src/main/java", method.getDeclaringClass().getName().replace('.', '/') + ".java");
        Matcher declaration = Pattern.compile("void " + method.getName() + "\\((.*?)\\)", Pattern.DOTALL)
                .matcher(Files.readString(source));
        assertThat(declaration.find()).isTrue();
        return Pattern.compile("(\\w+)(,|$)")
                .matcher(declaration.group(1))
                .results()
                .map(name -> snakeCase(name.group(1)))
                .toList();
    }

    private static String snakeCase(String name) {
        return name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    private static String typeName(Method method) {
        return snakeCase(method.getName()).toUpperCase(Locale.ROOT);
    }

    private List<Method> methods() {
        return families.stream()
                .flatMap(family -> Arrays.stream(family.sink().getMethods()))
                .toList();
    }

    private <T> T recorder(Class<T> sink) {
        return sink.cast(Proxy.newProxyInstance(sink.getClassLoader(), new Class<?>[] {sink}, (self, method, args) -> {
            received.add(call(method, Arrays.asList(args)));
            return null;
        }));
    }

    /** Copies what is valid only during the call. */
    private static Call call(Method method, List<Object> arguments) {
        List<Object> kept = new ArrayList<>(arguments);
        for (int i = 0; i < kept.size(); i++) {
            if (kept.get(i) instanceof float[] values) {
                kept.set(i, Arrays.toString(Arrays.copyOf(values, (int) kept.get(i + 1))));
            } else if (kept.get(i) instanceof CharSequence text) {
                kept.set(i, text.toString());
            }
        }
        return new Call(method, kept);
    }

    @Test
    void eachTypeIsOneMethodOfOneSink() {
        // CLEAR has no fields, and the renderer only looks for the last one.
        assertThat(methods().stream().map(CommandCodecsTest::typeName))
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(CommandType.values())
                        .filter(type -> type != CommandType.CLEAR)
                        .map(CommandType::name)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CLEAR")
    void aCommandIsReadAsItWasWritten(CommandType type) throws Exception {
        Method method = methods().stream()
                .filter(each -> typeName(each).equals(type.name()))
                .findFirst()
                .orElseThrow();
        Family family = families.stream()
                .filter(each -> each.sink() == method.getDeclaringClass())
                .findFirst()
                .orElseThrow();
        // The second record is out of step if the first has too many numbers or too few.
        List<Sample> samples = List.of(new Sample(method, true), new Sample(method, false));
        for (Sample sample : samples) {
            method.invoke(family.writer(), sample.arguments.toArray());
        }

        CommandCursor cursor = buffer.read(family.phase());
        if (family.phase() == Phase.DRAW_2D) {
            assertThat(Draw2dCommandCodec.paints(type)).isEqualTo(family.sink() == Draw2dSink.class);
        }
        for (Sample sample : samples) {
            assertThat(cursor.next()).isTrue();
            assertShows(cursor, type, sample);
            received.clear();
            family.reader().accept(cursor);
            assertThat(received).containsExactly(call(method, sample.arguments));
        }
        assertThat(cursor.next()).isFalse();
    }

    private static void assertShows(CommandReader reader, CommandType type, Sample sample) {
        assertThat(reader.type()).isEqualTo(type);
        assertThat(sample.fields.keySet()).as("the sink's parameters").containsExactlyElementsOf(type.fields());
        sample.fields.forEach((name, value) ->
                assertThat(reader.number(type.fields().indexOf(name))).as(name).isEqualTo(value));
        assertThat(reader.handle()).isEqualTo(sample.handle);
        assertThat(reader.color()).isEqualTo(sample.color);
        if (sample.values != null) {
            assertThat(reader.moreNumbers()).isEqualTo(sample.values);
        } else {
            assertThat(reader.text()).hasToString(sample.text == null ? "" : sample.text);
        }
    }

    @Test
    void noReaderSkipsACommandThatItDoesNotKnow() {
        buffer.clear(0);
        CommandCursor cursor = buffer.read(Phase.CLEAR);
        cursor.next();
        for (Family family : families) {
            assertThatThrownBy(() -> family.reader().accept(cursor)).hasMessage("this reader has no case for CLEAR");
        }
    }
}

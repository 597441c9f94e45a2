package dev.rille.lua.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JVM says nothing about an option that names a method which has been renamed. */
class CompilerOptionsTest {
    static List<String> methodsOfOneClass() throws IOException {
        return JavaOptions.text()
                .lines()
                .filter(line -> line.contains("::") && !line.contains("*::"))
                .map(line -> line.split(",", 3)[1])
                .toList();
    }

    @ParameterizedTest
    @MethodSource("methodsOfOneClass")
    void eachOptionNamesAMethod(String pattern) throws ClassNotFoundException {
        String[] parts = pattern.split("::", 2);
        assertThat(Class.forName(parts[0]).getDeclaredMethods())
                .extracting(Method::getName)
                .anyMatch(name -> name.matches(parts[1].replace("*", ".*")));
    }
}

package dev.rille.product;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rille.runtime.frame.CommandReader;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ArchitectureTest {
    private static final JavaClasses RILLE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("/testing/"))
            .importPackages("dev.rille");

    @ParameterizedTest
    @CsvSource({
        "dev.rille.loader..,dev.rille.runtime.. dev.rille.lua.. dev.rille.examples.. org.lwjgl.. org.luaj..",
        "dev.rille.runtime..,dev.rille.lua.. dev.rille.examples.. org.luaj..",
        "dev.rille.lua..,dev.rille.examples.. dev.rille.runtime..internal.. org.lwjgl.. com.badlogic..",
        "dev.rille.lua.internal.engine..,dev.rille.runtime.. dev.rille.loader..",
        "dev.rille.examples..,dev.rille..internal.."
    })
    void aLayerKnowsNothingOf(String layer, String strangers) {
        // The error screen looks like the host's own messages, and a debugger holds the host still. Neither is
        // to be public.
        DescribedPredicate<JavaClass> shared = layer.equals("dev.rille.lua..")
                ? JavaClass.Predicates.type(dev.rille.runtime.debug.internal.MessageStyle.class)
                        .or(JavaClass.Predicates.type(dev.rille.runtime.host.internal.DebugAccess.class))
                : DescribedPredicate.alwaysFalse();
        noClasses()
                .that()
                .resideInAPackage(layer)
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage(strangers.split(" ", -1)).and(DescribedPredicate.not(shared)))
                .check(RILLE);
    }

    @ParameterizedTest
    @CsvSource({
        "org.lwjgl..,..desktop..",
        "org.lwjgl.opengl..,..desktop.internal.gl.. ..desktop.internal.glfw..",
        "org.lwjgl.glfw..,..desktop.internal.glfw..",
        "org.lwjgl.openal..,..desktop.internal.openal..",
        "com.badlogic..,..desktop.internal.box2d..",
        "dev.rille..desktop..,..desktop.. ..cli.. ..pack..",
        "dev.rille.runtime.backend..,..backend.. ..desktop.. ..host.. ..swing..",
        "picocli..,..cli..",
        "org.eclipse.lsp4j..,..lua.internal.debug.."
    })
    void aLibraryStaysInItsPlace(String library, String places) {
        noClasses()
                .that()
                .resideOutsideOfPackages(places.split(" ", -1))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(RILLE);
    }

    /** A {@code Path} or a {@code URI} is only a name, and anyone may ask which thread this is. */
    @Test
    void onlyTheDesktopUsesFilesSocketsProcessesAndThreads() {
        String machinery = String.join(
                "|",
                "java.io.(File|FileInputStream|FileOutputStream|FileReader|FileWriter|RandomAccessFile)",
                "java.nio.file.(Files|FileSystems|WatchService)",
                "java.nio.channels.(File|Socket|ServerSocket).*",
                "java.util.(zip.ZipFile|jar.JarFile|Timer)",
                "java.net.(.*Socket|.*Connection|InetAddress|http.*)",
                "java.lang.Process.*",
                "java.util.concurrent.(Executors|.*ExecutorService|.*PoolExecutor|ForkJoinPool|Semaphore|locks.*)");
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "..desktop..",
                        "..cli..",
                        "..pack..",
                        "..swing..",
                        "..lua.internal.debug..",
                        "dev.rille.examples..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(machinery)
                .orShould()
                .callCodeUnitWhere(
                        target(owner(type(Thread.class))).and(target(nameMatching("<init>|start|sleep|join"))))
                .check(RILLE);
    }

    @Test
    void commandsAreReadThroughTheirSinksAndNeverByPosition() {
        noClasses()
                .that()
                .resideInAPackage("dev.rille.runtime..")
                .should()
                .callMethodWhere(target(name("number")).and(target(owner(assignableTo(CommandReader.class)))))
                .check(RILLE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.rille.runtime.(*)..").should().beFreeOfCycles().check(RILLE);
        slices().matching("dev.rille.(**)").should().beFreeOfCycles().check(RILLE);
    }

    @Test
    void nothingStaticChangesExceptTheCountOfGlfwsUsers() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveName("leases")
                .should()
                .beFinal()
                .check(RILLE);
    }

    @Test
    void onlyTheCommandLineEndsTheProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..cli..", "dev.rille.examples..")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(RILLE);
    }

    @Test
    void theEmbeddingPageListsEveryPublicType() throws IOException {
        String page = Files.readString(Repository.path("docs/embedding.md"));
        assertThat(RILLE.stream()
                        .filter(resideInAnyPackage("..internal..", "dev.rille.examples..")
                                .negate())
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !page.contains("`" + name + "`")))
                .isEmpty();
    }
}

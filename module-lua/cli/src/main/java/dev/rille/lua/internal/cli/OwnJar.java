package dev.rille.lua.internal.cli;

import dev.rille.lua.internal.pack.PackageInfo;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** The jar that this program runs from. */
final class OwnJar {
    private OwnJar() {}

    /** Returns the jar if it is the one that holds all of Rille and its libraries. */
    static Optional<Path> ifWhole() {
        java.net.URL place = OwnJar.class.getProtectionDomain().getCodeSource().getLocation();
        boolean whole = place.toString()
                .equals(picocli.CommandLine.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString());
        return whole ? Optional.of(Path.of(URI.create(place.toString()))) : Optional.empty();
    }

    static Path require(String purpose) {
        return ifWhole().orElseThrow(() -> new WrongCall(purpose + " needs the launcher, or rille.jar"));
    }

    static boolean holdsGame() {
        return OwnJar.class.getClassLoader().getResource(PackageInfo.JAR_FOLDER + "/" + PackageInfo.FILE) != null;
    }
}

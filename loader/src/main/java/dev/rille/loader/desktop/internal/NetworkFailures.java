package dev.rille.loader.desktop.internal;

import dev.rille.loader.LoadException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Puts a failed download into words that a player can act on. */
final class NetworkFailures {
    private NetworkFailures() {}

    static String describe(IOException failure, Duration timeout) {
        if (failure instanceof SocketTimeoutException) {
            return "the host did not answer for " + timeout.toMillis() / 1000.0 + " s";
        }
        if (failure instanceof ConnectException || failure instanceof UnknownHostException) {
            return "the host cannot be reached (" + failure.getMessage() + ")";
        }
        if (isAboutCertificate(failure)) {
            return "the host's certificate is not trusted: " + certificateFault(failure);
        }
        if (failure instanceof SSLException) {
            return "a secure connection to the host failed (" + failure.getMessage() + ")";
        }
        return (failure instanceof FileSystemException ? "the cache cannot be written: " : "")
                + LoadException.describe(failure);
    }

    static boolean isAboutCertificate(IOException failure) {
        return causes(failure).anyMatch(CertificateException.class::isInstance);
    }

    private static String certificateFault(IOException failure) {
        if (causes(failure)
                .anyMatch(cause -> cause instanceof CertificateExpiredException
                        || cause instanceof CertificateNotYetValidException)) {
            return "it has expired or is not valid yet, or this computer's clock is wrong";
        }
        // The JDK has no class for a name that does not match.
        return String.valueOf(failure.getMessage()).matches("(?s).*No (subject alternative|name matching).*")
                ? "it was made for another host name"
                : "no authority that Java knows has signed it. It may be self-signed, or a proxy or a login page may be in the way";
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(16);
    }
}

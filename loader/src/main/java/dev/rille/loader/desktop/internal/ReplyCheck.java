package dev.rille.loader.desktop.internal;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a file from what a captive portal, a proxy or a failing server sends in its place with status 200. Content-Type
 * is no help, since hosts get it wrong both ways. A reply is compared with the cached copy, so that a file which has
 * always looked odd can still be updated.
 */
final class ReplyCheck {
    private static final Pattern LOGIN =
            Pattern.compile("(?i)(?<![a-z])(log[-_]?[io]n|sign[-_]?in|o?auth|authorize|sso|portal|captive)(?![a-z])");

    private final URI asked;
    private final Optional<FileKind> kind;

    ReplyCheck(URI asked) {
        this.asked = asked;
        kind = FileKind.of(fileName(asked));
    }

    private static String fileName(URI uri) {
        String path = String.valueOf(uri.getPath());
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** False after a redirect to something else, whose absence says nothing of the file. */
    boolean namesTheFile(URI answered) {
        return fileName(answered).equals(fileName(asked));
    }

    /** True for what cannot be the file, whatever was there before. */
    boolean isPageInPlaceOfFile(FileStart start) {
        return kind.isPresent() && start.isWebPage();
    }

    /** Returns what the reply is, if it is not the file. */
    Optional<String> impostor(FileStart reply, URI answered, @Nullable FileStart copy) {
        if (isPageInPlaceOfFile(reply) || (copy != null && reply.isWebPage() && !copy.isWebPage())) {
            return Optional.of("a web page (does this network need a login?)");
        }
        if (copy == null) {
            return Optional.empty();
        }
        if (reply.isBlank() && !copy.isBlank()) {
            return Optional.of("an empty reply");
        }
        if (reply.isErrorMessage() && !copy.isErrorMessage()) {
            return Optional.of("an error message");
        }
        if (kind.isPresent()) {
            return kind.filter(known -> known.fits(copy) && !known.fits(reply))
                    .map(known -> "something that is not " + known.description);
        }
        if (copy.isBinary() && !reply.isBinary() && reply.isWholeFile()) {
            return Optional.of("a short text");
        }
        return !namesTheFile(answered) && isLogin(answered) && !isLogin(asked) && !reply.isBinary()
                ? Optional.of("a redirect to a login page")
                : Optional.empty();
    }

    private static boolean isLogin(URI uri) {
        return LOGIN.matcher(uri.getHost() + uri.getPath()).find();
    }
}

package dev.rille.loader.desktop.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.rille.loader.TextFiles;
import java.io.IOException;
import java.util.regex.Pattern;

/** The first bytes of a file, and what they show it to be. */
final class FileStart {
    static final int LENGTH = 4096;

    private static final int LONGEST_MESSAGE = 300;
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19\\x1C-\\x1F]");
    private static final String PROLOGUE =
            "(?is)(?:<\\?xml[^>]*+>\\s*+|<!--.*?-->\\s*+|(?:PHP )?(?:Warning|Notice|Deprecated|Fatal error): [^<]*+)*+";
    private static final Pattern PAGE = Pattern.compile(
            PROLOGUE
                    + "<(?:!doctype\\s+html|html|head|body|meta|title|script|style|link|form|iframe|center|div|h[1-6]|p|a|br|WISPAccessGatewayParam)[\\s>/]");
    private static final Pattern XML_ERROR = Pattern.compile(PROLOGUE + "<(?:\\w+:)?(?:error|fault)\\w*[\\s>]");
    private static final Pattern MESSAGE =
            Pattern.compile("(?i)(?:[45]\\d\\d\\W+)?(?:error(?:(?=:)| \\w+)|forbidden|unauthori[sz]ed"
                    + "|(?:file |page )?not found|access denied|service (?:temporarily )?unavailable|bad (?:gateway|request)"
                    + "|internal server error|gateway time-?out|too many requests|rate limit\\w*|(?:authentication|login) required"
                    + "|please (?:log|sign) ?in)(?!\\w|\\s*=)");
    private static final Pattern ERROR_FIELD = Pattern.compile(
            "(?i)error_?\\w*|message|msg|code|status(_?code)?|success|ok|detail|reason|title|type|request_?id");
    private static final Pattern EXPLAINING_FIELD = Pattern.compile("(?i)error_?\\w*|message|msg|detail|reason");

    /** One character for each byte. */
    final String bytes;
    /** Decoded, and without leading white space. */
    final String text;

    FileStart(byte[] start) {
        bytes = new String(start, ISO_8859_1);
        text = TextFiles.decode(start).stripLeading();
    }

    boolean isWholeFile() {
        return bytes.length() < LENGTH;
    }

    boolean isBlank() {
        return isWholeFile() && text.isEmpty();
    }

    boolean isBinary() {
        return CONTROL.matcher(text).find();
    }

    boolean isWebPage() {
        return PAGE.matcher(text).lookingAt();
    }

    boolean isErrorMessage() {
        return XML_ERROR.matcher(text).lookingAt()
                || (text.length() < LONGEST_MESSAGE && MESSAGE.matcher(text).lookingAt())
                || (text.startsWith("{") && isJsonError());
    }

    /** An object that reports an error, or that has only the fields which such reports have. */
    private boolean isJsonError() {
        boolean explains = false;
        boolean hasOtherFields = false;
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                JsonToken value = parser.nextToken();
                boolean isSet = value != JsonToken.VALUE_NULL && value != JsonToken.VALUE_FALSE;
                if (field.equalsIgnoreCase("error") && isSet && text.length() < LONGEST_MESSAGE) {
                    return true;
                }
                explains |= EXPLAINING_FIELD.matcher(field).matches();
                hasOtherFields |= !ERROR_FIELD.matcher(field).matches();
                parser.skipChildren();
            }
            return explains && !hasOtherFields;
        } catch (IOException e) {
            return false;
        }
    }
}

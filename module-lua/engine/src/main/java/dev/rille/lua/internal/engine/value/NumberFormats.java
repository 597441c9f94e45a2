package dev.rille.lua.internal.engine.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** C's formats for doubles. Java's own round the shortest decimal, not the exact value, and follow the locale. */
public final class NumberFormats {
    private static final int LUA_PRECISION = 14;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(19).toArray();

    private NumberFormats() {}

    /** As Lua prints a number: {@code %.14g}. */
    public static String plain(double value) {
        String sign = isNegative(value) ? "-" : "";
        double size = Math.abs(value);
        if (size < 1e14 && size == Math.rint(size)) {
            return isNegative(value) ? sign + (long) size : Long.toString((long) size);
        }
        return sign + unsigned('g', size, LUA_PRECISION, false);
    }

    /** Also true for -0, and for the NaN that C prints as -nan. */
    public static boolean isNegative(double value) {
        return Double.doubleToRawLongBits(value) < 0;
    }

    /**
     * Formats a number that is not negative with one of {@code a e f g}.
     *
     * @param precision or -1 for the default
     * @param keepPoint the flag {@code #}
     */
    public static String unsigned(char conversion, double size, int precision, boolean keepPoint) {
        if (!Double.isFinite(size)) {
            return Double.isNaN(size) ? "nan" : "inf";
        }
        int digits = precision < 0 ? 6 : precision;
        return switch (conversion) {
            case 'a' -> hexadecimal(size, precision, keepPoint);
            case 'e' -> scientific(size, digits, keepPoint);
            case 'f' -> fixed(size, digits) + (keepPoint && digits == 0 ? "." : "");
            default -> general(size, Math.max(1, digits), keepPoint);
        };
    }

    private static String fixed(double size, int decimals) {
        if (decimals < POWERS_OF_TEN.length) {
            double scaled = size * POWERS_OF_TEN[decimals];
            // Away from a tie, the error of that one multiplication cannot change the rounding.
            if (scaled < 1e15 && Math.abs(scaled - Math.floor(scaled) - 0.5) > Math.ulp(scaled)) {
                String digits = Long.toString(Math.round(scaled));
                if (digits.length() <= decimals) {
                    return "0." + "0".repeat(decimals - digits.length()) + digits;
                }
                return decimals == 0
                        ? digits
                        : new StringBuilder(digits)
                                .insert(digits.length() - decimals, '.')
                                .toString();
            }
        }
        return new BigDecimal(size).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    private static BigDecimal rounded(double size, int digits) {
        return new BigDecimal(size, new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    private static String scientific(double size, int decimals, boolean keepPoint) {
        BigDecimal value = rounded(size, decimals + 1);
        int exponent = exponent(value);
        String mantissa = value.scaleByPowerOfTen(-exponent)
                .setScale(decimals, RoundingMode.UNNECESSARY)
                .toPlainString();
        return mantissa
                + (keepPoint && decimals == 0 ? "." : "")
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static String general(double size, int digits, boolean keepPoint) {
        int exponent = roundedExponent(size, digits);
        if (exponent >= -4 && exponent < digits) {
            String text = unsigned('f', size, digits - 1 - exponent, keepPoint);
            return keepPoint ? text : withoutTrailingZeros(text);
        }
        String text = scientific(size, digits - 1, keepPoint);
        int e = text.indexOf('e');
        return keepPoint ? text : withoutTrailingZeros(text.substring(0, e)) + text.substring(e);
    }

    private static int roundedExponent(double size, int digits) {
        double logarithm = Math.log10(size);
        double fraction = logarithm - Math.floor(logarithm);
        boolean clearOfAPowerOfTen = digits >= 6 && fraction > 1e-9 && fraction < 1 - 1e-5;
        return clearOfAPowerOfTen ? (int) Math.floor(logarithm) : exponent(rounded(size, digits));
    }

    private static String withoutTrailingZeros(String text) {
        if (text.indexOf('.') < 0) {
            return text;
        }
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
    }

    private static String hexadecimal(double size, int precision, boolean keepPoint) {
        int exponent = size == 0 ? 0 : Math.max(Double.MIN_EXPONENT, Math.getExponent(size));
        int digits = precision < 0 ? 13 : Math.min(13, precision);
        long mantissa = (long) Math.rint(Math.scalb(Math.scalb(size, -exponent), 4 * digits));
        String hex = Long.toHexString(mantissa);
        hex = "0".repeat(digits + 1 - hex.length()) + hex;
        String text = hex.charAt(0) + "." + hex.substring(1) + "0".repeat(Math.max(0, precision - digits));
        if (precision <= 0) {
            text = withoutTrailingZeros(text);
        }
        return "0x" + text + (keepPoint && text.length() == 1 ? "." : "") + (exponent < 0 ? "p" : "p+") + exponent;
    }
}

package dev.rille.runtime.asset.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises a file by its first bytes, so that a valid file which cannot be loaded is refused by its name. */
public final class FileFormat {
    /** How many bytes of a file {@link #of} looks at. */
    public static final int HEAD_BYTES = 2048;

    private static final String XML_PROLOG = "(\\xEF\\xBB\\xBF)?\\s*+(<[?!].*)?";

    /** The first match counts. Signatures are regular expressions in which a character is a byte. */
    private static final List<FileFormat> KNOWN = List.of(
            Kind.IMAGE.loads("a PNG image", "\\x89PNG"),
            Kind.IMAGE.refuses("a JPEG-LS image", "\\xFF\\xD8\\xFF\\xF7"),
            Kind.IMAGE.loads("a JPEG image", "\\xFF\\xD8\\xFF"),
            Kind.IMAGE.loads("a GIF image", "GIF8[79]a"),
            Kind.IMAGE.loads("a BMP image", "BM.{13}\\x00{3}"),
            Kind.IMAGE.refuses("an OS/2 bitmap array", "BA.{12}(BM|CI|CP|IC|PT)"),
            Kind.IMAGE.refuses("a WebP image", "RIFF....WEBP"),
            Kind.IMAGE.refuses("an AVIF image", "....ftyp(....){0,8}avi[fs]"),
            Kind.IMAGE.refuses("a HEIC image", "....ftyp(....){0,8}(he[iv][cxms]|m[is]f1)"),
            Kind.IMAGE.refuses("a TIFF image", "II[*+]\\x00|MM\\x00[*+]"),
            Kind.IMAGE.loads("a Photoshop PSD image", "8BPS\\x00\\x01.{6}\\x00[\\x03-\\x10].{9}[\\x08\\x10]\\x00\\x03"),
            Kind.IMAGE.refuses("a Photoshop PSB image", "8BPS\\x00\\x02"),
            Kind.IMAGE.refuses("a Photoshop PSD image that is not plain RGB", "8BPS"),
            Kind.IMAGE.refuses("a QOI image", "qoif"),
            Kind.IMAGE.refuses("a DDS texture", "DDS \\x7C"),
            Kind.IMAGE.refuses("a KTX texture", "\\xABKTX ").convertedBy("PVRTexTool"),
            Kind.IMAGE.refuses("a JPEG XL image", "\\x00{3}\\x0CJXL ").convertedBy("djxl FILE out.png"),
            Kind.IMAGE.refuses("a JPEG 2000 image", "\\x00{3}\\x0CjP  |\\xFF\\x4F\\xFF\\x51"),
            Kind.IMAGE.refuses("an OpenEXR image", "v/1\\x01"),
            Kind.IMAGE.refuses("an ICNS icon", "icns").convertedBy("icns2png -x FILE"),
            Kind.IMAGE.refuses("a GIMP XCF image", "gimp xcf").convertedBy("GIMP"),
            Kind.IMAGE.loads("an Aseprite image", "....\\xE0\\xA5.{6}[\\x08\\x10\\x20]\\x00"),
            Kind.OTHER.refuses("an Adobe swatch file (ASE)", "ASEF"),
            Kind.IMAGE.loads("a PGM or PPM image", "P[56]\\s+[#\\d]"),
            Kind.IMAGE.refuses("a Netpbm image (PBM, PAM, PFM, or PGM or PPM as text)", "P[1-47Ff]\\s+[#\\dW]"),
            Kind.IMAGE.refuses("an XPM image", "/\\* XPM"),
            Kind.IMAGE.refuses("an XBM image", "#define \\S*_width "),
            Kind.IMAGE.refuses("a Sun raster image", "\\x59\\xA6\\x6A\\x95"),
            Kind.IMAGE.refuses("an SGI image", "\\x01\\xDA[\\x00\\x01][\\x01\\x02]"),
            Kind.IMAGE.refuses("an Amiga IFF image", "FORM....(ILBM|PBM )"),
            Kind.IMAGE.refuses("a PVR texture", "PVR\\x03").convertedBy("PVRTexTool"),
            Kind.IMAGE.refuses("an ASTC texture", "\\x13\\xAB\\xA1\\x5C").convertedBy("astcenc"),
            Kind.IMAGE.refuses("an SVG image", XML_PROLOG + "<svg"),
            Kind.IMAGE.refuses("a DIB image with no BMP header", "[\\x28\\x6C\\x7C]\\x00{3}.{8}\\x01\\x00"),
            Kind.IMAGE.refuses("a DPX image", "SDPX|XPDS"),
            Kind.IMAGE.refuses("a FITS image", "SIMPLE  ="),
            Kind.IMAGE.refuses("an MNG or JNG image", "\\x8AMNG|\\x8BJNG"),
            Kind.IMAGE.refuses("a MIFF image", "id=ImageMagick"),
            Kind.IMAGE.refuses("a PICT image", ".{522}\\x00\\x11\\x02\\xFF"),
            Kind.IMAGE.refuses("a farbfeld image", "farbfeld"),
            Kind.SOUND.refuses("an Amiga 8SVX sound", "FORM....8SVX"),
            Kind.SOUND.refuses("an IRCAM sound", "\\x64\\xA3[\\x01-\\x04]\\x00"),
            Kind.SOUND.refuses("a NIST SPHERE sound", "NIST_1A"),
            Kind.SOUND.loads("a WAV sound", "RIFF....WAVE"),
            Kind.SOUND.loads("a FLAC sound", "fLaC"),
            Kind.SOUND.loads("an Ogg Vorbis sound", "OggS.*\\x01vorbis"),
            Kind.SOUND.refuses("an Ogg Opus sound", "OggS.*OpusHead"),
            Kind.SOUND.refuses("an Ogg FLAC sound", "OggS.*fLaC"),
            Kind.SOUND.refuses("an Ogg Speex sound", "OggS.*Speex   "),
            Kind.OTHER.refuses("an Ogg Theora video", "OggS.*\\x80theora"),
            Kind.SOUND.refuses("a big-endian WAV (RIFX) sound", "RIFX....WAVE"),
            Kind.SOUND.refuses("a 64-bit WAV (RF64) sound", "(RF|BW)64"),
            Kind.SOUND.refuses("a Wave64 sound", "riff\\x2E\\x91"),
            Kind.SOUND.refuses("an MP4 or M4A file (AAC or ALAC)", "....ftyp"),
            Kind.SOUND.refuses("an AIFF sound", "FORM....AIF[FC]"),
            Kind.SOUND.refuses("a WMA (ASF) file", "\\x30\\x26\\xB2\\x75\\x8E\\x66"),
            Kind.SOUND.refuses("a WebM or Matroska file", "\\x1A\\x45\\xDF\\xA3"),
            Kind.SOUND.refuses("an AVI file", "RIFF....AVI "),
            Kind.SOUND.refuses("a Core Audio (CAF) sound", "caff"),
            Kind.SOUND.refuses("a Sun AU sound", "\\.snd"),
            Kind.SOUND.refuses("a WavPack sound", "wvpk"),
            Kind.SOUND.refuses("a Monkey's Audio (APE) sound", "MAC "),
            Kind.SOUND.refuses("an AMR sound", "#!AMR"),
            Kind.SOUND.refuses("a Creative VOC sound", "Creative Voice"),
            Kind.SOUND.refuses("a True Audio (TTA) sound", "TTA1"),
            Kind.SOUND.refuses("a Musepack sound", "MPCK|MP\\+\\x07"),
            Kind.SOUND.refuses("a QOA sound", "qoaf"),
            Kind.SOUND.refuses("a MIDI file", "MThd|RIFF....RMID").convertedBy("timidity -Ov FILE"),
            Kind.SOUND.refuses("an XM tracker module", "Extended Module:"),
            Kind.SOUND.refuses("an IT tracker module", "IMPM"),
            Kind.SOUND.refuses("an S3M tracker module", ".{44}SCRM"),
            Kind.SOUND.refuses("a MOD tracker module", ".{1080}(M\\.K\\.|M!K!|FLT[48]|\\dCHN|\\d\\dCH)"),
            Kind.FONT.loads("a TTF font", "(\\x00\\x01\\x00\\x00|true)\\x00[^\\x00]"),
            Kind.FONT.loads("an OTF font", "OTTO"),
            Kind.FONT.loads("a TTC font collection", "ttcf"),
            Kind.FONT.loads("a WOFF font", "wOFF"),
            Kind.FONT.refuses("a WOFF2 font", "wOF2").convertedBy("woff2_decompress FILE"),
            Kind.FONT.refuses("a PostScript Type 1 font", "(\\x80\\x01....)?%!(PS-AdobeFont|FontType1)"),
            Kind.FONT.refuses("an EOT font", ".{8}[\\x00-\\x02]\\x00[\\x01\\x02]\\x00.{22}LP"),
            Kind.FONT.refuses("a BDF bitmap font", "STARTFONT").convertedBy("Bits'N'Picas"),
            Kind.FONT.refuses("a PCF bitmap font", "\\x01fcp").convertedBy("Bits'N'Picas"),
            Kind.FONT.refuses("a PSF bitmap font", "\\x72\\xB5\\x4A\\x86").convertedBy("Bits'N'Picas"),
            Kind.FONT.loads("a BMFont font", "info\\s+face=|BMF\\x03|" + XML_PROLOG + "<font>"),
            Kind.MODEL.loads("a glTF model", "glTF"),
            Kind.MODEL.refuses("an FBX model", "Kaydara FBX|; FBX"),
            Kind.MODEL.refuses("a Blender file", "BLENDER"),
            Kind.MODEL.refuses("a COLLADA model", XML_PROLOG + "<COLLADA"),
            Kind.MODEL.refuses("an X3D model", XML_PROLOG + "<X3D"),
            Kind.MODEL.refuses("a VRML model", "#VRML"),
            Kind.MODEL.refuses("a PLY model", "ply\\s+format"),
            Kind.MODEL.refuses("an STL model", "\\s*solid.*facet\\s+normal"),
            Kind.MODEL.refuses("a USD scene", "#usda|PXR-USDC"),
            Kind.MODEL.refuses("a 3DS model", "MM....\\x02\\x00\\x0A\\x00"),
            Kind.MODEL.refuses("a DirectX X model", "xof \\d{4}"),
            Kind.MODEL.refuses("a Quake MD2 or MD3 model", "IDP[23]"),
            Kind.MODEL.refuses("an IQM model", "INTERQUAKEMODEL"),
            Kind.MODEL.refuses("an M3D model", "3DMO"),
            Kind.MODEL.refuses("a MagicaVoxel model", "VOX .{4}MAIN").convertedBy("MagicaVoxel"),
            Kind.OTHER.refuses("a zip archive", "PK\\x03\\x04"),
            Kind.OTHER.refuses("a gzip archive", "\\x1F\\x8B\\x08"),
            Kind.OTHER.refuses("a PDF document", "%PDF"),
            Kind.OTHER.refuses("an HTML page", "(?i)\\s*<(!doctype html|html)"),
            Kind.OTHER.refuses("a Git LFS pointer", "version https://git-lfs"),
            Kind.IMAGE
                    .refuses("a JPEG XL image", "\\xFF\\x0A")
                    .convertedBy("djxl FILE out.png")
                    .guessed(),
            Kind.IMAGE
                    .refuses("an ICO icon or a CUR cursor", "\\x00\\x00[\\x01\\x02]\\x00[^\\x00]\\x00")
                    .guessed(),
            Kind.IMAGE
                    .refuses("a PCX image", "\\x0A[\\x00-\\x05]\\x01[\\x01\\x02\\x04\\x08]")
                    .guessed(),
            Kind.IMAGE
                    .loads("a TGA image", ".(\\x00[\\x02\\x03\\x0A\\x0B]|\\x01[\\x01\\x09]).{13}[\\x08\\x10\\x18\\x20]")
                    .guessed(),
            Kind.FONT.refuses("a Windows FON bitmap font", "MZ.*FONTRES").convertedBy("Bits'N'Picas"),
            Kind.SOUND
                    .refuses("an AAC sound", "ADIF|\\xFF[\\xF0\\xF1\\xF8\\xF9]")
                    .guessed(),
            Kind.SOUND.refuses("an AC-3 sound", "\\x0B\\x77").guessed(),
            Kind.SOUND
                    .refuses("an MP2 (MPEG layer II) sound", "\\xFF[\\xF4\\xF5\\xFC\\xFD]")
                    .guessed(),
            Kind.SOUND
                    .refuses("a free-format MP3 sound", "\\xFF[\\xE2\\xE3\\xF2\\xF3\\xFA\\xFB][\\x00-\\x0B]")
                    .guessed(),
            Kind.SOUND
                    .loads("an MP3 sound", "ID3|\\xFF[\\xE2\\xE3\\xF2\\xF3\\xFA\\xFB]")
                    .guessed());

    private final Kind kind;
    private final String name;
    private final Pattern signature;
    private final boolean loads;
    private String converter;
    private boolean certain = true;

    /** What a loader wants. */
    public enum Kind {
        IMAGE("an image", "a texture", "PNG", "magick FILE out.png"),
        SOUND("a sound", "a sound or as music", "Ogg Vorbis", "ffmpeg -i FILE -vn -ac 2 -ar 44100 out.ogg"),
        FONT("a font", "a font", "TTF", "FontForge"),
        MODEL("a model", "a model", "glTF", "Blender"),
        OTHER("", "", "", "");

        private final String noun;
        private final String loadedAs;
        private final String bestFormat;
        private final String converter;

        Kind(String noun, String loadedAs, String bestFormat, String converter) {
            this.noun = noun;
            this.loadedAs = loadedAs;
            this.bestFormat = bestFormat;
            this.converter = converter;
        }

        private FileFormat loads(String name, String signature) {
            return new FileFormat(this, name, signature, true);
        }

        private FileFormat refuses(String name, String signature) {
            return new FileFormat(this, name, signature, false);
        }

        /** The reason to give for a valid file of this kind, such as "a 12-bit JPEG image". */
        public String unsupported(String what) {
            return unsupported(what, converter);
        }

        /** The same, for a file that needs a tool of its own. */
        public String unsupported(String what, String tool) {
            return "this is " + what + ", which is not supported; " + advice(tool);
        }

        /** How to make a file of this kind that loads. */
        public String advice() {
            return advice(converter);
        }

        private String advice(String tool) {
            return "convert it to " + bestFormat + ", for example with " + tool;
        }
    }

    private FileFormat(Kind kind, String name, String signature, boolean loads) {
        this.kind = kind;
        this.name = name;
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
        this.loads = loads;
        converter = kind.converter;
    }

    private FileFormat convertedBy(String tool) {
        converter = tool;
        return this;
    }

    private FileFormat guessed() {
        certain = false;
        return this;
    }

    public static Optional<FileFormat> of(ByteBuffer file) {
        String head = ISO_8859_1
                .decode(file.slice(0, Math.min(file.limit(), HEAD_BYTES)))
                .toString();
        return KNOWN.stream()
                .filter(format -> format.signature.matcher(head).lookingAt())
                .findFirst();
    }

    /** Such as "a PNG image". */
    public String name() {
        return name;
    }

    /** False if the signature is so short that other data may start with it by chance. */
    public boolean isCertain() {
        return certain;
    }

    /** Why a loader cannot take this format. It is empty if the loader can, so that a failure means damage. */
    public Optional<String> refusalAs(Kind wanted) {
        if (kind != wanted) {
            return Optional.of(
                    "this is " + name + ", not " + wanted.noun + (loads ? "; load it as " + kind.loadedAs : ""));
        }
        return loads ? Optional.empty() : Optional.of(kind.unsupported(name, converter));
    }
}

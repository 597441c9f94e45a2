package dev.rille.runtime.text.internal.device;

/** Opens font files. Any thread may call it, and no file may crash it. */
public interface FontEngine {
    FontFace open(byte[] file) throws UnusableFontException;
}
